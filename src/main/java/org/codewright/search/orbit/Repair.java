package org.codewright.search.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.codewright.algebra.Word;

/**
 * Enlarges a small code in a space of any size, by adding a random orbit and then moving words
 * until none are too close. It lists no graph, so it suits large distances.
 *
 * <p>The penalty is the distance that all close pairs lack. A step takes two close pairs at random,
 * and makes the best change of one symbol, or the best swap of two, that pulls one of them apart.
 * The changed positions then stay as they are for a few steps. The group moves a whole orbit along
 * with its first word, and short orbits stay where they are.
 */
final class Repair {
  static final int MAX_WORDS = 512;
  private static final int PAIRS_PER_STEP = 2;
  private static final int LEAST_TENURE = 2;
  private static final int TENURE_SPREAD = 6;

  private final PackedWords space;
  private final Effort effort;

  /** For each pair (position, symbol), its image under each element; the identity is first. */
  private final long[][] columns;

  private final int order;

  /** The words of the short orbits, and then the long orbits one after another. */
  private final long[] words = new long[2 * MAX_WORDS];

  private final long[] near = new long[words.length];
  private final int[] closePairs = new int[words.length];
  private final int[] frozenUntil;
  private int fixed;
  private int size;
  private int step;
  private int bestChange;
  private int bestFirst;
  private long bestWord;
  private int ties;

  /** Starts from a code that the group keeps. Both have at most {@link #MAX_WORDS} members. */
  Repair(PackedWords space, WordAction action, List<long[]> orbits, Effort effort) {
    this.space = space;
    this.effort = effort;
    List<int[]> elements = action.chain().elements(MAX_WORDS);
    order = elements.size() + 1;
    columns = new long[space.q * space.n][order];
    for (int pair = 0; pair < columns.length; pair++) {
      for (int g = 0; g < order; g++) {
        int image = g == 0 ? pair : elements.get(g - 1)[pair];
        columns[pair][g] = space.at(image / space.q, image % space.q);
      }
    }
    frozenUntil = new int[(words.length / order + 1) * space.n];
    for (long[] orbit : orbits) {
      if (orbit.length != order) {
        System.arraycopy(orbit, 0, words, fixed, orbit.length);
        fixed += orbit.length;
      }
    }
    size = fixed;
    orbits.stream().filter(orbit -> orbit.length == order).forEach(orbit -> append(orbit[0]));
    effort.charge(5000 + 5L * order * columns.length);
  }

  private void append(long word) {
    place(size, word);
    size += order;
  }

  private void place(int first, long word) {
    Arrays.fill(words, first, first + order, 0);
    for (int i = 0; i < space.n; i++) {
      long[] column = columns[space.q * i + space.symbol(word, i)];
      for (int g = 0; g < order; g++) {
        words[first + g] |= column[g];
      }
    }
  }

  /** Adds orbits until one cannot be fitted in so many steps, and returns the last code. */
  List<Word> grow(int steps, Effort limit) {
    long[] code;
    do {
      code = Arrays.copyOf(words, size);
      append(space.random(effort.random()));
    } while (size <= MAX_WORDS && separate(steps, limit));
    List<Word> found = new ArrayList<>();
    Arrays.stream(code).forEach(word -> found.add(space.unpack(word)));
    return found;
  }

  private boolean separate(int steps, Effort limit) {
    for (int left = steps; left > 0 && !limit.expired(); left--) {
      int count = findClosePairs();
      if (count == 0) {
        return true;
      }
      step++;
      bestChange = Integer.MAX_VALUE;
      long tests = (long) size * (size - fixed) / order;
      for (int i = 0; i < PAIRS_PER_STEP; i++) {
        int pair = closePairs[effort.random().nextInt(count)];
        tests += weighMoves(pair / words.length, words[pair % words.length]);
      }
      if (bestChange < Integer.MAX_VALUE) {
        int until = step + LEAST_TENURE + effort.random().nextInt(TENURE_SPREAD);
        long changed = space.differences(words[bestFirst], bestWord);
        for (; changed != 0; changed &= changed - 1) {
          frozenUntil[slot(bestFirst, changed)] = until;
        }
        place(bestFirst, bestWord);
      }
      limit.charge(200 + tests + tests / 2 + (long) space.n * order / 2);
    }
    return false;
  }

  private int findClosePairs() {
    int count = 0;
    for (int first = fixed; first < size; first += order) {
      for (int other = 0; other < size && count < closePairs.length; other++) {
        if (space.close(words[first], words[other]) && other != first) {
          closePairs[count++] = first * words.length + other;
        }
      }
    }
    return count;
  }

  /** Where the tenure of an orbit's position is kept, for the position of the lowest bit. */
  private int slot(int first, long bits) {
    return (first - fixed) / order * space.n + Long.numberOfTrailingZeros(bits) / space.width;
  }

  /** Weighs the moves of a word at the positions where it agrees with the other; counts tests. */
  private long weighMoves(int first, long other) {
    long word = words[first];
    int count = 0;
    for (int i = 0; i < size; i++) {
      near[count] = words[i];
      boolean own = i >= first && i < first + order;
      count +=
          !own && space.distance(word, words[i]) < space.d + (space.hasWeight() ? 2 : 1) ? 1 : 0;
    }
    long open = space.differences(0, -1) & ~space.differences(word, other);
    for (long rest = open; rest != 0; rest &= rest - 1) {
      open ^= frozenUntil[slot(first, rest)] > step ? Long.lowestOneBit(rest) : 0;
    }
    int before = penalty(first, word, count);
    long moves = 0;
    for (long from = space.hasWeight() ? open & word : open; from != 0; from &= from - 1) {
      if (space.hasWeight()) {
        for (long to = open & ~word; to != 0; to &= to - 1, moves++) {
          long moved = word ^ Long.lowestOneBit(from) ^ Long.lowestOneBit(to);
          consider(first, moved, penalty(first, moved, count) - before);
        }
      } else {
        int i = Long.numberOfTrailingZeros(from) / space.width;
        int old = space.symbol(word, i);
        for (int s = 1; s < space.q; s++, moves++) {
          long moved = word ^ space.at(i, old ^ (old + s) % space.q);
          consider(first, moved, penalty(first, moved, count) - before);
        }
      }
    }
    return size + moves * (6 + count + 2L * order);
  }

  /** Twice the penalty of the orbit if its first word were this one, divided by its length. */
  private int penalty(int first, long word, int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += 2 * lack(word, near[i]);
    }
    if (order == 1) {
      return sum;
    }
    // The scratch space after the near words takes the images.
    System.arraycopy(words, first, near, count, order);
    for (long rest = space.differences(word, words[first]); rest != 0; rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest) / space.width;
      long[] out = columns[space.q * i + space.symbol(words[first], i)];
      long[] in = columns[space.q * i + space.symbol(word, i)];
      for (int g = 1; g < order; g++) {
        near[count + g] ^= out[g] ^ in[g];
      }
    }
    for (int g = 1; g < order; g++) {
      sum += lack(word, near[count + g]);
    }
    return sum;
  }

  private int lack(long a, long b) {
    int lack = space.d - space.distance(a, b);
    return lack & ~(lack >> 31);
  }

  private void consider(int first, long word, int change) {
    if (change <= bestChange) {
      ties = change < bestChange ? 1 : ties + 1;
      if (effort.random().nextInt(ties) == 0) {
        bestChange = change;
        bestFirst = first;
        bestWord = word;
      }
    }
  }
}
