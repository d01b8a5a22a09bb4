package org.codewright.verify;

import static java.math.BigInteger.ONE;
import static org.codewright.support.Combinatorics.power;
import static org.codewright.support.Combinatorics.sphereVolume;

import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.stream.IntStream;
import org.codewright.code.Parameters;
import org.codewright.support.Combinatorics;

/**
 * The classical closed forms, for d ≤ n. All but Griesmer's bound every code in the Hamming space,
 * so they hold for linear and constant-weight cells as well.
 */
public final class Formulas {
  private static final long MAX_BIT_OPERATIONS = 1L << 30;
  private static final long MAX_LLOYD_TERMS = 1 << 17;

  private Formulas() {}

  /** Whether a sum or product of so many terms, each the size of q^n, takes under a second. */
  public static boolean affordable(Parameters cell, int terms) {
    return (long) terms * cell.n() * IntMath.log2(cell.q(), RoundingMode.CEILING)
        <= MAX_BIT_OPERATIONS;
  }

  static void requireAffordable(Parameters cell, int terms) {
    Refutation.unless(affordable(cell, terms), "the formula is too long to evaluate");
  }

  static BigInteger hamming(Parameters cell) {
    int radius = (cell.d() - 1) / 2;
    requireAffordable(cell, radius);
    return power(cell.q(), cell.n()).divide(sphereVolume(cell.q(), cell.n(), radius));
  }

  /** Whether the Hamming bound is exact, and Lloyd's polynomial is small enough to evaluate. */
  public static boolean suitsLloyd(Parameters cell) {
    int radius = (cell.d() - 1) / 2;
    return cell.n() * (radius + 1L) <= MAX_LLOYD_TERMS
        && power(cell.q(), cell.n()).mod(sphereVolume(cell.q(), cell.n(), radius)).signum() == 0;
  }

  /** A perfect code of radius e needs e zeros of K_0(x) + ... + K_e(x) among x = 1 to n. */
  static BigInteger lloyd(Parameters cell) {
    Refutation.unless(suitsLloyd(cell), "it needs short spheres that divide the space");
    int radius = (cell.d() - 1) / 2;
    // The sum is a Krawtchouk polynomial for the length n - 1.
    long zeros =
        IntStream.range(0, cell.n())
            .filter(x -> Combinatorics.krawtchouk(cell.q(), cell.n() - 1, radius, x).signum() == 0)
            .count();
    return zeros < radius ? hamming(cell).subtract(ONE) : hamming(cell);
  }

  static BigInteger singleton(Parameters cell) {
    return power(cell.q(), cell.n() - cell.d() + 1);
  }

  /** Shortens until d exceeds the average distance of the space, then counts differing pairs. */
  static BigInteger plotkin(Parameters cell) {
    int q = cell.q();
    int parityBit = q == 2 ? cell.d() % 2 : 0;
    int n = cell.n() + parityBit;
    long d = cell.d() + (long) parityBit;
    int length = (int) Math.min(n, (q * d - 1) / (q - 1));
    long size = q * d / (q * d - (q - 1L) * length);
    // Columns are exactly balanced only if q divides the size, so this takes under q steps.
    while (differingPairs(q, size)
            .multiply(BigInteger.valueOf(length))
            .compareTo(BigInteger.valueOf(size * (size - 1)).multiply(BigInteger.valueOf(d)))
        < 0) {
      size--;
    }
    return BigInteger.valueOf(size).multiply(power(q, n - length));
  }

  /** The most ordered pairs of so many symbols that can differ. */
  private static BigInteger differingPairs(int q, long size) {
    long each = size / q;
    long larger = size % q;
    return BigInteger.valueOf(
        size * size - larger * (each + 1) * (each + 1) - (q - larger) * each * each);
  }

  /** (q - 1) n d - 2 (q - 1) n r + q r², which must be positive for Elias's bound. */
  public static long eliasDenominator(Parameters cell, int radius) {
    return (cell.q() - 1L) * cell.n() * (cell.d() - 2L * radius)
        + (long) cell.q() * radius * radius;
  }

  static BigInteger elias(Parameters cell, int radius) {
    int q = cell.q();
    long denominator = eliasDenominator(cell, radius);
    Refutation.unless(
        (long) q * radius <= (q - 1L) * cell.n() && denominator > 0, "the radius is too large");
    requireAffordable(cell, radius);
    return power(q, cell.n())
        .multiply(BigInteger.valueOf((q - 1L) * cell.n() * cell.d()))
        .divide(sphereVolume(q, cell.n(), radius).multiply(BigInteger.valueOf(denominator)))
        .max(ONE);
  }

  static BigInteger griesmer(Parameters cell) {
    Refutation.unless(cell.isLinear(), "it holds for linear codes only");
    int k = 0;
    int left = cell.n();
    for (int term = cell.d(); term <= left; term = (term + cell.q() - 1) / cell.q()) {
      left -= term;
      k++;
    }
    return power(cell.q(), k);
  }
}
