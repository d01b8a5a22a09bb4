package org.codewright.clique;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import org.codewright.support.Memory;
import org.codewright.work.InputException;

/**
 * An immutable graph without loops on the vertices 0 to size - 1, each with a positive weight. The
 * adjacency matrix is held as rows of bits, which takes size^2 / 8 bytes.
 */
public final class Graph {
  /** The most vertices. Their matrix takes 2 GB. */
  public static final int MAX_VERTICES = 1 << 17;

  private final int[] weights;
  private final long[][] rows;

  /** Says which pairs of vertices are joined. */
  @FunctionalInterface
  public interface Adjacency {
    boolean joins(int u, int v);
  }

  private Graph(int[] weights, long[][] rows) {
    this.weights = weights;
    this.rows = rows;
  }

  /** The graph with a vertex for each weight. Asks about each pair once, with u below v. */
  public static Graph of(int[] weights, Adjacency adjacency) {
    Builder builder = new Builder(weights.length);
    for (int v = 0; v < weights.length; v++) {
      builder.weigh(v, weights[v]);
      for (int u = 0; u < v; u++) {
        if (adjacency.joins(u, v)) {
          builder.join(u, v);
        }
      }
    }
    return builder.build();
  }

  /**
   * Refuses a graph of this size unless it fits, together with the two copies that a solver makes.
   */
  public static void checkSize(long size) {
    InputException.check(
        size >= 0 && size <= MAX_VERTICES,
        "a graph can have at most %,d vertices, not %,d",
        MAX_VERTICES,
        size);
    if (size > 1024) {
      Memory.require(
          3 * size * (size / 8.0), String.format(Locale.ROOT, "a graph of %,d vertices", size));
    }
  }

  /** The number of vertices. */
  public int size() {
    return weights.length;
  }

  public int weight(int vertex) {
    return weights[vertex];
  }

  public boolean adjacent(int u, int v) {
    return (rows[u][v >>> 6] >>> v & 1) != 0;
  }

  /** A copy of the vertex's row. */
  public BitSet neighbours(int vertex) {
    return BitSet.valueOf(rows[vertex]);
  }

  public int degree(int vertex) {
    int degree = 0;
    for (long block : rows[vertex]) {
      degree += Long.bitCount(block);
    }
    return degree;
  }

  /** The number of edges. */
  public long edges() {
    long ends = 0;
    for (int v = 0; v < size(); v++) {
      ends += degree(v);
    }
    return ends / 2;
  }

  /** The subgraph on the given distinct vertices, numbered in the order given. */
  public Graph induced(int... vertices) {
    return induced(rows, vertices);
  }

  /** The same, with the edges of the given matrix in place of this graph's. */
  Graph induced(long[][] edges, int[] vertices) {
    int[] kept = new int[vertices.length];
    long[][] matrix = new long[vertices.length][blocks(vertices.length)];
    for (int i = 0; i < vertices.length; i++) {
      kept[i] = weights[vertices[i]];
      long[] from = edges[vertices[i]];
      long[] to = matrix[i];
      for (int j = 0; j < vertices.length; j++) {
        to[j >>> 6] |= (from[vertices[j] >>> 6] >>> vertices[j] & 1) << j;
      }
    }
    return new Graph(kept, matrix);
  }

  /** The clique on the vertices, which must be pairwise adjacent. */
  public Clique clique(int... vertices) {
    int[] sorted = vertices.clone();
    Arrays.sort(sorted);
    long weight = 0;
    for (int i = 0; i < sorted.length; i++) {
      weight += weights[sorted[i]];
      for (int j = 0; j < i; j++) {
        checkArgument(
            adjacent(sorted[i], sorted[j]), "%s and %s are not adjacent", sorted[j], sorted[i]);
      }
    }
    return new Clique(sorted, weight);
  }

  /** The row itself, with vertex v in bit v mod 64 of block v / 64. It must not be changed. */
  long[] row(int vertex) {
    return rows[vertex];
  }

  /** The positions of the bits that are set in the first so many blocks. */
  static int[] members(long[] set, int blocks) {
    int count = 0;
    for (int b = 0; b < blocks; b++) {
      count += Long.bitCount(set[b]);
    }
    int[] members = new int[count];
    for (int b = 0, found = 0; b < blocks; b++) {
      for (long bits = set[b]; bits != 0; bits &= bits - 1) {
        members[found++] = 64 * b + Long.numberOfTrailingZeros(bits);
      }
    }
    return members;
  }

  /** The length of a row of a graph with so many vertices. */
  static int blocks(int size) {
    return (size + 63) >>> 6;
  }

  /** Starts with no edges and all weights 1, and builds one graph. */
  public static final class Builder {
    private final int[] weights;
    private final long[][] rows;
    private boolean built;

    /** Refuses a size that {@link Graph#checkSize} refuses. */
    public Builder(int size) {
      checkSize(size);
      weights = new int[size];
      rows = new long[size][blocks(size)];
      Arrays.fill(weights, 1);
    }

    public void weigh(int vertex, int weight) {
      checkState(!built, "the graph has been built");
      checkArgument(weight > 0, "the weight %s is not positive", weight);
      weights[vertex] = weight;
    }

    public void join(int u, int v) {
      checkState(!built, "the graph has been built");
      checkArgument(u != v, "vertex %s cannot be joined to itself", u);
      rows[u][v >>> 6] |= 1L << v;
      rows[v][u >>> 6] |= 1L << u;
    }

    public Graph build() {
      built = true;
      return new Graph(weights, rows);
    }
  }
}
