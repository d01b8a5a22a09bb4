package org.codewright.construct;

import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Polynomial;
import org.codewright.code.LinearCode;
import org.codewright.work.InputException;

/** Classical Goppa codes. */
public final class Goppa {
  private Goppa() {}

  /**
   * The words c over the field with the sum of c_a / (x - a) divisible by the polynomial, where a
   * runs in counting order through the elements of the polynomial's field that are not its roots.
   */
  public static Construction code(Field field, Polynomial polynomial) {
    Field big = polynomial.field();
    int m = big.degree() / field.degree();
    int t = polynomial.degree();
    int[] support =
        IntStream.range(0, big.order()).filter(a -> polynomial.evaluate(a) != 0).toArray();
    InputException.check(
        t >= 1 && t < support.length,
        "a Goppa polynomial needs a degree from 1 to below the length, %d, not %d",
        support.length,
        t);
    int[] weights = IntStream.of(support).map(a -> big.inverse(polynomial.evaluate(a))).toArray();
    Matrix checks =
        Matrix.generate(
            field,
            t * m,
            support.length,
            (i, j) -> {
              int entry = big.multiply(weights[j], big.power(support[j], i / m));
              return trace(big, big.multiply(entry, big.exp(i % m)), field);
            });
    // Over GF(2), a polynomial without repeated roots gives the same code as its square.
    boolean doubled = field.order() == 2 && polynomial.gcd(polynomial.derivative()).degree() == 0;
    return Construction.of(
        LinearCode.checkedBy(checks),
        (doubled ? 2 * t : t) + 1,
        "goppa --m " + m + " --polynomial " + polynomial);
  }

  private static int trace(Field big, int element, Field subfield) {
    int sum = 0;
    for (int i = 0, power = element; i < big.degree() / subfield.degree(); i++) {
      sum = big.add(sum, power);
      power = big.power(power, subfield.order());
    }
    return big.restrict(subfield, sum);
  }
}
