package org.codewright.search.orbit;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.codewright.code.Parameters;
import org.codewright.search.Incumbent;
import org.codewright.search.Ledger;
import org.codewright.search.Question;
import org.codewright.work.Budget;

/**
 * How long the clique method takes to find record codes from nothing, on all cores. It is told the
 * size sought and no more, and the time includes checking the code.
 *
 * <p>Arguments such as {@code 17,36,8} replace the usual targets. It exits with 1 unless every
 * target is met with four seeds of five.
 */
public final class TimeToTarget {
  private static final int SEEDS = 5;

  private record Target(int n, long size, int d, int seconds) {
    static Target parse(String text) {
      long[] numbers = Arrays.stream(text.split(",", -1)).mapToLong(Long::parseLong).toArray();
      return new Target((int) numbers[0], numbers[1], (int) numbers[2], 60);
    }
  }

  private static final List<Target> TARGETS =
      List.of(
          new Target(10, 72, 3, 5),
          new Target(11, 144, 3, 5),
          new Target(15, 256, 5, 5),
          new Target(17, 36, 8, 60),
          new Target(16, 3072, 3, 60),
          new Target(22, 163840, 3, 60),
          new Target(21, 64, 9, 60),
          new Target(24, 20480, 5, 60),
          new Target(25, 384, 9, 60),
          new Target(27, 147456, 5, 300));

  private TimeToTarget() {}

  public static void main(String[] args) {
    boolean allMet = true;
    for (Target target :
        args.length == 0 ? TARGETS : Arrays.stream(args).map(Target::parse).toList()) {
      System.out.printf("%-16s", "(%d,%d,%d)".formatted(target.n(), target.size(), target.d()));
      int met = 0;
      for (int seed = 1; seed <= SEEDS; seed++) {
        met += run(target, seed) ? 1 : 0;
      }
      System.out.printf("   %d of %d within %d s%n", met, SEEDS, target.seconds());
      allMet &= met >= SEEDS - 1;
    }
    System.exit(allMet ? 0 : 1);
  }

  private static boolean run(Target target, long seed) {
    Question question =
        Question.exists(
            Parameters.binary(target.n(), target.d()), BigInteger.valueOf(target.size()));
    Incumbent incumbent = new Incumbent(question, new Ledger());
    long start = System.nanoTime();
    new OrbitMethod()
        .start(incumbent, seed)
        .advance(Budget.unlimited().withTime(Duration.ofSeconds(target.seconds())));
    String time = String.format(Locale.ROOT, "%.1f s", (System.nanoTime() - start) / 1e9);
    System.out.printf("%10s", incumbent.settled() ? time : "missed");
    return incumbent.settled();
  }
}
