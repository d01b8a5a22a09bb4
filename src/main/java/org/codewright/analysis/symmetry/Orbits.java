package org.codewright.analysis.symmetry;

import java.util.Arrays;

/** The orbits of the permutations given so far, as a union-find forest. */
public final class Orbits {
  private final int[] parent;

  public Orbits(int degree) {
    parent = new int[degree];
    Arrays.setAll(parent, i -> i);
  }

  /** Adds a generator. */
  public void add(int[] images) {
    for (int i = 0; i < parent.length; i++) {
      if (images[i] != i) {
        join(i, images[i]);
      }
    }
  }

  /** Adds the generator that swaps two points. */
  public void join(int point, int other) {
    int a = least(point);
    int b = least(other);
    parent[Math.max(a, b)] = Math.min(a, b);
  }

  /** The least member of the point's orbit. */
  public int least(int point) {
    int root = point;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }
}
