package org.codewright.verify;

import org.codewright.algebra.Word;
import org.codewright.code.OrbitCode;

/**
 * Compares each orbit representative with every word. That covers all pairs, since an isometry of
 * the group takes any pair to one that holds a representative.
 */
record PairCheck(OrbitCode code, int d) implements DistanceCheck {
  private static final int COST_OF_LISTING = 10;

  @Override
  public double cost() {
    return costOfListing(code) + code.representatives().size() * costOfOnePass(code);
  }

  static double costOfListing(OrbitCode code) {
    return COST_OF_LISTING * costOfOnePass(code);
  }

  private static double costOfOnePass(OrbitCode code) {
    return code.size().doubleValue() * DistanceCheck.comparison(code);
  }

  @Override
  public boolean holds() {
    Word[] representatives = code.representatives().toArray(new Word[0]);
    long[] close = {0};
    code.forEachWord(
        word -> {
          for (Word representative : representatives) {
            if (word.distance(representative) < d) {
              close[0]++;
            }
          }
        });
    // Each representative is close to itself.
    return close[0] == representatives.length;
  }
}
