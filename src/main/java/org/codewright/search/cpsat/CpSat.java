package org.codewright.search.cpsat;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearArgument;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.codewright.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Solves a CP-SAT model under a {@link Budget}. The solver's deterministic time is charged as work,
 * so one thread and a work limit give the same result every time.
 *
 * <p>Ask {@link #load} before building a model: even that needs the native library.
 */
public final class CpSat {
  /** The work in one unit of the solver's deterministic time, and in setting up any solve. */
  private static final double WORK_PER_TIME_UNIT = 2e6;

  private static final int WORK_PER_SOLVE = 2_000;
  private static final int WORK_PER_CONSTRAINT = 10;
  private static final Duration BETWEEN_CHECKS = Duration.ofMillis(5);

  private static boolean tried;
  private static volatile @Nullable String failure;

  /** How a solve ended. */
  public enum Verdict {
    /** The last solution is optimal, or the model has no objective and was satisfied. */
    SOLVED,
    INFEASIBLE,
    /** The budget ended. There may have been solutions, but nothing is proved. */
    STOPPED
  }

  /** The values of the variables. It can be read only during the call that hands it over. */
  @FunctionalInterface
  public interface Solution {
    long value(LinearArgument variable);
  }

  private CpSat() {}

  /** Loads the native library on the first call, and says why if it cannot be used. */
  public static synchronized Optional<String> load() {
    if (!tried) {
      tried = true;
      try {
        Loader.loadNativeLibraries();
        // The loader can fail without a word.
        new CpModel().newBoolVar("");
      } catch (LinkageError | RuntimeException e) {
        failure =
            "cp-sat cannot load the native library of OR-Tools for %s on %s, which it unpacks to %s"
                .formatted(
                    System.getProperty("os.name"),
                    System.getProperty("os.arch"),
                    System.getProperty("java.io.tmpdir"));
      }
    }
    return knownFailure();
  }

  /** Why loading failed, if it has been tried and did. */
  static Optional<String> knownFailure() {
    return Optional.ofNullable(failure);
  }

  /** Uses the budget's threads, and hands each improving solution to the listener. */
  public static Verdict solve(
      CpModel model, long seed, Budget budget, Consumer<Solution> listener) {
    if (budget.expired()) {
      return Verdict.STOPPED;
    }
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setNumWorkers(budget.threads())
        .setRandomSeed(Long.hashCode(seed) & Integer.MAX_VALUE)
        .setCatchSigintSignal(false)
        .setMaxDeterministicTime(budget.workLeft() / WORK_PER_TIME_UNIT);
    Relay relay = new Relay(budget, listener);
    CountDownLatch ended = new CountDownLatch(1);
    Thread watcher = new Thread(() -> watch(solver, budget, ended), "codewright-cp-sat");
    watcher.setDaemon(true);
    watcher.start();
    CpSolverStatus status;
    try {
      status = solver.solve(model, relay);
    } finally {
      ended.countDown();
      Uninterruptibles.joinUninterruptibly(watcher);
      relay.delete();
    }
    budget.spend(
        WORK_PER_SOLVE
            + (long) WORK_PER_CONSTRAINT * model.getBuilder().getConstraintsCount()
            + (long) (solver.response().getDeterministicTime() * WORK_PER_TIME_UNIT));
    if (relay.thrown != null) {
      Throwables.throwIfUnchecked(relay.thrown);
    }
    return switch (status) {
      case OPTIMAL -> relay.missed ? Verdict.STOPPED : Verdict.SOLVED;
      case INFEASIBLE -> Verdict.INFEASIBLE;
      case FEASIBLE, UNKNOWN -> Verdict.STOPPED;
      default -> throw new IllegalStateException("invalid CP-SAT model: " + model.validate());
    };
  }

  /** A request to stop is lost if the solve has not begun, so it is repeated. */
  private static void watch(CpSolver solver, Budget budget, CountDownLatch ended) {
    while (!Uninterruptibles.awaitUninterruptibly(ended, BETWEEN_CHECKS)) {
      if (budget.expired()) {
        solver.stopSearch();
      }
    }
  }

  /** Passes solutions on. An exception must not unwind through native code, so it is kept. */
  private static final class Relay extends CpSolverSolutionCallback {
    private final Budget budget;
    private final Consumer<Solution> listener;
    private volatile boolean closed;
    volatile boolean missed;
    volatile @Nullable Throwable thrown;

    Relay(Budget budget, Consumer<Solution> listener) {
      this.budget = budget;
      this.listener = listener;
    }

    @Override
    public void onSolutionCallback() {
      if (closed) {
        missed = true;
        return;
      }
      try {
        listener.accept(this::value);
      } catch (RuntimeException | Error e) {
        thrown = e;
      }
      // Stopping here, and not from the watcher, keeps the end independent of the clock.
      if (thrown != null || budget.expired()) {
        closed = true;
        stopSearch();
      }
    }
  }
}
