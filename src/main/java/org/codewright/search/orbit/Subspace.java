package org.codewright.search.orbit;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;

/**
 * A binary linear code of length up to 64, with each word in a long. Its basis is in reduced
 * echelon form, where a row's pivot is its lowest bit, so equal codes have equal bases.
 */
final class Subspace {
  static final Subspace ZERO = new Subspace(new long[0]);

  private final long[] rows;

  private Subspace(long[] rows) {
    this.rows = rows;
  }

  static Subspace span(long... words) {
    Subspace span = ZERO;
    for (long word : words) {
      span = span.with(word);
    }
    return span;
  }

  /** The first n positions, for n from 0 to 64. */
  static long positions(int n) {
    return n == 0 ? 0 : -1L >>> -n;
  }

  /** All the words of length n. */
  static Subspace all(int n) {
    return new Subspace(LongStream.range(0, n).map(i -> 1L << i).toArray());
  }

  /** The words of even weight that are zero outside the given positions. */
  static Subspace even(long positions) {
    long last = Long.highestOneBit(positions);
    long[] rows = new long[Math.max(0, Long.bitCount(positions) - 1)];
    long rest = positions;
    for (int i = 0; i < rows.length; i++, rest &= rest - 1) {
      rows[i] = Long.lowestOneBit(rest) | last;
    }
    return new Subspace(rows);
  }

  int dimension() {
    return rows.length;
  }

  /** The basis itself, which must not be changed. */
  long[] rows() {
    return rows;
  }

  /** The positions at which some word is 1. */
  long support() {
    return Arrays.stream(rows).reduce(0, (a, b) -> a | b);
  }

  long pivots() {
    long pivots = 0;
    for (long row : rows) {
      pivots |= Long.lowestOneBit(row);
    }
    return pivots;
  }

  /** A word that is 1 at the position, or zero if there is none. */
  long wordWith(int position) {
    return Arrays.stream(rows).filter(row -> (row >>> position & 1) != 0).findFirst().orElse(0);
  }

  /** The one word of the coset that is zero at the pivots. */
  long reduce(long word) {
    long result = word;
    for (long row : rows) {
      result ^= row & -(word >>> Long.numberOfTrailingZeros(row) & 1);
    }
    return result;
  }

  /** The span of this and the word: this very object, if it holds the word. */
  Subspace with(long word) {
    long added = reduce(word);
    if (added == 0) {
      return this;
    }
    int pivot = Long.numberOfTrailingZeros(added);
    long[] longer = new long[rows.length + 1];
    int place = 0;
    for (int i = 0; i < rows.length; i++) {
      boolean before = Long.numberOfTrailingZeros(rows[i]) < pivot;
      longer[before ? i : i + 1] = rows[i] ^ (added & -(rows[i] >>> pivot & 1));
      place += before ? 1 : 0;
    }
    longer[place] = added;
    return new Subspace(longer);
  }

  Subspace plus(Subspace other) {
    Subspace sum = this;
    for (long row : other.rows) {
      sum = sum.with(row);
    }
    return sum;
  }

  Subspace map(LongUnaryOperator linear) {
    long[] images = new long[rows.length];
    Arrays.setAll(images, i -> linear.applyAsLong(rows[i]));
    return span(images);
  }

  /** The words that the linear map takes to zero. */
  Subspace nullSpace(LongUnaryOperator linear) {
    long[] words = rows.clone();
    long[] images = new long[rows.length];
    Arrays.setAll(images, i -> linear.applyAsLong(rows[i]));
    // Rows are only added to earlier ones, so those that end at zero keep their pivots.
    long[] found = new long[rows.length];
    int start = rows.length;
    for (int i = rows.length - 1; i >= 0; i--) {
      if (images[i] == 0) {
        found[--start] = words[i];
        continue;
      }
      int pivot = Long.numberOfTrailingZeros(images[i]);
      for (int j = 0; j < i; j++) {
        long mask = -(images[j] >>> pivot & 1);
        images[j] ^= images[i] & mask;
        words[j] ^= words[i] & mask;
      }
    }
    return new Subspace(Arrays.copyOfRange(found, start, rows.length));
  }

  /** The dual code of length n. */
  Subspace dual(int n) {
    Subspace dual = ZERO;
    for (long rest = positions(n) & ~pivots(); rest != 0; rest &= rest - 1) {
      long word = Long.lowestOneBit(rest);
      for (long row : rows) {
        word |= (row & Long.lowestOneBit(rest)) == 0 ? 0 : Long.lowestOneBit(row);
      }
      dual = dual.with(word);
    }
    return dual;
  }

  /** The sum of the rows whose bits are set. */
  long combine(long choice) {
    long sum = 0;
    for (int i = 0; i < rows.length; i++) {
      sum ^= rows[i] & -(choice >>> i & 1);
    }
    return sum;
  }

  long random(SplittableRandom random) {
    return combine(random.nextLong());
  }

  /** How many words {@link #sums} gives. */
  double countSums(int most) {
    double count = 0;
    double term = 1;
    for (int i = 0; i <= Math.min(most, rows.length); i++) {
      count += term;
      term = term * (rows.length - i) / (i + 1);
    }
    return count;
  }

  /**
   * The sums of at most so many rows, zero first. They include every codeword that is within so
   * many steps of a reduced word, since each row adds a difference at its pivot.
   */
  long[] sums(int most) {
    long[] sums = new long[(int) countSums(most)];
    long pivots = pivots();
    int count = 1;
    for (long row : rows) {
      for (int i = 0, end = count; i < end; i++) {
        if (Long.bitCount(sums[i] & pivots) < most) {
          sums[count++] = sums[i] ^ row;
        }
      }
    }
    return sums;
  }
}
