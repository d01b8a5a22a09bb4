package org.codewright.search.orbit;

import java.util.List;
import java.util.SplittableRandom;
import org.codewright.support.Combinatorics;
import org.codewright.work.Budget;

/** What one thread may use on one group: chance, work and memory. */
public final class Effort {
  private static final int NANOS_PER_REPORT = 20_000;

  private final Budget budget;
  private final SplittableRandom random;
  private final long bytes;
  private final int scale;
  private long nanos;
  private boolean expired;

  public Effort(Budget budget, SplittableRandom random, long bytes, int scale) {
    this.budget = budget;
    this.random = random;
    this.bytes = bytes;
    this.scale = scale;
  }

  public Budget budget() {
    return budget;
  }

  public SplittableRandom random() {
    return random;
  }

  /** The memory for one table, graph or cache. A search holds a few of them at a time. */
  public long bytes() {
    return bytes;
  }

  /** The groups wanted now have about 2^scale orbits, counting those that are inadmissible. */
  public int scale() {
    return scale;
  }

  /** A part of this effort that ends after so many work units. */
  public Effort within(long units) {
    return new Effort(budget.withWork(units), random, bytes, scale);
  }

  /** Records work, in nanoseconds as counted and not measured. Cheap enough for inner loops. */
  public void charge(long amount) {
    nanos += amount;
    if (nanos >= NANOS_PER_REPORT) {
      budget.spend(nanos / 1000);
      nanos %= 1000;
      expired = budget.expired();
    }
  }

  /** Whether the budget had expired when work was last recorded. */
  public boolean expired() {
    return expired;
  }

  /** True once in so many times. */
  public boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  /** A random element. */
  public <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** 0 half of the time, 1 a quarter of the time, and so on. */
  public int geometric() {
    return Long.numberOfTrailingZeros(random.nextLong());
  }

  /** The numbers below the count, in random order. */
  public int[] shuffled(int count) {
    return Combinatorics.shuffled(count, random);
  }
}
