package org.codewright.clique;

/**
 * The bound by weighted colourings, in which a vertex may split its weight over several colours.
 *
 * <p>A clique meets an independent set at most once. So if independent sets with a price each pay
 * the full weight of some vertices, no clique among those weighs more than the sum of the prices.
 * The sets are built greedily, each in one pass over rows of bits.
 */
final class ColourBound {
  private final Graph graph;
  private final int[] unpaid;
  private final int[] members;
  private final long[] open;

  ColourBound(Graph graph) {
    this.graph = graph;
    unpaid = new int[graph.size()];
    members = new int[graph.size()];
    open = new long[Graph.blocks(graph.size())];
  }

  /**
   * Copies the candidates to the rest, but for some among which no clique is heavier than the gap.
   * Returns the number of steps taken.
   */
  long reduce(long[] candidates, long[] rest, int blocks, long gap) {
    for (int b = 0; b < blocks; b++) {
      rest[b] = candidates[b];
      for (long bits = rest[b]; bits != 0; bits &= bits - 1) {
        int v = 64 * b + Long.numberOfTrailingZeros(bits);
        unpaid[v] = graph.weight(v);
      }
    }
    long steps = 0;
    for (long left = gap; left > 0; ) {
      System.arraycopy(rest, 0, open, 0, blocks);
      int count = 0;
      int price = Integer.MAX_VALUE;
      for (int b = 0; b < blocks; b++) {
        for (long bits = open[b]; bits != 0; ) {
          int v = 64 * b + Long.numberOfTrailingZeros(bits);
          bits &= bits - 1;
          if (unpaid[v] <= left) {
            members[count++] = v;
            price = Math.min(price, unpaid[v]);
            long[] row = graph.row(v);
            bits &= ~row[b];
            for (int i = b + 1; i < blocks; i++) {
              open[i] &= ~row[i];
            }
          }
        }
      }
      if (count == 0) {
        break;
      }
      steps += count * (blocks + 4L);
      left -= price;
      for (int i = 0; i < count; i++) {
        int v = members[i];
        unpaid[v] -= price;
        rest[v >>> 6] ^= unpaid[v] == 0 ? 1L << v : 0;
      }
    }
    return steps;
  }
}
