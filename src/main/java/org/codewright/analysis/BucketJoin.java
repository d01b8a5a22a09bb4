package org.codewright.analysis;

import java.util.Optional;

/**
 * Skips most pairs by the pigeonhole principle: words that differ in at most t positions agree on
 * one of t + 1 disjoint chunks. The table is sorted by each chunk, and a word meets only the
 * entries that agree with it there. That pays when t is small beside the length, as in codes of
 * high rate.
 */
final class BucketJoin implements Join {
  /** A pair costs about so many pairs of a sweep, and finding a bucket so many. */
  private static final double PAIR_COST = 2;

  private static final double BUCKET_COST = 80;

  private static final int MAX_BUCKETS = 1 << 14;
  private static final int MAX_SORTED = 1 << 23;

  private final Packing packing;
  private final int width;
  private final int headPositions;
  private final int headLimit;

  /** By chunk: where each bucket starts; the entries in that order; their first positions. */
  private final int[][] starts;

  private final int[][] order;
  private final long[][] heads;

  /** By chunk, the bucket of each entry of the table. */
  private final char[][] keys;

  /**
   * Where each bucket ends, by chunk, among the first {@link #counted} entries. Threads share the
   * arrays, so they are replaced and not changed.
   */
  private int[][] ends;

  private int counted;

  /**
   * The join, if it promises to be faster than a sweep.
   *
   * @param typicalEntries how many entries a word is compared with on average
   */
  static Optional<Join> ifFaster(
      Packing packing, long[] table, Allowance allowance, double typicalEntries) {
    int entries = table.length / packing.stride;
    double least = 1;
    int bestChunks = 0;
    int bestWidth = 0;
    for (Allowance.Step step : allowance.steps()) {
      int chunks = step.weight() + 1;
      for (int width = 1;
          (long) width * chunks <= step.positions()
              && 1L << (width * packing.planes) <= MAX_BUCKETS
              && (long) chunks * entries <= MAX_SORTED;
          width++) {
        double cost =
            chunks * (PAIR_COST / Math.pow(packing.q, width) + BUCKET_COST / typicalEntries);
        if (cost < least) {
          least = cost;
          bestChunks = chunks;
          bestWidth = width;
        }
      }
    }
    if (bestChunks == 0) {
      return Optional.empty();
    }
    BucketJoin join = new BucketJoin(packing, table, allowance, bestChunks, bestWidth);
    // The estimate took the chunks to be uniform, which they are not in a sparse code.
    return PAIR_COST * join.share() < 1 ? Optional.of(join) : Optional.empty();
  }

  BucketJoin(Packing packing, long[] table, Allowance allowance, int chunks, int width) {
    this.packing = packing;
    this.width = width;
    headPositions = Math.min(allowance.positions(), packing.planes == 1 ? 64 : 32);
    headLimit = allowance.on(headPositions);
    int entries = table.length / packing.stride;
    starts = new int[chunks][(1 << (width * packing.planes)) + 1];
    order = new int[chunks][entries];
    heads = new long[chunks][entries];
    keys = new char[chunks][entries];
    ends = new int[chunks][];
    counted = entries;
    long[] unsorted = new long[entries];
    for (int entry = 0; entry < entries; entry++) {
      unsorted[entry] = head(table, entry);
    }
    for (int chunk = 0; chunk < chunks; chunk++) {
      sort(table, unsorted, chunk);
    }
  }

  /** A counting sort. It is stable, so the first entries of the table are first in each bucket. */
  private void sort(long[] table, long[] unsorted, int chunk) {
    int[] start = starts[chunk];
    char[] bucket = keys[chunk];
    for (int entry = 0; entry < bucket.length; entry++) {
      bucket[entry] = (char) key(table, entry, chunk);
      start[bucket[entry] + 1]++;
    }
    for (int key = 1; key < start.length; key++) {
      start[key] += start[key - 1];
    }
    int[] next = start.clone();
    for (int entry = 0; entry < bucket.length; entry++) {
      int place = next[bucket[entry]]++;
      order[chunk][place] = entry;
      heads[chunk][place] = unsorted[entry];
    }
    ends[chunk] = next;
  }

  /** The count changes only with the pivot, so this spares each word a search of its bucket. */
  private synchronized int[][] endsOfFirst(int entries) {
    if (entries != counted) {
      int[][] moved = new int[ends.length][];
      int step = entries < counted ? -1 : 1;
      for (int chunk = 0; chunk < moved.length; chunk++) {
        moved[chunk] = ends[chunk].clone();
        for (int entry = Math.min(entries, counted); entry < Math.max(entries, counted); entry++) {
          moved[chunk][keys[chunk][entry]] += step;
        }
      }
      ends = moved;
      counted = entries;
    }
    return ends;
  }

  /** The share of all pairs that would be compared, were the batches like the table. */
  private double share() {
    double pairs = 0;
    for (int[] start : starts) {
      for (int key = 1; key < start.length; key++) {
        pairs += Math.pow(start[key] - start[key - 1], 2);
      }
    }
    return pairs / Math.pow(order[0].length, 2);
  }

  private int key(long[] words, int index, int chunk) {
    int key = 0;
    for (int plane = 0; plane < packing.planes; plane++) {
      key = key << width | packing.bits(words, index * packing.stride, plane, chunk * width, width);
    }
    return key;
  }

  /** 64 binary positions, or two planes of 32 positions. */
  private long head(long[] words, int index) {
    int at = index * packing.stride;
    int low = packing.bits(words, at, 0, 0, Math.min(32, headPositions));
    int high =
        packing.planes == 1
            ? packing.bits(words, at, 0, 32, headPositions - 32)
            : packing.bits(words, at, 1, 0, headPositions);
    return (long) high << 32 | Integer.toUnsignedLong(low);
  }

  @Override
  public long run(long[] batch, int words, int entries, Candidates candidates) {
    int[][] ends = endsOfFirst(entries);
    long pairs = 0;
    for (int chunk = 0; chunk < starts.length; chunk++) {
      for (int word = 0; word < words; word++) {
        pairs += visit(chunk, batch, word, ends[chunk], candidates);
      }
    }
    return pairs + 40L * words * starts.length;
  }

  private int visit(int chunk, long[] batch, int word, int[] ends, Candidates candidates) {
    int key = key(batch, word, chunk);
    int from = starts[chunk][key];
    int to = ends[key];
    long head = head(batch, word);
    long[] sorted = heads[chunk];
    for (int i = nextClose(sorted, from, to, head);
        i < to;
        i = nextClose(sorted, i + 1, to, head)) {
      candidates.accept(word, order[chunk][i]);
    }
    return to - from;
  }

  private int nextClose(long[] sorted, int from, int to, long head) {
    int limit = headLimit;
    if (packing.planes == 1) {
      for (int i = from; i < to; i++) {
        if (Long.bitCount(sorted[i] ^ head) <= limit) {
          return i;
        }
      }
    } else {
      for (int i = from; i < to; i++) {
        long differ = sorted[i] ^ head;
        if (Integer.bitCount((int) (differ | differ >>> 32)) <= limit) {
          return i;
        }
      }
    }
    return to;
  }
}
