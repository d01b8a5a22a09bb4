package org.codewright.construct;

import java.util.List;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Word;
import org.codewright.code.OrbitCode;
import org.codewright.work.InputException;

/**
 * Codes from generalised Hadamard matrices over GF(q), in which the difference of two rows holds
 * each symbol equally often. The rows plus the constants are an (n, qn, n - n/q) code.
 *
 * <p>The matrix is made over GF(s), for s = n or s = n/2, and its entries are cut down to their
 * last digits, which is an additive map onto GF(q).
 */
public final class GeneralisedHadamard {
  private static final int MAX_ORDER = 1 << 11;

  private GeneralisedHadamard() {}

  /** Whether {@link #code} has a matrix of the order. */
  static boolean exists(Field field, int n) {
    return n <= MAX_ORDER
        && (isAbove(field, n) || (field.order() % 2 == 1 && n % 2 == 0 && isAbove(field, n / 2)));
  }

  private static boolean isAbove(Field field, int order) {
    return order >= field.order() && order % field.order() == 0 && Field.exists(order);
  }

  /** The (n, qn, n - n/q) code. */
  public static Construction code(Field field, int n) {
    int q = field.order();
    InputException.check(
        exists(field, n),
        "a generalised Hadamard matrix over GF(%d) is built for a power of %d from %d on%s, up to"
            + " %d, not for n = %d",
        q,
        field.characteristic(),
        q,
        q % 2 == 1 ? ", or twice one" : "",
        MAX_ORDER,
        n);
    Field large = Field.of(isAbove(field, n) ? n : n / 2);
    List<Word> rows =
        IntStream.range(0, n)
            .mapToObj(i -> Word.generate(q, n, j -> entry(large, i, j) % q))
            .toList();
    OrbitCode code = OrbitCode.of(List.of(Word.generate(q, n, j -> 1)), List.of(), rows);
    return Construction.of(code, n - n / q, "hadamard --n " + n);
  }

  /**
   * After Addelman and Kempthorne (1961) and Jungnickel (1979). With b = 1 in the left half and a
   * non-square in the right, the upper rows are 2xy - x^2/b and the lower ones b(x + y)^2. An upper
   * and a lower row differ by b times a square, so the halves together give each value twice.
   */
  private static int entry(Field field, int row, int column) {
    int x = row % field.order();
    int y = column % field.order();
    int b = field.exp(column / field.order());
    if (row >= field.order()) {
      return field.multiply(b, field.power(field.add(x, y), 2));
    }
    int product = field.multiply(x, y);
    return field.characteristic() == 2
        ? product
        : field.subtract(field.add(product, product), field.divide(field.multiply(x, x), b));
  }
}
