package org.codewright.search.orbit;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Grows additive codes in Z4^b x Z2^a, as groups of isometries. Under the Gray map, positions 2i
 * and 2i + 1 hold a symbol of Z4, and adding an odd symbol swaps them and flips one.
 *
 * @param pairs the number b of Z4 symbols, which come first
 * @param support the positions on which the code may be nonzero
 */
record Z2Z4Groups(int n, int d, int pairs, long support) {
  private static final long FIRST_OF_PAIRS = 0x5555555555555555L;
  private static final int TRIES = 60;

  /** How the group is additive, if it is. */
  static Optional<Z2Z4Groups> of(BinaryGroup group, int d) {
    long moved = Subspace.positions(group.n()) & ~group.fixedPositions();
    int pairs = (65 - Long.numberOfLeadingZeros(moved)) / 2;
    long firsts = FIRST_OF_PAIRS & Subspace.positions(2 * pairs);
    long support = moved;
    for (AffineMap map : group.generators()) {
      long swapped = firsts & ~map.fixedPositions();
      if (IntStream.range(0, group.n()).anyMatch(p -> map.target(p) / 2 != p / 2)
          || odd(map.shift(), firsts) != swapped) {
        return Optional.empty();
      }
      support |= map.shift();
    }
    for (long row : group.kernel().rows()) {
      if (odd(row, firsts) != 0) {
        return Optional.empty();
      }
      support |= row;
    }
    return pairs == 0
        ? Optional.empty()
        : Optional.of(new Z2Z4Groups(group.n(), d, pairs, support | Subspace.positions(2 * pairs)));
  }

  /** The first positions of the pairs that hold odd symbols. */
  private static long odd(long word, long firsts) {
    return (word ^ word >>> 1) & firsts;
  }

  /**
   * Adds codewords until the scale is reached or none fits.
   *
   * @param choices each step takes the tightest of so many words
   */
  BinaryGroup grow(BinaryGroup start, int scale, int choices, Effort effort) {
    long firsts = FIRST_OF_PAIRS & Subspace.positions(2 * pairs);
    Subspace all = Subspace.even(support);
    Subspace involutions = all.nullSpace(word -> odd(word, firsts));
    int oddShare = 2 + effort.random().nextInt(3);
    BinaryGroup group = start;
    for (int failures = 0; group.scale() > scale && failures < 3 && !effort.expired(); ) {
      Subspace source = effort.oneIn(oddShare) ? involutions : all;
      Optional<AffineMap> next = step(group, source, firsts, choices, effort);
      if (next.isPresent()) {
        group = group.with(List.of(next.get()), effort);
      } else {
        failures++;
      }
    }
    return group;
  }

  private Optional<AffineMap> step(
      BinaryGroup group, Subspace source, long firsts, int choices, Effort effort) {
    Optional<CosetDistance> distance = CosetDistance.of(group.kernel(), d, effort);
    Optional<AffineMap> best = Optional.empty();
    double bestContact = CosetDistance.TOO_NEAR;
    for (int i = 0, found = 0;
        i < TRIES * choices && found < choices && distance.isPresent();
        i++) {
      long word = source.random(effort.random());
      long twice = 3 * odd(word, firsts);
      // The new cosets are those of the word, of its negative, which are as far, and of its double.
      double contact = contact(group, word, distance.get());
      if (contact >= 0 && group.kernel().reduce(twice) != 0) {
        double doubled = contact(group, twice, distance.get());
        contact = doubled < 0 ? doubled : (2 * contact + doubled) / 3;
      }
      found += contact >= 0 ? 1 : 0;
      if (contact > bestContact) {
        bestContact = contact;
        int[] targets = IntStream.range(0, n).map(p -> p ^ (int) (twice >>> p & 1)).toArray();
        best = Optional.of(AffineMap.of(targets, word));
      }
    }
    return best;
  }

  private static double contact(BinaryGroup group, long word, CosetDistance distance) {
    double total = 0;
    for (AffineMap element : group.elements()) {
      int contact = distance.contact(element.apply(word));
      if (contact == CosetDistance.TOO_NEAR) {
        return CosetDistance.TOO_NEAR;
      }
      total += contact;
    }
    return total;
  }
}
