package org.codewright.search.linear;

import java.util.List;
import java.util.SplittableRandom;
import org.codewright.algebra.Matrix;
import org.codewright.analysis.Distance;
import org.codewright.analysis.MinimumDistance;
import org.codewright.code.LinearCode;
import org.codewright.evidence.Origin;
import org.codewright.evidence.Witness;
import org.codewright.search.orbit.Effort;
import org.codewright.support.Combinatorics;
import org.codewright.work.Budget;

/**
 * One short try on one thread: its chance and its work. A search starts nothing new once the
 * allowance is used up, but only the end of the budget interrupts the check of a promising code.
 */
final class Trial implements AutoCloseable {
  private static final int NANOS_PER_REPORT = 100_000;

  /** Steps are counted as if nothing ever missed the cache or a branch; this makes up for it. */
  private static final int NANOS_PER_STEP = 2;

  private final Budget budget;
  private final SplittableRandom random;
  private final long seed;
  private final long allowance;
  private long nanos;
  private long reported;
  private boolean expired;

  /** The seed is that of the whole run, and the allowance is in work units. */
  Trial(Budget budget, SplittableRandom random, long seed, long allowance) {
    this.budget = budget;
    this.random = random;
    this.seed = seed;
    this.allowance = 1000 * allowance;
  }

  /** Records work, in steps of a few instructions each. */
  void charge(long amount) {
    nanos += NANOS_PER_STEP * amount;
    if (nanos - reported >= NANOS_PER_REPORT) {
      report();
    }
  }

  private void report() {
    long units = (nanos - reported) / 1000;
    budget.spend(units);
    reported += 1000 * units;
    expired = budget.expired();
  }

  /** The nanoseconds charged so far. */
  long nanos() {
    return nanos;
  }

  /** The nanoseconds that are left of the allowance. */
  long nanosLeft() {
    return allowance - nanos;
  }

  /** Whether the budget had ended when work was last reported. */
  boolean expired() {
    return expired;
  }

  boolean isOver() {
    return expired || nanos >= allowance;
  }

  /** A random number from 0 to bound - 1. */
  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  /** 0 half of the time, 1 a quarter of the time, and so on. */
  int geometric() {
    return Long.numberOfTrailingZeros(random.nextLong());
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** The numbers below the count, in random order. */
  int[] shuffled(int count) {
    return Combinatorics.shuffled(count, random);
  }

  /** Whether a code that is not zero reaches the distance, unless the budget ends first. */
  Distance distance(LinearCode code, int d) {
    Budget alone = budget.withThreads(1);
    Distance distance = MinimumDistance.against(code, d, alone).orElseThrow();
    nanos += NANOS_PER_REPORT;
    absorb(alone);
    return distance;
  }

  /** The same chance and budget, for the tools of the orbit search. */
  Effort effort() {
    return new Effort(budget.withThreads(1), random, 1 << 20, 0);
  }

  /** Counts what was spent through a child of the budget towards the allowance. */
  void absorb(Budget child) {
    nanos += 1000 * child.spent() + 10_000;
    reported += 1000 * child.spent();
    report();
  }

  Origin origin(String recipe) {
    return new Origin.Searched("linear", seed, recipe);
  }

  /** The code that the rows generate, as found by this run. */
  Witness witness(Matrix rows, String recipe) {
    return new Witness(LinearCode.generatedBy(rows), origin(recipe));
  }

  @Override
  public void close() {
    nanos += 1000;
    report();
  }
}
