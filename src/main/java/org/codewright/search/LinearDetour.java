package org.codewright.search;

import org.codewright.algebra.Field;
import org.codewright.code.Parameters;
import org.codewright.search.linear.LinearMethod;
import org.codewright.work.Budget;

/**
 * Searches the linear codes of an unrestricted cell. A rare one, such as an arc, is easy to find by
 * its columns and out of reach for a kernel that grows word by word.
 */
final class LinearDetour implements Attempt {
  private final Incumbent incumbent;
  private final Incumbent linear;
  private final Attempt attempt;

  LinearDetour(Incumbent incumbent, long seed) {
    this.incumbent = incumbent;
    Parameters cell = linearIn(incumbent.parameters());
    linear = new Incumbent(new Question(cell, incumbent.question().size()), incumbent.ledger());
    attempt = new LinearMethod().start(linear, seed);
  }

  /** Binary cells are left out: their constructions and kernels reach the good linear codes. */
  static boolean suits(Parameters cell) {
    return cell.q() > 2
        && !cell.isLinear()
        && Field.exists(cell.q())
        && new LinearMethod().refusal(linearIn(cell)).isEmpty();
  }

  private static Parameters linearIn(Parameters cell) {
    return Parameters.linear(cell.q(), cell.n(), cell.d());
  }

  @Override
  public State advance(Budget budget) {
    if (linear.upper().compareTo(incumbent.goal()) < 0) {
      return State.FINISHED;
    }
    State state = attempt.advance(budget.until(linear::settled));
    linear.witness().ifPresent(incumbent::offer);
    return linear.settled() ? State.FINISHED : state;
  }
}
