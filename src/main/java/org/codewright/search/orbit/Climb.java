package org.codewright.search.orbit;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.codewright.algebra.Word;
import org.codewright.clique.Clique;
import org.codewright.clique.TabuSearch;
import org.jspecify.annotations.Nullable;

/**
 * The search for a large code under one group.
 *
 * <p>If the whole orbit graph can be listed, one tabu search runs on it. If not, the search removes
 * and refills: it takes out the orbits near a random point, lists just the orbits that fit the
 * hole, and searches their graph, accepting ties. A hole that is still too large, as the whole
 * space is at first, is narrowed by fixing random orbits in it.
 */
final class Climb {
  private static final int LEAST_MOVES = 12;
  private static final int MOVES_PER_ORBIT = 2;
  private static final int MAX_NARROWINGS = 24;
  private static final int LISTING_UNITS_PER_ORBIT = 2;

  private record Whole(OrbitGraph graph, TabuSearch search) {}

  private final Action action;
  private final Effort effort;
  private final int maxOrbits;
  private final @Nullable Whole whole;
  private List<long[]> code;
  private long weight;
  private int hole;
  private boolean justFilled;

  /** Starts from as many of the words' orbits as fit together, and lists at most so many orbits. */
  Climb(Action action, List<Word> words, int maxOrbits, Effort effort) {
    this.action = action;
    this.effort = effort;
    this.maxOrbits = Math.max(maxOrbits, action.listed());
    code = compatibleOrbits(words);
    weight = weight(code);
    OrbitGraph graph = list(List.of());
    if (graph.isComplete()) {
      whole = new Whole(graph, start(graph, code));
    } else {
      whole = null;
      if (code.isEmpty()) {
        refill(new ArrayList<>(), List.of(), graph);
        justFilled = true;
      }
    }
    hole = Math.min(8, (code.size() + 1) / 2);
  }

  private List<long[]> compatibleOrbits(List<Word> words) {
    long[] points = words.stream().mapToLong(action::point).toArray();
    int[] left = IntStream.range(0, points.length).toArray();
    OrbitTracer tracer = new OrbitTracer(action, effort);
    List<long[]> orbits = new ArrayList<>();
    effort.charge(100L * points.length);
    for (int count = left.length; count > 0 && !effort.expired(); ) {
      int length = tracer.trace(points[left[--count]]);
      for (int i = 0; i < length; i++) {
        effort.charge((long) count * action.nanosPerTest());
        count = action.sieve(tracer.points()[i], points, left, count);
      }
      if (length > 0) {
        orbits.add(Arrays.copyOf(tracer.points(), length));
      }
    }
    return orbits;
  }

  private OrbitGraph list(List<long[]> kept) {
    if (action.listed() > 0) {
      return new OrbitGraph(action, kept, maxOrbits, effort);
    }
    // Marking what the kept orbits exclude is worth paying for: it spares most of the visits.
    double marking = Math.min(action.points(), 1 << 28) * Math.min(weight(kept), 256) / 16_000;
    long units = (long) LISTING_UNITS_PER_ORBIT * maxOrbits + (long) marking;
    return new OrbitGraph(action, kept, maxOrbits, effort.within(units));
  }

  private TabuSearch start(OrbitGraph graph, List<long[]> orbits) {
    TabuSearch search = new TabuSearch(graph, effort.bytes(), effort.random());
    search.include(graph.vertices(orbits), effort.budget());
    return search;
  }

  /** Searches on, for a number of short searches. */
  void advance(int rounds) {
    if (whole != null) {
      Clique best = run(whole.graph(), whole.search(), rounds);
      if (best.weight() >= weight) {
        code = whole.graph().orbits(best.vertices());
        weight = best.weight();
      }
      return;
    }
    // The first filling of the space has been a round of its own.
    int holes = justFilled ? rounds - 1 : rounds;
    justFilled = false;
    for (int i = 0; i < holes && !code.isEmpty() && !effort.budget().expired(); i++) {
      List<long[]> kept = new ArrayList<>(code);
      List<long[]> removed = dig(kept);
      OrbitGraph graph = list(kept);
      if (!graph.isComplete() || graph.size() > maxOrbits / 2) {
        hole = Math.max(1, hole - 1 - hole / 4);
      } else if (graph.size() < Math.min(maxOrbits / 8, 100 * removed.size())) {
        hole = Math.min(code.size(), hole + 1 + hole / 4);
      }
      refill(kept, removed, graph);
    }
  }

  /** A short search takes a few moves for each orbit of the clique, which is not known at first. */
  private Clique run(OrbitGraph graph, TabuSearch search, int rounds) {
    long done = 0;
    while (true) {
      Clique best = search.best();
      long moves = LEAST_MOVES + (long) MOVES_PER_ORBIT * best.vertices().length;
      long wanted = rounds * Math.min(moves, 2L * graph.size());
      if (done >= wanted * 3 / 4 || effort.budget().expired()) {
        return best;
      }
      search.run(wanted - done, effort.budget());
      done = wanted;
    }
  }

  /** Moves the orbits that a random walk comes close to out of the list, and returns them. */
  private List<long[]> dig(List<long[]> orbits) {
    List<long[]> removed = new ArrayList<>();
    long centre = effort.pick(orbits)[0];
    long point = centre;
    int wanted = Math.min(hole, orbits.size());
    for (int step = 1; removed.size() < wanted; step++) {
      point = step % 4 == 0 ? centre : point;
      for (int i = 0; i <= step / 16; i++) {
        point = action.nudge(point, effort.random());
      }
      // A walk that meets nothing more must still end.
      int forced = step > 64 ? effort.random().nextInt(orbits.size()) : -1;
      for (int i = orbits.size() - 1; i >= 0 && removed.size() < wanted; i--) {
        if (i == forced || touches(orbits.get(i), point)) {
          removed.add(orbits.remove(i));
        }
      }
      effort.charge(2 * weight * action.nanosPerTest());
    }
    return removed;
  }

  private boolean touches(long[] orbit, long point) {
    for (long member : orbit) {
      if (action.close(point, member)) {
        return true;
      }
    }
    return false;
  }

  private void refill(List<long[]> kept, List<long[]> removed, OrbitGraph candidates) {
    OrbitGraph graph = candidates;
    for (int i = 0; i < MAX_NARROWINGS && !graph.isComplete() && graph.size() > 0; i++) {
      TabuSearch greedy = start(graph, List.of());
      greedy.run(1L << Math.max(0, i - 2), effort.budget());
      kept.addAll(graph.orbits(greedy.best().vertices()));
      graph = list(kept);
    }
    List<long[]> from = effort.oneIn(2) ? removed : List.of();
    kept.addAll(graph.orbits(run(graph, start(graph, from), 2).vertices()));
    if (weight(kept) >= weight) {
      code = kept;
      weight = weight(kept);
    }
  }

  private static long weight(List<long[]> orbits) {
    long weight = 0;
    for (long[] orbit : orbits) {
      weight += orbit.length;
    }
    return weight;
  }

  /** The number of words in the best code so far. */
  double size() {
    return weight * action.wordsPerPoint();
  }

  /** A size that no code with this group passes. */
  double ceiling() {
    return whole == null
        ? Double.POSITIVE_INFINITY
        : whole.graph().totalWeight() * action.wordsPerPoint();
  }

  /** A number that conjugate groups share, and that other groups seldom do. */
  long signature() {
    return whole == null
        ? Double.hashCode(action.points()) + 31L * code.size()
        : (whole.graph().totalWeight() * 1_000_003 + whole.graph().size()) * 1_000_003
            + action.ballSize();
  }

  /** One word of each orbit of the best code so far. */
  ImmutableList<Word> representatives() {
    effort.charge(200L * code.size());
    return code.stream()
        .map(orbit -> action.word(orbit[0]))
        .collect(ImmutableList.toImmutableList());
  }
}
