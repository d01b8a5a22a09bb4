package org.codewright.analysis;

import java.util.List;

/**
 * The most weight that a wanted word can have on the first positions of the packed order.
 *
 * @param steps in increasing order; the last covers all positions outside the window
 */
record Allowance(List<Step> steps) {
  record Step(int positions, int weight) {}

  /** The number of positions outside the window. */
  int positions() {
    return steps.get(steps.size() - 1).positions();
  }

  /** The allowance for the first so many positions, or for all if there are fewer. */
  int on(int count) {
    int least = Integer.MAX_VALUE;
    for (Step step : steps) {
      if (step.positions() >= Math.min(count, positions())) {
        least = Math.min(least, step.weight());
      }
    }
    return least;
  }
}
