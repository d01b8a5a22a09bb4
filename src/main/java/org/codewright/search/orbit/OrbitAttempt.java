package org.codewright.search.orbit;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.codewright.code.Parameters;
import org.codewright.construct.Operations;
import org.codewright.evidence.Operation;
import org.codewright.evidence.Origin;
import org.codewright.evidence.Witness;
import org.codewright.search.Attempt;
import org.codewright.search.Incumbent;
import org.codewright.support.Memory;
import org.codewright.support.Workers;
import org.codewright.work.Budget;

/** Runs an {@link Evolution} on all threads, and hands its finds to the incumbent. */
final class OrbitAttempt implements Attempt {
  private static final int TRIALS_PER_STATUS = 64;

  private final Incumbent incumbent;
  private final Parameters searched;
  private final long seed;
  private final SplittableRandom random;
  private final Supplier<Geometry> geometry;
  private Supplier<Evolution> evolution;

  /** The geometry is that of the searched cell: the incumbent's, or one position longer. */
  OrbitAttempt(Incumbent incumbent, Parameters searched, long seed, Supplier<Geometry> geometry) {
    this.incumbent = incumbent;
    this.searched = searched;
    this.seed = seed;
    random = new SplittableRandom(seed);
    this.geometry = geometry;
    evolution = newEvolution();
  }

  private Supplier<Evolution> newEvolution() {
    return Suppliers.memoize(() -> new Evolution(geometry.get(), this::offer));
  }

  @Override
  public void forget() {
    evolution = newEvolution();
  }

  /** The memory for one table, graph or cache, of which each thread holds a few. */
  static long bytes(Budget budget) {
    return Math.min(1 << 28, Memory.allowance() / 8 / budget.threads());
  }

  @Override
  public State advance(Budget budget) {
    Workers.run(
        budget.until(incumbent::settled),
        (shared, worker) -> {
          for (long trials = 0; !shared.expired(); trials++) {
            evolution.get().trial(shared, split(), bytes(budget));
            if (trials % TRIALS_PER_STATUS == 0) {
              report(shared);
            }
          }
        });
    return incumbent.settled() ? State.FINISHED : State.PAUSED;
  }

  private synchronized SplittableRandom split() {
    return random.split();
  }

  private void offer(Specimen code, double size, Effort effort) {
    if (size <= incumbent.lower().doubleValue()) {
      return;
    }
    Origin origin = new Origin.Searched("clique", seed, code.recipe());
    Witness found = new Witness(code.group().orbits(code.words()), origin);
    if (!searched.equals(incumbent.parameters())) {
      incumbent.ledger().offer(searched, found);
      found = Operations.derive(Operation.PUNCTURE, List.of(searched.n() - 1), List.of(found));
    }
    incumbent.offer(found);
    report(effort.budget());
  }

  private void report(Budget budget) {
    budget
        .progress()
        .status(
            incumbent.parameters()
                + " >= "
                + incumbent.lower()
                + " after "
                + evolution.get().trials()
                + " groups");
  }
}
