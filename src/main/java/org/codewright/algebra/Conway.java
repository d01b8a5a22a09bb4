package org.codewright.algebra;

import com.google.common.math.IntMath;
import java.util.Arrays;

/**
 * Conway polynomials, from their definition: the first primitive polynomial, in the order of
 * alternating signs, whose root has as its norms the chosen roots of all subfields.
 *
 * <p>Polynomials here are monic, as their m lower coefficients with the constant first; an instance
 * is arithmetic modulo one candidate.
 */
final class Conway {
  private final int p;
  private final int[] modulus;

  private Conway(int p, int[] modulus) {
    this.p = p;
    this.modulus = modulus;
  }

  static int[] polynomial(int p, int m) {
    for (int rank = 1; ; rank++) {
      int[] candidate = new int[m];
      for (int i = 0, rest = rank; i < m; i++, rest /= p) {
        candidate[i] = Math.floorMod((m - i) % 2 == 0 ? rest % p : -(rest % p), p);
      }
      Conway ring = new Conway(p, candidate);
      if (candidate[0] != 0 && ring.compatible() && ring.primitive()) {
        return candidate;
      }
    }
  }

  private int units() {
    return IntMath.pow(p, modulus.length) - 1;
  }

  private boolean primitive() {
    for (int rest = units(); rest > 1; rest /= Field.leastFactor(rest)) {
      if (Arrays.equals(powerOfX(units() / Field.leastFactor(rest)), constant(1))) {
        return false;
      }
    }
    return Arrays.equals(powerOfX(units()), constant(1));
  }

  private boolean compatible() {
    for (int d = modulus.length / 2; d >= 1; d--) {
      if (modulus.length % d == 0) {
        Field subfield = Field.of(IntMath.pow(p, d));
        int[] norm = powerOfX(units() / (subfield.order() - 1));
        int[] coefficients = subfield.modulus();
        int[] value = constant(1);
        for (int i = d - 1; i >= 0; i--) {
          value = multiply(value, norm);
          value[0] = (value[0] + coefficients[i]) % p;
        }
        if (!Arrays.equals(value, constant(0))) {
          return false;
        }
      }
    }
    return true;
  }

  private int[] constant(int value) {
    int[] result = new int[modulus.length];
    result[0] = value;
    return result;
  }

  private int[] powerOfX(int exponent) {
    int[] result = constant(1);
    for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
      result = multiply(result, result);
      if ((exponent & bit) != 0) {
        result = multiply(result, new int[] {0, 1});
      }
    }
    return result;
  }

  private int[] multiply(int[] a, int[] b) {
    int m = modulus.length;
    long[] product = new long[a.length + b.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        product[i + j] += (long) a[i] * b[j];
      }
    }
    for (int i = product.length - 1; i >= m; i--) {
      long lead = product[i] % p;
      for (int j = 0; j < m; j++) {
        product[i - m + j] -= lead * modulus[j];
      }
    }
    int[] result = new int[m];
    Arrays.setAll(result, i -> Math.floorMod(product[i], p));
    return result;
  }
}
