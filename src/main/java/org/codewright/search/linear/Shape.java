package org.codewright.search.linear;

import org.codewright.code.Parameters;

/** The parameters [n,k,d] of a linear code over GF(q), where d is a lower bound. */
record Shape(int q, int n, int k, int d) {
  /** No code is sought whose distance takes more steps than this to check: about a second. */
  private static final double MAX_CHECK_COST = 1e9;

  private static final double MAX_SYNDROMES = 3e6;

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
    double volume = 1;
    double shell = 1;
    int exponent = k - n + bit;
    for (int i = 0; i < d - 1 - bit; i++) {
      shell *= (q - 1.0) * (n - bit - i) / (i + 1);
      volume += shell;
      // The volume itself may be past the range of a double.
      for (; volume > 1e100; exponent++) {
        volume /= q;
        shell /= q;
      }
    }
    return volume / (q - 1) * StrictMath.pow(q, exponent);
  }

  /** About how many sums of rows prove the distance. */
  double sums() {
    int sets = n / k;
    int shared = k - n % k;
    int depth = 0;
    while (depth < k && sets * (depth + 1) + Math.max(0, depth + 1 - shared) < d) {
      depth++;
    }
    return (sets + (depth >= shared ? 1 : 0)) * ball(q, k, depth) / (q - 1);
  }

  /** About how many steps prove the distance: by sums of rows, or by a table of syndromes. */
  double checkCost() {
    double byRows = sums() * Packing.of(q).limbs(n);
    int radius = q == 2 ? (d - 1) / 2 : d / 2;
    return redundancy() * Packing.of(q).width < 63 && ball(q, n, (d - 1) / 2) < MAX_SYNDROMES
        ? Math.min(byRows, 30 * ball(q, n, radius))
        : byRows;
  }

  boolean isCheckable() {
    return checkCost() <= MAX_CHECK_COST;
  }

  /** Whether the words lighter than d can be listed, which takes the sums of rows. */
  boolean isListable() {
    return sums() * Packing.of(q).limbs(n) <= MAX_CHECK_COST;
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
