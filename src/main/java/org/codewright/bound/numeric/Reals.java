package org.codewright.bound.numeric;

/** A mutable vector of double-double numbers, whose two inner loops allocate nothing. */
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
    return new Real(high[i], low[i]);
  }

  /** The entry to double precision. */
  double approximate(int i) {
    return high[i];
  }

  void set(int i, Real value) {
    high[i] = value.high();
    low[i] = value.low();
  }

  Reals times(Real factor) {
    Reals product = new Reals(length());
    product.add(factor, this);
    return product;
  }

  /** Adds a multiple of the other vector. */
  void add(Real factor, Reals other) {
    double factorHigh = factor.high();
    double factorLow = factor.low();
    if (factorHigh == 0) {
      return;
    }
    for (int i = 0; i < high.length; i++) {
      double x = other.high[i];
      double product = factorHigh * x;
      double rest = Math.fma(factorHigh, x, -product) + factorHigh * other.low[i] + factorLow * x;
      double sum = high[i] + product;
      rest += Real.sumError(high[i], product, sum) + low[i];
      high[i] = sum + rest;
      low[i] = rest - (high[i] - sum);
    }
  }

  /** The inner product of the first so many entries. */
  Real dot(Reals other, int count) {
    double sum = 0;
    double rest = 0;
    for (int i = 0; i < count; i++) {
      double x = high[i];
      double y = other.high[i];
      double product = x * y;
      double next = sum + product;
      rest +=
          Real.sumError(sum, product, next)
              + (Math.fma(x, y, -product) + x * other.low[i] + low[i] * y);
      sum = next;
    }
    return Real.of(sum).plus(Real.of(rest));
  }
}
