package org.codewright.construct;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Polynomial;
import org.codewright.algebra.Word;
import org.codewright.work.InputException;

/** Reads a polynomial: x^3+x+1, its coefficients 1011 or 1,0,1,1, or over GF(2) the number 0xB. */
public final class PolynomialText {
  private static final int MAX_DEGREE = 1 << 20;

  private PolynomialText() {}

  public static Polynomial parse(Field field, String text) {
    String compact = CharMatcher.whitespace().removeFrom(text).toLowerCase(Locale.ROOT);
    InputException.check(!compact.isEmpty(), "the polynomial is empty");
    if (compact.startsWith("0x")) {
      InputException.check(
          field.order() == 2 && compact.matches("0x[0-9a-f]+"),
          "'%.40s' is not a polynomial over GF(2) in hexadecimal",
          text);
      BigInteger bits = new BigInteger(compact.substring(2), 16);
      return Polynomial.of(
          field, IntStream.range(0, bits.bitLength()).map(i -> bits.testBit(i) ? 1 : 0).toArray());
    }
    if (compact.contains("x")) {
      return terms(field, compact.replace("**", "^"), text);
    }
    int[] coefficients = Word.parse(field.order(), text).symbols();
    Ints.reverse(coefficients);
    return Polynomial.of(field, coefficients);
  }

  private static Polynomial terms(Field field, String compact, String text) {
    Matcher term =
        Pattern.compile("(^|[+-])(?=[0-9x])([0-9]{1,7})?(\\*?x(?:\\^([0-9]{1,7}))?)?")
            .matcher(compact)
            .useAnchoringBounds(false);
    Polynomial sum = Polynomial.of(field);
    for (int at = 0; at < compact.length(); at = term.end()) {
      InputException.check(
          term.region(at, compact.length()).lookingAt(),
          "'%.60s' is not a polynomial such as x^3+x+1: it fails at '%.10s'",
          text,
          compact.substring(at));
      int coefficient = term.group(2) == null ? 1 : Integer.parseInt(term.group(2));
      int degree =
          term.group(3) == null ? 0 : term.group(4) == null ? 1 : Integer.parseInt(term.group(4));
      InputException.check(
          coefficient < field.order(), "the coefficient %d is not in %s", coefficient, field);
      InputException.check(degree <= MAX_DEGREE, "the degree %d is past the limit of 2^20", degree);
      Polynomial monomial = Polynomial.monomial(field, coefficient, degree);
      sum = term.group(1).equals("-") ? sum.minus(monomial) : sum.plus(monomial);
    }
    return sum;
  }
}
