package org.codewright.bound.numeric;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * A double-double number: the unevaluated sum of two doubles, good for about 31 digits. The
 * algorithms are those of Dekker (1971), with a fused multiply-add for the exact product.
 */
public record Real(double high, double low) {
  public static final Real ZERO = of(0);
  public static final Real ONE = of(1);

  public static Real of(double value) {
    return new Real(value, 0);
  }

  /** The nearest number to an integer of under 1000 bits. */
  public static Real of(BigInteger value) {
    double high = value.doubleValue();
    return value.bitLength() <= 53
        ? of(high)
        : new Real(high, value.subtract(integer(high)).doubleValue());
  }

  static Real normalized(double large, double small) {
    double sum = large + small;
    return new Real(sum, small - (sum - large));
  }

  /** What rounding dropped from the sum of a and b. */
  static double sumError(double a, double b, double sum) {
    double fromB = sum - a;
    return (a - (sum - fromB)) + (b - fromB);
  }

  public Real plus(Real other) {
    double sum = high + other.high;
    return normalized(sum, sumError(high, other.high, sum) + low + other.low);
  }

  public Real minus(Real other) {
    return plus(other.negate());
  }

  public Real negate() {
    return new Real(-high, -low);
  }

  public Real times(Real other) {
    double product = high * other.high;
    return normalized(
        product, Math.fma(high, other.high, -product) + high * other.low + low * other.high);
  }

  public Real dividedBy(Real other) {
    double first = high / other.high;
    return normalized(first, minus(other.times(of(first))).high / other.high);
  }

  /** The square root of a positive number. */
  public Real sqrt() {
    Real first = of(Math.sqrt(high));
    return normalized(first.high, minus(first.times(first)).high / (2 * first.high));
  }

  /** This times 2^exponent, exactly. */
  public Real scaled(int exponent) {
    return new Real(Math.scalb(high, exponent), Math.scalb(low, exponent));
  }

  /** An integer within 1 of this finite number. */
  public BigInteger rounded() {
    double whole = Math.rint(high);
    return integer(whole).add(integer(Math.rint((high - whole) + low)));
  }

  private static BigInteger integer(double whole) {
    return Math.abs(whole) < 0x1p62
        ? BigInteger.valueOf((long) whole)
        : new BigDecimal(whole).toBigInteger();
  }
}
