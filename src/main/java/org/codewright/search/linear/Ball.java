package org.codewright.search.linear;

import java.util.Arrays;

/**
 * The columns of a parity-check matrix of distance d, as a stack, with their short combinations.
 *
 * <p>A further column keeps the distance unless it is a combination of d - 2 others. The
 * combinations of half as many are all different, and are kept in lists and in a bit set; the test
 * meets in the middle, and stops at the first collision.
 */
final class Ball {
  private final Packing packing;
  private final Trial trial;
  private final int probedRadius;
  private final long[] members;

  /** The combinations of exactly j columns, for each j up to the radius. */
  private final int[][] shells;

  private final int[] sizes;
  private final int[][] earlierSizes;
  private int columns;

  /** For distances from 3 on, and up to so many columns. */
  Ball(Shape shape, int capacity, Trial trial) {
    this.trial = trial;
    packing = Packing.of(shape.q());
    int radius = (shape.d() - 1) / 2;
    probedRadius = shape.d() - 2 - radius;
    members = new long[(1 << (shape.redundancy() * packing.width)) / 64 + 1];
    members[0] = 1;
    shells = new int[radius + 1][16];
    sizes = new int[radius + 1];
    sizes[0] = 1;
    earlierSizes = new int[capacity][radius + 1];
    trial.charge(members.length);
  }

  int columns() {
    return columns;
  }

  boolean admits(int column) {
    int probes = 0;
    for (int j = 0; j <= probedRadius; j++) {
      int[] shell = shells[j];
      // The newest combinations are the ones that earlier tests have not seen.
      for (int i = sizes[j] - 1; i >= 0; i--, probes++) {
        int sum = (int) packing.plus(column, shell[i]);
        if ((members[sum >> 6] >>> sum & 1) != 0) {
          trial.charge(10 + (long) probes * packing.stepCost());
          return false;
        }
      }
    }
    trial.charge(10 + (long) probes * packing.stepCost());
    return true;
  }

  /** Adds all of the columns if they keep the distance, and otherwise none. */
  boolean tryPush(int[] orbit) {
    int before = columns;
    for (int column : orbit) {
      if (!admits(column)) {
        popTo(before);
        return false;
      }
      push(column);
    }
    return true;
  }

  /** Adds a column that is known to keep the distance. */
  void push(int column) {
    System.arraycopy(sizes, 0, earlierSizes[columns++], 0, sizes.length);
    for (int j = sizes.length - 1; j > 0; j--) {
      int added = sizes[j - 1] * (packing.q - 1);
      if (sizes[j] + added > shells[j].length) {
        shells[j] = Arrays.copyOf(shells[j], 2 * (sizes[j] + added));
      }
      for (int factor = 1; factor < packing.q; factor++) {
        long multiple = packing.times(factor, column);
        for (int i = 0; i < sizes[j - 1]; i++) {
          int sum = (int) packing.plus(multiple, shells[j - 1][i]);
          shells[j][sizes[j]++] = sum;
          members[sum >> 6] |= 1L << sum;
        }
      }
      trial.charge(10 + 4L * added);
    }
  }

  /** Keeps only the first so many columns. */
  void popTo(int count) {
    for (int j = 1; j < sizes.length && count < columns; j++) {
      while (sizes[j] > earlierSizes[count][j]) {
        int sum = shells[j][--sizes[j]];
        members[sum >> 6] &= ~(1L << sum);
      }
    }
    columns = count;
  }
}
