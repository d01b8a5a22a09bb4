package org.codewright.verify;

import java.util.Arrays;

/**
 * A set of up to four words, up to isometry. Each orbit has an unknown x: the chance that a random
 * isometry which takes one of its words into the code takes all of them there. So x is 1 for one
 * word, and for two at distance i it is A_i over the number of words at that distance.
 *
 * @param words the number of distinct words
 * @param key tells the orbits of so many words apart
 */
public record Orbit(int words, long key) {
  private static final int BITS = 8;

  /** Two words, or at distance 0 one. */
  public static Orbit pair(int distance) {
    return new Orbit(distance == 0 ? 1 : 2, distance);
  }

  /** Three words, by their distances and the shape that {@link Terwilliger} gives them. */
  static Orbit triple(int first, int second, int third, int shape) {
    int[] sorted = {first, second, third};
    Arrays.sort(sorted);
    return sorted[0] == 0
        ? pair(sorted[2])
        : new Orbit(3, pack(shape, sorted[0], sorted[1], sorted[2]));
  }

  /**
   * Four binary words. In alone[p] positions word p differs from the three others, and in paired[p
   * - 1] positions the words 0 and p differ from the two others.
   */
  static Orbit quadruple(int[] alone, int[] paired) {
    long least = Long.MAX_VALUE;
    for (int p = 0; p < 4; p++) {
      for (int q = 0; q < 4; q++) {
        for (int r = 0; r < 4 && q != p; r++) {
          if (r == p || r == q) {
            continue;
          }
          int s = p ^ q ^ r;
          if (distance(alone, paired, p, s) == 0) {
            return triple(
                distance(alone, paired, p, q),
                distance(alone, paired, p, r),
                distance(alone, paired, q, r),
                0);
          }
          least =
              Math.min(
                  least,
                  pack(
                      alone[p],
                      alone[q],
                      alone[r],
                      alone[s],
                      paired[(p ^ q) - 1],
                      paired[(p ^ r) - 1],
                      paired[(p ^ s) - 1]));
        }
      }
    }
    return new Orbit(4, least);
  }

  /** Words p and q are on the same side in the positions of the pairing p XOR q. */
  private static int distance(int[] alone, int[] paired, int p, int q) {
    return alone[p] + alone[q] + paired[0] + paired[1] + paired[2] - paired[(p ^ q) - 1];
  }

  /** Only the first number may be negative. */
  private static long pack(int... numbers) {
    long key = 0;
    for (int number : numbers) {
      key = (key << BITS) + number;
    }
    return key;
  }
}
