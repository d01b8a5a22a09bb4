package org.codewright.analysis;

import com.google.common.collect.Lists;
import java.util.Optional;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Polynomial;
import org.codewright.algebra.Word;
import org.codewright.code.LinearCode;

/**
 * The multiples of a generator polynomial that have degree below n, the highest power first: a
 * cyclic code, or a shortened one such as a CRC. It is recognised from the code alone, in any
 * basis.
 */
public record PolynomialCode(Polynomial generator, int n) {
  /** The code as one of this kind, if it is, with a generator that x does not divide. */
  public static Optional<PolynomialCode> of(LinearCode code) {
    int n = code.n();
    int k = code.k();
    if (k == 0 || k == n) {
      return Optional.empty();
    }
    // The generator is the codeword that starts with k - 1 zeros and a one.
    int[] information = IntStream.range(0, k).toArray();
    Word last;
    if (code.givenGenerator().isPresent()) {
      last = code.generator().echelon().basis().row(k - 1);
    } else {
      last = LinearCode.checkedBy(code.parityCheck()).encode(Word.unit(code.q(), k, k - 1));
    }
    if (last.select(information).weight() != 1 || last.get(k - 1) != 1 || last.get(n - 1) == 0) {
      return Optional.empty();
    }
    Polynomial generator =
        Polynomial.of(
            code.field(), IntStream.rangeClosed(0, n - k).map(i -> last.get(n - 1 - i)).toArray());
    PolynomialCode candidate = new PolynomialCode(generator, n);
    return candidate.equalsCode(code) ? Optional.of(candidate) : Optional.empty();
  }

  /** Whichever matrix is the smaller is compared. */
  private boolean equalsCode(LinearCode code) {
    int r = generator.degree();
    if (r < n - r) {
      Matrix checks = code.parityCheck();
      return checks.above(remainders()).rank() == r;
    }
    return IntStream.range(0, n - r)
        .allMatch(
            shift ->
                code.contains(
                    Word.generate(code.q(), n, i -> generator.coefficient(n - 1 - i - shift))));
  }

  /** Column i is x^(n-1-i) modulo the generator, so that a syndrome is the remainder of a word. */
  public Matrix remainders() {
    int r = generator.degree();
    Field field = generator.field();
    // The top row is the sequence of leading coefficients; each row follows from the one below it.
    int[] leading = new int[n];
    int[] taps = IntStream.range(0, r).filter(i -> generator.coefficient(i) != 0).toArray();
    for (int power = Math.max(0, r - 1); power < n && r > 0; power++) {
      int sum = power == r - 1 ? 1 : 0;
      for (int tap : taps) {
        if (power >= r) {
          sum =
              field.subtract(
                  sum, field.multiply(generator.coefficient(tap), leading[power - r + tap]));
        }
      }
      leading[power] = sum;
    }
    int[] row = new int[n];
    Matrix rising =
        Matrix.ofRows(
            field,
            r,
            n,
            degree -> {
              for (int power = n - 1; power > 0; power--) {
                int carried = field.multiply(generator.coefficient(degree), leading[power - 1]);
                row[power] = field.subtract(row[power - 1], carried);
              }
              row[0] = degree == 0 ? 1 : 0;
              return Word.generate(field.order(), n, i -> row[n - 1 - i]);
            });
    return new Matrix(field, n, Lists.reverse(rising.rows()));
  }
}
