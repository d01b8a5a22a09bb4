package org.codewright.cli;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.codewright.support.Workers;
import org.codewright.work.Budget;
import org.jspecify.annotations.Nullable;

/** A limit or Ctrl-C came before there was any result to print. */
final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  Stopped(String message) {
    super(message);
  }

  /**
   * The result of a task that watches no budget and changes no file, unless the budget ends first.
   *
   * @param activity such as "reading standard input"
   */
  static <T> T unlessDone(Budget budget, String activity, Supplier<T> task) {
    AtomicReference<@Nullable T> result = new AtomicReference<>();
    if (!Workers.await(budget, () -> result.set(task.get()))) {
      throw new Stopped("stopped while " + activity);
    }
    return Objects.requireNonNull(result.get());
  }
}
