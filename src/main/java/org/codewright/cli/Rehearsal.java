package org.codewright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;

/** Runs the quick commands once, so that the launcher can archive the classes that they load. */
final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    for (String line :
        List.of(
            "--help",
            "search --help",
            "construct hamming --n 12",
            "construct golay --to json",
            "search --n 12 --d 3 --json",
            "search --n 20 --d 6",
            "search --n 27 --d 5",
            "search --linear --n 12 --k 8",
            "search --linear --n 40 --k 12",
            "bounds --n 12 --d 3")) {
      Main.run(line.split(" ", -1));
    }
    analyzeRandomCode(24, 12);
    // Long enough for the distance kernels to start.
    analyzeRandomCode(100, 46);
    analyzeRandomCode(200, 26);
  }

  private static void analyzeRandomCode(int n, int k) throws IOException {
    SplittableRandom random = new SplittableRandom(0);
    StringBuilder rows = new StringBuilder();
    for (int row = 0; row < k; row++) {
      random.ints(n, 0, 2).forEach(rows::append);
      rows.append('\n');
    }
    Path file = Files.createTempFile("codewright", ".txt");
    try {
      Files.writeString(file, rows);
      Main.run(new String[] {"analyze", file.toString(), "--json"});
      Main.run(new String[] {"analyze", file.toString(), "--only", "distance"});
    } finally {
      Files.delete(file);
    }
  }
}
