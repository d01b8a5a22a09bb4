package org.codewright.analysis.symmetry;

import java.util.Arrays;

/**
 * Coloured points, and coloured blocks that are distinct multisets of points. As vertices, the
 * points come first and the blocks after them. The arrays are shared, and never changed.
 */
final class Hypergraph {
  final int points;
  final int[][] blocks;

  /** Of each vertex. */
  final long[] colours;

  /** Fixing one of the first so many blocks tells more than fixing a point does. */
  final int anchors;

  Hypergraph(int points, int[][] blocks, long[] colours, int anchors) {
    this.points = points;
    this.blocks = blocks;
    this.colours = colours;
    this.anchors = anchors;
  }

  int vertices() {
    return colours.length;
  }

  long incidences() {
    long sum = 0;
    for (int[] block : blocks) {
      sum += block.length;
    }
    return sum;
  }

  /** The hypergraph with its points renumbered and its blocks sorted. */
  final class Relabelled implements Comparable<Relabelled> {
    /** The old vertex at each new place. */
    final int[] vertexAt = new int[vertices()];

    private final int[][] renamed = new int[blocks.length][];

    Relabelled(int[] labels) {
      for (int p = 0; p < points; p++) {
        vertexAt[labels[p]] = p;
      }
      Integer[] order = new Integer[blocks.length];
      for (int b = 0; b < blocks.length; b++) {
        int[] block = new int[blocks[b].length];
        for (int i = 0; i < block.length; i++) {
          block[i] = labels[blocks[b][i]];
        }
        Arrays.sort(block);
        renamed[b] = block;
        order[b] = b;
      }
      Arrays.sort(
          order,
          (a, b) -> {
            int sign = Long.compare(colours[points + a], colours[points + b]);
            return sign != 0 ? sign : Arrays.compare(renamed[a], renamed[b]);
          });
      for (int b = 0; b < blocks.length; b++) {
        vertexAt[points + b] = points + order[b];
      }
    }

    /** Zero exactly if matching the places is an automorphism. */
    @Override
    public int compareTo(Relabelled other) {
      for (int place = 0; place < vertexAt.length; place++) {
        int mine = vertexAt[place];
        int theirs = other.vertexAt[place];
        int sign = Long.compare(colours[mine], colours[theirs]);
        if (sign == 0 && place >= points) {
          sign = Arrays.compare(renamed[mine - points], other.renamed[theirs - points]);
        }
        if (sign != 0) {
          return sign;
        }
      }
      return 0;
    }
  }
}
