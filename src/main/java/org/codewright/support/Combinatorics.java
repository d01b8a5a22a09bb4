package org.codewright.support;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.SplittableRandom;

/** The exact counts of the Hamming scheme. */
public final class Combinatorics {
  private Combinatorics() {}

  /** The binomial coefficient, which is 0 unless 0 ≤ k ≤ n. */
  public static BigInteger binomial(int n, int k) {
    return k < 0 || k > n ? BigInteger.ZERO : BigIntegerMath.binomial(n, k);
  }

  public static BigInteger power(int base, int exponent) {
    return BigInteger.valueOf(base).pow(exponent);
  }

  /** The largest k with base^k ≤ value, for a positive value. */
  public static int floorLog(int base, BigInteger value) {
    // The estimate only saves steps: it starts below the answer, and exact products decide.
    int k = Math.max(0, (int) ((value.bitLength() - 1) * Math.log(2) / Math.log(base)) - 1);
    for (BigInteger next = power(base, k + 1); next.compareTo(value) <= 0; k++) {
      next = next.multiply(BigInteger.valueOf(base));
    }
    return k;
  }

  /** The number of words of length n over q symbols within the radius of a given word. */
  public static BigInteger sphereVolume(int q, int n, int radius) {
    BigInteger sum = BigInteger.ZERO;
    BigInteger shell = BigInteger.ONE;
    for (int i = 0; i <= Math.min(radius, n); i++) {
      sum = sum.add(shell);
      shell =
          shell
              .multiply(BigInteger.valueOf((long) (n - i) * (q - 1)))
              .divide(BigInteger.valueOf(i + 1L));
    }
    return sum;
  }

  /** The Krawtchouk value K_k(x) for length n over q symbols, for 0 ≤ k ≤ n. */
  public static BigInteger krawtchouk(int q, int n, int k, int x) {
    return krawtchouks(q, n, k, x)[k];
  }

  /** K_0(x) to K_degree(x), by the three-term recurrence. */
  public static BigInteger[] krawtchouks(int q, int n, int degree, int x) {
    BigInteger[] values = new BigInteger[degree + 1];
    values[0] = BigInteger.ONE;
    for (int k = 0; k < degree; k++) {
      BigInteger next =
          values[k].multiply(BigInteger.valueOf((long) (n - k) * (q - 1) + k - (long) q * x));
      if (k > 0) {
        next = next.subtract(values[k - 1].multiply(BigInteger.valueOf((q - 1L) * (n - k + 1))));
      }
      values[k + 1] = next.divide(BigInteger.valueOf(k + 1L));
    }
    return values;
  }

  /** The numbers below the count, in random order. */
  public static int[] shuffled(int count, SplittableRandom random) {
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      int j = random.nextInt(i + 1);
      order[i] = order[j];
      order[j] = i;
    }
    return order;
  }
}
