package org.codewright.search.orbit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.codewright.search.orbit.Plan.Move;

/**
 * All that an {@link Evolution} has learnt. It plans trials and takes their results, on any thread.
 */
final class Population {
  private static final int MAX_REMEMBERED = 1 << 19;
  private static final int MAX_POOLED_ORBITS = 1 << 13;
  private static final int MAX_PATIENCE = 7;

  /** The work of quick trials for each unit of slow ones: as a rule, and where groups are dear. */
  private static final double QUICK_SHARE = 1.5;

  private static final double DEAR_QUICK_SHARE = 0.1;

  /** What a size counts for if linear codes have it. */
  private static final double PLATEAU = 0.55;

  /**
   * The pools of one family.
   *
   * @param own the groups that the family has drawn and redrawn
   * @param all those, and their other descendants
   */
  private record Pools(Pool own, Pool all) {
    Pool forMove(Move move) {
      return move.keepsFamily() ? own : all;
    }
  }

  private final int plateauBase;
  private final List<Pools> families = new ArrayList<>();
  private final Pool champions = new Pool();
  private final Lane quick;
  private final Lane slow;
  private final RepairLane repairs = new RepairLane();
  private final PointIndex tried = new PointIndex();
  private final Map<Double, Integer> timesReached = new HashMap<>();
  private double best;
  private double bestFitness;
  private long trials;

  Population(int familyCount, int plateauBase) {
    this.plateauBase = plateauBase;
    for (int i = 0; i < familyCount; i++) {
      families.add(new Pools(new Pool(), new Pool()));
    }
    quick = Lane.quick(familyCount);
    slow = Lane.slow(familyCount);
  }

  /** Slow trials are allowed the {@link Geometry#dearWork} on top. */
  synchronized Plan plan(long dearWork, SplittableRandom random) {
    double quickShare = dearWork > 0 ? DEAR_QUICK_SHARE : QUICK_SHARE;
    Lane lane = quick.work() <= quickShare * slow.work() ? quick : slow;
    int family = lane.nextFamily();
    Pools pools = families.get(family);
    Move move = lane.nextMove(m -> m == Move.SCOUT || !pools.forMove(m).isEmpty());
    Pool pool = pools.forMove(move);
    long allowance =
        lane.allowance(quick.work() + slow.work(), random) + (lane == slow ? dearWork : 0);
    Optional<Pool.Member> parent =
        switch (move) {
          case DRAW, SCOUT -> Optional.empty();
          case REDRAW, VARY, REFINE -> Optional.of(pool.pick(random, allowance));
          case POLISH -> Optional.of(champions.pickBest(random));
        };
    double bar = move == Move.POLISH ? 0 : Math.max(pool.best(), 0.85 * bestFitness);
    double entry = move == Move.POLISH ? 0 : pool.threshold();
    return new Plan(lane, family, move, lane.nextScale(), parent, bar, entry, allowance);
  }

  /** The most work of a repair, if one is due instead of a trial. */
  synchronized OptionalLong planRepair(SplittableRandom random) {
    return repairs.claim(random);
  }

  /** One of the largest codes so far. */
  synchronized Optional<Specimen> champion(SplittableRandom random) {
    return champions.isEmpty()
        ? Optional.empty()
        : Optional.of(champions.pickBest(random).specimen());
  }

  /** Takes a repaired code, given by all its words, and says whether it is the best so far. */
  synchronized boolean recordRepair(Optional<Specimen> code, long allowance, long work) {
    repairs.recordRepair(allowance, work);
    int size = code.map(specimen -> specimen.words().size()).orElse(0);
    if (size > 0 && size <= MAX_POOLED_ORBITS) {
      Specimen specimen = code.orElseThrow();
      champions.add(new Pool.Member(specimen, size, size, specimen.group().fingerprint(), work));
    }
    if (size <= best) {
      return false;
    }
    best = size;
    repairs.lead();
    return true;
  }

  /** A group is searched from nothing only once. */
  synchronized boolean isNew(Specimen specimen) {
    if (tried.size() == MAX_REMEMBERED) {
      tried.clear();
    }
    return !specimen.words().isEmpty() || tried.add(specimen.group().fingerprint(), 0);
  }

  /** How many doublings a search gets without improving: few at a size that is often reached. */
  synchronized int patience(double size, Move move) {
    int times = move == Move.POLISH ? 0 : timesReached.getOrDefault(size, 0);
    int most = Math.min(MAX_PATIENCE, (Long.SIZE - Long.numberOfLeadingZeros(trials)) / 2);
    return most - (Integer.SIZE - Integer.numberOfLeadingZeros(times)) / 2;
  }

  double fitness(double size) {
    double rest = size;
    while (plateauBase > 1 && rest > 1) {
      rest /= plateauBase;
    }
    return rest == 1 ? PLATEAU * size : size;
  }

  /** Says whether the result is the best so far. */
  synchronized boolean record(
      Plan plan, Optional<Specimen> start, Optional<Pool.Member> result, long work) {
    Pools pools = families.get(plan.family());
    result.ifPresent(member -> admit(member, plan, pools));
    if (start.isPresent()) {
      trials++;
      pools.forMove(plan.move()).age();
    }
    plan.lane().record(plan, (plan.lane() == quick ? pools.own() : pools.all()).merit(), work);
    repairs.recordOther(work);
    if (plan.move() == Move.DRAW) {
      // A code that was handed over says nothing about the scale.
      boolean afresh = start.map(specimen -> specimen.words().isEmpty()).orElse(true);
      double merit = afresh ? result.map(Pool.Member::fitness).orElse(0.0) : 0;
      plan.lane().recordScale(plan.scale(), merit, work);
    }
    if (result.isEmpty() || result.get().size() <= best) {
      return false;
    }
    best = result.get().size();
    if (!plan.move().refines()) {
      repairs.trail();
    }
    return true;
  }

  private void admit(Pool.Member member, Plan plan, Pools pools) {
    bestFitness = Math.max(bestFitness, member.fitness());
    timesReached.merge(member.size(), 1, Integer::sum);
    if (plan.move().refines() && member.size() <= plan.parent().orElseThrow().size()) {
      // A subgroup always matches its parent, at a higher price: it has not earned a place.
      if (member.size() == plan.parent().orElseThrow().size()) {
        plan.parent().orElseThrow().drifted().set(member.specimen());
      }
    } else if (member.specimen().words().size() <= MAX_POOLED_ORBITS) {
      if (plan.move().keepsFamily()) {
        pools.own().add(member);
      }
      pools.all().add(member);
      champions.add(member.withFitness(member.size()));
    }
  }

  /** The size of the largest code so far. */
  synchronized double best() {
    return best;
  }

  /** How many groups have been tried. */
  synchronized long trials() {
    return trials;
  }
}
