package org.codewright.search.orbit;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The largest code inside the union of two.
 *
 * <p>Close pairs join one code to the other, so their graph is bipartite, and by König's theorem a
 * maximum matching gives a largest independent set: the words of the first code that alternating
 * paths reach from its unmatched ones, and the words of the second that they do not reach. Listing
 * the graph costs a nanosecond for each pair of words, and the matching seldom more.
 */
final class Crossover {
  private static final int NONE = -1;
  private static final int REACHED = Integer.MAX_VALUE;

  private final int[][] neighbours;
  private final int[] partnerOfFirst;
  private final int[] partnerOfSecond;

  /** For each second word: the last search that met it, or that it is reached for good. */
  private final int[] marks;

  private final int[] cameFrom;
  private final int[] queue;
  private final Effort effort;

  private Crossover(PackedWords space, long[] first, long[] second, Effort effort) {
    this.effort = effort;
    neighbours = new int[first.length][];
    int[] close = new int[second.length + 1];
    for (int a = 0; a < first.length; a++) {
      int count = 0;
      for (int b = 0; b < second.length; b++) {
        close[count] = b;
        count += (space.distance(first[a], second[b]) - space.d) >>> 31;
      }
      neighbours[a] = Arrays.copyOf(close, count);
      effort.charge(30L + second.length);
    }
    partnerOfFirst = new int[first.length];
    partnerOfSecond = new int[second.length];
    Arrays.fill(partnerOfFirst, NONE);
    Arrays.fill(partnerOfSecond, NONE);
    marks = partnerOfSecond.clone();
    cameFrom = new int[second.length];
    queue = new int[first.length];
  }

  /** Of all the largest codes, the one with the most words of the second. */
  static long[] of(PackedWords space, long[] first, long[] second, Effort effort) {
    Crossover graph = new Crossover(space, first, second, effort);
    for (int a = 0; a < first.length; a++) {
      graph.augment(a);
    }
    int[] partners = graph.partnerOfFirst;
    return LongStream.concat(
            IntStream.range(0, first.length)
                .filter(a -> partners[a] == NONE || graph.marks[partners[a]] == REACHED)
                .mapToLong(a -> first[a]),
            IntStream.range(0, second.length)
                .filter(b -> graph.marks[b] != REACHED)
                .mapToLong(b -> second[b]))
        .toArray();
  }

  /** What a failed search has met can be on no later augmenting path, so it stays marked. */
  private void augment(int root) {
    queue[0] = root;
    int end = 1;
    for (int next = 0; next < end; next++) {
      effort.charge(5 + 2L * neighbours[queue[next]].length);
      for (int b : neighbours[queue[next]]) {
        if (marks[b] < root) {
          marks[b] = root;
          cameFrom[b] = queue[next];
          if (partnerOfSecond[b] == NONE) {
            flipPath(b);
            return;
          }
          queue[end++] = partnerOfSecond[b];
        }
      }
    }
    for (int i = 1; i < end; i++) {
      marks[partnerOfFirst[queue[i]]] = REACHED;
    }
  }

  private void flipPath(int last) {
    for (int b = last; b != NONE; ) {
      int a = cameFrom[b];
      int before = partnerOfFirst[a];
      partnerOfFirst[a] = b;
      partnerOfSecond[b] = a;
      b = before;
    }
  }
}
