package org.codewright.analysis;

import com.google.common.math.IntMath;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Polynomial;

/**
 * Consecutive zeros of a polynomial code: its generator vanishes at g^first, g^(first + step), and
 * so on, for the primitive element g of a field, and g^step has order n or more. By the BCH bound
 * the distance then exceeds their count. They are found by evaluation, so they are a proof.
 */
public record BchZeros(Field field, int first, int step, int count) {
  private static final int MAX_ORDER = 1 << 20;
  private static final double MAX_WORK = 2e8;

  /** The longest run, if the generator has distinct roots in a field that can be built. */
  public static Optional<BchZeros> of(PolynomialCode code) {
    Polynomial generator = code.generator();
    int q = generator.field().order();
    int order = order(generator);
    long size = q;
    while (size <= Field.MAX_ORDER && order > 0 && (size - 1) % order != 0) {
      size *= q;
    }
    if (order < code.n() || size > Field.MAX_ORDER) {
      return Optional.empty();
    }
    Field field = Field.of((int) size);
    int unit = (field.order() - 1) / order;
    Polynomial lifted =
        Polynomial.of(
            field,
            IntStream.rangeClosed(0, generator.degree())
                .map(i -> field.embed(generator.field(), generator.coefficient(i)))
                .toArray());
    BitSet zeros = new BitSet();
    for (int i = 0; i < order; i++) {
      zeros.set(i, lifted.evaluate(field.exp((long) i * unit)) == 0);
    }
    int[] starts = zeros.stream().toArray();
    BchZeros best = new BchZeros(field, 0, unit, 0);
    for (int step = 1; step <= order / 2 && best.count < starts.length; step++) {
      if (IntMath.gcd(step, order) != 1) {
        continue;
      }
      for (int i = 0; i < starts.length; i++) {
        int count = 0;
        if (!zeros.get((starts[i] + order - step) % order)) {
          for (int zero = starts[i]; zeros.get(zero); zero = (zero + step) % order) {
            count++;
          }
        }
        best =
            count > best.count ? new BchZeros(field, starts[i] * unit, step * unit, count) : best;
      }
    }
    return best.count > 0 ? Optional.of(best) : Optional.empty();
  }

  /** The least e for which the polynomial divides x^e - 1, or 0 if that is out of reach. */
  private static int order(Polynomial polynomial) {
    Field field = polynomial.field();
    int r = polynomial.degree();
    int[] one = new int[r];
    one[0] = 1;
    int[] power = one.clone();
    // Only in characteristic 2 is a subtraction one instruction.
    double most = field.order() % 2 == 0 ? MAX_WORK : MAX_WORK / 10;
    for (int e = 1; e < MAX_ORDER && (double) e * r < most; e++) {
      int top = power[r - 1];
      for (int i = r - 1; i >= 0; i--) {
        power[i] =
            field.subtract(
                i > 0 ? power[i - 1] : 0, field.multiply(top, polynomial.coefficient(i)));
      }
      if (Arrays.equals(power, one)) {
        return e;
      }
    }
    return 0;
  }

  /** The BCH bound. */
  public int distance() {
    return count + 1;
  }
}
