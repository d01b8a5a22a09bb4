package org.codewright.search.linear;

import java.util.stream.IntStream;
import org.codewright.code.Isometry;

/** A linear isometry: it moves each symbol to another position, and multiplies it on the way. */
final class Monomial {
  final Packing packing;
  private final int[] targets;
  private final int[] factors;

  Monomial(Packing packing, int[] targets, int[] factors) {
    this.packing = packing;
    this.targets = targets;
    this.factors = factors;
  }

  /** A linear isometry, or a binary one as the permutation that it is over any field. */
  static Monomial of(Packing packing, Isometry map) {
    int[] targets = IntStream.range(0, map.n()).map(map::target).toArray();
    return new Monomial(
        packing, targets, IntStream.range(0, map.n()).map(i -> map.symbol(i, 1)).toArray());
  }

  int length() {
    return targets.length;
  }

  int target(int position) {
    return targets[position];
  }

  int factor(int position) {
    return factors[position];
  }

  long[] apply(long[] vector) {
    long[] image = new long[vector.length];
    for (int j = 0; j < vector.length; j++) {
      for (long rest = vector[j]; rest != 0; ) {
        int shift = packing.leadingShift(rest);
        int position = j * packing.lanes + packing.laneOf(shift);
        int symbol = packing.symbolAt(rest, shift);
        packing.add(
            image,
            targets[position],
            factors[position] == 1 ? symbol : packing.field.multiply(symbol, factors[position]));
        rest &= ~packing.laneAt(shift);
      }
    }
    return image;
  }
}
