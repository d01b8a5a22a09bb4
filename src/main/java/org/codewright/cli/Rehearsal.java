package org.codewright.cli;

import java.util.List;

/** Runs the quick commands once, so that the launcher can archive the classes that they load. */
final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] arguments) {
    for (String line :
        List.of(
            "--help",
            "search --help",
            "construct hamming --n 12",
            "construct golay --to json",
            "search --n 12 --d 3 --json",
            "search --n 20 --d 6",
            "search --linear --n 12 --k 8",
            "bounds --n 12 --d 3")) {
      Main.run(line.split(" ", -1));
    }
  }
}
