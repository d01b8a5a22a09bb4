package org.codewright.clique;

import com.google.common.math.IntMath;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.codewright.work.Budget;

/**
 * Looks for a heavy clique by tabu search. It proves nothing.
 *
 * <p>There is one move: push a vertex into the clique, and drop the members that it conflicts with.
 * The move that gains most, or loses least, is taken; a dropped vertex may not return for some
 * moves; and now and then a random vertex is pushed, to leave a plateau. What each push would lose
 * is kept in {@link SlicedCounters}, so a move costs the same in sparse and dense graphs: a few
 * passes over size / 64 blocks for each bit of the clique's weight. Only the rows of vertices that
 * enter the clique are ever computed, and moves allocate nothing.
 */
public final class TabuSearch {
  private static final int MOVES_PER_KICK = 100;
  private static final int LEAST_TENURE = 3;
  private static final int TENURE_SPREAD = 8;
  private static final int CALENDAR = 64;
  private static final int NANOS_PER_REPORT = 100_000;

  private final SplittableRandom random;
  private final RowCache cache;

  /** Weights are divided by this, their greatest common divisor, to save planes. */
  private final int unit;

  private final int[] weights;
  private final int heaviest;

  /** For each vertex: the weight of the members in its way, plus heaviest, minus its own weight. */
  private final SlicedCounters losses;

  private final long[] members;
  private final long[] movable;
  private final long[] best;
  private final long[] row;
  private final long[] droppedRow;

  /** The tabu vertices, in one linked list for each move that will release some. */
  private final int[] firstDue = new int[CALENDAR];

  private final int[] nextDue;
  private long weight;
  private long bestWeight;
  private long moves;
  private long nanos;

  /** Starts from the empty clique, and keeps at most so many bytes of rows. */
  public TabuSearch(Conflicts graph, long cacheBytes, SplittableRandom random) {
    this.random = random;
    int size = graph.size();
    cache = new RowCache(graph, cacheBytes);
    weights = new int[size];
    int divisor = 0;
    int most = 0;
    long total = 0;
    for (int v = 0; v < size; v++) {
      weights[v] = graph.weight(v);
      divisor = divisor == 1 || divisor == weights[v] ? divisor : IntMath.gcd(divisor, weights[v]);
      most = Math.max(most, weights[v]);
      total += weights[v];
    }
    unit = Math.max(1, divisor);
    heaviest = most / unit;
    losses = new SlicedCounters(size, total / unit + heaviest);
    losses.allow(heaviest);
    members = new long[Graph.blocks(size)];
    movable = members.clone();
    best = members.clone();
    row = members.clone();
    droppedRow = members.clone();
    for (int v = 0; v < size; v++) {
      weights[v] /= unit;
      losses.initialise(v, heaviest - weights[v]);
      movable[v >>> 6] |= 1L << v;
    }
    nextDue = new int[size];
    Arrays.fill(firstDue, -1);
    nanos = 1000 + 10L * size;
  }

  /** Pushes the vertices in turn, to start from a known clique. */
  public void include(int[] vertices, Budget budget) {
    cache.reserve(vertices.length);
    for (int vertex : vertices) {
      if (has(movable, vertex)) {
        push(vertex, LEAST_TENURE);
      }
      if (nanos >= NANOS_PER_REPORT && report(budget)) {
        return;
      }
    }
  }

  /** Makes so many more moves, or fewer if the budget expires. */
  public void run(long count, Budget budget) {
    cache.reserve(count);
    for (long i = 0; i < count && weights.length > 0; i++) {
      move();
      if (nanos >= NANOS_PER_REPORT && report(budget)) {
        return;
      }
    }
    report(budget);
  }

  private boolean report(Budget budget) {
    budget.spend(nanos / 1000);
    nanos %= 1000;
    return budget.expired();
  }

  private void move() {
    int today = (int) (++moves % CALENDAR);
    for (int v = firstDue[today]; v >= 0; v = nextDue[v]) {
      movable[v >>> 6] |= 1L << v;
    }
    firstDue[today] = -1;
    int vertex = random.nextInt(MOVES_PER_KICK) == 0 ? random.nextInt(weights.length) : -1;
    if (vertex < 0 || !has(movable, vertex)) {
      vertex = losses.least(movable, random);
    }
    nanos += 30 + passes();
    if (vertex >= 0) {
      int spread = Math.min(TENURE_SPREAD + losses.ties(), CALENDAR - LEAST_TENURE);
      push(vertex, LEAST_TENURE + random.nextInt(spread));
    }
  }

  private void push(int vertex, int tenure) {
    nanos += cache.read(vertex, row) + passes();
    for (int i = 0; i < row.length; i++) {
      for (long clash = row[i] & members[i]; clash != 0; clash &= clash - 1) {
        drop(64 * i + Long.numberOfTrailingZeros(clash), tenure);
      }
    }
    members[vertex >>> 6] |= 1L << vertex;
    movable[vertex >>> 6] &= ~(1L << vertex);
    weight += weights[vertex];
    losses.allow(weight + heaviest);
    losses.add(row, weights[vertex]);
    if (weight >= bestWeight) {
      bestWeight = weight;
      System.arraycopy(members, 0, best, 0, best.length);
    }
  }

  private void drop(int vertex, int tenure) {
    nanos += cache.read(vertex, droppedRow) + passes();
    members[vertex >>> 6] &= ~(1L << vertex);
    weight -= weights[vertex];
    losses.add(droppedRow, -weights[vertex]);
    int day = (int) ((moves + tenure) % CALENDAR);
    nextDue[vertex] = firstDue[day];
    firstDue[day] = vertex;
  }

  /** The nanoseconds of one pass over each plane. */
  private long passes() {
    return (losses.depth() + 1L) * (8 + row.length / 5);
  }

  private static boolean has(long[] set, int vertex) {
    return (set[vertex >>> 6] >>> vertex & 1) != 0;
  }

  /** The last of the heaviest cliques so far, so that a caller who accepts ties drifts. */
  public Clique best() {
    return new Clique(BitSet.valueOf(best).stream().toArray(), bestWeight * unit);
  }
}
