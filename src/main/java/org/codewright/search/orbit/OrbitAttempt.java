package org.codewright.search.orbit;

import com.google.common.base.Suppliers;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.codewright.evidence.Origin;
import org.codewright.evidence.Witness;
import org.codewright.search.Attempt;
import org.codewright.search.Incumbent;
import org.codewright.work.Budget;
import org.codewright.work.Memory;
import org.codewright.work.Workers;

/** Runs an {@link Evolution} on all threads, and hands its finds to the incumbent. */
final class OrbitAttempt implements Attempt {
  private final Incumbent incumbent;
  private final long seed;
  private final SplittableRandom random;
  private final Supplier<Evolution> evolution;

  OrbitAttempt(Incumbent incumbent, long seed, Supplier<Geometry> geometry) {
    this.incumbent = incumbent;
    this.seed = seed;
    random = new SplittableRandom(seed);
    evolution = Suppliers.memoize(() -> new Evolution(geometry.get(), this::offer));
  }

  @Override
  public State advance(Budget budget) {
    long bytes = Math.min(1 << 28, Memory.allowance() / 8 / budget.threads());
    Workers.run(
        budget.until(incumbent::settled),
        (shared, worker) -> {
          while (!shared.expired()) {
            evolution.get().trial(shared, split(), bytes);
          }
        });
    return incumbent.settled() ? State.FINISHED : State.PAUSED;
  }

  private synchronized SplittableRandom split() {
    return random.split();
  }

  private void offer(Specimen code, double size, Budget budget) {
    if (size > incumbent.lower().doubleValue()) {
      Origin origin = new Origin.Searched("clique", seed, code.recipe());
      incumbent.offer(new Witness(code.group().orbits(code.words()), origin));
      budget.progress().status(incumbent.parameters() + " >= " + incumbent.lower());
    }
  }
}
