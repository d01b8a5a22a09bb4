package org.codewright.search.orbit;

import java.util.OptionalLong;
import java.util.SplittableRandom;

/**
 * The accounts of repairs, which need far longer trials than groups do. In most cells they gain
 * nothing, so they get a tenth of the work, and half of it only while the largest code is theirs.
 */
final class RepairLane {
  private static final long LEAST_ALLOWANCE = 100_000;
  private static final int TRIALS_PER_RUN = 128;
  private static final int MAX_DOUBLINGS = 3;
  private static final double CREDIT_WHEN_TRAILING = 1.0 / 9;

  private long totalWork;
  private double credit;
  private double creditPerUnit = CREDIT_WHEN_TRAILING;

  /** The most work of a repair that is to start now, if one is. It is booked at once. */
  OptionalLong claim(SplittableRandom random) {
    long least = LEAST_ALLOWANCE + totalWork / TRIALS_PER_RUN;
    if (credit < least / 2.0) {
      return OptionalLong.empty();
    }
    long allowance =
        least << Math.min(MAX_DOUBLINGS, Long.numberOfTrailingZeros(random.nextLong()));
    credit -= (double) allowance;
    return OptionalLong.of(allowance);
  }

  /** Books a repair. One that found nothing to do still pays a little, lest it be asked forever. */
  void recordRepair(long allowance, long spent) {
    totalWork += spent;
    credit += (double) (allowance - Math.max(spent, allowance / 32));
  }

  void recordOther(long spent) {
    totalWork += spent;
    credit += creditPerUnit * (double) spent;
  }

  void lead() {
    creditPerUnit = 1;
  }

  void trail() {
    creditPerUnit = CREDIT_WHEN_TRAILING;
  }
}
