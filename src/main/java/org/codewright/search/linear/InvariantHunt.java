package org.codewright.search.linear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Looks for a code with a prescribed automorphism, at any rate: draws a {@link Blueprint}, and lets
 * an {@link Ascent} build the code by it. Most blueprints force light words, and are dropped after
 * a short try; half of the work goes to those that came nearest, and to variants of them.
 */
final class InvariantHunt implements Hunt {
  private interface Supply {
    Optional<Action> draw(int q, int n, Trial trial);
  }

  private static final int GROUPS_PER_LENGTH = 8;
  private static final int DRAWS = 2000;

  /** The shortlists are kept for the latest goals, up to this total length. */
  private static final int LENGTH_REMEMBERED = 6000;

  /** The nanoseconds for each step of a new blueprint, and for a visit to one on the shortlist. */
  private static final long GLANCE = 30_000;

  private static final long VISIT = 2_000_000;

  private final Map<Shape, Shortlist> shortlists = new LinkedHashMap<>(16, 0.75f, true);
  private final Stock stock;

  private final Supply supply;
  private final int share;

  /** The stock supplies tails. */
  private InvariantHunt(Stock stock, int share, Supply supply) {
    this.share = share;
    this.stock = stock;
    this.supply = supply;
  }

  /** The hunt with one automorphism. */
  static InvariantHunt quasiTwisted(Stock stock) {
    return new InvariantHunt(stock, 30, QuasiTwists::draw);
  }

  /** The hunt with groups of several generators. Chopping is dear, so each group is used often. */
  static InvariantHunt withLargerGroups(Stock stock) {
    Map<Integer, Action> recent = new ConcurrentHashMap<>();
    return new InvariantHunt(
        stock,
        15,
        (q, n, trial) -> {
          int slot = n * GROUPS_PER_LENGTH + trial.below(GROUPS_PER_LENGTH);
          if (trial.oneIn(8)) {
            Chopper.draw(q, n, trial).ifPresent(action -> recent.put(slot, action));
          }
          return Optional.ofNullable(recent.get(slot));
        });
  }

  @Override
  public int share(Shape goal) {
    return share;
  }

  @Override
  public Optional<Find> attempt(Shape goal, Trial trial) {
    Shortlist shortlist = shortlist(goal);
    Optional<Find> find = Optional.empty();
    boolean exploring = trial.oneIn(2);
    for (int i = 0; i < DRAWS && find.isEmpty() && !trial.isOver(); i++) {
      Optional<Shortlist.Entry> known = exploring ? Optional.empty() : shortlist.visit();
      if (known.isPresent()) {
        Ascent ascent = new Ascent(known.get().plan, known.get().summit, trial);
        find = ascent.run(VISIT);
        known.get().summit = ascent.summit();
        shortlist.offer(known.get().plan, ascent.summit(), ascent.shortfall(shortlist.bar()));
      } else {
        Optional<Blueprint> plan =
            trial.oneIn(8)
                ? shortlist.any(trial).flatMap(old -> withNewSteps(old, trial))
                : draw(goal, trial);
        find = plan.flatMap(fresh -> glance(fresh, shortlist, trial));
      }
    }
    return find;
  }

  private synchronized Shortlist shortlist(Shape goal) {
    Shortlist shortlist = shortlists.computeIfAbsent(goal, unused -> new Shortlist());
    if (shortlists.size() * goal.n() > LENGTH_REMEMBERED) {
      shortlists.remove(shortlists.keySet().iterator().next());
    }
    return shortlist;
  }

  private static Optional<Find> glance(Blueprint plan, Shortlist shortlist, Trial trial) {
    Ascent ascent = new Ascent(plan, Ascent.Summit.zero(plan), trial);
    Optional<Find> find = ascent.run(GLANCE * plan.steps().size());
    shortlist.offer(plan, ascent.summit(), ascent.shortfall(shortlist.bar()));
    return find;
  }

  private Optional<Blueprint> draw(Shape goal, Trial trial) {
    int tailDimension = 0;
    int gain = 0;
    int n = goal.n();
    if (trial.oneIn(4)) {
      tailDimension = 1 + trial.below(Math.min(goal.k(), 8));
      gain = (goal.q() == 2 ? 2 : 1) * (1 + trial.geometric());
      int length = stock.shortest(tailDimension, gain);
      n -= length;
      if (length > stock.maxLength() || !goal.plus(-length, 0, -gain).isPlausible()) {
        return Optional.empty();
      }
    }
    Optional<Action> action = n < 2 ? Optional.empty() : supply.draw(goal.q(), n, trial);
    if (action.isEmpty()) {
      return Optional.empty();
    }
    Optional<Find> tail =
        gain == 0 ? Optional.empty() : Optional.of(stock.tail(tailDimension, gain));
    int divisor = divisor(goal, n, trial);
    return withNewSteps(new Blueprint(goal, action.get(), List.of(), divisor, tail), trial);
  }

  private static Optional<Blueprint> withNewSteps(Blueprint old, Trial trial) {
    Shape goal = old.goal();
    List<Constituent> pool = new ArrayList<>(old.action().constituents());
    List<Constituent> top = take(pool, goal.k() - old.coreDimension(), trial);
    List<Constituent> steps = take(pool, old.coreDimension(), trial);
    if (trial.oneIn(2)) {
      steps.sort(Comparator.comparingInt(Constituent::dimension));
    }
    steps.addAll(top);
    return steps.stream().mapToInt(Constituent::dimension).sum() == goal.k()
        ? Optional.of(new Blueprint(goal, old.action(), steps, old.divisor(), old.tail()))
        : Optional.empty();
  }

  /**
   * Removes random constituents from the pool, whose dimensions add up to at most the dimension.
   */
  private static List<Constituent> take(List<Constituent> pool, int dimension, Trial trial) {
    List<Constituent> taken = new ArrayList<>();
    int left = dimension;
    List<Constituent> all = List.copyOf(pool);
    pool.clear();
    for (int i : trial.shuffled(all.size())) {
      if (all.get(i).dimension() <= left) {
        taken.add(all.get(i));
        left -= all.get(i).dimension();
      } else {
        pool.add(all.get(i));
      }
    }
    trial.charge(15L * all.size());
    return taken;
  }

  /** What all weights are to be multiples of. Each weight that is ruled out is one risk less. */
  private static int divisor(Shape goal, int n, Trial trial) {
    int selfOrthogonal = Blueprint.selfOrthogonalDivisor(goal.q());
    if (2 * goal.k() <= n && goal.d() % selfOrthogonal == 0 && !trial.oneIn(3)) {
      return selfOrthogonal;
    }
    return goal.q() == 2 && goal.d() % 2 == 0 && !trial.oneIn(8) ? 2 : 1;
  }
}
