package org.codewright.search.orbit;

import java.util.Arrays;

/**
 * Shares work among rivals by their merit, without starving any. The rival that is furthest behind
 * its share goes next.
 */
final class Steering {
  /** How shares follow from merits. */
  enum Rule {
    /** The r-th best gets 1 / (r + 2), however small the differences are. */
    RANK,
    /** Nearly equal merits get nearly equal shares, and poor ones little. */
    RATIO
  }

  private static final double LEAST_SHARE = 0.03;

  private final Rule rule;
  private final double[] merits;

  /** The work given to each rival, divided by its share at the time. */
  private final double[] clocks;

  Steering(int rivals, Rule rule) {
    this.rule = rule;
    merits = new double[rivals];
    clocks = new double[rivals];
  }

  int next() {
    int next = 0;
    for (int i = 1; i < clocks.length; i++) {
      next = clocks[i] < clocks[next] ? i : next;
    }
    return next;
  }

  /** Merit follows a good result at once, and fades as work is spent without one. */
  void record(int rival, double result, long work) {
    merits[rival] = Math.max(result, merits[rival] * (1 - Math.min(0.5, work * 5e-8)));
    charge(rival, (double) work);
  }

  void charge(int rival, double work) {
    double merit = merits[rival];
    double share =
        switch (rule) {
          case RANK -> 1.0 / (2 + Arrays.stream(merits).filter(other -> other >= merit).count());
          case RATIO -> {
            double ratio = merit / Math.max(1, Arrays.stream(merits).max().orElseThrow());
            yield LEAST_SHARE + ratio * ratio;
          }
        };
    clocks[rival] += work / share;
  }
}
