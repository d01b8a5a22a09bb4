package org.codewright.search.orbit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.codewright.work.Budget;

/**
 * Evolves groups toward large codes, since the choice of group matters more than the clique search.
 *
 * <p>Each trial draws a new group from a family, varies one from the {@link Population}, or refines
 * a good code under a subgroup. Its search is short, and is doubled only while it stays near the
 * family's best. Now and then a {@link Repair} takes a turn. Any number of threads may run trials
 * at once.
 */
final class Evolution {
  private static final int UNITS_PER_TRIAL = 10;

  /** How far below the bar the first, shortest search may end. Longer ones must come nearer. */
  private static final double FIRST_SLACK = 0.3;

  private static final int ORBITS_PER_POINT = 128;

  /** Hears of each code that is larger than all before it. */
  @FunctionalInterface
  interface Listener {
    void found(Specimen code, double size, Effort effort);
  }

  private final Geometry geometry;
  private final List<Family> families;
  private final Listener listener;
  private final Population population;

  Evolution(Geometry geometry, Listener listener) {
    this.geometry = geometry;
    this.listener = listener;
    families = geometry.families();
    population = new Population(families.size(), geometry.plateauBase());
  }

  /** Runs one trial on the calling thread. */
  void trial(Budget shared, SplittableRandom random, long bytes) {
    OptionalLong repair = population.planRepair(random);
    if (repair.isPresent()) {
      long allowance = repair.getAsLong();
      repair(allowance, new Effort(part(shared, allowance), random, bytes, 0));
    } else {
      Plan plan = population.plan(geometry.dearWork(), random);
      follow(plan, new Effort(part(shared, plan.allowance()), random, bytes, plan.scale()));
    }
  }

  private static Budget part(Budget shared, long allowance) {
    Budget budget = shared.withThreads(1).withWork(allowance);
    budget.spend(UNITS_PER_TRIAL);
    return budget;
  }

  private void repair(long allowance, Effort effort) {
    Optional<Specimen> code = geometry.repair(population.champion(effort.random()), effort);
    if (population.recordRepair(code, allowance, effort.budget().spent())) {
      listener.found(code.orElseThrow(), code.orElseThrow().words().size(), effort);
    }
  }

  private void follow(Plan plan, Effort effort) {
    Optional<Specimen> start =
        switch (plan.move()) {
          case DRAW -> families.get(plan.family()).draw().apply(effort);
          case REDRAW -> geometry.redraw(plan.parent().orElseThrow().specimen(), effort);
          case VARY -> geometry.vary(plan.parent().orElseThrow().specimen(), effort);
          case REFINE, POLISH -> refine(plan.parent().orElseThrow(), effort);
          case SCOUT -> geometry.scout(effort);
        };
    Optional<Pool.Member> result =
        start.filter(population::isNew).flatMap(specimen -> search(specimen, plan, effort));
    if (population.record(plan, start, result, effort.budget().spent())) {
      listener.found(result.orElseThrow().specimen(), result.orElseThrow().size(), effort);
    }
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

  private Optional<Pool.Member> search(Specimen start, Plan plan, Effort effort) {
    Optional<Action> action = geometry.act(start, effort);
    if (action.isEmpty()) {
      return Optional.empty();
    }
    // A code of few points is better served by a few random orbits, and a short list of the rest.
    double enough = ORBITS_PER_POINT * population.best() / action.get().wordsPerPoint();
    int maxOrbits = (int) Math.max(256, Math.min(4096, enough)) << Math.min(5, effort.geometric());
    Climb climb = new Climb(action.get(), start.words(), maxOrbits, effort);
    double before = 0;
    long cost = effort.budget().spent();
    for (int level = 0; climb.ceiling() >= plan.entry() && !effort.budget().expired(); level++) {
      climb.advance(1 << level);
      cost = level == 0 ? effort.budget().spent() : cost;
      double size = climb.size();
      if (population.fitness(size) < plan.bar() * (1 - FIRST_SLACK / (1 + level))
          || size == climb.ceiling()
          || (size == before && level >= population.patience(size, plan.move()))) {
        break;
      }
      before = size;
    }
    double size = climb.size();
    double fitness = population.fitness(size);
    if (size == 0 || (fitness < plan.entry() && size < population.best())) {
      return Optional.empty();
    }
    Specimen found = new Specimen(start.group(), climb.representatives(), start.recipe());
    return Optional.of(new Pool.Member(found, size, fitness, climb.signature(), cost));
  }

  /** How many groups have been tried. */
  long trials() {
    return population.trials();
  }
}
