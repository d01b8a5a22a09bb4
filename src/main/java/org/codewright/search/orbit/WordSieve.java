package org.codewright.search.orbit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lists one word of each admissible orbit that is close to at most a few kept words, by
 * backtracking over the positions from the last to the first.
 *
 * <p>It takes the greatest word of each orbit, so a prefix is dropped once its image under some
 * element is sure to be greater. Each prefix carries the kept words that may still end up close,
 * and is dropped once too many are sure to. The last few positions are settled together, in a mask
 * with a bit for each of their patterns. Without kept words the cost is a nanosecond or two for
 * each word of the space, whatever the order of the group.
 */
final class WordSieve {
  static final int MAX_TOLERANCE = 15;
  private static final int TAIL_BITS = 6;

  /** Hears of a word and of how many kept ones are close to it. */
  @FunctionalInterface
  interface Visitor {
    /** Returns the most close words to tolerate from now on, or -1 to stop. */
    int visit(long word, int conflicts);
  }

  private final PackedWords space;
  private final Effort effort;
  private final int tail;

  /** Whether every 0 goes to a 0, and so adds nothing to the images. */
  private final boolean keepsZeros;

  /** For each pair (position, symbol), and each pattern of the tail: its images. */
  private final long[][] columns;

  private final long[][] tails = new long[1 << TAIL_BITS][];

  /** The patterns of each weight; in a space without a weight, all are under 0. */
  private final long[] patterns = new long[TAIL_BITS + 1];

  /** For each pattern and radius, the patterns within it. Made on first use. */
  private final long[][] within = new long[1 << TAIL_BITS][];

  /** For each number of open positions: the prefix's images, the kept words and their distances. */
  private final long[][] images;

  private final long[][] near;
  private final int[][] distances;
  private Visitor visitor = (word, conflicts) -> -1;
  private long centre;
  private int tolerance;

  /** The elements are those of a group, as images of the pairs. Missing ones cost repeats. */
  WordSieve(PackedWords space, List<int[]> elements, Effort effort) {
    this.space = space;
    this.effort = effort;
    int q = space.q;
    tail = Math.min(space.n, TAIL_BITS / space.width);
    long[] words = new long[space.n * q];
    Arrays.setAll(words, pair -> space.at(pair / q, pair % q));
    columns = new long[words.length][elements.size()];
    for (int g = 0; g < elements.size(); g++) {
      int[] element = elements.get(g);
      for (int pair = 0; pair < words.length; pair++) {
        columns[pair][g] = words[element[pair]];
      }
    }
    keepsZeros =
        IntStream.range(0, space.n)
            .allMatch(i -> Arrays.stream(columns[q * i]).allMatch(x -> x == 0));
    addTails(0, 0, new long[elements.size()]);
    images = new long[space.n + 1][elements.size()];
    near = new long[space.n + 1][0];
    distances = new int[space.n + 1][0];
    effort.charge(4000 + (3L * words.length + 150) * elements.size());
  }

  private void addTails(int position, int pattern, long[] partial) {
    if (position == tail) {
      tails[pattern] = partial;
      patterns[space.hasWeight() ? Integer.bitCount(pattern) : 0] |= 1L << pattern;
      return;
    }
    for (int s = 0; s < space.q; s++) {
      long[] longer = partial.clone();
      for (int g = 0; g < longer.length; g++) {
        longer[g] |= columns[space.q * position + s][g];
      }
      addTails(position + 1, pattern | (int) space.at(position, s), longer);
    }
  }

  /**
   * Starts near the centre, and says whether it got to the end.
   *
   * @param kept whole orbits
   */
  boolean run(long[] kept, int tolerance, long centre, Effort limit, Visitor visitor) {
    this.tolerance = tolerance;
    this.centre = centre;
    this.visitor = visitor;
    near[space.n] = kept;
    distances[space.n] = new int[kept.length];
    return descend(space.n, 0, images[space.n], 0, kept.length, limit);
  }

  private boolean descend(
      int open, long prefix, long[] partial, long greatest, int count, Effort limit) {
    int ones = space.hasWeight() ? space.weight() - Long.bitCount(prefix) : 0;
    if (open == tail) {
      return finish(prefix, partial, patterns[ones], count, limit);
    }
    int position = open - 1;
    for (int i = 0, s = space.symbol(centre, position); i < space.q; i++, s = (s + 1) % space.q) {
      if (space.hasWeight() && (ones - s < 0 || ones - s > position)) {
        continue;
      }
      long longer = prefix | space.at(position, s);
      long bound = longer | space.below(position);
      boolean same = keepsZeros && s == 0;
      long top = same ? greatest : extend(partial, position, s, bound, limit);
      if (Long.compareUnsigned(top, bound) <= 0) {
        int left = count == 0 ? 0 : filter(position, s, ones - s, count);
        limit.charge(15 + 3L * count);
        long[] next = same ? partial : images[position];
        if (limit.expired() || (left >= 0 && !descend(position, longer, next, top, left, limit))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Adds the pair to the images, and returns the greatest, or the first that passes the bound. */
  private long extend(long[] partial, int position, int symbol, long bound, Effort limit) {
    long[] column = columns[space.q * position + symbol];
    long[] next = images[position];
    long signedBound = bound ^ Long.MIN_VALUE;
    long greatest = Long.MIN_VALUE;
    int g = 0;
    for (; g < column.length && greatest <= signedBound; g++) {
      next[g] = partial[g] | column[g];
      greatest = Math.max(greatest, next[g] ^ Long.MIN_VALUE);
    }
    limit.charge(8 + g);
    return greatest ^ Long.MIN_VALUE;
  }

  /** Returns how many kept words may still be close, or -1 if too many are sure to be. */
  private int filter(int position, int symbol, int ones, int count) {
    if (near[position].length < count) {
      near[position] = new long[2 * count];
      distances[position] = new int[2 * count];
    }
    long[] from = near[position + 1];
    int[] fromDistances = distances[position + 1];
    long[] to = near[position];
    int[] toDistances = distances[position];
    long rest = space.below(position);
    int d = space.d;
    long here = space.below(position + 1) ^ rest;
    long chosen = space.at(position, symbol);
    boolean hasWeight = space.hasWeight();
    int left = 0;
    int sure = 0;
    for (int i = 0; i < count; i++) {
      long word = from[i];
      int distance = fromDistances[i] + (-Long.bitCount((word & here) ^ chosen) >>> 31);
      int least = 0;
      int most = position;
      if (hasWeight) {
        int theirs = Long.bitCount(word & rest);
        least = Math.abs(ones - theirs);
        most = position - Math.abs(position - ones - theirs);
      }
      to[left] = word;
      toDistances[left] = distance;
      left += (distance + least - d) >>> 31;
      sure += (distance + most - d) >>> 31;
    }
    return sure > tolerance ? -1 : left;
  }

  /** Counts the close words of all patterns at once, in four planes that overflow when too many. */
  private boolean finish(long prefix, long[] partial, long wanted, int count, Effort limit) {
    int offset = MAX_TOLERANCE - tolerance;
    long ones = -(offset & 1L);
    long twos = -(offset >>> 1 & 1L);
    long fours = -(offset >>> 2 & 1L);
    long eights = -(offset >>> 3 & 1L);
    long open = wanted;
    int steps = 0;
    for (; steps < count && open != 0; steps++) {
      int radius = Math.min(tail, space.d - 1 - distances[tail][steps]);
      long carry = within((int) (near[tail][steps] & space.below(tail)))[radius];
      ones ^= carry;
      carry &= ~ones;
      twos ^= carry;
      carry &= ~twos;
      fours ^= carry;
      carry &= ~fours;
      eights ^= carry;
      open &= ~(carry & ~eights);
    }
    limit.charge(10 + 3L * steps);
    for (; open != 0; open &= open - 1) {
      int p = Long.numberOfTrailingZeros(open);
      long sum =
          (ones >>> p & 1) + 2 * (twos >>> p & 1) + 4 * (fours >>> p & 1) + 8 * (eights >>> p & 1);
      if (sum - offset <= tolerance && leads(prefix | p, partial, tails[p], limit)) {
        tolerance = visitor.visit(prefix | p, (int) sum - offset);
        if (tolerance < 0) {
          return false;
        }
      }
    }
    return true;
  }

  private long[] within(int pattern) {
    if (within[pattern] == null) {
      within[pattern] = new long[tail + 1];
      for (int other = 0; other < within.length; other++) {
        for (int radius = space.distance(pattern, other); radius <= tail; radius++) {
          within[pattern][radius] |= 1L << other;
        }
      }
      effort.charge(300);
    }
    return within[pattern];
  }

  /** Whether no image of the word is greater, and none but itself is close. */
  private boolean leads(long word, long[] heads, long[] ends, Effort limit) {
    int g = 0;
    for (; g < heads.length; g++) {
      long image = heads[g] | ends[g];
      if (Long.compareUnsigned(image, word) > 0 || (space.close(image, word) && image != word)) {
        break;
      }
    }
    limit.charge(8 + g + g / 2);
    return g == heads.length;
  }

  /** Whether the word is close to none of its other images. */
  boolean admits(long word) {
    long[] all = images[0];
    Arrays.fill(all, 0);
    for (int i = 0; i < space.n; i++) {
      long[] column = columns[space.q * i + space.symbol(word, i)];
      for (int g = 0; g < all.length; g++) {
        all[g] |= column[g];
      }
    }
    effort.charge(space.n * (8L + all.length / 3));
    for (long image : all) {
      if (image != word && space.close(image, word)) {
        return false;
      }
    }
    return true;
  }
}
