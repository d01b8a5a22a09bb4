package org.codewright.search.orbit;

/**
 * Shares work among rivals by the rank of their merit: the r-th best gets a share in proportion to
 * 1 / (r + 1), so none is ever starved. The rival that is furthest behind its share goes next.
 */
final class Steering {
  private final int power;
  private final double[] merits;

  /** The work given to each rival, divided by its share at the time. */
  private final double[] clocks;

  Steering(int rivals, int power) {
    this.power = power;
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

  void charge(int rival, double work) {
    int rank = 1;
    for (int i = 0; i < merits.length; i++) {
      rank += merits[i] >= merits[rival] ? 1 : 0;
    }
    clocks[rival] += work * Math.pow(rank + power - 1, power);
  }

  double merit(int rival) {
    return merits[rival];
  }

  void rate(int rival, double merit) {
    merits[rival] = merit;
  }
}
