package org.codewright.search.linear;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Looks for a code with prescribed automorphisms, at any rate: draws a {@link Blueprint}, and lets
 * an {@link Ascent} build the code by it. Most blueprints force light words, and are dropped after
 * a glance; half of the work goes to those that came nearest.
 */
final class InvariantHunt implements Hunt {
  /** Draws blueprints for a goal, each with a code to start from. There may be none. */
  interface Supply {
    List<Summit> draw(Shape goal, Trial trial);
  }

  private static final int DRAWS = 2000;

  /** The shortlists are kept for the latest goals, up to this total length. */
  private static final int LENGTH_REMEMBERED = 5000;

  /** The nanoseconds for each step of a new blueprint, and for a visit to one on the shortlist. */
  private static final long GLANCE = 30_000;

  private static final long VISIT = 2_000_000;

  private final Map<Shape, Shortlist> shortlists = new LinkedHashMap<>(16, 0.75f, true);
  private final int share;
  private final Supply supply;

  private InvariantHunt(int share, Supply supply) {
    this.share = share;
    this.supply = supply;
  }

  /** The hunt with one automorphism. The stock supplies tails. */
  static InvariantHunt quasiTwisted(Stock stock) {
    return new InvariantHunt(35, new FreshBlueprints(stock, QuasiTwists::draw));
  }

  /** The hunt with groups of several generators. */
  static InvariantHunt withLargerGroups(Stock stock) {
    return new InvariantHunt(15, new FreshBlueprints(stock, new SmallGroups()));
  }

  /** The hunt that starts from the codes of the stock, with some of their symmetry. */
  static InvariantHunt nearKnownCodes(Stock stock) {
    return new InvariantHunt(15, new InheritedBlueprints(stock));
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
        Ascent ascent = new Ascent(known.get().summit, trial);
        find = ascent.run(VISIT);
        known.get().summit = ascent.summit();
        shortlist.offer(ascent.summit(), ascent.shortfall(shortlist.bar()));
      } else {
        find = glance(starts(goal, shortlist, trial), shortlist, trial);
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

  /** New blueprints, or now and then a promising group with other constituents. */
  private List<Summit> starts(Shape goal, Shortlist shortlist, Trial trial) {
    return trial.oneIn(8)
        ? shortlist
            .any(trial)
            .flatMap(old -> old.completed(List.of(), trial))
            .map(Summit::zero)
            .stream()
            .toList()
        : supply.draw(goal, trial);
  }

  private static Optional<Find> glance(List<Summit> starts, Shortlist shortlist, Trial trial) {
    for (Summit start : starts) {
      Ascent ascent = new Ascent(start, trial);
      Optional<Find> find = ascent.run(GLANCE * (start.plan().steps().size() + start.height()));
      if (find.isPresent()) {
        return find;
      }
      shortlist.offer(ascent.summit(), ascent.shortfall(shortlist.bar()));
    }
    return Optional.empty();
  }
}
