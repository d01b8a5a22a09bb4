package org.codewright.work;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What a piece of work may use: time, work units and threads, and where it reports progress.
 *
 * <p>Budgets nest. Each {@code with} method gives a child that ends no later than its parent and
 * charges its work to it. Work is counted by the algorithms themselves, at roughly a microsecond to
 * a unit, so that one thread with a work limit and no time limit gives the same result on every
 * machine. An algorithm therefore never steers by the clock.
 */
public final class Budget {
  private static final long NO_LIMIT = Long.MAX_VALUE;
  private static final Duration LONGEST = Duration.ofDays(36500);

  private final @Nullable Budget parent;
  private final BooleanSupplier condition;
  private final long workLimit;
  private final int threads;
  private final Progress progress;
  private final AtomicLong spent = new AtomicLong();
  private final AtomicBoolean cancelled = new AtomicBoolean();

  private Budget(
      @Nullable Budget parent,
      BooleanSupplier condition,
      long workLimit,
      int threads,
      Progress progress) {
    this.parent = parent;
    this.condition = condition;
    this.workLimit = workLimit;
    this.threads = threads;
    this.progress = progress;
  }

  /** No limits, all cores, no progress. */
  public static Budget unlimited() {
    return new Budget(
        null, () -> false, NO_LIMIT, Runtime.getRuntime().availableProcessors(), Progress.SILENT);
  }

  /** A child that ends after so much time from now. */
  public Budget withTime(Duration limit) {
    long start = System.nanoTime();
    long nanos =
        limit.isNegative() ? 0 : (limit.compareTo(LONGEST) < 0 ? limit : LONGEST).toNanos();
    return until(() -> System.nanoTime() - start >= nanos);
  }

  /** A child that ends after so many work units, summed over its threads. */
  public Budget withWork(long units) {
    return new Budget(this, () -> false, units, threads, progress);
  }

  /** A child that may use so many threads, from 1 to 4096. */
  public Budget withThreads(int count) {
    InputException.check(
        count >= 1 && count <= 4096, "the number of threads must be from 1 to 4096, not %d", count);
    return new Budget(this, () -> false, NO_LIMIT, count, progress);
  }

  /** A child that reports to this listener instead. */
  public Budget withProgress(Progress listener) {
    return new Budget(this, () -> false, NO_LIMIT, threads, listener);
  }

  /** A child that ends once the condition holds, which must be cheap to ask. */
  public Budget until(BooleanSupplier done) {
    return new Budget(this, done, NO_LIMIT, threads, progress);
  }

  /** Ends this budget and its children, from any thread. */
  public void cancel() {
    cancelled.set(true);
  }

  /** Whether the work should stop. Costs a clock reading: ask about once a millisecond. */
  public boolean expired() {
    return cancelled.get()
        || spent.get() >= workLimit
        || condition.getAsBoolean()
        || (parent != null && parent.expired());
  }

  /** Records work that has been done. */
  public void spend(long units) {
    for (Budget budget = this; budget != null; budget = budget.parent) {
      budget.spent.addAndGet(units);
    }
  }

  /** The work recorded by this budget and its children. */
  public long spent() {
    return spent.get();
  }

  /** The work left under the tightest limit, or {@link Long#MAX_VALUE} if there is none. */
  public long workLeft() {
    long own = workLimit == NO_LIMIT ? NO_LIMIT : Math.max(0, workLimit - spent.get());
    return parent == null ? own : Math.min(own, parent.workLeft());
  }

  /** The most threads that the work may use. */
  public int threads() {
    return threads;
  }

  /** Where the work reports. */
  public Progress progress() {
    return progress;
  }
}
