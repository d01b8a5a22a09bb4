package org.codewright.analysis;

import java.util.Arrays;

/**
 * Compares every pair on its first positions, with vector instructions. The table is cut into tiles
 * that stay in the first-level cache while a whole batch passes.
 */
final class SweepJoin implements Join {
  private static final int TILE = 2048;

  /** So many words share one set of flags, since reading the flags is not vectorised. */
  private static final int GROUP = 16;

  /**
   * Fewer entries bypass the sieve. The JIT compiler fits a loop to the runs that it has seen, and
   * the short ones of the first levels would leave it with narrow vectors for good.
   */
  private static final int SHORTEST_RUN = 256;

  private static final int LANES = 3;

  private final Packing packing;
  private final Sieve sieve;
  private final int positions;
  private final int limit;

  /** By tile and lane. */
  private final int[][][] tiles;

  SweepJoin(Packing packing, long[] table, Allowance allowance, Sieve sieve) {
    this.packing = packing;
    this.sieve = sieve;
    positions = Math.min(allowance.positions(), packing.planes == 1 ? 96 : 32);
    limit = Math.min(allowance.on(positions), positions);
    int entries = table.length / packing.stride;
    tiles = new int[(entries + TILE - 1) / TILE][LANES][Math.min(TILE, entries)];
    int[] lanes = new int[LANES];
    for (int entry = 0; entry < entries; entry++) {
      split(table, entry, lanes, 0);
      for (int lane = 0; lane < LANES; lane++) {
        tiles[entry / TILE][lane][entry % TILE] = lanes[lane];
      }
    }
  }

  private void split(long[] words, int index, int[] lanes, int to) {
    int at = index * packing.stride;
    lanes[to] = packing.bits(words, at, 0, 0, Math.min(32, positions));
    if (packing.planes == 1) {
      lanes[to + 1] = packing.bits(words, at, 0, 32, Math.min(32, positions - 32)) ^ lanes[to];
      lanes[to + 2] = packing.bits(words, at, 0, 64, positions - 64);
    } else {
      lanes[to + 1] = packing.bits(words, at, 1, 0, positions);
    }
  }

  @Override
  public long run(long[] batch, int words, int entries, Candidates candidates) {
    int[] lanes = new int[LANES * words];
    for (int word = 0; word < words; word++) {
      split(batch, word, lanes, LANES * word);
    }
    int[] flags = new int[Math.min(TILE, entries)];
    for (int start = 0; start < entries; start += TILE) {
      int count = Math.min(TILE, entries - start);
      for (int from = 0; from < words; from += GROUP) {
        int to = Math.min(words, from + GROUP);
        Arrays.fill(flags, 0, count, 0);
        if (count < SHORTEST_RUN) {
          siftPlainly(tiles[start / TILE], count, lanes, from, to, flags);
        } else {
          sift(tiles[start / TILE], count, lanes, from, to, flags);
        }
        for (int i = nextFlag(flags, 0, count); i < count; i = nextFlag(flags, i + 1, count)) {
          report(start + i, flags[i], to, candidates);
        }
      }
    }
    return (long) words * entries / 2;
  }

  private void sift(int[][] tile, int count, int[] lanes, int from, int to, int[] flags) {
    for (int i = LANES * from; i < LANES * to; i += LANES) {
      if (packing.planes == 1) {
        sieve.binary(
            tile[0], tile[1], tile[2], lanes[i], lanes[i + 1], lanes[i + 2], limit, flags, count);
      } else {
        sieve.twoPlanes(tile[0], tile[1], lanes[i], lanes[i + 1], limit, flags, count);
      }
    }
  }

  private void siftPlainly(int[][] tile, int count, int[] lanes, int from, int to, int[] flags) {
    int[] a = tile[0];
    int[] b = tile[1];
    int[] c = tile[2];
    int bias = limit + 1;
    for (int at = LANES * from; at < LANES * to; at += LANES) {
      int x = lanes[at];
      int y = lanes[at + 1];
      int z = lanes[at + 2];
      if (packing.planes == 1) {
        for (int i = 0; i < count; i++) {
          int first = a[i] ^ x;
          int two = Integer.bitCount(first) + Integer.bitCount(first ^ b[i] ^ y);
          flags[i] = flags[i] << 1 | (two + Integer.bitCount(c[i] ^ z) - bias) >>> 31;
        }
      } else {
        for (int i = 0; i < count; i++) {
          flags[i] = flags[i] << 1 | (Integer.bitCount((a[i] ^ x) | (b[i] ^ y)) - bias) >>> 31;
        }
      }
    }
  }

  private static int nextFlag(int[] flags, int from, int count) {
    for (int i = from; i < count; i++) {
      if (flags[i] != 0) {
        return i;
      }
    }
    return count;
  }

  /** The lowest flag is that of the last word before the end. */
  private static void report(int entry, int flags, int end, Candidates candidates) {
    for (int rest = flags; rest != 0; rest ^= Integer.highestOneBit(rest)) {
      candidates.accept(end - Integer.SIZE + Integer.numberOfLeadingZeros(rest), entry);
    }
  }
}
