package org.codewright.clique;

import com.google.common.primitives.Ints;
import java.util.Arrays;

/**
 * The cliques that hold some chosen vertices, and otherwise only vertices of a subgraph.
 *
 * @param graph the candidates, renumbered so that their rows are short
 * @param names the number of each candidate in the whole graph
 * @param chosen numbered as in the whole graph
 * @param weight that of the chosen vertices
 * @param symmetry an estimate of the number of automorphisms of the subgraph
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
record Subproblem(Graph graph, int[] names, int[] chosen, long weight, double symmetry) {
  static Subproblem whole(Graph graph) {
    int[] names = new int[graph.size()];
    Arrays.setAll(names, v -> v);
    return new Subproblem(graph, names, new int[0], 0, Double.POSITIVE_INFINITY);
  }

  /** Also chooses the picked vertices, and keeps the candidates, on which the subgraph stands. */
  Subproblem narrow(int[] picked, int[] candidates, Graph subgraph, double symmetryLeft) {
    long total = weight;
    for (int v : picked) {
      total += graph.weight(v);
    }
    return new Subproblem(subgraph, named(candidates), with(picked), total, symmetryLeft);
  }

  /** The chosen vertices and the picked ones, numbered as in the whole graph. */
  int[] with(int[] picked) {
    return Ints.concat(chosen, named(picked));
  }

  private int[] named(int[] vertices) {
    int[] named = new int[vertices.length];
    for (int i = 0; i < named.length; i++) {
      named[i] = names[vertices[i]];
    }
    return named;
  }

  /**
   * The same cliques, with each vertex having the lightest closed neighbourhood among itself and
   * those before it. Greedy colourings are tight in this order, and the last branches small.
   */
  Subproblem smallestLast() {
    int size = graph.size();
    int[] order = new int[size];
    long[] scores = new long[size];
    for (int v = 0; v < size; v++) {
      order[v] = v;
      scores[v] += graph.weight(v);
      addToNeighbours(v, graph.weight(v), scores);
    }
    for (int last = size - 1; last > 0; last--) {
      int least = last;
      for (int i = 0; i < last; i++) {
        least = scores[order[i]] < scores[order[least]] ? i : least;
      }
      int v = order[least];
      order[least] = order[last];
      order[last] = v;
      addToNeighbours(v, -graph.weight(v), scores);
    }
    return narrow(new int[0], order, graph.induced(order), symmetry);
  }

  private void addToNeighbours(int vertex, long amount, long[] scores) {
    long[] row = graph.row(vertex);
    for (int b = 0; b < row.length; b++) {
      for (long bits = row[b]; bits != 0; bits &= bits - 1) {
        scores[64 * b + Long.numberOfTrailingZeros(bits)] += amount;
      }
    }
  }
}
