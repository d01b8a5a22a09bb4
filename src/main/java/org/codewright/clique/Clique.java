package org.codewright.clique;

import java.util.Arrays;

/** Pairwise adjacent vertices and their total weight. {@link Graph#clique} checks and makes one. */
public final class Clique {
  private final int[] vertices;
  private final long weight;

  Clique(int[] vertices, long weight) {
    this.vertices = vertices;
    this.weight = weight;
  }

  /** In increasing order. */
  public int[] vertices() {
    return vertices.clone();
  }

  public long weight() {
    return weight;
  }

  @Override
  public String toString() {
    return Arrays.toString(vertices) + " of weight " + weight;
  }
}
