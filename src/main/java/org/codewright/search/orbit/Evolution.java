package org.codewright.search.orbit;

import java.util.ArrayList;
import java.util.EnumMap;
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
 * Pool}, or refines a good code under a subgroup. The trial's search is short, and is doubled only
 * while it stays near the family's best. Work is steered toward the families, and the sizes of
 * graph, that have paid. Any number of threads may run trials at once.
 */
final class Evolution {
  private static final int LEAST_SCALE = 5;
  private static final int SCALES = 22;
  private static final int MAX_REMEMBERED = 1 << 19;
  private static final int MAX_POOLED_ORBITS = 1 << 13;
  private static final int UNITS_PER_TRIAL = 10;
  private static final int LEAST_ALLOWANCE = 10_000;
  private static final double PLATEAU = Double.parseDouble(System.getProperty("plateau", "0.55"));
  private static final double NEAR = Double.parseDouble(System.getProperty("near", "0.3"));
  private static final int LEVELS = Integer.getInteger("levels", 7);
  private static final int ORB = Integer.getInteger("orb", 32);

  /** Hears of each code that is larger than all before it. */
  @FunctionalInterface
  interface Listener {
    void found(Specimen code, double size, Effort effort);

    default void tried(
        String family,
        String move,
        int scale,
        String recipe,
        double size,
        double parent,
        long work) {}
  }

  private enum Move {
    /** A new group of the family. */
    DRAW(Integer.getInteger("draw", 5)),
    /** A relative of a group in the family's pool. */
    VARY(Integer.getInteger("vary", 12)),
    /** A code in the family's pool, under a subgroup. */
    REFINE(Integer.getInteger("refine", 1)),
    /** One of the largest codes of all, under a subgroup. */
    POLISH(Integer.getInteger("polish", 2));

    final int share;

    Move(int share) {
      this.share = share;
    }
  }

  /**
   * @param bar the fitness that the search must stay near
   * @param entry the fitness that the pool asks for
   * @param allowance the most work
   */
  private record Plan(
      int family,
      Move move,
      int scale,
      Optional<Pool.Member> parent,
      double bar,
      double entry,
      long allowance) {}

  private final Geometry geometry;
  private final List<Family> families;
  private final Listener listener;
  private final List<Pool> pools = new ArrayList<>();
  private final Pool champions = new Pool();
  private final Map<Move, Long> workByMove = new EnumMap<>(Move.class);
  private final Steering familySteering;
  private final Steering scaleSteering = new Steering(SCALES, 2);
  private final PointIndex tried = new PointIndex();
  private final Map<Double, Integer> timesReached = new HashMap<>();
  private long totalWork;
  private double best;
  private double bestFitness;
  private long trials;

  Evolution(Geometry geometry, Listener listener) {
    this.geometry = geometry;
    this.listener = listener;
    families = geometry.families();
    families.forEach(family -> pools.add(new Pool()));
    familySteering = new Steering(families.size(), 1);
    for (int i = 0; i < SCALES; i++) {
      // Large graphs wait until the small ones have had as much work as one of them will take.
      scaleSteering.charge(i, Math.pow(2, 0.6 * i) * 20);
    }
  }

  /** Runs one trial on the calling thread. */
  void trial(Budget shared, SplittableRandom random, long bytes) {
    Plan plan = plan(random);
    Budget budget = shared.withThreads(1).withWork(plan.allowance());
    budget.spend(UNITS_PER_TRIAL);
    Effort effort = new Effort(budget, random, bytes, LEAST_SCALE + plan.scale());
    Optional<Specimen> specimen =
        switch (plan.move()) {
          case DRAW -> families.get(plan.family()).draw().apply(effort);
          case VARY -> geometry.vary(plan.parent().orElseThrow().specimen(), effort);
          case REFINE, POLISH -> refine(plan.parent().orElseThrow(), effort);
        };
    Optional<Pool.Member> result =
        specimen.filter(this::isNew).flatMap(start -> search(start, plan, effort));
    listener.tried(
        families.get(plan.family()).name(),
        plan.move().name(),
        effort.scale(),
        specimen.map(Specimen::recipe).orElse("none"),
        result.map(Pool.Member::size).orElse(0.0),
        plan.parent().map(Pool.Member::size).orElse(0.0),
        budget.spent());
    if (record(plan, specimen, result, budget.spent())) {
      listener.found(result.orElseThrow().specimen(), result.orElseThrow().size(), effort);
    }
  }

  private synchronized Plan plan(SplittableRandom random) {
    int family = familySteering.next();
    Pool pool = pools.get(family);
    Move move = Move.DRAW;
    for (Move other : Move.values()) {
      if (!pool.isEmpty() && work(other) * move.share < work(move) * other.share) {
        move = other;
      }
    }
    Optional<Pool.Member> parent =
        switch (move) {
          case DRAW -> Optional.empty();
          case VARY, REFINE -> Optional.of(pool.pick(random));
          case POLISH -> Optional.of(champions.pickBest(random));
        };
    double bar = move == Move.POLISH ? 0 : Math.max(pool.best(), 0.85 * bestFitness);
    // Each doubling of the allowance is half as likely, so long trials come but cannot take over.
    int luck = Math.min(5, Long.numberOfTrailingZeros(random.nextLong()));
    long allowance = (LEAST_ALLOWANCE + totalWork / 128) << luck;
    double entry = move == Move.POLISH ? 0 : pool.threshold();
    return new Plan(family, move, scaleSteering.next(), parent, bar, entry, allowance);
  }

  private long work(Move move) {
    return workByMove.getOrDefault(move, 0L);
  }

  /**
   * Either a new subgroup, or more of the walk among equally large codes that the last one began.
   */
  private Optional<Specimen> refine(Pool.Member parent, Effort effort) {
    Optional<Specimen> drifted = Optional.ofNullable(parent.drifted().get());
    return drifted.isPresent() && effort.oneIn(2)
        ? drifted
        : geometry.refine(parent.specimen(), effort);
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
    // A code of few points is better served by a few random orbits, and a short list of the rest.
    double enough = ORB * Math.max(best(), 1) / action.get().wordsPerPoint();
    int maxOrbits = (int) Math.max(256, Math.min(4096, enough)) << Math.min(5, effort.geometric());
    Climb climb = new Climb(action.get(), start.words(), maxOrbits, effort);
    double before = 0;
    long cost = effort.budget().spent();
    for (int level = 0; climb.ceiling() >= plan.entry() && !effort.budget().expired(); level++) {
      climb.advance(1 << level);
      cost = level == 0 ? effort.budget().spent() : cost;
      double size = climb.size();
      boolean near = fitness(size) >= plan.bar() * (1 - NEAR / (1 + level));
      if (!near || size == climb.ceiling() || (size == before && level >= patience(size, plan))) {
        break;
      }
      before = size;
    }
    double size = climb.size();
    if (size == 0 || (fitness(size) < plan.entry() && size < best())) {
      return Optional.empty();
    }
    Specimen found = new Specimen(start.group(), climb.representatives(), start.recipe());
    return Optional.of(new Pool.Member(found, size, fitness(size), climb.signature(), cost));
  }

  /** How many doublings a search gets without improving: few at a size that is often reached. */
  private synchronized int patience(double size, Plan plan) {
    int times = plan.move() == Move.POLISH ? 0 : timesReached.getOrDefault(size, 0);
    int most = Math.min(LEVELS, (Long.SIZE - Long.numberOfLeadingZeros(trials)) / 2);
    return most - (Integer.SIZE - Integer.numberOfLeadingZeros(times)) / 2;
  }

  private double fitness(double size) {
    double rest = size;
    while (geometry.plateauBase() > 1 && rest > 1) {
      rest /= geometry.plateauBase();
    }
    return rest == 1 ? PLATEAU * size : size;
  }

  /** Says whether the result is the best so far. */
  private synchronized boolean record(
      Plan plan, Optional<Specimen> start, Optional<Pool.Member> result, long work) {
    trials += start.isPresent() ? 1 : 0;
    totalWork += work;
    workByMove.merge(plan.move(), work, Long::sum);
    Pool pool = pools.get(plan.family());
    result.ifPresent(member -> admit(member, plan));
    if (start.isPresent()) {
      pool.age();
    }
    steer(familySteering, plan.family(), pool.merit(), plan.move() == Move.POLISH ? 0 : work);
    if (plan.move() == Move.DRAW) {
      // A code that was handed over says nothing about the scale.
      boolean afresh = start.map(specimen -> specimen.words().isEmpty()).orElse(true);
      double merit = afresh ? result.map(Pool.Member::fitness).orElse(0.0) : 0;
      steer(scaleSteering, plan.scale(), merit, work);
    }
    if (result.isEmpty() || result.get().size() <= best) {
      return false;
    }
    best = result.get().size();
    return true;
  }

  private void admit(Pool.Member member, Plan plan) {
    bestFitness = Math.max(bestFitness, member.fitness());
    timesReached.merge(member.size(), 1, Integer::sum);
    if (Boolean.getBoolean("evict")
        && plan.move() == Move.VARY
        && member.fitness() < member.size()
        && member.size() > plan.parent().orElseThrow().size()) {
      pools.get(plan.family()).remove(plan.parent().orElseThrow());
    }
    boolean refined = plan.move() == Move.REFINE || plan.move() == Move.POLISH;
    if (refined && member.size() <= plan.parent().orElseThrow().size()) {
      // A subgroup always matches its parent, at a higher price: it has not earned a place.
      if (member.size() == plan.parent().orElseThrow().size()) {
        plan.parent().orElseThrow().drifted().set(member.specimen());
      }
    } else if (member.specimen().words().size() <= MAX_POOLED_ORBITS) {
      pools.get(plan.family()).add(member);
      champions.add(member.withFitness(member.size()));
    }
  }

  /** Merit follows good results at once, and fades as work is spent without them. */
  private static void steer(Steering steering, int rival, double result, long work) {
    double merit = steering.merit(rival);
    steering.rate(
        rival, result > merit ? (merit + result) / 2 : Math.max(result, merit * (1 - work * 2e-8)));
    steering.charge(rival, (double) work);
  }

  private synchronized double best() {
    return best;
  }

  synchronized long trials() {
    return trials;
  }
}
