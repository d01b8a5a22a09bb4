package org.codewright.search;

import org.codewright.work.Budget;

/** One method at work on one question. It runs in slices, so that methods can share the time. */
@FunctionalInterface
public interface Attempt {
  /** Whether another slice could achieve anything. */
  enum State {
    PAUSED,
    FINISHED
  }

  /**
   * Works on all the budget's threads, and charges it, until it expires or nothing is left to try.
   * Codes and proofs go to the incumbent as soon as they are found. The next call carries on from
   * where this one stopped, with whatever the incumbent has learnt in between. The caller's budget
   * expires once the question is settled.
   */
  State advance(Budget budget);

  /** Frees what it has only learnt, and can go on without. What it has found is in the ledger. */
  default void forget() {}
}
