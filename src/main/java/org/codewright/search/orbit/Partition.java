package org.codewright.search.orbit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.codewright.clique.Conflicts;
import org.codewright.clique.TabuSearch;

/**
 * Splits points into disjoint codes, so as to maximise a weighted sum of their sizes.
 *
 * <p>That is a clique problem too. A vertex puts one point in one class; two conflict if they have
 * the same point, or close points in the same class.
 */
final class Partition implements Conflicts {
  private static final int MOVES_PER_POINT = 12;

  private final long[] points;
  private final int[][] closePoints;
  private int[] worths = new int[0];
  private int[] chosen = new int[0];

  Partition(long[] points, Action action, Effort effort) {
    this.points = points;
    closePoints = new int[points.length][];
    Arrays.setAll(
        closePoints,
        p ->
            IntStream.range(0, points.length)
                .filter(r -> action.close(points[p], points[r]))
                .toArray());
    effort.charge(4L * points.length * points.length);
  }

  /**
   * Searches on, with each point of a class worth so much, and returns the sizes of the classes.
   */
  int[] improve(int[] classWorths, Effort effort) {
    worths = Arrays.stream(classWorths).map(worth -> Math.max(1, worth)).toArray();
    TabuSearch search = new TabuSearch(this, effort.bytes(), effort.random());
    search.include(chosen, effort.budget());
    search.run((long) MOVES_PER_POINT * points.length, effort.budget());
    chosen = search.best().vertices();
    return IntStream.range(0, worths.length).map(c -> members(c).length).toArray();
  }

  int points() {
    return points.length;
  }

  /** Starts from the class of each point, where -1 is none. */
  void start(int[] classOfPoint) {
    chosen =
        IntStream.range(0, points.length)
            .filter(p -> classOfPoint[p] >= 0)
            .map(p -> classOfPoint[p] * points.length + p)
            .toArray();
  }

  long[] members(int index) {
    return Arrays.stream(chosen)
        .filter(vertex -> vertex / points.length == index)
        .mapToLong(vertex -> points[vertex % points.length])
        .toArray();
  }

  @Override
  public int size() {
    return points.length * worths.length;
  }

  @Override
  public int weight(int vertex) {
    return worths[vertex / points.length];
  }

  @Override
  public long fill(int vertex, long[] row) {
    Arrays.fill(row, 0);
    int point = vertex % points.length;
    for (int other = point; other < size(); other += points.length) {
      row[other >>> 6] |= 1L << other;
    }
    for (int close : closePoints[point]) {
      int other = vertex - point + close;
      row[other >>> 6] |= 1L << other;
    }
    return row.length + 2L * (worths.length + closePoints[point].length);
  }
}
