package org.codewright.construct;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.codewright.algebra.Field;
import org.codewright.code.Parameters;
import org.codewright.code.Space;
import org.codewright.evidence.Operation;
import org.codewright.evidence.Witness;
import org.codewright.work.Budget;

/** The codes that searches start from. */
public final class StartingPoints {
  private StartingPoints() {}

  /** The largest code that quick constructions give for the cell. It has at least one word. */
  public static Witness best(Parameters cell, Budget budget) {
    int q = cell.q();
    int n = cell.n();
    int d = cell.d();
    Space space = Space.hamming(q, n);
    budget.spend(n);
    if (cell.weight().isPresent()) {
      int w = cell.weight().getAsInt();
      int[] word = IntStream.range(0, n).map(i -> i < w ? 1 : 0).toArray();
      return Operations.apply(Operation.TRANSLATE, Elementary.zero(space).witness(), word);
    }
    if (d > n) {
      return Elementary.zero(space).witness();
    }
    if (d == 1) {
      Witness longer = Elementary.parity(Space.hamming(q, n + 1)).witness();
      return Operations.apply(Operation.PUNCTURE, longer, n);
    }
    if (d == 2) {
      return Elementary.parity(space).witness();
    }
    Witness repetition = Elementary.repetition(space).witness();
    if (!Field.exists(q) || d > (q == 2 ? 4 : 3)) {
      return repetition;
    }
    Witness hamming = Hamming.systematic(Field.of(q), n + 3 - d).witness();
    return Stream.of(repetition, d == 3 ? hamming : Operations.apply(Operation.EXTEND, hamming))
        .max(Comparator.comparing(Witness::size))
        .orElseThrow();
  }
}
