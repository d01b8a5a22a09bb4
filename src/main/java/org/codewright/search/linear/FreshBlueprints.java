package org.codewright.search.linear;

import java.util.List;
import java.util.Optional;

/** Draws blueprints that start from nothing: a group, a divisor, and sometimes a tail. */
final class FreshBlueprints implements InvariantHunt.Supply {
  /** Draws a group for the words of a length, or fails. */
  interface Groups {
    Optional<Action> draw(int q, int n, Trial trial);
  }

  private static final int MAX_TAIL_DIMENSION = 8;

  private final Stock stock;
  private final Groups groups;

  FreshBlueprints(Stock stock, Groups groups) {
    this.stock = stock;
    this.groups = groups;
  }

  @Override
  public List<Summit> draw(Shape goal, Trial trial) {
    Optional<Find> tail = trial.oneIn(4) ? tail(goal, trial) : Optional.empty();
    int n = goal.n() - tail.map(code -> code.shape().n()).orElse(0);
    return groups
        .draw(goal.q(), n, trial)
        .map(action -> new Blueprint(goal, action, List.of(), divisor(goal, n, trial), tail))
        .flatMap(plan -> plan.completed(List.of(), trial))
        .map(Summit::zero)
        .stream()
        .toList();
  }

  private Optional<Find> tail(Shape goal, Trial trial) {
    int dimension = 1 + trial.below(Math.min(goal.k(), MAX_TAIL_DIMENSION));
    int gain = (goal.q() == 2 ? 2 : 1) * (1 + trial.geometric());
    int length = stock.shortest(dimension, gain);
    return length <= stock.maxLength() && goal.plus(-length, 0, -gain).isPlausible()
        ? Optional.of(stock.tail(dimension, gain))
        : Optional.empty();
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
