package org.codewright.search.orbit;

/**
 * Passes a dear search only with a chance in inverse proportion to its cost. The costs of groups
 * spread over five orders of magnitude, and without this a few poor ones would take all the time.
 */
final class Thrift {
  private static final double FREE_NANOS = 4e6;
  private static final double MAX_NANOS = 3e9;

  /** A search that starts within this share of the best size may cost so many times more. */
  private static final double PROMISING = 0.95;

  private static final double BONUS = 100;

  private Thrift() {}

  /**
   * About what it takes to list and search a graph.
   *
   * @param points those of all its orbits
   * @param code the number of points in a good code
   * @param ball the number of points that are close to each
   */
  static double nanos(double points, double order, double code, double ball) {
    double orbits = points / order;
    double rows = Math.min(orbits, 60 + 6 * code / order);
    return 60 * points + rows * Math.min(15 * ball, orbits * (1 + Math.min(order, 2 * code)));
  }

  /** Decides on a search that starts from a code of the given share of the best size. */
  static boolean allows(double nanos, double share, Effort effort) {
    double free = share >= PROMISING ? BONUS * FREE_NANOS : FREE_NANOS;
    return nanos <= MAX_NANOS && effort.random().nextDouble() * nanos <= free;
  }
}
