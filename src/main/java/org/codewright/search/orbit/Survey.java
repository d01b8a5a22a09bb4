package org.codewright.search.orbit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.IntBinaryOperator;
import org.codewright.code.Isometry;

/**
 * Remembers which large groups have been searched, up to conjugacy as far as a hash tells.
 *
 * <p>Large groups are few, so most draws repeat one, and a search costs a thousand draws. A group
 * is searched again only with several times the work.
 */
final class Survey {
  /** Smaller groups have graphs that one search does not exhaust. */
  private static final int LEAST_ORDER = 32;

  /** A group counts as large if the best code would have at most so many of its longest orbits. */
  private static final int FEW_ORBITS = 32;

  private static final int MAX_REMEMBERED = 1 << 14;
  private static final int GROWTH_TO_RETRY = 4;

  /** The work that each class was last allowed. */
  private final Map<Long, Long> allowances = new ConcurrentHashMap<>();

  /** The order from which a group is large, beside a best code of the size. */
  static double leastOrder(double best) {
    return Math.max(LEAST_ORDER, best / FEW_ORBITS);
  }

  /** Draws groups of random orders in the range, until one is due. */
  Optional<Specimen> next(
      double least,
      double most,
      BiFunction<Double, Effort, Optional<Specimen>> draw,
      Effort effort) {
    Effort drawing = effort.within(effort.budget().workLeft() / 8);
    while (least < most && !drawing.expired()) {
      double wanted = most * StrictMath.pow(least / most, effort.random().nextDouble());
      Optional<Specimen> drawn = draw.apply(wanted, drawing);
      List<Isometry> maps = drawn.isEmpty() ? List.of() : drawn.get().group().generators();
      double order = Subgroups.order(maps, drawing);
      drawing.charge(10_000);
      if (order >= least && isDue(kind(maps, order, drawing), effort)) {
        return drawn;
      }
    }
    return Optional.empty();
  }

  private boolean isDue(long kind, Effort effort) {
    return effort.budget().workLeft() / GROWTH_TO_RETRY >= allowances.getOrDefault(kind, 0L);
  }

  /** Whether the group is worth a search with the work that is left; if so, that is noted. */
  boolean claim(long kind, Effort effort) {
    if (!isDue(kind, effort)) {
      return false;
    }
    if (allowances.size() >= MAX_REMEMBERED) {
      allowances.clear();
    }
    allowances.put(kind, effort.budget().workLeft());
    return true;
  }

  /**
   * A hash that conjugate groups share: of the order, and of how the orbits on triples of positions
   * lie over those on pairs of (position, symbol). There must be a generator.
   */
  static long kind(List<Isometry> generators, double order, Effort effort) {
    int q = generators.get(0).q();
    int n = generators.get(0).n();
    int m = q * n;
    int[][] pairs = generators.stream().map(Isometry::pairs).toArray(int[][]::new);
    int[] couples =
        orbitLengths(m * m, pairs.length, (g, x) -> pairs[g][x / m] * m + pairs[g][x % m]);
    int[][] targets = new int[pairs.length][n];
    for (int g = 0; g < pairs.length; g++) {
      Arrays.setAll(targets[g], generators.get(g)::target);
    }
    int[] triples =
        orbitLengths(
            n * n * n,
            pairs.length,
            (g, x) -> (targets[g][x / n / n] * n + targets[g][x / n % n]) * n + targets[g][x % n]);
    long hash = (long) order;
    for (int i = 0; i < n * n; i++) {
      long over = 0;
      for (int s = 0; s < q * q; s++) {
        over += mix(-couples[(i / n * q + s / q) * m + i % n * q + s % q]);
      }
      for (int k = 0; k < n; k++) {
        over += mix(triples[i * n + k]);
      }
      hash += mix(over);
    }
    effort.charge((3 + 5L * pairs.length) * (couples.length + triples.length));
    return hash;
  }

  /** For each point, the length of its orbit under maps that are given by number. */
  private static int[] orbitLengths(int points, int maps, IntBinaryOperator image) {
    int[] lengths = new int[points];
    int[] orbit = new int[points];
    for (int first = 0; first < points; first++) {
      int length = lengths[first] == 0 ? 1 : 0;
      orbit[0] = first;
      lengths[first] += length;
      for (int next = 0; next < length; next++) {
        for (int g = 0; g < maps; g++) {
          int point = image.applyAsInt(g, orbit[next]);
          if (lengths[point] == 0) {
            lengths[point] = 1;
            orbit[length++] = point;
          }
        }
      }
      for (int i = 0; i < length; i++) {
        lengths[orbit[i]] = length;
      }
    }
    return lengths;
  }

  private static long mix(long value) {
    long product = value * 0x9e3779b97f4a7c15L;
    return (product ^ product >>> 29) * 0xbf58476d1ce4e5b9L;
  }
}
