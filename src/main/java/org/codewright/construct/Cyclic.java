package org.codewright.construct;

import com.google.common.math.IntMath;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Polynomial;
import org.codewright.analysis.PolynomialCode;
import org.codewright.code.LinearCode;
import org.codewright.support.Memory;
import org.codewright.work.InputException;

/**
 * Cyclic codes, and shortened ones such as CRCs. Words have their highest power first, the message
 * stands before the checks, and the syndrome of a word is its remainder.
 */
public final class Cyclic {
  /** A long code of low rate is given by G instead, since its H would have more entries. */
  private static final long MAX_REMAINDERS = 1 << 24;

  private Cyclic() {}

  /** The multiples of the polynomial that have degree below n. */
  public static Construction code(Polynomial generator, int n) {
    InputException.check(
        generator.degree() >= 0 && generator.degree() <= n,
        "the generator polynomial must not be 0, nor have a degree above n = %d, but it is %.80s",
        n,
        generator);
    Polynomial monic =
        generator.times(generator.field().inverse(generator.coefficient(generator.degree())));
    return Construction.of(multiples(monic, n), 1, "cyclic --n " + n + " --polynomial " + monic);
  }

  static LinearCode multiples(Polynomial monic, int n) {
    Field field = monic.field();
    int r = monic.degree();
    int k = Operations.length(n) - r;
    if (r > k && (long) r * n > MAX_REMAINDERS) {
      Construction.requireReducible(field.order(), k, n);
      Matrix shifts = Matrix.generate(field, k, n, (i, j) -> monic.coefficient(r + i - j));
      return LinearCode.generatedBy(shifts.echelon().basis());
    }
    InputException.check(
        (long) r * n <= 1L << 31,
        "%d checks at length %d are past the limit of 2^31 entries",
        r,
        n);
    Memory.require(n * (16 + 2.0 * r / (field.order() == 2 ? 8 : 1)), "a code of length " + n);
    return LinearCode.checkedBy(new PolynomialCode(monic, n).remainders());
  }

  /** The code of prime length p, whose zeros are the squares or else the non-squares. */
  public static Construction quadraticResidue(Field field, int p) {
    return Construction.of(
        multiples(residueGenerator(field, p), p),
        squareRootBound(field, p),
        "quadratic-residue --n " + p);
  }

  /** The code of length p + 1. Its group is transitive, so the extension always gains 1. */
  public static Construction extendedQuadraticResidue(Field field, int p) {
    Construction code = quadraticResidue(field, p);
    return new Construction(
        code.extended("quadratic-residue --n " + (p + 1)).witness(), code.designedDistance() + 1);
  }

  /** The perfect [23,12,7] code over GF(2), or [11,6,5] over GF(3). */
  public static Construction golay(int q) {
    InputException.check(q == 2 || q == 3, "the Golay codes are binary and ternary, not q = %d", q);
    return Construction.of(
        quadraticResidue(Field.of(q), q == 2 ? 23 : 11).code(), q == 2 ? 7 : 5, "golay");
  }

  public static Construction extendedGolay(int q) {
    Construction code = golay(q);
    return new Construction(code.extended("golay").witness(), code.designedDistance() + 1);
  }

  /** Whether p is an odd prime, and the order of the field a nonzero square modulo p. */
  static boolean hasResidueCode(Field field, int p) {
    if (p < 3 || !IntMath.isPrime(p)) {
      return false;
    }
    int power = 1;
    for (int i = 0; i < p / 2; i++) {
      power = (int) ((long) power * field.order() % p);
    }
    return power == 1;
  }

  /** The sum of x^s over the squares s takes one value at the squares, and another at the rest. */
  static Polynomial residueGenerator(Field field, int p) {
    Construction.requireReducible(field.order(), p / 2, Operations.length(p));
    InputException.check(
        hasResidueCode(field, p),
        "a quadratic-residue code needs an odd prime length modulo which q = %d is a square, not %d",
        field.order(),
        p);
    int[] squares = new int[p];
    int[] ones = new int[p];
    for (int i = 0; i < p; i++) {
      squares[(int) ((long) i * i % p)] = i == 0 ? 0 : 1;
      ones[i] = 1;
    }
    return Cyclotomy.split(Polynomial.of(field, ones), Polynomial.of(field, squares)).get(0);
  }

  private static int squareRootBound(Field field, int p) {
    int d = 1;
    while ((p % 4 == 3 ? d * d - d + 1 : d * d) < p || (field.order() == 2 && d % 2 == 0)) {
      d++;
    }
    return d;
  }
}
