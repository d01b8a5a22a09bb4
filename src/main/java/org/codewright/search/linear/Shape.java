package org.codewright.search.linear;

import org.codewright.code.Parameters;

/** The parameters [n,k,d] of a linear code over GF(q), where d is a lower bound. */
record Shape(int q, int n, int k, int d) {
  /** No code is sought whose distance takes more steps than this to check: about a second. */
  private static final double MAX_CHECK_COST = 1e9;

  /** The shape with these amounts added. */
  Shape plus(int length, int dimension, int distance) {
    return new Shape(q, n + length, k + dimension, d + distance);
  }

  /** With a parity bit, if that raises the distance. */
  Shape extended() {
    return q == 2 && d % 2 == 1 ? plus(1, 0, 1) : this;
  }

  Parameters cell() {
    return Parameters.linear(q, n, d);
  }

  int redundancy() {
    return n - k;
  }

  /** The dimension that extending, puncturing, shortening and padding leave at another cell. */
  int dimensionAt(int length, int distance) {
    int bit = q == 2 ? d % 2 : 0;
    return distance > d + bit ? 0 : Math.max(0, k - Math.max(0, n - (d - distance) - length));
  }

  boolean implies(Shape other) {
    return dimensionAt(other.n, other.d) >= other.k;
  }

  /** Whether the bounds of Griesmer and Hamming allow it. They steer, and prove nothing here. */
  boolean isPlausible() {
    int length = 0;
    for (int i = 0, term = d; i < k; i++, term = (term + q - 1) / q) {
      length += term;
    }
    return k >= 1
        && d >= 1
        && length <= n
        && ball(q, n - 1 + d % 2, (d - 1) / 2) <= 1.001 * StrictMath.pow(q, n - k - 1 + d % 2);
  }

  /** How many words lighter than d a random code has, up to multiples; the fewer, the easier. */
  double expectedLightWords() {
    int bit = q == 2 ? 1 - d % 2 : 0;
    return ball(q, n - bit, d - 1 - bit) / (q - 1) * StrictMath.pow(q, k - n + bit);
  }

  /** About how many sums of rows prove the distance. */
  double checkCost() {
    int sets = n / k;
    int shared = k - n % k;
    int depth = 0;
    while (depth < k && sets * (depth + 1) + Math.max(0, depth + 1 - shared) < d) {
      depth++;
    }
    return (sets + (depth >= shared ? 1 : 0)) * ball(q, k, depth) / (q - 1);
  }

  boolean isCheckable() {
    return checkCost() * Packing.of(q).limbs(n) <= MAX_CHECK_COST;
  }

  /** The volume of a Hamming ball, roughly. */
  static double ball(int q, int length, int radius) {
    double volume = 1;
    double shell = 1;
    for (int i = 0; i < radius; i++) {
      shell *= (q - 1.0) * (length - i) / (i + 1);
      volume += shell;
    }
    return volume;
  }

  @Override
  public String toString() {
    return "[" + n + "," + k + "," + d + "]" + (q == 2 ? "" : "_" + q);
  }
}
