package org.codewright.search.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.codewright.evidence.Operation;

/**
 * Builds an invariant code by a randomised depth-first search, one irreducible step at a time.
 *
 * <p>A copy of a {@link Constituent} on top of an invariant code is invariant again, and every
 * invariant code is reached so, whether or not the order of the group is prime to q. A candidate
 * costs one addition for each of its rows, their elimination, and the search for a first light
 * word.
 *
 * <p>Good codes have good neighbours. So each new climb starts from a random large subcode of the
 * best code of the last one, its summit, and the search walks on the plateau below the goal.
 */
final class Ascent {
  /** A lower summit is accepted once in so many climbs. */
  private static final int RETREAT = 12;

  /** Shallower than this, the search for light words lets too many bad subcodes through. */
  private static final int SCREEN_DEPTH = 3;

  private static final int MAX_TRIES = 1 << 10;

  /** The steps of an elimination on 50 binary positions. */
  private static final long USUAL_SIZE = 2500;

  private final Blueprint plan;
  private final Trial trial;
  private final Packing packing;
  private final int n;
  private final int limbs;
  private final LightWords light;
  private final List<Constituent> steps;
  private final IdentityHashMap<Constituent, List<Endomorphism>> conditions =
      new IdentityHashMap<>();
  private final List<Basis> chain = new ArrayList<>();
  private long deadline;

  /** Of the failed candidates of the greatest dimension, the one that held out longest. */
  private final Basis nearest;

  private long nearestEffort;
  private Summit summit;

  /** The best code of the current climb. */
  private Summit reached;

  Ascent(Summit start, Trial trial) {
    summit = start;
    reached = start;
    plan = start.plan();
    this.trial = trial;
    packing = Packing.of(plan.goal().q());
    n = plan.action().n();
    limbs = packing.limbs(n);
    light = new LightWords(packing, n, plan.goal().k(), trial);
    steps = new ArrayList<>(plan.steps());
    for (int i = 0; i <= plan.steps().size(); i++) {
      chain.add(new Basis(packing, n, plan.goal().k()));
    }
    nearest = new Basis(packing, n, plan.goal().k());
    trial.charge(50L * steps.size() + 300);
  }

  /** Goes on from the summit for about so many nanoseconds, or longer if the code is long. */
  Optional<Find> run(long patience) {
    long size = (long) n * n * limbs * packing.stepCost();
    deadline = trial.nanos() + patience * Math.max(USUAL_SIZE, size) / USUAL_SIZE;
    boolean found = false;
    while (!found && !isOver()) {
      int level = descend();
      reached = Summit.zero(plan);
      found = climb(level);
      if (reached.code().rank() >= summit.code().rank() || trial.oneIn(RETREAT)) {
        summit = reached;
      }
      if (reached.height() == 0 && level == 0) {
        break;
      }
    }
    return found ? Optional.of(result()) : Optional.empty();
  }

  Summit summit() {
    return summit;
  }

  /** Lays a random chain inside the summit, up to a few steps below it, and returns its height. */
  private int descend() {
    steps.clear();
    for (int i : trial.shuffled(summit.height())) {
      steps.add(summit.plan().steps().get(i));
    }
    steps.addAll(summit.plan().steps().subList(summit.height(), summit.plan().steps().size()));
    int height = Math.max(0, summit.height() - 1 - trial.geometric());
    for (int level = 0; level < height; level++) {
      Basis code = chain.get(level);

      List<long[]> space =
          nextStep(level, code.modulo(summit.code().allRows(), trial), summit.code().rank());
      boolean grown = false;
      for (int i = 0; i < 20 && !grown && !space.isEmpty(); i++) {
        grown = extend(code, randomCandidate(space, steps.get(level)), chain.get(level + 1));
      }
      if (!grown) {
        return level;
      }
    }
    // The steps that are left may come in another order.
    int end = height;
    for (int rank = chain.get(height).rank(); rank < plan.coreDimension(); end++) {
      rank += steps.get(end).dimension();
    }
    if (end > height && height > 0) {
      Collections.swap(steps, height, height + trial.below(end - height));
    }
    return height;
  }

  private boolean isOver() {
    return trial.expired() || trial.nanos() > deadline;
  }

  /** Whether the code of this level can be completed. */
  private boolean climb(int level) {
    Basis code = chain.get(level);
    Basis larger = chain.get(level + 1);
    if (code.rank() > reached.code().rank() && code.rank() <= plan.coreDimension()) {
      reached = new Summit(plan.withSteps(steps), code.copy(), level);
    }
    int end = code.rank() < plan.coreDimension() ? plan.coreDimension() : plan.goal().k();
    List<long[]> space =
        nextStep(level, plan.isSelfOrthogonal(end) ? orthogonalTo(code) : code.complement(), end);
    if (space.isEmpty()) {
      return false;
    }
    Constituent step = steps.get(level);
    int dimension = code.rank() + step.dimension();
    boolean last = level + 1 == steps.size();
    int divisor = plan.divisor(dimension);
    int d = plan.distance(dimension) - divisor + 1;
    double copies =
        (StrictMath.pow(packing.q, space.size()) - 1)
            / (StrictMath.pow(packing.q, step.endomorphisms()) - 1);
    int tries = (int) Math.min(Math.min(Math.pow(packing.q, space.size()), 2 * copies), MAX_TRIES);
    long[][] rows = randomCandidate(space, step);
    List<long[][]> directions = new ArrayList<>();
    int children = 0;
    for (int i = 1; i <= tries && (last || !isOver()) && !trial.expired(); i++) {
      if (isDivisible(rows, divisor) && extend(code, rows, larger)) {
        if (passes(larger, d)) {
          if (last || climb(level + 1)) {
            return true;
          }
          if (++children >= 2) {
            return false;
          }
        }
      }
      // A Gray code on random directions: one addition to a step, and seldom a repeat.
      int index = 0;
      for (int rest = i; rest % packing.q == 0; rest /= packing.q) {
        index++;
      }
      if (index == directions.size()) {
        directions.add(randomCandidate(space, step));
      }
      int multiple = packing.field.degree() == 1 ? 1 : packing.field.exp(i % packing.q);
      for (int j = 0; j < rows.length; j++) {
        packing.addMultiple(rows[j], multiple, directions.get(index)[j]);
      }
      trial.charge(20 + 5L * rows.length * limbs * packing.stepCost());
    }
    return false;
  }

  private boolean passes(Basis candidate, int d) {
    long start = trial.nanos();
    if (candidate.rank() == plan.goal().k()
        ? light.reaches(candidate, d)
        : light.passesScreen(candidate, d, SCREEN_DEPTH)) {
      return true;
    }
    long effort = trial.nanos() - start;
    if (candidate.rank() > nearest.rank()
        || (candidate.rank() == nearest.rank() && effort > nearestEffort)) {
      nearest.copyFrom(candidate);
      nearestEffort = effort;
    }
    return false;
  }

  /**
   * After a failed run, about how many orbits of light words its best code would have had if it had
   * been completed; infinite if that is past the limit. Each one divides the odds by about e.
   */
  double shortfall(double limit) {
    double growth = Math.pow(packing.q, plan.goal().k() - nearest.rank());
    if (nearest.rank() == 0 || growth >= limit) {
      return Double.POSITIVE_INFINITY;
    }
    int order = plan.action().order();
    int most = (int) (limit / growth * order) + 1;
    int count = light.count(nearest, plan.distance(nearest.rank()), SCREEN_DEPTH + 1, most);
    // A short orbit is as fatal as a long one.
    return count == most ? Double.POSITIVE_INFINITY : growth * (count / order + 1);
  }

  /**
   * The space of candidates for the level. If the characteristic divides the group's order, a
   * constituent may fit only on top of others; so a later one may have to take its turn.
   */
  private List<long[]> nextStep(int level, List<long[]> domain, int end) {
    Basis code = chain.get(level);
    trial.charge(10L * n);
    List<List<Endomorphism>> tried = new ArrayList<>();
    for (int i = level, top = code.rank(); top < end; i++) {
      top += steps.get(i).dimension();
      List<Endomorphism> relations =
          conditions.computeIfAbsent(steps.get(i), step -> step.conditions(trial));
      if (!tried.contains(relations)) {
        tried.add(relations);
        List<long[]> space = Constituent.solve(relations, code, domain, trial);
        if (!space.isEmpty()) {
          Collections.swap(steps, level, i);
          return space;
        }
      }
    }
    return List.of();
  }

  /** A basis of the dual modulo the code. Over GF(4) the dual is the Hermitian one. */
  private List<long[]> orthogonalTo(Basis code) {
    long[][] dual = code.nullSpace();
    for (int i = 0; i < dual.length && packing.q == 4; i++) {
      long[] vector = dual[i];
      Arrays.setAll(vector, j -> vector[j] ^ ((vector[j] >>> 1) & 0x5555555555555555L));
    }
    trial.charge(2L * dual.length * code.rank());
    return code.modulo(dual, trial);
  }

  /** The rows that are spun from a random vector of the space. */
  private long[][] randomCandidate(List<long[]> space, Constituent step) {
    long[] vector = new long[limbs];
    space.forEach(direction -> packing.addMultiple(vector, trial.below(packing.q), direction));
    trial.charge(8L * space.size());
    return step.spin(vector, trial);
  }

  /** Whether the span has divisible weights. The group keeps weights, so row 0 speaks for all. */
  private boolean isDivisible(long[][] rows, int divisor) {
    if (packing.weight(rows[0]) % divisor != 0) {
      return false;
    }
    for (int i = 1; i < rows.length && divisor == Blueprint.selfOrthogonalDivisor(packing.q); i++) {
      for (int factor = 1; factor < packing.q && divisor > 1; factor++) {
        int weight = 0;
        for (int j = 0; j < limbs; j++) {
          weight += packing.weight(rows[0][j] ^ packing.times(factor, rows[i][j]));
        }
        if (weight % divisor != 0) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean extend(Basis code, long[][] rows, Basis larger) {
    larger.copyFrom(code);
    trial.charge(20 + (long) rows.length * (code.rowCost() + rows.length));
    for (long[] row : rows) {
      if (!larger.add(row)) {
        return false;
      }
    }
    return true;
  }

  private Find result() {
    Find whole = find(chain.get(chain.size() - 1));
    if (plan.tail().isEmpty()) {
      return whole;
    }
    Basis core =
        chain.stream()
            .filter(code -> code.rank() == plan.coreDimension())
            .findFirst()
            .orElseThrow();
    return Find.joined(plan.goal(), Operation.CONSTRUCTION_X, whole, find(core), plan.tail().get());
  }

  private Find find(Basis code) {
    return Find.of(trial.witness(code.toMatrix(), plan.recipe()), plan.distance(code.rank()));
  }
}
