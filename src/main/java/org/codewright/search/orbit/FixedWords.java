package org.codewright.search.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import org.codewright.code.Isometry;

/**
 * The words that a group fixes. Such a word is a union of orbits on the pairs (position, symbol),
 * one for each orbit of positions, so they are counted and listed without a look at any other word.
 */
final class FixedWords {
  private final PackedWords space;

  /** For each orbit of positions, the fixed ways to fill it. */
  private final List<long[]> fillings = new ArrayList<>();

  /** The ways to fill the orbits from each on, with each weight; or with any, under 0. */
  private final double[][] ways;

  FixedWords(PackedWords space, List<Isometry> generators) {
    this.space = space;
    int q = space.q;
    List<int[]> maps = generators.stream().map(Isometry::pairs).toList();
    boolean[] seen = new boolean[space.n * q];
    for (int position = 0; position < space.n; position++) {
      if (!seen[q * position]) {
        fillings.add(fill(position, maps, seen));
      }
    }
    ways = new double[fillings.size() + 1][Math.max(0, space.weight()) + 1];
    ways[fillings.size()][0] = 1;
    for (int i = fillings.size() - 1; i >= 0; i--) {
      for (long filling : fillings.get(i)) {
        for (int w = weight(filling); w < ways[i].length; w++) {
          ways[i][w] += ways[i + 1][w - weight(filling)];
        }
      }
    }
  }

  /** The orbits of the position's pairs that hold no position twice. */
  private long[] fill(int position, List<int[]> maps, boolean[] seen) {
    int q = space.q;
    long[] words = new long[q];
    int count = 0;
    int[] orbit = new int[seen.length];
    for (int first = q * position; first < q * (position + 1); first++) {
      int length = 0;
      if (!seen[first]) {
        seen[first] = true;
        orbit[length++] = first;
      }
      long positions = 0;
      long word = 0;
      for (int next = 0; next < length; next++) {
        int pair = orbit[next];
        positions |= 1L << (pair / q);
        word |= space.at(pair / q, pair % q);
        for (int[] map : maps) {
          if (!seen[map[pair]]) {
            seen[map[pair]] = true;
            orbit[length++] = map[pair];
          }
        }
      }
      if (length > 0 && Long.bitCount(positions) == length) {
        words[count++] = word;
      }
    }
    return Arrays.copyOf(words, count);
  }

  private int weight(long filling) {
    return space.hasWeight() ? Long.bitCount(filling) : 0;
  }

  double count() {
    return ways[0][ways[0].length - 1];
  }

  /** Each is equally likely. There must be one. */
  long random(SplittableRandom random) {
    long word = 0;
    int left = ways[0].length - 1;
    for (int i = 0; i < fillings.size(); i++) {
      long chosen = 0;
      double total = 0;
      for (long filling : fillings.get(i)) {
        double share = weight(filling) <= left ? ways[i + 1][left - weight(filling)] : 0;
        total += share;
        chosen = random.nextDouble() * total < share ? filling : chosen;
      }
      word |= chosen;
      left -= weight(chosen);
    }
    return word;
  }

  void forEach(LongConsumer action) {
    forEach(0, 0, ways[0].length - 1, action);
  }

  private void forEach(int index, long partial, int weight, LongConsumer action) {
    for (long filling : fillings.get(index)) {
      int left = weight - weight(filling);
      if (left >= 0 && ways[index + 1][left] > 0) {
        if (index + 2 == ways.length) {
          action.accept(partial | filling);
        } else {
          forEach(index + 1, partial | filling, left, action);
        }
      }
    }
  }
}
