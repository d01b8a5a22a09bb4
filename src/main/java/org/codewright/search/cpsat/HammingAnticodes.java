package org.codewright.search.cpsat;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Sets;
import com.google.common.math.IntMath;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.codewright.algebra.Word;
import org.codewright.code.Parameters;
import org.codewright.support.Combinatorics;

/**
 * The anticodes of a Hamming space: any symbols at f free positions, and a sphere of radius r on
 * the others, where f + 2r = d - 1. Each choice of f covers all close pairs. Spheres alone give the
 * Hamming bound, and free positions alone the Singleton bound.
 */
final class HammingAnticodes {
  /** Larger anticodes are preferred while the model stays below this. */
  private static final int MODEST_ENTRIES = 1 << 18;

  private final int q;
  private final int n;
  private final int diameter;

  /** For binary codes of even distance, the last position is taken to be a parity check. */
  private final boolean extended;

  private HammingAnticodes(Parameters parameters) {
    q = parameters.q();
    extended = q == 2 && parameters.d() % 2 == 0 && parameters.n() > 1;
    n = parameters.n() - (extended ? 1 : 0);
    diameter = Math.min(n, parameters.d() - (extended ? 2 : 1));
  }

  static double fewestEntries(Parameters parameters) {
    HammingAnticodes space = new HammingAnticodes(parameters);
    return space.entries(space.freePositions());
  }

  static Packing packing(Parameters parameters) {
    HammingAnticodes space = new HammingAnticodes(parameters);
    List<Word> words =
        IntStream.range(0, IntMath.pow(space.q, space.n)).mapToObj(space::word).toList();
    return new Packing(words, space.anticodes(), Packing.anchors(words, parameters.d()));
  }

  private Word word(int index) {
    Word word = Word.generate(q, n, i -> index / IntMath.pow(q, i) % q);
    return extended ? word.concat(Word.of(2, word.weight() % 2)) : word;
  }

  private double sphere(int free) {
    return Combinatorics.sphereVolume(q, n - free, (diameter - free) / 2).doubleValue();
  }

  private double entries(int free) {
    return Math.pow(q, n) * Combinatorics.binomial(n, free).doubleValue() * sphere(free);
  }

  private int freePositions() {
    int best = diameter;
    for (int free = diameter - 2; free >= 0; free -= 2) {
      boolean modest = Math.max(entries(free), entries(best)) <= MODEST_ENTRIES;
      if (modest
          ? sphere(free) > Math.pow(q, best - free) * sphere(best)
          : entries(free) < entries(best)) {
        best = free;
      }
    }
    return best;
  }

  private List<int[]> anticodes() {
    int count = freePositions();
    List<int[]> anticodes = new ArrayList<>();
    for (Set<Integer> positions : Sets.combinations(ContiguousSet.closedOpen(0, n), count)) {
      int free = positions.stream().mapToInt(i -> 1 << i).sum();
      for (int centre = 0; centre < IntMath.pow(q, n); centre++) {
        if (isZeroAt(centre, free)) {
          IntStream.Builder members = IntStream.builder();
          collect(centre, 0, 1, free, (diameter - count) / 2, members);
          anticodes.add(members.build().toArray());
        }
      }
    }
    return anticodes;
  }

  private boolean isZeroAt(int word, int positions) {
    for (int rest = word, mask = positions; mask != 0; rest /= q, mask >>>= 1) {
      if ((mask & 1) != 0 && rest % q != 0) {
        return false;
      }
    }
    return true;
  }

  /** Changes the word from the position on, whose place value is the unit. */
  private void collect(
      int word, int position, int unit, int free, int radius, IntStream.Builder members) {
    if (position == n || (radius == 0 && free >>> position == 0)) {
      members.add(word);
      return;
    }
    int symbol = word / unit % q;
    for (int other = 0; other < q; other++) {
      int left = other == symbol || (free >>> position & 1) != 0 ? radius : radius - 1;
      if (left >= 0) {
        collect(word + (other - symbol) * unit, position + 1, unit * q, free, left, members);
      }
    }
  }
}
