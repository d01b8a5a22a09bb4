package org.codewright.construct;

import com.google.common.math.IntMath;
import com.google.common.math.LongMath;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.code.LinearCode;
import org.codewright.work.InputException;

/** Reed-Muller codes: the values on all of GF(q)^m of the polynomials of degree at most r. */
public final class ReedMuller {
  /** Up to this length G is given, whatever the rate, so that a message is a polynomial. */
  private static final int SHORT = 1024;

  private ReedMuller() {}

  /** The rows of G are the monomials, by degree; the first variable changes slowest. */
  public static Construction code(Field field, int r, int m) {
    int q = field.order();
    InputException.check(m >= 1, "m must be at least 1, not %d", m);
    int n = Operations.length(LongMath.saturatedPow(q, m));
    int top = m * (q - 1);
    InputException.check(r >= 0 && r <= top, "the order r must be from 0 to %d, not %d", top, r);
    LinearCode code =
        n <= SHORT || 2 * r < top
            ? LinearCode.generatedBy(monomials(field, r, n))
            : LinearCode.checkedBy(monomials(field, top - r - 1, n));
    int distance = r == top ? 1 : (q - r % (q - 1)) * IntMath.pow(q, m - 1 - r / (q - 1));
    return Construction.of(code, distance, "reed-muller --r " + r + " --m " + m);
  }

  /** The digits of a number in base q are the exponents of a monomial, or a point. */
  private static Matrix monomials(Field field, int r, int n) {
    int q = field.order();
    Construction.requireReducible(
        q, IntStream.range(0, n).filter(e -> degree(q, e) <= r).count(), n);
    List<Integer> exponents =
        IntStream.range(0, n)
            .filter(e -> degree(q, e) <= r)
            .boxed()
            .sorted(Comparator.<Integer>comparingInt(e -> degree(q, e)).thenComparingInt(e -> -e))
            .toList();
    return Matrix.generate(
        field, exponents.size(), n, (i, point) -> evaluate(field, exponents.get(i), point));
  }

  private static int degree(int q, int exponents) {
    return exponents == 0 ? 0 : exponents % q + degree(q, exponents / q);
  }

  private static int evaluate(Field field, int exponents, int point) {
    int q = field.order();
    if (q == 2) {
      return (exponents & ~point) == 0 ? 1 : 0;
    }
    int value = 1;
    for (int e = exponents, x = point; e != 0; e /= q, x /= q) {
      value = field.multiply(value, field.power(x % q, e % q));
    }
    return value;
  }
}
