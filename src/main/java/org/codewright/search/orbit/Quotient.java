package org.codewright.search.orbit;

import java.util.Arrays;

/**
 * Numbers the cosets of a kernel among the even binary words. A coset's syndrome is its reduced
 * word without the pivots, and without the last position, which parity determines.
 */
final class Quotient {
  private static final int CHUNK = 6;

  private final int n;
  private final Subspace kernel;
  private final long kept;

  /** The syndrome of each position. */
  private final long[] columns;

  Quotient(int n, Subspace kernel) {
    this.n = n;
    this.kernel = kernel;
    kept = Subspace.positions(n - 1) & ~kernel.pivots();
    columns = new long[n];
    for (long rest = kept; rest != 0; rest &= rest - 1) {
      columns[Long.numberOfTrailingZeros(rest)] = 1L << Long.bitCount(kept ^ rest);
    }
    for (long row : kernel.rows()) {
      columns[Long.numberOfTrailingZeros(row)] = syndrome(row & kept);
    }
  }

  /** The length of a syndrome. */
  int bits() {
    return Long.bitCount(kept);
  }

  long column(int position) {
    return columns[position];
  }

  /** The columns at the pivots. The others, but for the last, make a unit matrix. */
  long[] pivotColumns() {
    return Arrays.stream(kernel.rows()).map(row -> syndrome(Long.lowestOneBit(row))).toArray();
  }

  long syndrome(long word) {
    long syndrome = 0;
    for (long rest = word; rest != 0; rest &= rest - 1) {
      syndrome ^= columns[Long.numberOfTrailingZeros(rest)];
    }
    return syndrome;
  }

  /** The reduced word of the coset. */
  long word(long syndrome) {
    long word = (Long.bitCount(syndrome) & 1L) << (n - 1);
    for (long rest = kept, bits = syndrome; bits != 0; rest &= rest - 1, bits >>>= 1) {
      word |= Long.lowestOneBit(rest) & -(bits & 1);
    }
    return word;
  }

  /** What the map does to syndromes, as a table for each six of their bits. */
  long[] tabulate(AffineMap map) {
    long[] table = new long[64 * Math.max(1, (bits() + CHUNK - 1) / CHUNK)];
    table[0] = syndrome(map.shift());
    long parity = columns[map.target(n - 1)];
    int bit = 0;
    for (long rest = kept; rest != 0; rest &= rest - 1, bit++) {
      long image = columns[map.target(Long.numberOfTrailingZeros(rest))] ^ parity;
      int start = 64 * (bit / CHUNK);
      int half = 1 << bit % CHUNK;
      for (int i = 0; i < half; i++) {
        table[start + half + i] = table[start + i] ^ image;
      }
    }
    return table;
  }

  static long image(long[] table, long syndrome) {
    return table[(int) syndrome & 63] ^ highImage(table, syndrome);
  }

  /** The part of the image that all 64 syndromes of a block share. */
  static long highImage(long[] table, long syndrome) {
    long image = 0;
    long rest = syndrome >>> CHUNK;
    for (int start = 64; start < table.length; start += 64, rest >>>= CHUNK) {
      image ^= table[start + ((int) rest & 63)];
    }
    return image;
  }
}
