package org.codewright.clique;

import org.codewright.work.Budget;

/**
 * One thread's depth-first search, on sets of bits.
 *
 * <p>A clique meets an independent set at most once. So if independent sets with a price each pay
 * the full weight of some candidates, no clique among those weighs more than the sum of the prices.
 * A node spends the gap to the record on such sets, and branches only on the unpaid candidates.
 */
final class Branching {
  private static final int STEPS_PER_UNIT = 400;
  private static final int STEPS_PER_CHECK = 200 * STEPS_PER_UNIT;

  private final Graph graph;
  private final CliqueSolver solver;
  private final Budget budget;
  private final long[][] candidates;
  private final long[][] branches;
  private final int[] path;
  private final int[] unpaid;
  private final int[] members;
  private final long[] open;
  private long nodes;
  private long steps;
  private boolean stopped;

  Branching(Graph graph, CliqueSolver solver, Budget budget) {
    this.graph = graph;
    this.solver = solver;
    this.budget = budget;
    int size = graph.size();
    candidates = new long[size + 1][];
    branches = new long[size + 1][];
    path = new int[size];
    unpaid = new int[size];
    members = new int[size];
    open = new long[Graph.blocks(size)];
    stopped = budget.expired();
  }

  /** Searches the cliques whose last vertex is this one, and says whether it got to the end. */
  boolean endingIn(int vertex) {
    int blocks = Graph.blocks(vertex + 1);
    long[] set = level(1);
    System.arraycopy(graph.row(vertex), 0, set, 0, blocks);
    set[blocks - 1] &= (1L << vertex) - 1;
    path[0] = vertex;
    expand(1, blocks, graph.weight(vertex));
    return !stopped;
  }

  /** Charges the last work, and returns the number of nodes. */
  long finish() {
    budget.spend(steps / STEPS_PER_UNIT);
    return nodes;
  }

  private long[] level(int depth) {
    if (candidates[depth] == null) {
      candidates[depth] = new long[open.length];
      branches[depth] = new long[open.length];
    }
    return candidates[depth];
  }

  private void expand(int depth, int length, long weight) {
    nodes++;
    if (steps > STEPS_PER_CHECK) {
      budget.spend(steps / STEPS_PER_UNIT);
      steps = 0;
      stopped = budget.expired();
    }
    long[] set = candidates[depth];
    int blocks = length;
    while (blocks > 0 && set[blocks - 1] == 0) {
      blocks--;
    }
    if (blocks == 0) {
      if (weight > solver.record()) {
        solver.offer(path, depth, weight);
      }
      return;
    }
    long[] branch = branches[depth];
    System.arraycopy(set, 0, branch, 0, blocks);
    pay(branch, blocks, solver.record() - weight);
    long[] child = level(depth + 1);
    for (int b = blocks - 1; b >= 0; b--) {
      while (branch[b] != 0 && !stopped) {
        int v = 64 * b + 63 - Long.numberOfLeadingZeros(branch[b]);
        branch[b] ^= 1L << v;
        set[b] ^= 1L << v;
        long[] row = graph.row(v);
        for (int i = 0; i < blocks; i++) {
          child[i] = set[i] & row[i];
        }
        steps += blocks + 8;
        path[depth] = v;
        expand(depth + 1, blocks, weight + graph.weight(v));
      }
    }
  }

  /** Removes from the set vertices among which no clique is heavier than the gap. */
  private void pay(long[] set, int blocks, long gap) {
    for (int b = 0; b < blocks; b++) {
      for (long bits = set[b]; bits != 0; bits &= bits - 1) {
        int v = 64 * b + Long.numberOfTrailingZeros(bits);
        unpaid[v] = graph.weight(v);
      }
    }
    for (long left = gap; left > 0; ) {
      System.arraycopy(set, 0, open, 0, blocks);
      int count = 0;
      int price = Integer.MAX_VALUE;
      for (int b = 0; b < blocks; b++) {
        while (open[b] != 0) {
          int v = 64 * b + Long.numberOfTrailingZeros(open[b]);
          open[b] &= open[b] - 1;
          if (unpaid[v] <= left) {
            members[count++] = v;
            price = Math.min(price, unpaid[v]);
            long[] row = graph.row(v);
            for (int i = b; i < blocks; i++) {
              open[i] &= ~row[i];
            }
          }
        }
      }
      if (count == 0) {
        return;
      }
      steps += count * (blocks + 4L);
      left -= price;
      for (int i = 0; i < count; i++) {
        int v = members[i];
        unpaid[v] -= price;
        if (unpaid[v] == 0) {
          set[v >>> 6] ^= 1L << v;
        }
      }
    }
  }
}
