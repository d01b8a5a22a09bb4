package org.codewright.search.orbit;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import org.codewright.algebra.Word;

/**
 * A subspace of the words over the prime field, which grows by one row at a time. Each row is 1 at
 * its pivot and 0 at the pivots before it, so dropping the last rows undoes a step.
 */
final class AdditiveCode {
  private final Digits digits;
  private final long[] rows;
  private final int[] pivots;
  private int rank;

  AdditiveCode(Digits digits, List<Word> words) {
    this.digits = digits;
    rows = new long[digits.length];
    pivots = new int[digits.length];
    words.forEach(word -> add(digits.pack(word)));
  }

  int rank() {
    return rank;
  }

  long row(int index) {
    return rows[index];
  }

  ImmutableList<Word> basis() {
    return Arrays.stream(rows, 0, rank)
        .mapToObj(digits::unpack)
        .collect(ImmutableList.toImmutableList());
  }

  /** The member of the vector's coset that is 0 at all pivots. */
  long reduce(long vector) {
    long rest = vector;
    for (int i = 0; i < rank; i++) {
      int digit = digits.get(rest, pivots[i]);
      rest = digit == 0 ? rest : digits.addMultiple(rest, digits.p - digit, rows[i]);
    }
    return rest;
  }

  void add(long vector) {
    long rest = reduce(vector);
    if (rest != 0) {
      pivots[rank] = Long.numberOfTrailingZeros(rest) / digits.width;
      long row = rest;
      while (digits.get(row, pivots[rank]) != 1) {
        row = digits.add(row, rest);
      }
      rows[rank++] = row;
    }
  }

  /** Adds the vector and all its images under the linear maps, which keep the space so far. */
  void spin(long vector, List<long[]> maps) {
    int next = rank;
    add(vector);
    for (; next < rank; next++) {
      for (long[] map : maps) {
        add(digits.apply(map, rows[next]));
      }
    }
  }

  void truncate(int count) {
    rank = count;
  }

  /** The digits that are no pivots, in order. */
  int[] freeDigits() {
    boolean[] taken = new boolean[digits.length];
    Arrays.stream(pivots, 0, rank).forEach(pivot -> taken[pivot] = true);
    int[] free = new int[digits.length - rank];
    for (int digit = 0, count = 0; digit < taken.length; digit++) {
      if (!taken[digit]) {
        free[count++] = digit;
      }
    }
    return free;
  }

  /** Whether the test holds for the start plus each combination of the rows in the range. */
  boolean all(long start, int from, int to, LongPredicate test) {
    if (from == to) {
      return test.test(start);
    }
    long vector = start;
    for (int i = 0; i < digits.p; i++, vector = digits.add(vector, rows[from])) {
      if (!(from + 1 == to ? test.test(vector) : all(vector, from + 1, to, test))) {
        return false;
      }
    }
    return true;
  }

  /** A basis of the combinations of the vectors that the linear map takes into this space. */
  List<Long> preimage(List<Long> vectors, LongUnaryOperator map) {
    List<Long> found = new ArrayList<>();
    long[] images = new long[vectors.size()];
    long[] sources = new long[vectors.size()];
    int count = 0;
    for (long vector : vectors) {
      long source = vector;
      long image = reduce(map.applyAsLong(vector));
      for (int i = 0; i < count; i++) {
        int pivot = Long.numberOfTrailingZeros(images[i]) / digits.width;
        while (digits.get(image, pivot) != 0) {
          image = digits.add(image, images[i]);
          source = digits.add(source, sources[i]);
        }
      }
      if (image == 0) {
        found.add(source);
      } else {
        images[count] = image;
        sources[count++] = source;
      }
    }
    return found;
  }
}
