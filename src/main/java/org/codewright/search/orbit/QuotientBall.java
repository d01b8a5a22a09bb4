package org.codewright.search.orbit;

import java.util.Arrays;

/**
 * The syndromes of the words up to some weight, as a bit map. Two cosets are close when their sum
 * is one of them.
 *
 * <p>The check matrix is a unit matrix and some further columns. The six lowest unit columns are
 * dealt with 64 syndromes at a time, so the map costs a ball in six positions fewer.
 */
final class QuotientBall {
  private static final int LOW_BITS = 6;

  /** For each bit of an index: the places in a block where it is 0. */
  private static final long[] HALVES = {
    0x5555555555555555L, 0x3333333333333333L, 0x0f0f0f0f0f0f0f0fL,
    0x00ff00ff00ff00ffL, 0x0000ffff0000ffffL, 0x00000000ffffffffL
  };

  /** At 64 r + c: the places in a block that are within r steps of place c. */
  private static final long[] NEAR = new long[64 * (LOW_BITS + 1)];

  static {
    for (int centre = 0; centre < 64; centre++) {
      for (int place = 0; place < 64; place++) {
        for (int radius = Integer.bitCount(centre ^ place); radius <= LOW_BITS; radius++) {
          NEAR[64 * radius + centre] |= 1L << place;
        }
      }
    }
  }

  private final long[] blocks;
  private final int[] columns;

  /** The blocks that are not zero. */
  private final int[] occupied;

  private final int size;

  QuotientBall(int bits, long[] further, int radius, Effort effort) {
    blocks = new long[blocks(bits)];
    int units = Math.max(0, bits - LOW_BITS);
    columns = new int[further.length + units];
    Arrays.setAll(columns, i -> i < units ? 64 << i : (int) further[i - units]);
    long steps = mark(0, 0, radius);
    blocks[0] &= firstBlock(bits);
    int[] indices = new int[(int) Math.min(blocks.length, steps) + 1];
    int count = 0;
    int total = 0;
    for (int i = 0; i < blocks.length; i++) {
      indices[count] = i;
      count += blocks[i] == 0 ? 0 : 1;
      total += Long.bitCount(blocks[i]);
    }
    occupied = Arrays.copyOf(indices, count);
    size = total;
    effort.charge(2 * steps + 2L * blocks.length);
  }

  static int blocks(int bits) {
    return 1 << Math.max(0, bits - LOW_BITS);
  }

  /** The places of a block that stand for syndromes. */
  static long firstBlock(int bits) {
    return Subspace.positions(1 << Math.min(bits, LOW_BITS));
  }

  private long mark(int syndrome, int from, int radius) {
    blocks[syndrome >>> 6] |= NEAR[64 * Math.min(radius, LOW_BITS) + (syndrome & 63)];
    long steps = 1;
    if (radius == 1) {
      for (int i = from; i < columns.length; i++) {
        int next = syndrome ^ columns[i];
        blocks[next >>> 6] |= 1L << next;
      }
      return steps + columns.length - from;
    }
    for (int i = from; i < columns.length && radius > 0; i++) {
      steps += mark(syndrome ^ columns[i], i + 1, radius - 1);
    }
    return steps;
  }

  int size() {
    return size;
  }

  /** 1 if the syndrome is in the ball, and else 0. */
  int bit(long syndrome) {
    return (int) (blocks[(int) (syndrome >>> 6)] >>> syndrome) & 1;
  }

  long[] syndromes() {
    long[] syndromes = new long[size];
    int count = 0;
    for (int index : occupied) {
      for (long rest = blocks[index]; rest != 0; rest &= rest - 1) {
        syndromes[count++] = 64L * index + Long.numberOfTrailingZeros(rest);
      }
    }
    return syndromes;
  }

  /** About the nanoseconds that {@link #cover} takes for each centre. */
  long nanosPerCentre() {
    return 10 + occupied.length * (blocks.length > 1 << 17 ? 2L : 1L);
  }

  /**
   * Sets the bits of the balls around the centres, unless the effort expires. Centres are taken in
   * the order of their low bits, since only a change of those rearranges the ball's blocks.
   */
  boolean cover(long[] centres, long[] covered, Effort effort) {
    if (centres.length == 0) {
      return true;
    }
    long[] order = new long[centres.length];
    Arrays.setAll(order, i -> Long.rotateRight(centres[i], LOW_BITS));
    Arrays.sort(order);
    long[] moved = new long[occupied.length];
    Arrays.setAll(moved, i -> blocks[occupied[i]]);
    int low = 0;
    for (long rotated : order) {
      for (int change = low ^ (int) (rotated >>> -LOW_BITS); change != 0; change &= change - 1) {
        swapHalves(moved, Integer.numberOfTrailingZeros(change));
      }
      low = (int) (rotated >>> -LOW_BITS);
      int high = (int) rotated;
      for (int i = 0; i < moved.length; i++) {
        covered[occupied[i] ^ high] |= moved[i];
      }
      effort.charge(nanosPerCentre());
      if (effort.expired()) {
        return false;
      }
    }
    return true;
  }

  private static void swapHalves(long[] blocks, int bit) {
    long half = HALVES[bit];
    int width = 1 << bit;
    for (int i = 0; i < blocks.length; i++) {
      blocks[i] = (blocks[i] & half) << width | (blocks[i] >>> width & half);
    }
  }
}
