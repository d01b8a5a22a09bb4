package org.codewright.search.exhaustive;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.codewright.analysis.symmetry.Hashes;
import org.codewright.code.LinearCode;
import org.codewright.work.Budget;

/**
 * The positions at which a linear code prefers to be shortened. Each position is scored by the
 * words that are not zero there, in the smaller of the code and its dual; the best score wins among
 * the positions that the code uses. That is far cheaper than a canonical form, and saves most.
 */
final class PreferredPositions {
  private PreferredPositions() {}

  /** For the code that the columns check, in increasing order. */
  static int[] of(Syndromes syndromes, int[] columns, Budget meter) {
    int r = syndromes.r;
    int n = columns.length;
    boolean[] used = new boolean[n];
    Arrays.fill(used, r, n, true);
    long[] scores;
    if (syndromes.field.order() == 2 && n <= Long.SIZE) {
      long[] rows = new long[Math.min(r, n - r)];
      int support = 0;
      for (int j = 0; j < n; j++) {
        support |= j < r ? 0 : columns[j];
        for (int rest = columns[j]; 2 * r < n && rest != 0; rest &= rest - 1) {
          rows[Integer.numberOfTrailingZeros(rest)] |= 1L << j;
        }
        if (2 * r >= n && j >= r) {
          rows[j - r] = columns[j] | 1L << j;
        }
      }
      for (int i = 0; i < r; i++) {
        used[i] = (support >>> i & 1) == 1;
      }
      scores = binaryScores(rows, n);
      meter.spend(1 + (1L << rows.length) / 300);
    } else {
      LinearCode code = syndromes.code(columns);
      code.generator()
          .rows()
          .forEach(row -> Arrays.stream(row.support()).forEach(i -> used[i] = true));
      LinearCode smaller = 2 * r < n ? code.dual() : code;
      scores = scores(smaller);
      meter.spend(n + smaller.size().longValue() * n / 150);
    }
    for (int i = 0; i < n; i++) {
      if (used[i] && scores[i] > scores[n - 1]) {
        return new int[0];
      }
    }
    return IntStream.range(0, n).filter(i -> used[i] && scores[i] == scores[n - 1]).toArray();
  }

  private static long[] scores(LinearCode code) {
    long[] scores = new long[code.n()];
    code.forEachWord(
        word -> {
          long hash = Hashes.mix(word.weight());
          for (int i : word.support()) {
            scores[i] += hash;
          }
        });
    return scores;
  }

  /**
   * The lightest words alone: how many a position lies in, and then how many the others in those
   * words lie in.
   */
  private static long[] binaryScores(long[] rows, int n) {
    long[] lightest = new long[16];
    int count = 0;
    int least = n;
    long word = 0;
    for (int step = 1; step < 1 << rows.length; step++) {
      word ^= rows[Integer.numberOfTrailingZeros(step)];
      int weight = Long.bitCount(word);
      if (weight <= least) {
        count = weight < least ? 0 : count;
        least = weight;
        lightest = count < lightest.length ? lightest : Arrays.copyOf(lightest, 2 * count);
        lightest[count++] = word;
      }
    }
    long[] degrees = new long[n];
    for (int w = 0; w < count; w++) {
      for (long rest = lightest[w]; rest != 0; rest &= rest - 1) {
        degrees[Long.numberOfTrailingZeros(rest)]++;
      }
    }
    long[] scores = new long[n];
    for (int i = 0; i < n; i++) {
      scores[i] = degrees[i] << 40;
      degrees[i] = Hashes.mix(degrees[i]);
    }
    for (int w = 0; w < count; w++) {
      long sum = 0;
      for (long rest = lightest[w]; rest != 0; rest &= rest - 1) {
        sum += degrees[Long.numberOfTrailingZeros(rest)];
      }
      long hash = Hashes.mix(sum) >>> 44;
      for (long rest = lightest[w]; rest != 0; rest &= rest - 1) {
        scores[Long.numberOfTrailingZeros(rest)] += hash;
      }
    }
    return scores;
  }
}
