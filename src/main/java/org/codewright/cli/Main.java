package org.codewright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import org.codewright.work.Budget;

/** The process: its streams, Ctrl-C and its exit status. */
public final class Main {
  private static final Duration TIME_TO_SAVE = Duration.ofSeconds(30);

  private Main() {}

  public static void main(String[] arguments) {
    System.exit(run(arguments).status);
  }

  static Exit run(String... arguments) {
    PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
    ProgressDisplay display =
        new ProgressDisplay(
            err,
            Boolean.getBoolean("codewright.terminal")
                ? ProgressDisplay.Style.TERMINAL
                : ProgressDisplay.Style.LOG);
    PrintWriter out = standardOutput(display);
    Budget budget = Budget.unlimited().withProgress(display);
    CountDownLatch finished = new CountDownLatch(1);
    // On Ctrl-C or SIGTERM the work stops, and the process lives until it has saved and printed.
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  budget.cancel();
                  if (!Uninterruptibles.awaitUninterruptibly(finished, TIME_TO_SAVE)) {
                    err.println("codewright: gave up waiting for the work to stop");
                  }
                }));
    Exit exit;
    try {
      exit = Commands.run(new Terminal(System.in, out, err, budget), arguments);
      display.clear();
      out.flush();
    } catch (UncheckedIOException e) {
      boolean readerLeft = String.valueOf(e.getMessage()).contains("pipe");
      if (!readerLeft) {
        err.println("codewright: " + e.getMessage());
      }
      exit = readerLeft ? Exit.BROKEN_PIPE : Exit.BAD_INPUT;
    } finally {
      finished.countDown();
    }
    return budget.expired() ? Exit.INTERRUPTED : exit;
  }

  /** A PrintWriter hides failures, which would let a long listing run on into a closed pipe. */
  private static PrintWriter standardOutput(ProgressDisplay display) {
    FileOutputStream stream =
        new FileOutputStream(FileDescriptor.out) {
          @Override
          public void write(byte[] bytes, int offset, int length) {
            display.clear();
            try {
              super.write(bytes, offset, length);
            } catch (IOException e) {
              throw new UncheckedIOException("cannot write the output: " + e.getMessage(), e);
            }
          }
        };
    return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16));
  }
}
