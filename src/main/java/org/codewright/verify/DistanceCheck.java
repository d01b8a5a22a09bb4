package org.codewright.verify;

import org.codewright.code.Code;

/** One way to confirm that no two words of a code are closer than a given distance. */
interface DistanceCheck {
  /** About how many word comparisons it takes; infinite if it cannot be used. */
  double cost();

  boolean holds();

  /** The cost of comparing two words of the code. */
  static double comparison(Code code) {
    return Math.ceil(code.n() / (code.q() == 2 ? 64.0 : 8.0));
  }

  /** The number of words of length n and weight at most the radius, as a cost. */
  static double ball(int q, int n, int radius) {
    double sum = 0;
    double shell = 1;
    for (int i = 0; i <= Math.min(radius, n) && Double.isFinite(sum); i++) {
      sum += shell;
      shell *= (n - i) * (q - 1.0) / (i + 1);
    }
    return sum;
  }
}
