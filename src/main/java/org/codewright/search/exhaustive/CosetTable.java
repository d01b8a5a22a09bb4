package org.codewright.search.exhaustive;

import java.util.Arrays;

/**
 * The coset weights of a linear code, and the columns that may join its parity-check matrix: the
 * syndromes that are no combination of fewer than d - 1 columns.
 */
final class CosetTable {
  private final Syndromes syndromes;
  private final int d;
  private final byte[] weights;

  /** In increasing order. */
  final int[] candidates;

  private CosetTable(Syndromes syndromes, int d, byte[] weights, int[] candidates) {
    this.syndromes = syndromes;
    this.d = d;
    this.weights = weights;
    this.candidates = candidates;
  }

  /** For the identity matrix. Only columns whose weight is d - 1 plus a multiple of step count. */
  static CosetTable ofIdentity(Syndromes syndromes, int d, int step) {
    byte[] weights = syndromes.weights();
    int[] candidates = new int[weights.length / step + 1];
    int count = 0;
    for (int s = 0; s < weights.length; s++) {
      if (weights[s] >= d - 1 && (weights[s] - d + 1) % step == 0) {
        candidates[count++] = s;
      }
    }
    return new CosetTable(syndromes, d, weights, Arrays.copyOf(candidates, count));
  }

  CosetTable with(int column) {
    return new CosetTable(
        syndromes, d, syndromes.withColumn(weights, column), survivors(column, candidates.length));
  }

  /** The first candidates, up to the limit, that remain once the column has joined. */
  int[] survivors(int column, int limit) {
    int[] multiples = syndromes.multiples(column);
    int[] kept = new int[limit];
    int count = 0;
    for (int c = 0; c < candidates.length && count < limit; c++) {
      int passed = 0;
      while (passed < multiples.length
          && weights[syndromes.add(candidates[c], multiples[passed])] >= d - 2) {
        passed++;
      }
      if (passed == multiples.length) {
        kept[count++] = candidates[c];
      }
    }
    return Arrays.copyOf(kept, count);
  }
}
