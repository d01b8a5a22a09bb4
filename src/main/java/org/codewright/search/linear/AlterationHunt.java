package org.codewright.search.linear;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.LinearCode;

/**
 * Alters a code of the stock so that its few light words do no harm: punctures it where they are 0,
 * as Grassl and White do; shortens it where they are not; or adds columns that give them weight, as
 * Kohnert does. Each is a covering problem whose rows are the light words.
 */
final class AlterationHunt implements Hunt {
  private static final int MAX_LIGHT_WORDS = 3000;

  private static final int STEPS_PER_SLOT = 12;

  private final Stock stock;

  AlterationHunt(Stock stock) {
    this.stock = stock;
  }

  @Override
  public int share(Shape goal) {
    return goal.d() >= 3 ? 5 : 0;
  }

  @Override
  public Optional<Find> attempt(Shape goal, Trial trial) {
    Optional<Find> find = Optional.empty();
    for (int draws = 0; draws < 20 && find.isEmpty() && !trial.isOver(); draws++) {
      // In its odd form, a binary goal leaves the parity bit to come for nothing.
      Shape shape = goal.q() == 2 && goal.d() % 2 == 0 ? goal.plus(-1, 0, -1) : goal;
      int count = 1 + trial.below(2 + 3 * trial.geometric());
      find =
          switch (trial.below(4)) {
            case 0 -> puncture(shape, count + 1, trial);
            case 1 -> shorten(shape, count, trial);
            default -> addColumns(shape, count, trial);
          };
    }
    return find;
  }

  /** A code of the shape, or of greater dimension by chance. */
  private Optional<Find> parent(Shape shape, Trial trial) {
    return shape.isPlausible()
        ? stock.parent(shape, trial).map(find -> find.randomlyAt(shape.n(), shape.d(), trial))
        : Optional.empty();
  }

  private static Optional<List<Word>> lightWords(Find code, int d, Trial trial) {
    Shape shape = code.shape();
    if (shape.plus(0, 0, d - shape.d()).sums() > 2.0 * trial.nanosLeft()) {
      return Optional.empty();
    }
    return LightWords.list(code.code().generator(), d, MAX_LIGHT_WORDS, trial);
  }

  private Optional<Find> puncture(Shape goal, int count, Trial trial) {
    int loss = Math.max(1, count - 1 - trial.geometric());
    Optional<Find> parent = parent(goal.plus(count, 0, loss), trial);
    return parent
        .flatMap(code -> lightWords(code, goal.d() + count, trial))
        .flatMap(
            words -> {
              int[] needs = words.stream().mapToInt(w -> goal.d() + count - w.weight()).toArray();
              IntBinaryOperator spared = (i, row) -> words.get(row).get(i) == 0 ? 1 : 0;
              return positions(goal.n() + count, count, needs, spared, trial);
            })
        .map(positions -> Find.of(Find.puncture(parent.get().witness(), positions), goal.d()));
  }

  private Optional<Find> shorten(Shape goal, int count, Trial trial) {
    Optional<Find> parent = parent(goal.plus(count, count, -1), trial);
    return parent
        .flatMap(code -> lightWords(code, goal.d(), trial))
        .flatMap(
            words -> {
              int[] needs = words.stream().mapToInt(word -> 1).toArray();
              IntBinaryOperator removed = (i, row) -> Integer.signum(words.get(row).get(i));
              return positions(goal.n() + count, count, needs, removed, trial);
            })
        .map(positions -> Find.of(Find.shorten(parent.get().witness(), positions), goal.d()));
  }

  private static Optional<int[]> positions(
      int n, int count, int[] needs, IntBinaryOperator gain, Trial trial) {
    byte[][] gains = new byte[n][needs.length];
    for (int i = 0; i < n; i++) {
      for (int row = 0; row < needs.length; row++) {
        gains[i][row] = (byte) gain.applyAsInt(i, row);
      }
    }
    trial.charge(3L * n * needs.length);
    List<int[]> slots = Collections.nCopies(count, IntStream.range(0, n).toArray());
    return new CoverSearch(gains, needs, CoverSearch.Repeats.FORBIDDEN, trial)
        .run(slots, STEPS_PER_SLOT * count * count);
  }

  private Optional<Find> addColumns(Shape goal, int count, Trial trial) {
    int gain = Math.min(count, 1 + trial.geometric());
    Optional<Find> parent = parent(goal.plus(-count, 0, -gain), trial);
    return parent
        .flatMap(code -> lightWords(code, goal.d(), trial))
        .flatMap(words -> lengthen(parent.get().code(), words, goal.d(), count, trial))
        .map(
            rows -> {
              String recipe = count + " column(s) added to a " + parent.get().shape() + " code";
              return Find.of(trial.witness(rows, recipe), goal.d());
            });
  }

  /** A generator matrix with so many further columns that lift all the light words to weight d. */
  private static Optional<Matrix> lengthen(
      LinearCode code, List<Word> words, int d, int count, Trial trial) {
    int[] needs = words.stream().mapToInt(word -> d - word.weight()).toArray();
    return NewColumns.of(code.generator(), words, trial)
        .flatMap(
            columns -> {
              int[] all = IntStream.range(0, columns.gains().length).toArray();
              return new CoverSearch(columns.gains(), needs, CoverSearch.Repeats.ALLOWED, trial)
                  .run(Collections.nCopies(count, all), STEPS_PER_SLOT * count * count)
                  .map(columns::append);
            });
  }
}
