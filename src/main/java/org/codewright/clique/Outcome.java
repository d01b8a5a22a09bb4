package org.codewright.clique;

import java.util.Optional;

/** How an exact clique search ended. Only {@link Stopped} leaves the question open. */
public sealed interface Outcome {
  /** The heaviest clique found, if any passed the weight to beat. */
  Optional<Clique> best();

  /** The nodes of the search tree. With one thread, the count is the same every time. */
  long nodes();

  /** The search was complete: the clique passes the weight to beat, and none is heavier. */
  record Optimal(Clique clique, long nodes) implements Outcome {
    @Override
    public Optional<Clique> best() {
      return Optional.of(clique);
    }
  }

  /** The search was complete, and no clique passes the weight to beat. */
  record NoneHeavier(long nodes) implements Outcome {
    @Override
    public Optional<Clique> best() {
      return Optional.empty();
    }
  }

  /** The budget ended first, so nothing is proved. */
  record Stopped(Optional<Clique> best, long nodes) implements Outcome {}
}
