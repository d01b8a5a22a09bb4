package org.codewright.search.orbit;

/**
 * Estimates what a search will cost, so that one which its trial could not finish is never begun.
 * The costs of groups spread over five orders of magnitude.
 */
final class Thrift {
  private Thrift() {}

  /**
   * About what it takes to list a graph and search it briefly.
   *
   * @param points those of all its orbits
   * @param code the number of points in a good code
   * @param ball the number of points that are close to each
   */
  static double nanos(double points, double order, double code, double ball) {
    double orbits = points / order;
    double rows = Math.min(orbits, 40 + 5 * code / order);
    return 60 * points + rows * Math.min(12 * ball, orbits * (1 + Math.min(order, 2 * code)));
  }

  static boolean allows(double nanos, Effort effort) {
    return 2 * nanos / 1000 <= effort.budget().workLeft();
  }
}
