package org.codewright.clique;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * One counter for each vertex, stored by bit planes: plane p holds bit p of all the counters.
 *
 * <p>Adding a number to any set of counters is then a ripple-carry addition on whole planes, and
 * the least counter is found by narrowing a set from the top plane down. Both cost one pass over
 * size / 64 blocks for each plane, however many counters change, in loops that the compiler
 * vectorises.
 */
final class SlicedCounters {
  private final long[][] planes;
  private long[] least;
  private long[] scratch;
  private int depth = 1;
  private int ties;

  /** Counters that start at 0, and never pass the ceiling. */
  SlicedCounters(int size, long ceiling) {
    int blocks = Graph.blocks(size);
    planes = new long[bits(ceiling)][blocks];
    least = new long[blocks];
    scratch = new long[blocks];
  }

  private static int bits(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value | 1);
  }

  /** Must be told before any counter reaches the value: only the planes in use are visited. */
  void allow(long value) {
    depth = Math.max(depth, bits(value));
  }

  int depth() {
    return depth;
  }

  /** Gives a counter that is still 0 its first value. */
  void initialise(int index, long value) {
    for (long rest = value; rest != 0; rest &= rest - 1) {
      planes[Long.numberOfTrailingZeros(rest)][index >>> 6] |= 1L << index;
    }
  }

  /** Adds the amount, which may be negative, to the counters in the set. */
  void add(long[] set, int amount) {
    long borrow = amount < 0 ? -1 : 0;
    long size = Math.abs(amount);
    long[] carry = scratch;
    Arrays.fill(carry, 0);
    for (int p = Long.numberOfTrailingZeros(size); p < depth; p++) {
      if ((size >>> p & 1) != 0) {
        fullAdder(planes[p], set, carry, borrow);
      } else {
        halfAdder(planes[p], carry, borrow);
      }
    }
  }

  private static void fullAdder(long[] plane, long[] set, long[] carry, long borrow) {
    for (int i = 0; i < plane.length; i++) {
      long a = plane[i];
      long b = set[i];
      long c = carry[i];
      plane[i] = a ^ b ^ c;
      carry[i] = ((a ^ borrow) & (b | c)) | (b & c);
    }
  }

  private static void halfAdder(long[] plane, long[] carry, long borrow) {
    for (int i = 0; i < plane.length; i++) {
      long a = plane[i];
      long c = carry[i];
      plane[i] = a ^ c;
      carry[i] = (a ^ borrow) & c;
    }
  }

  /** A random one of the least counters in the set, or -1 if the set is empty. */
  int least(long[] set, SplittableRandom random) {
    System.arraycopy(set, 0, least, 0, set.length);
    for (int p = depth - 1; p >= 0; p--) {
      if (without(least, planes[p], scratch) != 0) {
        long[] narrowed = scratch;
        scratch = least;
        least = narrowed;
      }
    }
    int count = 0;
    for (long block : least) {
      count += Long.bitCount(block);
    }
    ties = count;
    return count == 0 ? -1 : select(least, random.nextInt(count));
  }

  /** How many counters the last call of {@link #least} chose among. */
  int ties() {
    return ties;
  }

  private static long without(long[] set, long[] plane, long[] result) {
    long any = 0;
    for (int i = 0; i < set.length; i++) {
      long block = set[i] & ~plane[i];
      result[i] = block;
      any |= block;
    }
    return any;
  }

  private static int select(long[] set, int rank) {
    int i = 0;
    int rest = rank;
    while (rest >= Long.bitCount(set[i])) {
      rest -= Long.bitCount(set[i++]);
    }
    long block = set[i];
    for (; rest > 0; rest--) {
      block &= block - 1;
    }
    return 64 * i + Long.numberOfTrailingZeros(block);
  }
}
