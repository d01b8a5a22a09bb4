package org.codewright.clique;

/**
 * A weighted graph that is known by its missing edges, one row at a time. No matrix is held, so it
 * may have millions of vertices.
 */
public interface Conflicts {
  /** The number of vertices. */
  int size();

  /** The weight of the vertex, which is positive. */
  int weight(int vertex);

  /**
   * Overwrites the row with the vertices that cannot share a clique with this one: vertex v is bit
   * v mod 64 of block v / 64. The vertex's own bit is set, and bits past the size mean nothing.
   *
   * @return about how many nanoseconds that takes, counted and not measured
   */
  long fill(int vertex, long[] row);
}
