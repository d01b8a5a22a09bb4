package org.codewright.search.orbit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.codewright.clique.Conflicts;
import org.codewright.clique.Graph;

/**
 * The admissible orbits of a group that can join some kept ones, weighted by their lengths. Two are
 * in conflict if they hold close points, so a clique is a code.
 *
 * <p>Only the orbits are stored. A row is computed when it is asked for, in the cheaper of two
 * ways: by looking up the orbit of each point that is close to the representative, or by sieving
 * all the representatives with each point of the orbit.
 */
final class OrbitGraph implements Conflicts {
  private static final int MAX_TABLE = 1 << 18;

  private final Action action;
  private final PointIndex vertexOf;
  private final int nanosPerLookup;
  private long[] points = new long[256];
  private int[] starts = new int[256];
  private int size;
  private boolean complete = true;
  private final long[] representatives;
  private final int[] survivors;
  private long[] ball = new long[0];

  /** Lists orbits until there are no more, or too many, or the effort expires. */
  OrbitGraph(Action action, List<long[]> kept, int maxOrbits, Effort effort) {
    this.action = action;
    boolean tabled = action.range() <= (kept.isEmpty() ? MAX_TABLE : MAX_TABLE / 4);
    vertexOf = tabled ? new PointIndex(action.range()) : new PointIndex();
    nanosPerLookup = tabled ? 3 : 8;
    effort.charge(tabled ? action.range() / 4 : 0);
    OrbitTracer tracer = new OrbitTracer(action, effort);
    long maxPoints = OrbitTracer.maxPoints(effort);
    boolean finished =
        action.forEachFar(
            flatten(kept),
            effort,
            point -> {
              if (vertexOf.get(point) == PointIndex.ABSENT) {
                int length = tracer.trace(point);
                if (length == OrbitTracer.TOO_LONG
                    || (length > 0 && (size == maxOrbits || starts[size] + length > maxPoints))) {
                  complete = false;
                  return false;
                }
                if (length > 0) {
                  add(tracer.points(), length);
                  effort.charge(5L * nanosPerLookup * length);
                }
              }
              return !effort.expired();
            });
    complete &= finished;
    representatives = new long[size];
    Arrays.setAll(representatives, v -> points[starts[v]]);
    survivors = new int[size];
  }

  private static long[] flatten(List<long[]> orbits) {
    long[] all = new long[orbits.stream().mapToInt(orbit -> orbit.length).sum()];
    int filled = 0;
    for (long[] orbit : orbits) {
      System.arraycopy(orbit, 0, all, filled, orbit.length);
      filled += orbit.length;
    }
    return all;
  }

  private void add(long[] orbit, int length) {
    int start = starts[size];
    if (start + length > points.length) {
      points = Arrays.copyOf(points, 2 * (start + length));
    }
    if (size + 2 > starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    for (int i = 0; i < length; i++) {
      points[start + i] = orbit[i];
      vertexOf.add(orbit[i], size);
    }
    starts[++size] = start + length;
  }

  /** Whether every orbit that could join the kept ones is here. */
  boolean isComplete() {
    return complete;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int weight(int vertex) {
    return starts[vertex + 1] - starts[vertex];
  }

  long totalWeight() {
    return starts[size];
  }

  /** The same graph as a matrix, unless the effort expires or its memory would not hold it. */
  Optional<Graph> dense(Effort effort) {
    return dense(IntStream.range(0, size).toArray(), effort);
  }

  /** The same, with the vertices in this order. */
  Optional<Graph> dense(int[] order, Effort effort) {
    if ((long) size * size / 8 > effort.bytes()) {
      return Optional.empty();
    }
    Graph.Builder builder = new Graph.Builder(size);
    long[] row = new long[(size + 63) / 64];
    for (int v = 0; v < size; v++) {
      builder.weigh(v, weight(order[v]));
      effort.charge(fill(order[v], row) + 3L * v);
      for (int u = 0; u < v; u++) {
        if ((row[order[u] >>> 6] >>> order[u] & 1) == 0) {
          builder.join(u, v);
        }
      }
      if (effort.expired()) {
        return Optional.empty();
      }
    }
    return Optional.of(builder.build());
  }

  /** The orbits that the vertices stand for. */
  List<long[]> orbits(int[] vertices) {
    return Arrays.stream(vertices)
        .mapToObj(v -> Arrays.copyOfRange(points, starts[v], starts[v + 1]))
        .toList();
  }

  /** The vertices of those of the orbits that are here. */
  int[] vertices(List<long[]> orbits) {
    return orbits.stream()
        .mapToInt(orbit -> vertexOf.get(orbit[0]))
        .filter(vertex -> vertex != PointIndex.ABSENT)
        .toArray();
  }

  @Override
  public long fill(int vertex, long[] row) {
    double ballSize = action.ballSize();
    double passes = Math.min(weight(vertex), action.points() / ballSize);
    return nanosPerLookup * ballSize < size * (1 + passes)
        ? fillFromBall(vertex, row)
        : fillBySieve(vertex, row);
  }

  private long fillFromBall(int vertex, long[] row) {
    if (ball.length == 0) {
      ball = new long[action.ballSize()];
    }
    action.ball(representatives[vertex], ball);
    Arrays.fill(row, 0);
    for (long point : ball) {
      int other = vertexOf.get(point);
      if (other != PointIndex.ABSENT) {
        row[other >>> 6] |= 1L << other;
      }
    }
    return (long) nanosPerLookup * ball.length + row.length;
  }

  private long fillBySieve(int vertex, long[] row) {
    for (int v = 0; v < size; v++) {
      survivors[v] = v;
    }
    int count = size;
    long tests = 0;
    for (int i = starts[vertex]; i < starts[vertex + 1] && count > 0; i++) {
      tests += count + 10;
      count = action.sieve(points[i], representatives, survivors, count);
    }
    Arrays.fill(row, -1);
    for (int i = 0; i < count; i++) {
      row[survivors[i] >>> 6] &= ~(1L << survivors[i]);
    }
    return tests * action.nanosPerTest() + count + size / 4;
  }
}
