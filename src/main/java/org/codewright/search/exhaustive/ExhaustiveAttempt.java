package org.codewright.search.exhaustive;

import java.math.BigInteger;
import java.util.Optional;
import org.codewright.code.Code;
import org.codewright.code.Parameters;
import org.codewright.evidence.Origin;
import org.codewright.evidence.Witness;
import org.codewright.search.Attempt;
import org.codewright.search.Incumbent;
import org.codewright.search.Question;
import org.codewright.support.Combinatorics;
import org.codewright.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Decides sizes until the bounds meet. Most of the work goes to the incumbent's goal. The rest goes
 * to the size halfway to the upper bound, whose tree is far smaller: so a weak first code does no
 * lasting harm, and a cell that is too hard to close still gets a better upper bound.
 */
final class ExhaustiveAttempt implements Attempt {
  private static final long TURN = 200_000;
  private static final int GOAL_SHARE = 3;

  /** The search for one size. */
  private final class Decision {
    final Goal goal;
    final Traversal search;

    Decision(Goal goal) {
      this.goal = goal;
      this.search =
          new Traversal(
              "searching for " + goal,
              goal.someClass(),
              node -> offer(goal.restore(node.code()), "complete search for " + goal));
    }

    boolean isMoot() {
      return goal.size().compareTo(incumbent.lower()) <= 0
          || goal.size().compareTo(incumbent.upper()) > 0
          || incumbent.settled();
    }

    void advance(Budget budget) {
      if (search.advance(budget.until(this::isMoot)) && !isMoot()) {
        incumbent.offer(Replay.proof(goal, search.levels()));
      }
    }
  }

  private final Incumbent incumbent;
  private final long seed;
  private @Nullable Greedy greedy;
  private @Nullable Decision main;
  private @Nullable Decision halfway;

  /** The work on the goal, less its share of the work halfway. */
  private long lead;

  ExhaustiveAttempt(Incumbent incumbent, long seed) {
    this.incumbent = incumbent;
    this.seed = seed;
    if (incumbent.witness().isEmpty()) {
      greedy = new Greedy(incumbent.parameters(), code -> offer(code, "greedy code"));
    }
  }

  private void offer(Code code, String recipe) {
    incumbent.offer(new Witness(code, new Origin.Searched("exhaustive", seed, recipe)));
  }

  @Override
  public State advance(Budget budget) {
    if (greedy != null && greedy.advance(budget) == State.PAUSED) {
      return State.PAUSED;
    }
    greedy = null;
    while (!incumbent.settled()) {
      if (budget.expired()) {
        return State.PAUSED;
      }
      if (halfway != null && halfway.goal.size().equals(incumbent.goal())) {
        main = halfway;
      }
      if (main == null || main.isMoot()) {
        main = inReach(incumbent.goal()).map(Decision::new).orElse(null);
      }
      if (halfway == null || halfway.isMoot() || halfway == main) {
        halfway = halfwaySize().flatMap(this::inReach).map(Decision::new).orElse(null);
      }
      Budget turn = budget.withWork(TURN);
      if (halfway != null && (main == null || lead > GOAL_SHARE * TURN)) {
        halfway.advance(turn);
        lead -= GOAL_SHARE * turn.spent();
      } else if (main != null) {
        main.advance(turn);
        lead += halfway == null ? 0 : turn.spent();
      } else {
        break;
      }
    }
    return State.FINISHED;
  }

  private Optional<Goal> inReach(BigInteger size) {
    return Optional.of(new Goal(incumbent.parameters(), roundedUp(size))).filter(Goal::isInReach);
  }

  /** A linear code with at least so many words has a power of q. */
  private BigInteger roundedUp(BigInteger size) {
    int q = incumbent.parameters().q();
    return incumbent.parameters().isLinear()
        ? Combinatorics.power(q, Question.leastDimension(q, size))
        : size;
  }

  private Optional<BigInteger> halfwaySize() {
    Parameters p = incumbent.parameters();
    BigInteger goal = incumbent.goal();
    BigInteger upper = incumbent.upper();
    BigInteger size =
        p.isLinear()
            ? Combinatorics.power(
                p.q(),
                (Combinatorics.floorLog(p.q(), goal) + Combinatorics.floorLog(p.q(), upper) + 1)
                    / 2)
            : goal.add(upper).add(BigInteger.ONE).shiftRight(1);
    return Optional.of(size)
        .filter(s -> incumbent.question().size().isEmpty() && s.compareTo(goal) > 0);
  }
}
