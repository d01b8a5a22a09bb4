package org.codewright.construct;

import com.google.common.math.IntMath;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Polynomial;
import org.codewright.code.LinearCode;
import org.codewright.support.Memory;
import org.codewright.work.InputException;

/**
 * Hamming codes at any length, and their duals. The columns of H are points of a projective space,
 * so that none is a multiple of another. A point is held as a number whose leading digit is 1.
 */
public final class Hamming {
  /** The order of the columns of H. */
  public enum Layout {
    /** The message, then the checks: H = (A | I). */
    SYSTEMATIC,
    /** In counting order, so that a binary syndrome spells the position of the error. */
    POSITIONAL,
    /** The powers of x modulo a polynomial, the highest first. */
    CYCLIC;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private Hamming() {}

  /** The fewest check symbols for distance 3 at the length. */
  public static int redundancy(int q, int n) {
    int r = 0;
    for (long points = 0; points < n; points = points * q + 1) {
      r++;
    }
    return r;
  }

  /** The length of the perfect code with r check symbols. */
  public static int fullLength(int q, int r) {
    InputException.check(r >= 1, "a code needs at least 1 symbol here, not %d", r);
    long points = 0;
    for (int i = 0; i < r; i++) {
      points = Operations.length(points * q + 1);
    }
    return (int) points;
  }

  /** The least length that carries k message symbols. */
  public static int lengthFor(int q, int k) {
    InputException.check(k >= 1, "k must be at least 1, not %d", k);
    int n = Operations.length(k);
    while (n - redundancy(q, n) < k) {
      n++;
    }
    return Operations.length(n);
  }

  public static Construction systematic(Field field, int n) {
    return code(field, n, Layout.SYSTEMATIC);
  }

  /** The code of length n, shortened unless that is a full length. */
  public static Construction code(Field field, int n, Layout layout) {
    int q = field.order();
    int r = redundancy(q, Operations.length(n));
    Memory.require(n * (24 + 3.0 * r / (q == 2 ? 8 : 1)), "a Hamming code of length " + n);
    long[] units = LongStream.iterate(1, unit -> unit * q).limit(r).toArray();
    LongPredicate isUnit = point -> Arrays.binarySearch(units, point) >= 0;
    LinearCode code =
        switch (layout) {
          case SYSTEMATIC -> {
            LongStream others = Arrays.stream(points(q, n)).filter(isUnit.negate());
            LongStream identity = IntStream.range(0, r).mapToLong(i -> units[r - 1 - i]);
            yield LinearCode.checkedBy(
                matrix(field, r, LongStream.concat(others, identity).toArray()));
          }
          case POSITIONAL -> {
            long[] points = points(q, n);
            yield LinearCode.checkedBy(
                matrix(field, r, points),
                IntStream.range(0, n).filter(i -> isUnit.test(points[i])).toArray());
          }
          case CYCLIC -> Cyclic.multiples(generator(field, r), n);
        };
    return Construction.of(code, 3, command(n, layout));
  }

  /** The code of length n - 1, and an overall check. */
  public static Construction extended(Field field, int n, Layout layout) {
    InputException.check(n >= 2, "an extended code has length at least 2, not %d", n);
    return code(field, n - 1, layout).extended(command(n, layout));
  }

  /** The dual of the perfect code with k check symbols. All its other words weigh q^(k-1). */
  public static Construction simplex(Field field, int k) {
    int n = fullLength(field.order(), k);
    Memory.require(
        n * (16 + 3.0 * k / (field.order() == 2 ? 8 : 1)), "a simplex code of length " + n);
    return Construction.of(
        LinearCode.generatedBy(matrix(field, k, points(field.order(), n))),
        IntMath.pow(field.order(), k - 1),
        "simplex --k " + k);
  }

  private static String command(int n, Layout layout) {
    return "hamming --n " + n + (layout == Layout.SYSTEMATIC ? "" : " --layout " + layout);
  }

  private static Polynomial generator(Field field, int r) {
    int q = field.order();
    InputException.check(
        IntMath.gcd(r, q - 1) == 1,
        "no Hamming code over %s with %d check symbols is cyclic: %d and q - 1 have a common factor",
        field,
        r,
        r);
    Field big = field.extension(r);
    return Polynomial.minimal(big, big.exp(q - 1), field);
  }

  private static long[] points(int q, int count) {
    long[] points = new long[count];
    int found = 0;
    for (long unit = 1; found < count; unit *= q) {
      for (long point = unit; point < 2 * unit && found < count; point++) {
        points[found++] = point;
      }
    }
    return points;
  }

  /** The columns are numbers in base q, with the leading digit on top. */
  static Matrix matrix(Field field, int rows, long[] columns) {
    int q = field.order();
    long[] places = LongStream.iterate(1, place -> place * q).limit(rows).toArray();
    return Matrix.generate(
        field, rows, columns.length, (i, j) -> (int) (columns[j] / places[rows - 1 - i] % q));
  }
}
