package org.codewright.support;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import org.codewright.work.Budget;
import org.jspecify.annotations.Nullable;

/** Runs work on the threads of a budget. The first failure stops the others and is rethrown. */
public final class Workers {
  private Workers() {}

  /**
   * Calls the worker once on each thread, with the budget that it must watch and its number. Worker
   * 0 runs on the calling thread.
   */
  public static void run(Budget budget, ObjIntConsumer<Budget> worker) {
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Budget shared = budget.until(() -> failure.get() != null);
    IntConsumer guarded =
        number -> {
          try {
            worker.accept(shared, number);
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    List<Thread> threads = new ArrayList<>();
    for (int i = 1; i < budget.threads(); i++) {
      int number = i;
      Thread thread = new Thread(() -> guarded.accept(number), "codewright-" + number);
      thread.setDaemon(true);
      thread.start();
      threads.add(thread);
    }
    guarded.accept(0);
    threads.forEach(Uninterruptibles::joinUninterruptibly);
    Throwable thrown = failure.get();
    if (thrown != null) {
      Throwables.throwIfUnchecked(thrown);
    }
  }

  /**
   * Runs a task that watches no budget and changes nothing, and says whether it ended in time. If
   * not, it is left to run out on a thread that does not keep the program alive.
   */
  public static boolean await(Budget budget, Runnable task) {
    FutureTask<Boolean> future = new FutureTask<>(task, true);
    Thread thread = new Thread(future, "codewright-awaited");
    thread.setDaemon(true);
    thread.start();
    do {
      Uninterruptibles.joinUninterruptibly(thread, Duration.ofMillis(100));
    } while (!future.isDone() && !budget.expired());
    try {
      return future.isDone() && Objects.requireNonNull(Uninterruptibles.getUninterruptibly(future));
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(Objects.requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    }
  }

  /** Hands out the tasks 0 to count - 1 in order, and starts none after the budget has expired. */
  public static void forEach(Budget budget, int count, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    run(
        budget,
        (shared, worker) -> {
          for (int i; !shared.expired() && (i = next.getAndIncrement()) < count; ) {
            task.accept(i);
          }
        });
  }
}
