package org.codewright.search.orbit;

import java.util.Arrays;

/**
 * The words that touch a centre: one step toward any of them would come too close.
 *
 * <p>For each pair (position, symbol) it keeps a bit for every such word that has the symbol where
 * the centre has another. So the words that a step would hit are counted 64 at a time.
 */
final class Contacts {
  private final PackedWords space;
  private final long[] columns;
  private final int pairs;
  private int count;

  Contacts(PackedWords space, int capacity) {
    this.space = space;
    pairs = space.n * space.q;
    columns = new long[pairs * (capacity / 64 + 1)];
  }

  /** Takes the first so many words in place of those before. */
  void set(long centre, long[] words, int wordCount) {
    count = wordCount;
    Arrays.fill(columns, 0, pairs * blocks(), 0);
    for (int i = 0; i < count; i++) {
      long word = words[i];
      int start = pairs * (i >>> 6);
      for (long rest = space.differences(centre, word); rest != 0; rest &= rest - 1) {
        int position = space.position(rest);
        columns[start + space.q * position + space.symbol(word, position)] |= 1L << i;
      }
    }
  }

  int blocks() {
    return (count + 63) >>> 6;
  }

  /** How many hold both pairs, which may be the same. */
  int holding(int first, int second) {
    int sum = 0;
    for (int start = 0, end = pairs * blocks(); start < end; start += pairs) {
      sum += Long.bitCount(columns[start + first] & columns[start + second]);
    }
    return sum;
  }
}
