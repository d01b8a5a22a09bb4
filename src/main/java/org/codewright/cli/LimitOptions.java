package org.codewright.cli;

import java.time.Duration;
import org.codewright.support.Durations;
import org.codewright.work.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that limit long work. */
final class LimitOptions {
  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Stop after this long, such as 90s, 5m or 2h.")
  private @Nullable String time;

  @Option(
      names = "--work-limit",
      paramLabel = "UNITS",
      description =
          "Stop after this much counted work, such as 500k, 20M or 1G; 1M is about a second. With"
              + " one thread, a run then repeats exactly.")
  private @Nullable String work;

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  private @Nullable Integer threads;

  /** Whether the user set a limit of time or work. */
  boolean given() {
    return time != null || work != null;
  }

  /** Whether the user set a limit or the number of threads. */
  boolean anyGiven() {
    return given() || threads != null;
  }

  /** The terminal's budget within these limits. */
  Budget budget(Terminal terminal) {
    Budget budget = terminal.budget();
    if (threads != null) {
      budget = budget.withThreads(threads);
    }
    if (work != null) {
      budget = budget.withWork(Durations.parseWork(work));
    }
    return time == null ? budget : budget.withTime(Durations.parse(time));
  }

  /** The same, with a time limit for when the user set no limit. */
  Budget budget(Terminal terminal, Duration byDefault) {
    return given() ? budget(terminal) : budget(terminal).withTime(byDefault);
  }
}
