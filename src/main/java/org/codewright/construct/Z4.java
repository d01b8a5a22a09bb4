package org.codewright.construct;

import com.google.common.base.Joiner;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Polynomial;
import org.codewright.algebra.Word;
import org.codewright.code.Cosets;
import org.codewright.code.Isometry;
import org.codewright.code.OrbitCode;
import org.codewright.work.InputException;

/**
 * Binary images of codes over the integers modulo 4, under the Gray map 0, 1, 2, 3 to 00, 01, 11,
 * 10. Adding a word is an isometry of the image, so the image is one orbit; twice the code is a
 * kernel.
 */
public final class Z4 {
  private static final Field BINARY = Field.of(2);

  private Z4() {}

  /** The image of the span of the rows, whose symbols are 0 to 3. */
  public static Construction spannedBy(List<Word> rows) {
    InputException.check(!rows.isEmpty(), "a code over Z4 needs at least one row");
    for (Word row : rows) {
      InputException.check(
          row.length() == rows.get(0).length() && row.length() > 0,
          "the rows have %d and %d symbols",
          rows.get(0).length(),
          row.length());
    }
    return Construction.of(image(rows), 1, "z4-span " + Joiner.on(' ').join(rows));
  }

  /**
   * The (16, 256, 6) code, the image of the octacode. It is the first Kerdock and Preparata code.
   */
  public static Construction nordstromRobinson() {
    return Construction.of(quadraticResidue(7).code(), 6, "nordstrom-robinson");
  }

  /** The image of the extended lift of the binary quadratic-residue code of prime length p. */
  public static Construction quadraticResidue(int p) {
    return Construction.of(
        extendedLift(Cyclic.residueGenerator(BINARY, p), p),
        1,
        "z4-quadratic-residue --n " + (2 * p + 2));
  }

  /**
   * The (2^m, 4^m, 2^(m-1) - 2^(m/2-1)) code for even m: the lift of a first-order Reed-Muller
   * code.
   */
  public static Construction kerdock(int m) {
    InputException.check(
        m >= 4 && m <= 12 && m % 2 == 0, "a Kerdock code needs an even m from 4 to 12, not %d", m);
    Field big = Field.of(1 << (m - 1));
    int n = big.order() - 1;
    int[] ones = new int[n];
    Arrays.fill(ones, 1);
    Polynomial generator =
        Polynomial.of(BINARY, ones).divide(Polynomial.minimal(big, big.exp(1), BINARY)).quotient();
    return Construction.of(
        extendedLift(generator, n), (1 << (m - 1)) - (1 << (m / 2 - 1)), "kerdock --m " + m);
  }

  /** The Hensel lift G of a factor g of x^n - 1 has G(x^2) = +-g(x) g(-x), by Graeffe's method. */
  private static OrbitCode extendedLift(Polynomial generator, int n) {
    int r = generator.degree();
    int[] lift = new int[r + 1];
    for (int i = 0; i <= r; i++) {
      for (int j = i % 2; j <= r; j += 2) {
        lift[(i + j) / 2] +=
            (j % 2 == 0 ? 1 : -1) * generator.coefficient(i) * generator.coefficient(j);
      }
    }
    int check = -Arrays.stream(lift).sum();
    return image(
        IntStream.range(0, n - r)
            .mapToObj(
                shift ->
                    Word.generate(
                        4,
                        n + 1,
                        i ->
                            (i == n ? check : i >= shift && i - shift <= r ? lift[i - shift] : 0)
                                & 3))
            .toList());
  }

  private static OrbitCode image(List<Word> rows) {
    int n = Operations.length(2L * rows.get(0).length());
    List<Word> kernel = new ArrayList<>();
    rows.forEach(row -> kernel.add(Word.generate(2, n, i -> row.get(i / 2) & 1)));
    Cosets.requireRoom(BigInteger.ONE.shiftLeft(Matrix.of(BINARY, n, kernel).rank()), 2, n);
    List<Isometry> additions = new ArrayList<>();
    for (Word row : rows) {
      if (Arrays.stream(row.symbols()).allMatch(symbol -> symbol % 2 == 0)) {
        kernel.add(Word.generate(2, n, i -> row.get(i / 2) / 2));
      } else {
        additions.add(addition(row));
      }
    }
    return OrbitCode.of(kernel, additions, List.of(Word.zero(2, n)));
  }

  /** Adding 1 takes the pair (a, b) to (b, a + 1), and adding 2 flips both bits. */
  private static Isometry addition(Word row) {
    return Isometry.of(
        2,
        IntStream.range(0, 2 * row.length()).map(i -> i ^ (row.get(i / 2) & 1)).toArray(),
        (i, bit) -> bit ^ (row.get(i / 2) / 2) ^ (row.get(i / 2) & ~i & 1));
  }
}
