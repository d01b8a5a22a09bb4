package org.codewright.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.codewright.work.Progress;

/**
 * Progress on standard error: one line that is redrawn on a terminal, and a line every few seconds
 * in a log. Work that ends quickly shows no status at all.
 */
final class ProgressDisplay implements Progress {
  /** How status lines are shown, and how many milliseconds apart. */
  enum Style {
    TERMINAL(200),
    LOG(3000);

    final long interval;

    Style(long interval) {
      this.interval = interval;
    }
  }

  private static final int WIDTH = 79;
  private static final long QUIET_MILLISECONDS = 1000;

  private final PrintWriter err;
  private final Style style;
  private final long start = System.nanoTime();
  private volatile long nextStatus = QUIET_MILLISECONDS;
  private boolean drawn;

  ProgressDisplay(PrintWriter err, Style style) {
    this.err = err;
    this.style = style;
  }

  @Override
  public void status(String line) {
    if (elapsed() >= nextStatus) {
      show(line);
    }
  }

  private synchronized void show(String line) {
    nextStatus = elapsed() + style.interval;
    if (style == Style.LOG) {
      event(line);
      return;
    }
    String text = stamped(line);
    clear();
    err.print(text.substring(0, Math.min(WIDTH, text.length())));
    err.flush();
    drawn = true;
  }

  @Override
  public synchronized void event(String line) {
    clear();
    err.println(stamped(line));
    err.flush();
  }

  /** Removes the status line, to make way for other output. */
  synchronized void clear() {
    if (drawn) {
      err.print("\r" + " ".repeat(WIDTH) + "\r");
      err.flush();
      drawn = false;
    }
  }

  private String stamped(String line) {
    return String.format(Locale.ROOT, "[%6.1fs] %s", elapsed() / 1000.0, line);
  }

  private long elapsed() {
    return (System.nanoTime() - start) / 1_000_000;
  }
}
