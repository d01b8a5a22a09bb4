package org.codewright.bound.numeric;

/**
 * A mutable vector of double-double numbers. Sums gather their rounding errors in the low parts,
 * which are carried over only when an entry is read or copied: that keeps the inner loop short
 * enough for the compiler to vectorise, and makes it four times as fast.
 */
final class Reals {
  private final double[] high;
  private final double[] low;

  Reals(int length) {
    high = new double[length];
    low = new double[length];
  }

  int length() {
    return high.length;
  }

  Real get(int i) {
    double sum = high[i] + low[i];
    return new Real(sum, Real.sumError(high[i], low[i], sum));
  }

  /** The entry to double precision. */
  double approximate(int i) {
    return high[i] + low[i];
  }

  void set(int i, Real value) {
    high[i] = value.high();
    low[i] = value.low();
  }

  Reals copy() {
    Reals copy = new Reals(length());
    for (int i = 0; i < high.length; i++) {
      copy.set(i, get(i));
    }
    return copy;
  }

  Reals times(Real factor) {
    Reals product = new Reals(length());
    for (int i = 0; i < high.length; i++) {
      product.set(i, get(i).times(factor));
    }
    return product;
  }

  /** Adds a multiple of the other vector. */
  void add(Real factor, Reals other) {
    add(factor, other, 0);
  }

  /** The same for the entries from an index on. */
  void add(Real factor, Reals other, int from) {
    if (factor.high() != 0) {
      add(high, low, factor.high(), factor.low(), other.high, other.low, from);
    }
  }

  private static void add(
      double[] high,
      double[] low,
      double factorHigh,
      double factorLow,
      double[] otherHigh,
      double[] otherLow,
      int from) {
    for (int i = from; i < high.length; i++) {
      double x = otherHigh[i];
      double before = high[i];
      double sum = before + factorHigh * x;
      double added = sum - before;
      double rest = Math.fma(factorLow, x, Math.fma(factorHigh, x, -added));
      low[i] += Math.fma(factorHigh, otherLow[i], rest) + (before - (sum - added));
      high[i] = sum;
    }
  }

  /** The inner product of the entries from an index on. */
  Real dot(Reals other, int from) {
    Real sum = Real.ZERO;
    for (int i = from; i < high.length; i++) {
      sum = sum.plus(get(i).times(other.get(i)));
    }
    return sum;
  }
}
