package org.codewright.search.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.codewright.code.LinearCode;
import org.codewright.evidence.Witness;

/**
 * For small redundancies: takes the columns of H to be orbits of a prescribed group, which may be
 * trivial. It starts greedily; then it drops a few orbits again and again, and refills by a short
 * backtrack search among those that fit.
 */
final class ParityOrbitHunt implements Hunt {
  private static final int MAX_POINTS = 1 << 19;

  @Override
  public int share(Shape goal) {
    return goal.d() >= 3
            && goal.redundancy() * Packing.of(goal.q()).width <= PointGroup.MAX_BITS
            && PointGroup.points(goal.q(), goal.redundancy()) <= MAX_POINTS
            && 2 * goal.k() >= goal.redundancy()
        ? (goal.d() <= 6 ? 30 : 8)
        : 0;
  }

  @Override
  public Optional<Find> attempt(Shape goal, Trial trial) {
    Optional<Find> find = Optional.empty();
    for (int draws = 0; draws < 50 && find.isEmpty() && !trial.isOver(); draws++) {
      // The two forms of a binary code have different groups.
      boolean odd = goal.q() == 2 && goal.d() % 2 == 0 && trial.oneIn(2);
      Shape shape = odd ? goal.plus(-1, 0, -1) : goal;
      double points = PointGroup.points(shape.q(), shape.redundancy());
      if (40 * points < trial.nanosLeft()) {
        find =
            PointGroup.draw(shape.q(), shape.redundancy(), shape.n(), points / 20_000, trial)
                .flatMap(group -> new Search(shape, group, trial).run());
      }
    }
    return find;
  }

  private static final class Search {
    private static final int NODES_PER_REFILL = 40;

    private final Shape goal;
    private final PointGroup group;
    private final Trial trial;
    private final Ball ball;
    private final List<int[]> chosen = new ArrayList<>();
    private List<int[]> best = List.of();
    private int bestLength;
    private int nodes;

    Search(Shape goal, PointGroup group, Trial trial) {
      this.goal = goal;
      this.group = group;
      this.trial = trial;
      ball = new Ball(goal, 3 * goal.n(), trial);
    }

    Optional<Find> run() {
      List<int[]> orbits = admissibleOrbits();
      List<int[]> current = List.of();
      int record = 0;
      for (int stale = 0; !orbits.isEmpty() && !trial.isOver(); stale++) {
        List<int[]> dropped = ruin(current);
        List<int[]> fitting = new ArrayList<>();
        for (int[] orbit : orbits) {
          if (ball.admits(orbit[0]) && !dropped.contains(orbit)) {
            fitting.add(orbit);
          }
        }
        bestLength = 0;
        nodes = 0;
        refill(IntStream.of(trial.shuffled(fitting.size())).mapToObj(fitting::get).toList());
        if (bestLength >= goal.n()) {
          return Optional.of(result());
        }
        if (bestLength >= length(current) || trial.oneIn(8)) {
          current = best;
        }
        if (bestLength > record) {
          record = bestLength;
          stale = 0;
        }
        // The nearer the goal, the longer a group is kept.
        int patience = (int) (400 * StrictMath.pow((double) record / goal.n(), 16)) + 2;
        if (stale > Math.min(patience, 2 * orbits.size())) {
          break;
        }
      }
      return Optional.empty();
    }

    /** The orbits that keep the distance by themselves. */
    private List<int[]> admissibleOrbits() {
      List<int[]> orbits = group.orbits(trial);
      if (goal.q() == 2 && goal.d() % 2 == 0) {
        // An even code has all its columns off one hyperplane, which the group must fix.
        List<int[]> fixed =
            group.transposed().orbits(trial).stream().filter(o -> o.length == 1).toList();
        int hyperplane = fixed.isEmpty() ? 0 : trial.pick(fixed)[0];
        orbits.removeIf(orbit -> Integer.bitCount(orbit[0] & hyperplane) % 2 == 0);
      }
      orbits.removeIf(
          orbit -> {
            ball.popTo(0);
            return orbit.length > 2 * goal.n() || trial.expired() || !ball.tryPush(orbit);
          });
      return orbits;
    }

    /** Starts again from all but a few of the orbits, and returns one that may not come back. */
    private List<int[]> ruin(List<int[]> current) {
      ball.popTo(0);
      chosen.clear();
      chosen.addAll(current);
      List<int[]> dropped = new ArrayList<>();
      for (int i = 1 + trial.geometric() + current.size() / 8; i > 0 && !chosen.isEmpty(); i--) {
        dropped.add(chosen.remove(trial.below(chosen.size())));
      }
      chosen.forEach(orbit -> IntStream.of(orbit).forEach(ball::push));
      return dropped.isEmpty() ? dropped : dropped.subList(0, 1);
    }

    private void refill(List<int[]> candidates) {
      int length = ball.columns();
      if (length > bestLength) {
        bestLength = length;
        best = List.copyOf(chosen);
      }
      int reach = length + length(candidates);
      trial.charge(50 + 5L * candidates.size());
      for (int i = 0; i < candidates.size() && reach > bestLength && bestLength < goal.n(); i++) {
        int[] orbit = candidates.get(i);
        reach -= orbit.length;
        if (ball.tryPush(orbit)) {
          chosen.add(orbit);
          List<int[]> rest = new ArrayList<>();
          for (int[] other : candidates.subList(i + 1, candidates.size())) {
            if (ball.admits(other[0])) {
              rest.add(other);
            }
          }
          refill(rest);
          chosen.remove(chosen.size() - 1);
          ball.popTo(length);
          if (++nodes > NODES_PER_REFILL || trial.isOver()) {
            return;
          }
        }
      }
    }

    private static int length(List<int[]> orbits) {
      int length = 0;
      for (int[] orbit : orbits) {
        length += orbit.length;
      }
      return length;
    }

    private Find result() {
      int[] columns = best.stream().flatMapToInt(IntStream::of).toArray();
      String recipe = "local search on orbits of columns of H under " + group;
      LinearCode code = LinearCode.checkedBy(group.matrix(columns));
      return Find.of(new Witness(code, trial.origin(recipe)), goal.d());
    }
  }
}
