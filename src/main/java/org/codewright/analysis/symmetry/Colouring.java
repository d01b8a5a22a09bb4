package org.codewright.analysis.symmetry;

import java.util.Arrays;

/**
 * A stable colouring of a hypergraph: vertices of one colour meet each colour equally often.
 *
 * <p>A colour is a hash of all that is known of its vertex, so a round of refinement is two passes
 * over the incidences. A collision could only merge two colours, in the same way for isomorphic
 * hypergraphs: it would cost time, and change no answer.
 */
final class Colouring {
  private final Hypergraph graph;
  private final long[] colours;
  private final long[] sortedPoints;
  private int cells;
  private int rounds;
  private long trace;

  private Colouring(Hypergraph graph, long[] colours) {
    this.graph = graph;
    this.colours = colours;
    this.sortedPoints = new long[graph.points];
    countCells();
    for (int before = -1; cells > before && (rounds == 0 || !isDiscrete()); rounds++) {
      before = cells;
      refine();
      countCells();
    }
  }

  static Colouring of(Hypergraph graph) {
    long[] colours = new long[graph.vertices()];
    Arrays.setAll(colours, v -> Hashes.mix(graph.colours[v]));
    return new Colouring(graph, colours);
  }

  /** The refinement in which the vertex has a colour of its own. */
  Colouring fixing(int vertex) {
    long[] copy = colours.clone();
    copy[vertex] = Hashes.mix(~copy[vertex]);
    return new Colouring(graph, copy);
  }

  private void refine() {
    int points = graph.points;
    long[] sums = sortedPoints;
    Arrays.fill(sums, 0);
    for (int b = 0; b < graph.blocks.length; b++) {
      int[] block = graph.blocks[b];
      long colour = colours[points + b];
      for (int p : block) {
        colour += colours[p];
      }
      colour = Hashes.mix(colour);
      colours[points + b] = colour;
      for (int p : block) {
        sums[p] += colour;
      }
    }
    for (int p = 0; p < points; p++) {
      colours[p] = Hashes.mix(colours[p] + sums[p]);
      trace += colours[p];
    }
  }

  private void countCells() {
    System.arraycopy(colours, 0, sortedPoints, 0, graph.points);
    Arrays.sort(sortedPoints);
    cells = 0;
    for (int i = 0; i < sortedPoints.length; i++) {
      cells += i == 0 || sortedPoints[i] != sortedPoints[i - 1] ? 1 : 0;
    }
  }

  int rounds() {
    return rounds;
  }

  /** A number that isomorphisms keep. */
  long trace() {
    return trace;
  }

  /** Whether no two points share a colour. */
  boolean isDiscrete() {
    return cells == graph.points;
  }

  /** The rank of each point's colour. */
  int[] labels() {
    int[] labels = new int[graph.points];
    Arrays.setAll(labels, p -> Arrays.binarySearch(sortedPoints, colours[p]));
    return labels;
  }

  /** The points of the commonest colour. Large cells make shallow trees. */
  int[] largestPointCell() {
    return cell(sortedPoints, 0, 1);
  }

  /** The anchors of the rarest colour. */
  int[] smallestAnchorCell() {
    long[] sorted = Arrays.copyOfRange(colours, graph.points, graph.points + graph.anchors);
    Arrays.sort(sorted);
    return cell(sorted, graph.points, -1);
  }

  /** The first cell with the greatest size times sign, among the vertices from an offset on. */
  private int[] cell(long[] sorted, int offset, int sign) {
    long colour = 0;
    int size = 0;
    int start = 0;
    for (int end = 1; end <= sorted.length; end++) {
      if (end == sorted.length || sorted[end] != sorted[start]) {
        if (size == 0 || sign * (end - start) > sign * size) {
          size = end - start;
          colour = sorted[start];
        }
        start = end;
      }
    }
    int[] cell = new int[size];
    for (int v = offset, next = 0; next < size; v++) {
      if (colours[v] == colour) {
        cell[next++] = v;
      }
    }
    return cell;
  }
}
