package org.codewright.format;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.math.IntMath;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.codewright.algebra.Field;
import org.codewright.algebra.Word;
import org.codewright.work.InputException;

/**
 * The ways in which tools spell one symbol: 1, 1.0e+00, True, a dot for zero, GAP's Z(4)^2, and
 * polynomials in the field's generator such as Magma's $.1^2 or SageMath's z2 + 1.
 */
final class Symbols {
  static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');
  static final String NUMBER = "\\d{1,30}(?:\\.\\d{0,30})?(?:[eE][-+]?\\d{1,3})?";
  static final String ROOT = "\\$\\.1|[A-Z]\\.1|\\\\?(?:alpha|omega)|z\\d?|[awαω]";

  private static final int MAX_LENGTH = 80;
  private static final String GAP_ROOT = "Z\\((\\d{1,3})(?:\\^(\\d))?\\)";
  private static final String POWER = "(?:" + GAP_ROOT + "|" + ROOT + ")(?:\\^(-?\\d{1,6}))?";
  private static final String FACTOR = "(?:-?(?:\\d{1,3}|" + POWER + "))";
  private static final Pattern PLAIN = Pattern.compile("[-+]?" + NUMBER + "|\\.|(?i:true|false)");
  private static final Pattern ALGEBRAIC = Pattern.compile(FACTOR + "(?:[*+]" + FACTOR + ")*");
  private static final Pattern ONE_POWER = Pattern.compile(POWER);
  private static final Pattern SUBFIELD = Pattern.compile(GAP_ROOT);

  /** What a bare number means over GF(p^m). */
  enum Integers {
    /** The element whose coefficients are its digits in base p. */
    AS_DIGITS,
    /** A multiple of one, as in computer algebra, where nobody means to write one past p - 1. */
    AS_MULTIPLES
  }

  private Symbols() {}

  static boolean isNumber(String text) {
    return text.length() == 1
        ? text.equals(".") || DIGIT.matchesAllOf(text)
        : PLAIN.matcher(text).matches();
  }

  static boolean isSymbol(String text) {
    return isNumber(text)
        || (text.length() <= MAX_LENGTH
            && !CharMatcher.anyOf("0123456789*+-").matchesAllOf(text)
            && ALGEBRAIC.matcher(text).matches());
  }

  /** Whether the alphabet is a field in which not every element is a multiple of one. */
  static boolean isExtension(int q) {
    return Field.exists(q) && Field.of(q).degree() > 1;
  }

  /** The largest field that GAP's Z(q) names among the symbols. */
  static OptionalInt impliedField(Collection<String> symbols) {
    return symbols.stream()
        .flatMap(symbol -> SUBFIELD.matcher(symbol).results())
        .mapToInt(
            z ->
                IntMath.saturatedPow(
                    Integer.parseInt(z.group(1)),
                    z.group(2) == null ? 1 : Integer.parseInt(z.group(2))))
        .max();
  }

  /** The symbol from 0 to q - 1. */
  static int value(String text, int q, Integers integers) {
    if (text.isEmpty()) {
      throw new InputException("a cell is empty: data is left out");
    }
    InputException.check(isSymbol(text), "'%.30s' is not a symbol", text);
    if (isNumber(text)) {
      return number(text, q, integers);
    }
    InputException.check(
        Field.exists(q), "'%s' needs a field, and q = %d is no prime power", text, q);
    Field field = Field.of(q);
    int sum = 0;
    for (String term : Splitter.on('+').split(text)) {
      int product = 1;
      for (String factor : Splitter.on('*').split(term)) {
        product = field.multiply(product, factor(factor, field));
      }
      sum = field.add(sum, product);
    }
    return sum;
  }

  private static int factor(String text, Field field) {
    if (isNumber(text)) {
      return number(text, field.order(), Integers.AS_MULTIPLES);
    }
    if (text.startsWith("-")) {
      return field.negate(factor(text.substring(1), field));
    }
    Matcher power = ONE_POWER.matcher(text);
    InputException.check(power.matches(), "'%s' is not a symbol", text);
    int exponent = power.group(3) == null ? 1 : Integer.parseInt(power.group(3));
    if (power.group(1) == null) {
      InputException.check(
          field.degree() > 1,
          "'%s' is not a symbol of %s; if it names the generator of a larger field, give that with --q",
          text,
          field);
      return field.exp(exponent);
    }
    int order = impliedField(List.of(text)).orElseThrow();
    InputException.check(
        order <= Word.MAX_Q
            && Field.exists(order)
            && Field.of(order).characteristic() == field.characteristic()
            && field.degree() % Field.of(order).degree() == 0,
        "'%s' is not an element of %s",
        text,
        field);
    return field.embed(Field.of(order), Field.of(order).exp(exponent));
  }

  private static int number(String text, int q, Integers integers) {
    BigDecimal number =
        switch (text.toLowerCase(Locale.ROOT)) {
          case ".", "false" -> BigDecimal.ZERO;
          case "true" -> BigDecimal.ONE;
          default -> new BigDecimal(text);
        };
    InputException.check(
        number.stripTrailingZeros().scale() <= 0 && (q > 10 || !text.matches("0\\d+")),
        "'%s' is not a symbol",
        text);
    int value = number.abs().min(BigDecimal.valueOf(Word.MAX_Q)).intValue();
    int prime = Field.exists(q) ? Field.of(q).characteristic() : 0;
    if (number.signum() < 0) {
      // Over GF(2), -1 comes from a matrix of signs, in which 1 stands for 0.
      InputException.check(
          prime > 2 && value < prime,
          "'%s' is outside the alphabet 0 to %d%s",
          text,
          q - 1,
          q == 2 ? "; for another alphabet give --q" : "");
      return prime - value;
    }
    InputException.check(
        value < q,
        "'%s' is outside the alphabet 0 to %d%s",
        text,
        q - 1,
        integers == Integers.AS_DIGITS ? "; for another alphabet give --q" : "");
    InputException.check(
        integers == Integers.AS_DIGITS || prime == 0 || value < prime,
        "in GF(%d) the integer %d equals %d; write other elements as powers of the generator",
        q,
        value,
        value % Math.max(1, prime));
    return value;
  }
}
