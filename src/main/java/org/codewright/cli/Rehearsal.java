package org.codewright.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import org.codewright.work.Budget;

/** Runs the quick commands once, so that the launcher can archive the classes that they load. */
final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] arguments) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Terminal terminal =
        new Terminal(InputStream.nullInputStream(), nowhere, nowhere, Budget.unlimited());
    for (String line :
        List.of(
            "--help",
            "construct hamming --n 12",
            "search --n 12 --d 3 --json",
            "search --n 19 --d 5",
            "search --linear --n 12 --k 8",
            "bounds --n 12 --d 3")) {
      Commands.run(terminal, line.split(" ", -1));
    }
  }
}
