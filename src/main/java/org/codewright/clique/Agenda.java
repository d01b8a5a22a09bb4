package org.codewright.clique;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;
import org.codewright.work.Budget;

/** The subproblems that wait for a thread. The last to be added come first. */
final class Agenda {
  private static final int MILLIS_BETWEEN_CHECKS = 2;

  private final Deque<Iterator<Subproblem>> sources = new ArrayDeque<>();

  /** Taken, and not yet reported as done. */
  private int open;

  private volatile int waiting;

  synchronized void add(Iterator<Subproblem> source) {
    sources.push(source);
    notifyAll();
  }

  /** Waits for a subproblem. There is none once all are done, or the budget has expired. */
  synchronized Optional<Subproblem> take(Budget budget) {
    while (!isComplete() && !budget.expired()) {
      if (!sources.isEmpty()) {
        open++;
        return Optional.of(sources.element().next());
      }
      waiting++;
      try {
        wait(MILLIS_BETWEEN_CHECKS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        budget.cancel();
      } finally {
        waiting--;
      }
    }
    return Optional.empty();
  }

  /** Reports that a subproblem was searched to its end, or replaced by others. */
  synchronized void done() {
    if (--open == 0) {
      notifyAll();
    }
  }

  /** Whether a thread has nothing to do. */
  boolean isHungry() {
    return waiting > 0;
  }

  synchronized boolean isComplete() {
    while (!sources.isEmpty() && !sources.element().hasNext()) {
      sources.pop();
    }
    return sources.isEmpty() && open == 0;
  }
}
