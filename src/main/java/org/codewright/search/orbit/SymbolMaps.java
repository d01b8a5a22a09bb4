package org.codewright.search.orbit;

import com.google.common.collect.Collections2;
import com.google.common.collect.ImmutableList;
import com.google.common.math.IntMath;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;

/** The permutations of the symbols that a random isometry may use. The identity is the first. */
public final class SymbolMaps {
  private static final int LARGEST_LISTED = 6;

  private final int q;
  private final ImmutableList<int[]> maps;

  private SymbolMaps(int q, List<int[]> maps) {
    this.q = q;
    this.maps = ImmutableList.copyOf(maps);
  }

  /** The identity alone: isometries that only permute the positions. */
  public static SymbolMaps none(int q) {
    return new SymbolMaps(q, List.of(IntStream.range(0, q).toArray()));
  }

  /**
   * The maps x to a x + b, over the field with its automorphisms, or else modulo q. Up to q = 4
   * they are all the permutations.
   */
  static SymbolMaps affine(int q) {
    List<int[]> maps = new ArrayList<>();
    for (int a = 1; a < q; a++) {
      for (int b = 0; b < q; b++) {
        int factor = a;
        int shift = b;
        if (Field.exists(q)) {
          Field field = Field.of(q);
          for (int e = 1; e < q; e *= field.characteristic()) {
            int exponent = e;
            maps.add(
                IntStream.range(0, q)
                    .map(x -> field.add(field.multiply(factor, field.power(x, exponent)), shift))
                    .toArray());
          }
        } else if (IntMath.gcd(a, q) == 1) {
          maps.add(IntStream.range(0, q).map(x -> (factor * x + shift) % q).toArray());
        }
      }
    }
    return new SymbolMaps(q, maps);
  }

  /**
   * All the permutations of a few symbols. For more symbols, the affine maps of all of them, and of
   * all but the last one or two.
   */
  static SymbolMaps wide(int q) {
    if (q <= LARGEST_LISTED) {
      return new SymbolMaps(
          q,
          Collections2.orderedPermutations(IntStream.range(0, q).boxed().toList()).stream()
              .map(Ints::toArray)
              .toList());
    }
    List<int[]> maps = new ArrayList<>();
    for (int moved = q; moved >= q - 2; moved--) {
      for (int[] map : affine(moved).maps) {
        maps.add(IntStream.range(0, q).map(x -> x < map.length ? map[x] : x).toArray());
      }
    }
    return new SymbolMaps(q, maps);
  }

  int q() {
    return q;
  }

  /** The maps themselves, which must not be changed. */
  List<int[]> all() {
    return maps;
  }

  /** A random map whose order divides the number. */
  int[] dividing(long number, Effort effort) {
    for (int tries = 0; tries < 20; tries++) {
      int[] map = effort.pick(maps);
      if (number % Isometries.order(map) == 0) {
        return map;
      }
    }
    return maps.get(0);
  }
}
