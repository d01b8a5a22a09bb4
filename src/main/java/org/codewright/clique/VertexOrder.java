package org.codewright.clique;

import java.util.Arrays;

/** The order in which the exact solver takes the vertices. */
final class VertexOrder {
  private VertexOrder() {}

  /** Each vertex has the lightest closed neighbourhood among itself and those before it. */
  static int[] smallestLast(Graph graph) {
    int size = graph.size();
    int[] order = new int[size];
    Arrays.setAll(order, v -> v);
    long[] scores = new long[size];
    for (int v = 0; v < size; v++) {
      scores[v] = graph.weight(v);
      for (int u = 0; u < size; u++) {
        scores[v] += graph.adjacent(v, u) ? graph.weight(u) : 0;
      }
    }
    for (int last = size - 1; last > 0; last--) {
      int least = last;
      for (int i = 0; i < last; i++) {
        least = scores[order[i]] < scores[order[least]] ? i : least;
      }
      int v = order[least];
      order[least] = order[last];
      order[last] = v;
      for (int i = 0; i < last; i++) {
        scores[order[i]] -= graph.adjacent(v, order[i]) ? graph.weight(v) : 0;
      }
    }
    return order;
  }
}
