package org.codewright.search.linear;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;

/**
 * The columns worth adding to a generator matrix for the sake of its light words. Only their values
 * on the span of those words matter, and a word's symbols at the pivots of that span say which it
 * is. So the work depends on the light words, and not on the dimension of the code.
 */
final class NewColumns {
  private static final int ALL_UP_TO = 1 << 10;
  private static final int SAMPLE = 128;

  private final Matrix generator;
  private final Packing packing;
  private final int[] pivots;
  private final PointGroup space;
  private final int[] columns;
  private final byte[][] gains;

  private NewColumns(Matrix generator, List<Word> words, Basis span, Trial trial) {
    this.generator = generator;
    packing = span.packing;
    pivots = IntStream.range(0, span.rank()).map(span::pivot).toArray();
    space = PointGroup.trivial(packing.q, pivots.length);
    int[] messages =
        words.stream().mapToInt(w -> (int) packing.pack(w.select(pivots))[0]).toArray();
    int[] weights = words.stream().mapToInt(Word::weight).toArray();
    columns =
        PointGroup.points(packing.q, pivots.length) <= ALL_UP_TO
            ? space.orbits(trial).stream().mapToInt(orbit -> orbit[0]).toArray()
            : IntStream.range(0, SAMPLE).map(i -> goodColumn(messages, weights, trial)).toArray();
    gains = new byte[columns.length][];
    Arrays.setAll(gains, i -> space.weights(new int[] {columns[i]}, messages, trial));
  }

  /** None if there are no words, or their span is too large. */
  static Optional<NewColumns> of(Matrix generator, List<Word> words, Trial trial) {
    Packing packing = Packing.of(generator.field().order());
    Basis span = new Basis(packing, generator.columns(), generator.rowCount());
    words.forEach(word -> span.add(packing.pack(word)));
    trial.charge((long) words.size() * (span.rowCost() + 4L * span.length));
    return span.rank() == 0 || span.rank() * packing.width > PointGroup.MAX_BITS
        ? Optional.empty()
        : Optional.of(new NewColumns(generator, words, span, trial));
  }

  /** Prescribes nonzero values on a random basis of the lightest words, and solves. */
  private int goodColumn(int[] messages, int[] weights, Trial trial) {
    int rank = pivots.length;
    Basis system = new Basis(packing, rank + 1, rank);
    List<Integer> order =
        IntStream.of(trial.shuffled(messages.length))
            .boxed()
            .sorted(Comparator.comparingInt(i -> weights[i]))
            .toList();
    for (int i = 0; i < order.size() && system.rank() < rank; i++) {
      long value = packing.single(rank, 1 + trial.below(packing.q - 1));
      long[] equation = {messages[order.get(i)] | value};
      system.reduce(equation);
      if (packing.leadingShift(equation[0]) < rank * packing.width) {
        system.add(equation);
      }
      trial.charge(2L * system.rowCost());
    }
    int column = 0;
    for (int i = 0; i < rank; i++) {
      column |= (int) packing.single(system.pivot(i), packing.get(system.row(i), rank));
    }
    trial.charge(40L * messages.length);
    return column;
  }

  /** For each column and each word, 1 if the column adds to its weight, and otherwise 0. */
  byte[][] gains() {
    return gains;
  }

  /** The generator matrix with the columns of these numbers at its end. */
  Matrix append(int... chosen) {
    Matrix tails = space.matrix(IntStream.of(chosen).map(i -> columns[i]).toArray());
    return generator.beside(
        Matrix.ofRows(
            packing.field,
            generator.rowCount(),
            chosen.length,
            i -> tails.combine(generator.row(i).select(pivots))));
  }
}
