package org.codewright.search.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * For small dimensions: takes the columns of G to be orbits of a prescribed group, and chooses them
 * by local search, after Braun, Kohnert and Wassermann. Messages in one orbit of the transposed
 * group have the same weight, so the group shrinks both sides of the table of weights.
 */
final class GeneratorOrbitHunt implements Hunt {
  private static final int MAX_ROWS = 6000;
  private static final int MAX_TABLE = 1 << 22;

  @Override
  public int share(Shape goal) {
    return goal.k() * Packing.of(goal.q()).width <= PointGroup.MAX_BITS
            && PointGroup.points(goal.q(), goal.k()) <= (double) MAX_ROWS * goal.n() / 2
        ? (PointGroup.points(goal.q(), goal.k()) < 2000 ? 30 : 6)
        : 0;
  }

  @Override
  public Optional<Find> attempt(Shape goal, Trial trial) {
    double points = PointGroup.points(goal.q(), goal.k());
    // The table takes rows^2 steps to fill, which a short try cannot afford.
    double rows = Math.min(MAX_ROWS, Math.sqrt(trial.nanosLeft() / 12.0));
    Optional<Find> find = Optional.empty();
    for (int draws = 0; draws < 50 && find.isEmpty() && !trial.isOver(); draws++) {
      find =
          PointGroup.draw(goal.q(), goal.k(), goal.n(), points / rows, trial)
              .flatMap(group -> search(goal, group, (int) (2 * rows), trial));
    }
    return find;
  }

  private static Optional<Find> search(Shape goal, PointGroup group, int maxRows, Trial trial) {
    List<int[]> all = group.orbits(trial);
    if (all.size() > maxRows) {
      return Optional.empty();
    }
    List<int[]> orbits = new ArrayList<>();
    SortedMap<Integer, List<Integer>> bySize = new TreeMap<>();
    for (int i : trial.shuffled(all.size())) {
      int size = all.get(i).length;
      if (size <= Math.min(goal.n(), Byte.MAX_VALUE)) {
        List<Integer> equals = bySize.computeIfAbsent(size, unused -> new ArrayList<>());
        if (equals.size() < MAX_TABLE / all.size()) {
          equals.add(orbits.size());
          orbits.add(all.get(i));
        }
      }
    }
    SortedMap<Integer, int[]> kinds = new TreeMap<>();
    bySize.forEach((size, items) -> kinds.put(size, items.stream().mapToInt(i -> i).toArray()));
    if (slots(kinds, goal.n(), trial).isEmpty()) {
      return Optional.empty();
    }
    int[] messages = group.transposed().orbits(trial).stream().mapToInt(o -> o[0]).toArray();
    byte[][] gains = new byte[orbits.size()][];
    Arrays.setAll(gains, i -> group.weights(orbits.get(i), messages, trial));
    int[] needs = new int[messages.length];
    Arrays.fill(needs, goal.d());
    CoverSearch search = new CoverSearch(gains, needs, CoverSearch.Repeats.ALLOWED, trial);
    for (int round = 0; round < 4 && !trial.isOver(); round++) {
      List<int[]> slots = slots(kinds, goal.n(), trial);
      int steps = slots.size() * slots.size() * 8;
      Optional<int[]> chosen = slots.isEmpty() ? Optional.empty() : search.run(slots, steps);
      if (chosen.isPresent()) {
        int[] columns =
            IntStream.of(chosen.get()).flatMap(i -> IntStream.of(orbits.get(i))).toArray();
        String recipe = "local search on orbits of columns of G under " + group;
        return Optional.of(Find.of(trial.witness(group.matrix(columns), recipe), goal.d()));
      }
    }
    return Optional.empty();
  }

  /** The sizes of orbits that add up to n, mostly large ones; none if some draws find none. */
  private static List<int[]> slots(SortedMap<Integer, int[]> kinds, int n, Trial trial) {
    for (int draws = 0; draws < 8; draws++) {
      List<int[]> slots = new ArrayList<>();
      int left = n;
      while (!kinds.headMap(left + 1).isEmpty()) {
        List<Integer> sizes = List.copyOf(kinds.headMap(left + 1).keySet());
        int largest = sizes.get(sizes.size() - 1);
        int size = trial.oneIn(left < 2 * largest ? 3 : 12) ? trial.pick(sizes) : largest;
        slots.add(kinds.get(size));
        left -= size;
        trial.charge(200);
      }
      // Many copies of the few short orbits never make a good code.
      long rare = slots.stream().filter(items -> items.length < 4).count();
      if (left == 0 && (rare <= 4 || rare == slots.size())) {
        return slots;
      }
    }
    return List.of();
  }
}
