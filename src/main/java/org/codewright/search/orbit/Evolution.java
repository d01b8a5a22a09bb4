package org.codewright.search.orbit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.codewright.work.Budget;

/**
 * Evolves groups toward large codes, since the choice of group matters more than the clique search.
 *
 * <p>Each trial takes a family, and either draws a new group from it, varies one from its {@link
 * Pool}, or refines one of its codes under a subgroup. The trial's search is short, and is doubled
 * only while it stays near the family's best. Work is steered toward the families, and the sizes of
 * graph, that have paid. Any number of threads may run trials at once.
 */
@SuppressWarnings("EnumOrdinal")
final class Evolution {
  private static final int LEAST_SCALE = 5;
  private static final int SCALES = 22;
  private static final int MAX_REMEMBERED = 1 << 19;
  private static final int MAX_POOLED_ORBITS = 1 << 13;
  private static final int UNITS_PER_TRIAL = 10;
  private static final double PLATEAU = Double.parseDouble(System.getProperty("plateau", "0.85"));
  private static final double NEAR = Double.parseDouble(System.getProperty("near", "0.25"));
  private static final int LEVELS = Integer.getInteger("levels", 6);
  private static final int ORB = Integer.getInteger("orb", 12);

  /** Hears of each code that is larger than all before it. */
  @FunctionalInterface
  interface Listener {
    void found(Specimen code, double size, Budget budget);
  }

  private enum Move {
    DRAW(Integer.getInteger("draw", 3)),
    VARY(Integer.getInteger("vary", 5)),
    REFINE(Integer.getInteger("refine", 2));

    final int share;

    Move(int share) {
      this.share = share;
    }
  }

  private record Plan(
      int family, Move move, int scale, Optional<Pool.Member> parent, double bar, double entry) {}

  private final Geometry geometry;
  private final List<Family> families;
  private final int plateauBase;
  private final Listener listener;
  private final List<Pool> pools = new ArrayList<>();
  private final long[][] workByMove;
  private final Steering familySteering;
  private final Steering scaleSteering = new Steering(SCALES);
  private final PointIndex tried = new PointIndex();
  private final Map<Double, Integer> timesReached = new HashMap<>();
  private double best;
  private long trials;

  Evolution(Geometry geometry, Listener listener) {
    this.geometry = geometry;
    plateauBase = geometry.plateauBase();
    this.listener = listener;
    families = geometry.families();
    families.forEach(family -> pools.add(new Pool()));
    workByMove = new long[families.size()][Move.values().length];
    familySteering = new Steering(families.size());
    for (int i = 0; i < SCALES; i++) {
      // Large graphs wait until the small ones have had as much work as one of them will take.
      scaleSteering.charge(i, Math.pow(2, 0.6 * i) * 20);
    }
  }

  /** Runs one trial on the calling thread. */
  void trial(Budget shared, SplittableRandom random, long bytes) {
    Budget budget = shared.withThreads(1);
    budget.spend(UNITS_PER_TRIAL);
    Plan plan = plan(random);
    Effort effort = new Effort(budget, random, bytes, LEAST_SCALE + plan.scale());
    Optional<Specimen> specimen =
        switch (plan.move()) {
          case DRAW -> families.get(plan.family()).draw().apply(effort);
          case VARY -> geometry.vary(plan.parent().orElseThrow().specimen(), effort);
          case REFINE -> geometry.refine(plan.parent().orElseThrow().specimen(), effort);
        };
    Optional<Pool.Member> result =
        specimen.filter(this::isNew).flatMap(start -> search(start, plan, effort));
    if (record(plan, result, budget.spent())) {
      listener.found(result.orElseThrow().specimen(), result.orElseThrow().size(), shared);
    }
  }

  private synchronized Plan plan(SplittableRandom random) {
    int family = familySteering.next();
    Pool pool = pools.get(family);
    long[] work = workByMove[family];
    Move move = Move.DRAW;
    for (Move other : Move.values()) {
      if (!pool.isEmpty()
          && work[other.ordinal()] * move.share < work[move.ordinal()] * other.share) {
        move = other;
      }
    }
    Optional<Pool.Member> parent =
        move == Move.DRAW ? Optional.empty() : Optional.of(pool.pick(random));
    double bar = Math.max(pool.best(), 0.85 * best);
    return new Plan(family, move, scaleSteering.next(), parent, bar, pool.threshold());
  }

  /** A group is searched from nothing only once. */
  private synchronized boolean isNew(Specimen specimen) {
    if (tried.size() == MAX_REMEMBERED) {
      tried.clear();
    }
    return !specimen.words().isEmpty() || tried.add(specimen.group().fingerprint(), 0);
  }

  private Optional<Pool.Member> search(Specimen start, Plan plan, Effort effort) {
    Optional<Action> action = geometry.act(start, effort);
    if (action.isEmpty()) {
      return Optional.empty();
    }
    int maxOrbits = 1 << Math.min(ORB + effort.geometric(), 17);
    Climb climb = new Climb(action.get(), start.words(), maxOrbits, effort);
    double before = 0;
    for (int level = 0; climb.ceiling() >= plan.entry() && !effort.budget().expired(); level++) {
      climb.advance(1 << level);
      double size = climb.size();
      boolean near = fitness(size) >= plan.bar() * (1 - NEAR / (1 + level));
      if (!near || size == climb.ceiling() || (size == before && level >= patience(size))) {
        break;
      }
      before = size;
    }
    double size = climb.size();
    if (size == 0 || (fitness(size) < plan.entry() && size <= best())) {
      return Optional.empty();
    }
    Specimen found = new Specimen(start.group(), climb.representatives(), start.recipe());
    return Optional.of(new Pool.Member(found, size, fitness(size), climb.signature()));
  }

  /** How many doublings a search gets without improving: few at a size that is often reached. */
  private synchronized int patience(double size) {
    int times = timesReached.getOrDefault(size, 0);
    int most = Math.min(LEVELS, (Long.SIZE - Long.numberOfLeadingZeros(trials)) / 2);
    return most - (Integer.SIZE - Integer.numberOfLeadingZeros(times)) / 3;
  }

  private double fitness(double size) {
    double rest = size;
    while (plateauBase > 1 && rest > 1) {
      rest /= plateauBase;
    }
    return rest == 1 ? PLATEAU * size : size;
  }

  /** Says whether the result is the best so far. */
  private synchronized boolean record(Plan plan, Optional<Pool.Member> result, long work) {
    trials++;
    Pool pool = pools.get(plan.family());
    if (result.isPresent()) {
      Pool.Member member = result.get();
      timesReached.merge(member.size(), 1, Integer::sum);
      // A subgroup always matches its parent, at a higher price: it must earn its place.
      boolean earned =
          plan.move() != Move.REFINE || member.size() > plan.parent().orElseThrow().size();
      if (earned && member.specimen().words().size() <= MAX_POOLED_ORBITS) {
        pool.add(member);
      }
    }
    pool.age();
    workByMove[plan.family()][plan.move().ordinal()] += work;
    steer(familySteering, plan.family(), pool.merit(), work);
    if (plan.move() == Move.DRAW) {
      steer(scaleSteering, plan.scale(), result.map(Pool.Member::fitness).orElse(0.0), work);
    }
    if (result.isEmpty() || result.get().size() <= best) {
      return false;
    }
    best = result.get().size();
    return true;
  }

  /** Merit follows good results at once, and fades as work is spent without them. */
  private static void steer(Steering steering, int rival, double result, long work) {
    double merit = steering.merit(rival);
    steering.rate(
        rival, result > merit ? (merit + result) / 2 : Math.max(result, merit * (1 - work * 2e-8)));
    steering.charge(rival, (double) work);
  }

  /** The size of the largest code so far. */
  synchronized double best() {
    return best;
  }

  synchronized long trials() {
    return trials;
  }
}
