package org.codewright.clique;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.codewright.work.Budget;

/**
 * Generators of a group of automorphisms of a weighted graph, by individualisation and refinement.
 *
 * <p>Vertices are singled out and the colours refined, until all colours differ. Any other path of
 * choices that ends in the same colours suggests an automorphism. Colours are hashes, and the
 * search gives up when its budget ends, but each generator is checked edge by edge: the group may
 * be too small, but is never wrong. A round of refinement takes time linear in the edges.
 */
final class Automorphisms {
  private static final int STEPS_PER_UNIT = 800;

  /** Longer paths come from interchangeable twins, which are dear to find and save little. */
  private static final int MAX_BASE = 64;

  private final Graph graph;
  private final Budget budget;
  private final List<int[]> generators = new ArrayList<>();

  /** The colours along the first path, and the vertex that is singled out in each but the last. */
  private final List<long[]> path = new ArrayList<>();

  private final List<Integer> base = new ArrayList<>();

  /** A union-find forest of the orbits. */
  private final int[] parents;

  private double order = 1;

  private Automorphisms(Graph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    parents = new int[graph.size()];
    Arrays.setAll(parents, v -> v);
  }

  static Automorphisms of(Graph graph, Budget budget) {
    Automorphisms group = new Automorphisms(graph, budget);
    if (group.followFirstPath()) {
      for (int level = group.base.size() - 1; level >= 0; level--) {
        group.findOrbit(level);
      }
    }
    return group;
  }

  List<int[]> generators() {
    return generators;
  }

  /** The order of the group, or less if the budget ended. */
  double order() {
    return order;
  }

  /** The same vertex for all vertices of one orbit. */
  int orbit(int vertex) {
    int v = vertex;
    while (parents[v] != v) {
      parents[v] = parents[parents[v]];
      v = parents[v];
    }
    return v;
  }

  private boolean followFirstPath() {
    long[] colours = new long[graph.size()];
    Arrays.setAll(colours, graph::weight);
    colours = refine(colours);
    for (int v; (v = inLargestCell(colours)) >= 0; colours = singleOut(colours, v)) {
      if (base.size() == MAX_BASE || budget.expired()) {
        return false;
      }
      path.add(colours);
      base.add(v);
    }
    path.add(colours);
    return true;
  }

  /** All generators so far fix the base above the level, and so do those that this adds. */
  private void findOrbit(int level) {
    long[] colours = path.get(level);
    int point = base.get(level);
    List<Integer> failed = new ArrayList<>();
    for (int v = 0; v < colours.length && !budget.expired(); v++) {
      int orbit = orbit(v);
      if (colours[v] == colours[point]
          && orbit != orbit(point)
          && failed.stream().noneMatch(u -> orbit(u) == orbit)
          && !match(singleOut(colours, v), level + 1)) {
        failed.add(v);
      }
    }
    int length = 0;
    for (int v = 0; v < colours.length; v++) {
      length += orbit(v) == orbit(point) ? 1 : 0;
    }
    order *= length;
  }

  /** Looks below these colours for an image of the first path, and adds the map if there is one. */
  private boolean match(long[] colours, int level) {
    long[] model = path.get(level);
    long[] sorted = sorted(colours);
    if (!Arrays.equals(sorted, sorted(model))) {
      return false;
    }
    if (level == base.size()) {
      int[] byColour = new int[colours.length];
      for (int v = 0; v < colours.length; v++) {
        byColour[Arrays.binarySearch(sorted, colours[v])] = v;
      }
      int[] map = new int[colours.length];
      Arrays.setAll(map, v -> byColour[Arrays.binarySearch(sorted, model[v])]);
      return accept(map);
    }
    for (int v = 0; v < colours.length && !budget.expired(); v++) {
      if (colours[v] == model[base.get(level)] && match(singleOut(colours, v), level + 1)) {
        return true;
      }
    }
    return false;
  }

  private boolean accept(int[] map) {
    budget.spend(1 + (long) map.length * map.length / STEPS_PER_UNIT);
    Graph image = graph.induced(map);
    for (int v = 0; v < map.length; v++) {
      if (image.weight(v) != graph.weight(v) || !Arrays.equals(image.row(v), graph.row(v))) {
        return false;
      }
    }
    generators.add(map);
    for (int v = 0; v < map.length; v++) {
      int root = orbit(v);
      parents[root] = orbit(map[v]);
    }
    return true;
  }

  private long[] singleOut(long[] colours, int vertex) {
    long[] next = new long[colours.length];
    for (int v = 0; v < next.length; v++) {
      next[v] = mix(colours[v] + (v == vertex ? 2 : graph.adjacent(vertex, v) ? 1 : 0));
    }
    return refine(next);
  }

  /** Mixes the colours of its neighbours into that of each vertex, until no cell splits. */
  private long[] refine(long[] start) {
    long[] colours = start;
    for (int before = 0, cells; (cells = cells(colours)) > before && cells < start.length; ) {
      before = cells;
      long[] next = new long[colours.length];
      long steps = 0;
      for (int v = 0; v < next.length; v++) {
        next[v] = mix(mix(colours[v]) + sum(graph.row(v), colours));
        steps += 50 + graph.row(v).length + graph.degree(v);
      }
      budget.spend(1 + steps / STEPS_PER_UNIT);
      colours = next;
    }
    return colours;
  }

  private static long sum(long[] set, long[] colours) {
    long sum = 0;
    for (int b = 0; b < set.length; b++) {
      for (long bits = set[b]; bits != 0; bits &= bits - 1) {
        sum += colours[64 * b + Long.numberOfTrailingZeros(bits)];
      }
    }
    return sum;
  }

  private static long mix(long value) {
    long x = (value ^ value >>> 31) * 0x9e3779b97f4a7c15L + 1;
    x = (x ^ x >>> 29) * 0xbf58476d1ce4e5b9L;
    return x ^ x >>> 32;
  }

  private static long[] sorted(long[] colours) {
    long[] sorted = colours.clone();
    Arrays.sort(sorted);
    return sorted;
  }

  private static int cells(long[] colours) {
    long[] sorted = sorted(colours);
    int cells = 0;
    for (int i = 0; i < sorted.length; i++) {
      cells += i == 0 || sorted[i] != sorted[i - 1] ? 1 : 0;
    }
    return cells;
  }

  /** A vertex of the commonest colour, or -1 if all colours differ. */
  private static int inLargestCell(long[] colours) {
    long[] sorted = sorted(colours);
    int most = 1;
    int found = -1;
    for (int i = 0; i + most < sorted.length; i++) {
      for (; i + most < sorted.length && sorted[i + most] == sorted[i]; most++) {
        found = i;
      }
    }
    return found < 0 ? -1 : Longs.indexOf(colours, sorted[found]);
  }
}
