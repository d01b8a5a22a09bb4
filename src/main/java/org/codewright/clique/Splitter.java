package org.codewright.clique;

import com.google.common.collect.AbstractIterator;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Splits a subproblem into one for each orbit of edges, or of vertices, under its automorphisms.
 *
 * <p>Once the cliques through one edge are dealt with, so are those through its images, and the
 * whole orbit is deleted. What remains is still invariant, so the argument repeats, on an ever
 * sparser graph. Where the group is too small to pay for a subproblem per edge, the same is done
 * with vertices.
 */
final class Splitter extends AbstractIterator<Subproblem> {
  private static final int MAX_EDGE_ORBITS_PER_VERTEX = 16;

  private final Subproblem parent;
  private final Automorphisms group;
  private final boolean byEdges;

  /** The edges that remain. */
  private final long[][] rows;

  /** Among the edges that remain; -1 for a deleted vertex. */
  private final int[] degrees;

  private int root = -1;

  Splitter(Subproblem parent, Automorphisms group) {
    this.parent = parent;
    this.group = group;
    Graph graph = parent.graph();
    byEdges =
        group.order() >= 4
            && graph.edges() / group.order() <= MAX_EDGE_ORBITS_PER_VERTEX * graph.size();
    rows = new long[graph.size()][];
    Arrays.setAll(rows, v -> graph.row(v).clone());
    degrees = new int[graph.size()];
    Arrays.setAll(degrees, graph::degree);
  }

  @Override
  protected @Nullable Subproblem computeNext() {
    if (root < 0) {
      for (int v = 0; v < degrees.length; v++) {
        root = degrees[v] >= 0 && (root < 0 || degrees[v] < degrees[root]) ? v : root;
      }
      if (root < 0) {
        return endOfData();
      }
    }
    return byEdges && degrees[root] > 0 ? nextEdge() : nextVertex();
  }

  private Subproblem nextVertex() {
    int[] candidates = members(rows[root]);
    Graph subgraph = parent.graph().induced(rows, candidates);
    int length = 0;
    for (int v = 0; v < rows.length; v++) {
      if (group.orbit(v) == group.orbit(root)) {
        for (int u : members(rows[v])) {
          delete(u, v);
        }
        degrees[v] = -1;
        length++;
      }
    }
    int[] picked = {root};
    root = -1;
    return parent.narrow(picked, candidates, subgraph, group.order() / length);
  }

  /** Takes the edge at the root that has the fewest common neighbours. */
  private Subproblem nextEdge() {
    int other = -1;
    int fewest = Integer.MAX_VALUE;
    for (int v : members(rows[root])) {
      int count = 0;
      for (int b = 0; b < rows[v].length; b++) {
        count += Long.bitCount(rows[v][b] & rows[root][b]);
      }
      if (count < fewest) {
        fewest = count;
        other = v;
      }
    }
    long[] common = rows[other].clone();
    Arrays.setAll(common, b -> common[b] & rows[root][b]);
    int[] candidates = members(common);
    Graph subgraph = parent.graph().induced(rows, candidates);
    int length = deleteOrbit(root, other);
    return parent.narrow(new int[] {root, other}, candidates, subgraph, group.order() / length);
  }

  /** Returns the number of edges in the orbit. */
  private int deleteOrbit(int u, int v) {
    Deque<int[]> pending = new ArrayDeque<>();
    delete(u, v);
    int length = 0;
    for (int[] edge = {u, v}; edge != null; edge = pending.poll()) {
      length++;
      for (int[] map : group.generators()) {
        int x = map[edge[0]];
        int y = map[edge[1]];
        if ((rows[x][y >>> 6] >>> y & 1) != 0) {
          delete(x, y);
          pending.add(new int[] {x, y});
        }
      }
    }
    return length;
  }

  private void delete(int u, int v) {
    rows[u][v >>> 6] ^= 1L << v;
    rows[v][u >>> 6] ^= 1L << u;
    degrees[u]--;
    degrees[v]--;
  }

  private static int[] members(long[] set) {
    return Graph.members(set, set.length);
  }
}
