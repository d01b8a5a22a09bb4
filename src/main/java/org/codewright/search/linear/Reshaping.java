package org.codewright.search.linear;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;

/**
 * Moves a code towards a length and a dimension, a position at a time, and then exchanges columns.
 * Each step does what is best for the light words, or nearly so; a word counts several times as
 * much as one that is heavier by 1.
 */
final class Reshaping {
  private static final int MAX_WORDS = 20_000;

  private final Shape goal;
  private final Trial trial;
  private final double base;
  private Matrix rows;

  /** The generator matrix has at least k rows, which are independent. */
  Reshaping(Matrix rows, Shape goal, Trial trial) {
    this.rows = rows;
    this.goal = goal;
    this.trial = trial;
    base = 2 << trial.below(4);
  }

  /** The next generator matrix of the goal's length and dimension; none if the walk is stuck. */
  Optional<Matrix> next() {
    boolean going = !fits() || (addColumn() && puncture(rows.columns() - 1));
    while (going && !fits()) {
      int spareRows = rows.rowCount() - goal.k();
      int spareColumns = rows.columns() - goal.n();
      if (spareRows > 0 && trial.below(Math.max(1, spareColumns)) < spareRows) {
        // To add a column and shorten there is to take a subcode.
        going = (spareColumns >= spareRows || addColumn()) && shorten();
      } else {
        going = spareColumns > 0 ? puncture(rows.columns()) : addColumn();
      }
    }
    return going ? Optional.of(rows) : Optional.empty();
  }

  private boolean fits() {
    return rows.columns() == goal.n() && rows.rowCount() == goal.k();
  }

  /** The words that may yet come down to weight d, or else just the lightest of them. */
  private List<Word> lightWords() {
    int punctures = Math.max(1, rows.columns() - rows.rowCount() - goal.redundancy());
    for (int top = goal.d() + punctures; top >= goal.d() && !trial.expired(); top--) {
      Optional<List<Word>> words = LightWords.list(rows, top + 1, MAX_WORDS, trial);
      if (words.isPresent()) {
        return words.get();
      }
    }
    return List.of();
  }

  /** The choice whose words weigh most, or now and then a runner-up. */
  private int best(int choices, List<Word> words, IntBinaryOperator benefits) {
    double[] values =
        words.stream().mapToDouble(w -> StrictMath.pow(base, goal.d() - w.weight())).toArray();
    double[] scores = new double[choices];
    for (int choice = 0; choice < choices; choice++) {
      for (int word = 0; word < values.length; word++) {
        scores[choice] += values[word] * benefits.applyAsInt(choice, word);
      }
    }
    trial.charge(choices * (100 + 4L * values.length));
    return IntStream.of(trial.shuffled(choices))
        .boxed()
        .sorted(Comparator.comparingDouble(choice -> -scores[choice]))
        .toList()
        .get(Math.min(choices - 1, trial.geometric() / 2));
  }

  private boolean addColumn() {
    List<Word> words = lightWords();
    Optional<NewColumns> columns = NewColumns.of(rows, words, trial);
    if (columns.isPresent()) {
      byte[][] gains = columns.get().gains();
      rows = columns.get().append(best(gains.length, words, (i, word) -> gains[i][word]));
    } else {
      rows =
          rows.beside(
              Matrix.generate(rows.field(), rows.rowCount(), 1, (i, j) -> trial.below(goal.q())));
    }
    return !trial.expired();
  }

  /** Deletes one of the first so many positions. */
  private boolean puncture(int choices) {
    List<Word> words = lightWords();
    int position = best(choices, words, (i, word) -> words.get(word).get(i) == 0 ? 1 : 0);
    rows = without(rows, position);
    return !trial.expired() && rows.rank() == rows.rowCount();
  }

  private boolean shorten() {
    List<Word> words = lightWords();
    int position = best(rows.columns(), words, (i, word) -> Integer.signum(words.get(word).get(i)));
    List<Word> zeroThere =
        rows.echelon(position).basis().rows().stream().filter(w -> w.get(position) == 0).toList();
    rows = without(Matrix.of(rows.field(), rows.columns(), zeroThere), position);
    return !trial.expired();
  }

  private Matrix without(Matrix matrix, int position) {
    trial.charge(20L * matrix.columns() * matrix.rowCount());
    return matrix.selectColumns(
        IntStream.range(0, matrix.columns()).filter(i -> i != position).toArray());
  }
}
