package org.codewright.search.orbit;

import java.util.Arrays;
import java.util.List;

/**
 * Enlarges a code by forcing a random orbit into it, and then moving words until none are too
 * close. It lists no graph, so it suits large distances. It also makes room where dozens of words
 * must each give way a little, which no exchange of a few words does.
 *
 * <p>The penalty is the distance that all close pairs lack, and a pair counts for more the longer
 * it has been close. A step takes one at random, and makes the best move that pulls it apart: a
 * change of one symbol, or of two bits, which keeps parity and weight. The changed positions then
 * stay as they are for a few steps. The group moves a whole orbit along with its first word, and
 * short orbits stay where they are. A step costs about a nanosecond for each word of the code.
 */
final class Repair {
  private static final int MAX_GROWTH = 1024;
  private static final int LEAST_TENURE = 2;

  /** What a new close pair costs. It costs 1 more with each step that it lasts. */
  private static final int FRESH = 200;

  /** Whether the new orbit may move too. In a large code it would slip onto a codeword. */
  enum Newcomer {
    FREE,
    PINNED
  }

  private final PackedWords space;
  private final Effort effort;

  /** For each pair (position, symbol), its image under each element; the identity is first. */
  private final long[][] columns;

  private final int order;
  private final int tenureSpread;

  /** How much one move changes a distance: 2 for binary words, and else 1. */
  private final int stride;

  /** The words of the short orbits, and then the long orbits, each known by its first index. */
  private final long[] words;

  private final long[] saved;
  private final int[] frozenUntil;
  private final Clashes clashes = new Clashes();
  private final Contacts contacts;
  private final long[] touching;

  /** The words that are close to the one last surveyed, their orbits, and since when. */
  private final long[] close;

  private final int[] closeOrbits;
  private final int[] closeSince;
  private int closeCount;
  private int touchingCount;
  private int ownPenalty;
  private int ownWeight;

  private int fixed;
  private int size;
  private int step;
  private long bestChange;
  private int bestFirst;
  private long bestWord;
  private int ties;

  /**
   * Starts from a code that the group keeps, which acts on the pairs. If it is binary and has no
   * weight, then its words are even, and so is the distance.
   */
  Repair(PackedWords space, SmallGroup group, List<long[]> orbits, Effort effort) {
    this.space = space;
    this.effort = effort;
    tenureSpread = 3 + effort.random().nextInt(4);
    stride = space.q == 2 ? 2 : 1;
    order = group.order();
    columns = new long[space.q * space.n][order];
    for (int pair = 0; pair < columns.length; pair++) {
      for (int g = 0; g < order; g++) {
        int image = group.permutation(g)[pair];
        columns[pair][g] = space.at(image / space.q, image % space.q);
      }
    }
    words = new long[orbits.stream().mapToInt(orbit -> orbit.length).sum() + MAX_GROWTH];
    saved = words.clone();
    touching = words.clone();
    close = words.clone();
    closeOrbits = new int[words.length];
    closeSince = new int[words.length];
    contacts = new Contacts(space, words.length);
    frozenUntil = new int[(words.length / order + 1) * space.n];
    for (long[] orbit : orbits) {
      if (orbit.length != order) {
        System.arraycopy(orbit, 0, words, fixed, orbit.length);
        fixed += orbit.length;
      }
    }
    size = fixed;
    orbits.stream().filter(orbit -> orbit.length == order).forEach(orbit -> append(orbit[0]));
    effort.charge(5000 + 5L * order * columns.length + (10L + space.n) * words.length);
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

  /** All the words of the code. */
  long[] code() {
    return Arrays.copyOf(words, size);
  }

  /** Of so many random words, the one that lacks the least distance from the code. */
  long gap(int samples, Effort limit) {
    long best = 0;
    int least = Integer.MAX_VALUE;
    for (int sample = 0; sample < samples && least > 0; sample++) {
      long word = space.random(effort.random());
      word ^= stride == 2 && !space.hasWeight() ? Long.bitCount(word) & 1 : 0;
      int sum = 0;
      int i = 0;
      for (; i < size && sum < least; i++) {
        sum += lack(word, words[i]);
      }
      limit.charge(4L * space.n + i);
      if (sum < least) {
        least = sum;
        best = word;
      }
    }
    return best;
  }

  /**
   * Tries to add the word's orbit, and leaves the code as it was if that fails.
   *
   * @param patience the most steps without a new least number of close pairs
   */
  boolean insert(long word, Newcomer newcomer, int patience, Effort limit) {
    int last = size;
    if (last + order > words.length) {
      return false;
    }
    System.arraycopy(words, 0, saved, 0, last);
    append(word);
    clashes.clear();
    relink(last, limit);
    int least = clashes.count();
    int most = 4 * least + 50;
    for (int left = patience; left > 0 && least > 0 && !limit.expired(); left--) {
      step(newcomer == Newcomer.PINNED ? last : -1, limit);
      if (clashes.count() < least) {
        least = clashes.count();
        left = patience;
      } else if (clashes.count() > most) {
        break;
      }
    }
    if (least > 0) {
      size = last;
      System.arraycopy(saved, 0, words, 0, last);
    }
    return least == 0;
  }

  private void step(int pinned, Effort limit) {
    step++;
    // No move is worth more than one new close pair.
    bestChange = 2L * FRESH;
    ties = 0;
    int index = effort.random().nextInt(clashes.count());
    int one = clashes.first(index);
    int other = clashes.second(index);
    if (one >= fixed && one != pinned) {
      weighMoves(one, other, limit);
    }
    if (other >= fixed && other != pinned && other != one) {
      weighMoves(other, one, limit);
    }
    limit.charge(50);
    if (ties > 0) {
      int until = step + LEAST_TENURE + effort.random().nextInt(tenureSpread);
      long changed = space.differences(words[bestFirst], bestWord);
      for (; changed != 0; changed &= changed - 1) {
        frozenUntil[slot(bestFirst, changed)] = until;
      }
      place(bestFirst, bestWord);
      relink(bestFirst, limit);
    }
  }

  /** Where the tenure of an orbit's position is kept, for the position of the lowest bit. */
  private int slot(int first, long bits) {
    return (first - fixed) / order * space.n + space.position(bits);
  }

  /** Finds the words of other orbits that are close to the orbit's first, or that touch it. */
  private void survey(int first, Effort limit) {
    long word = words[first];
    int reach = space.d + stride;
    int count = 0;
    for (int i = 0; i < size; i++) {
      closeOrbits[count] = i;
      count += (space.distance(word, words[i]) - reach) >>> 31;
    }
    closeCount = 0;
    touchingCount = 0;
    for (int k = 0; k < count; k++) {
      int i = closeOrbits[k];
      if (i >= first && i < first + order) {
        continue;
      }
      if (space.close(word, words[i])) {
        int orbit = i < fixed ? i : i - (i - fixed) % order;
        close[closeCount] = words[i];
        closeSince[closeCount] = clashes.birth(first, orbit, step);
        closeOrbits[closeCount++] = orbit;
      } else {
        touching[touchingCount++] = words[i];
      }
    }
    ownPenalty = ownPenalty(first, word);
    limit.charge(size + 3L * count + (closeCount + 1L) * clashes.count() + 3L * order);
  }

  /** Lists the orbit's clashes anew. */
  private void relink(int first, Effort limit) {
    survey(first, limit);
    int ownSince = clashes.birth(first, first, step);
    clashes.remove(first);
    if (ownPenalty > 0) {
      clashes.add(first, first, ownSince);
    }
    for (int i = 0; i < closeCount; i++) {
      if (i == 0 || closeOrbits[i] != closeOrbits[i - 1]) {
        clashes.add(first, closeOrbits[i], closeSince[i]);
      }
    }
    limit.charge((long) space.n * order / 2);
  }

  /** Weighs the moves of an orbit's first word away from a close word of the other orbit. */
  private void weighMoves(int first, int other, Effort limit) {
    survey(first, limit);
    long word = words[first];
    contacts.set(word, touching, touchingCount);
    ownWeight = FRESH + step - clashes.birth(first, first, step);
    long open = space.differences(0, -1) & ~space.differences(word, closeWord(first, other));
    for (long rest = open; rest != 0; rest &= rest - 1) {
      open ^= frozenUntil[slot(first, rest)] > step ? Long.lowestOneBit(rest) : 0;
    }
    long before = closePenalty(word);
    long work = 0;
    for (long from = space.hasWeight() ? open & word : open; from != 0; from &= from - 1) {
      int i = space.position(from);
      int old = space.symbol(word, i);
      if (stride == 2) {
        for (long to = space.hasWeight() ? open & ~word : from & (from - 1);
            to != 0;
            to &= to - 1) {
          int j = space.position(to);
          int hits = contacts.holding(2 * i + 1 - old, 2 * j + 1 - space.symbol(word, j));
          work += weigh(first, word ^ 1L << i ^ 1L << j, (long) FRESH * hits - before);
        }
      } else {
        for (int s = 0; s < space.q; s++) {
          if (s != old) {
            int hits = contacts.holding(space.q * i + s, space.q * i + s);
            work += weigh(first, word ^ space.at(i, old ^ s), (long) FRESH * hits - before);
          }
        }
      }
    }
    limit.charge(250 + 3L * space.d * touchingCount + work);
  }

  /** A random word of the other orbit, which may be the same, that is close to the first's. */
  private long closeWord(int first, int other) {
    int length = other < fixed ? 1 : order;
    int offset = effort.random().nextInt(length);
    while (other + offset == first || !space.close(words[first], words[other + offset])) {
      offset = (offset + 1) % length;
    }
    return words[other + offset];
  }

  /**
   * Keeps the move if it is the best so far, and returns the work. A pair within the orbit is met
   * from both its ends, so other pairs count twice.
   */
  private int weigh(int first, long word, long known) {
    int work = 4 + contacts.blocks();
    long relief = (long) ownWeight * ownPenalty;
    if (2 * known - relief > bestChange) {
      return work;
    }
    long change = 2 * (known + closePenalty(word)) - relief;
    work += 2 * closeCount;
    if (change <= bestChange) {
      change += (long) ownWeight * ownPenalty(first, word);
      work += 3 * order;
    }
    if (change <= bestChange) {
      ties = change < bestChange ? 1 : ties + 1;
      if (effort.random().nextInt(ties) == 0) {
        bestChange = change;
        bestFirst = first;
        bestWord = word;
      }
    }
    return work;
  }

  private long closePenalty(long word) {
    long sum = 0;
    for (int i = 0; i < closeCount; i++) {
      sum += (long) (FRESH + step - closeSince[i]) * lack(word, close[i]);
    }
    return sum;
  }

  /** What the orbit would lack within itself if its first word moved to this one. */
  private int ownPenalty(int first, long word) {
    long changed = space.differences(word, words[first]);
    long rest = changed & (changed - 1);
    int i = changed == 0 ? 0 : space.position(changed);
    int j = rest == 0 ? i : space.position(rest);
    long[] firstOut = columns[space.q * i + space.symbol(words[first], i)];
    long[] firstIn = columns[space.q * i + space.symbol(word, i)];
    long[] secondOut = columns[space.q * j + space.symbol(words[first], j)];
    long[] secondIn = j == i ? secondOut : columns[space.q * j + space.symbol(word, j)];
    int sum = 0;
    for (int g = 1; g < order; g++) {
      sum += lack(word, words[first + g] ^ firstOut[g] ^ firstIn[g] ^ secondOut[g] ^ secondIn[g]);
    }
    return sum;
  }

  /** How many moves would pull the words apart. */
  private int lack(long a, long b) {
    int lack = (space.d - space.distance(a, b) + stride - 1) >> (stride - 1);
    return lack & ~(lack >> 31);
  }
}
