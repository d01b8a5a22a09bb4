package org.codewright.format;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.codewright.algebra.Word;

/** A line that announces the rows after it. They must bear it out. */
record SizeLine(Line line, Style style, int first, int second, OptionalInt q, String name) {
  enum Style {
    /** Two numbers alone: k n in some tools and n k in others, or just a short row. */
    BARE,
    /** The same with words after them. */
    WORDED,
    /** The print-out of a matrix in Julia, MATLAB or SageMath: rows x columns. */
    SHAPE,
    /** Magma's print-out of a code: [n, k, d] Linear Code over GF(q). */
    MAGMA,
    /** QextNewEdition: ? k n q name. */
    QEXT
  }

  private static final int MAX_LENGTH = 400;
  private static final String ORDER = "(\\d{1,9})(?:\\^(\\d))?";
  private static final Pattern PAIR =
      Pattern.compile("(\\d+)[ \t,;]+(\\d+)(?:[ \t,;]+(\\p{L}{2}\\D*))?");
  private static final Pattern SHAPE =
      Pattern.compile(
          "(\\d+) ?[x×] ?(\\d+)(?: (?:.*Finite Field (?:in \\w+ )?of size " + ORDER + ")?.*)?");
  private static final Pattern MAGMA =
      Pattern.compile("\\[(\\d+), ?(\\d+)(?:,[^\\]]*)?] .*Code.* over GF\\(" + ORDER + "\\).*");
  private static final Pattern QEXT =
      Pattern.compile("\\? *(\\d+)[ \t]+(\\d+)[ \t]+(\\d+)(?:[ \t]+(.*))?");

  static Optional<SizeLine> of(Line line, String text) {
    if (text.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    Matcher m = PAIR.matcher(text);
    if (m.matches() && (m.group(3) == null || !text.matches("[01]\\D+[01]\\D+"))) {
      return Optional.of(m.group(3) == null ? Style.BARE : Style.WORDED)
          .map(
              style ->
                  new SizeLine(
                      line,
                      style,
                      saturated(m.group(1)),
                      saturated(m.group(2)),
                      OptionalInt.empty(),
                      ""));
    }
    if (m.usePattern(SHAPE).matches() || m.usePattern(MAGMA).matches()) {
      OptionalInt q =
          m.group(3) == null
              ? OptionalInt.empty()
              : OptionalInt.of(
                  alphabet(line.number(), m.group(3), m.group(4) == null ? "1" : m.group(4)));
      Style style = m.pattern() == SHAPE ? Style.SHAPE : Style.MAGMA;
      return Optional.of(
          new SizeLine(line, style, saturated(m.group(1)), saturated(m.group(2)), q, ""));
    }
    if (m.usePattern(QEXT).matches()) {
      OptionalInt q = OptionalInt.of(alphabet(line.number(), m.group(3), "1"));
      String name = m.group(4) == null ? "" : m.group(4);
      return Optional.of(
          new SizeLine(line, Style.QEXT, saturated(m.group(1)), saturated(m.group(2)), q, name));
    }
    if (text.matches("\\? *\\d.*")) {
      throw line.fault("'%.40s' is not of the form '? k n q name'", text);
    }
    return Optional.empty();
  }

  private static int saturated(String digits) {
    return (int) Double.parseDouble(digits);
  }

  /** The number of symbols base^exponent, if a word can have so many. */
  static int alphabet(int line, String base, String exponent) {
    double q = Math.pow(saturated(base), saturated(exponent));
    if (q < 2 || q > Word.MAX_Q) {
      throw Line.fault(line, "q must be from 2 to the limit of %d, not %.0f", Word.MAX_Q, q);
    }
    return (int) q;
  }

  /** Refuses a size past the limits, in whichever order it is meant. */
  SizeLine checked() {
    Sheet.checkSize(Math.min(first, second), Math.max(first, second), line.number());
    return this;
  }

  /** Holds the rows against this line, and passes on what it says about them. */
  void applyTo(Candidate rows, Optional<Meaning> asked) {
    int height = rows.sheet.height();
    int width = rows.sheet.width();
    boolean checks = asked.or(rows::meaning).equals(Optional.of(Meaning.PARITY_CHECK));
    boolean straight = second == width && (first == height || (checks && first == width - height));
    boolean turned = first == width && (second == height || (checks && second == width - height));
    boolean fits =
        switch (style) {
          case BARE, WORDED -> straight || turned;
          case SHAPE, QEXT -> first == height && second == width;
          case MAGMA -> turned;
        };
    if (!fits) {
      throw line.fault(
          "the size is given as %d by %d, but %d %s of %d symbols %s",
          first,
          second,
          height,
          height == 1 ? "row" : "rows",
          width,
          height == 1 ? "follows" : "follow");
    }
    if (style == Style.QEXT) {
      rows.name = name;
      rows.q = q;
      rows.declaredAs(Meaning.GENERATOR);
    } else if (q.isPresent()) {
      rows.over(q.getAsInt());
      if (style == Style.MAGMA) {
        rows.declaredAs(
            checks && second != height
                ? Meaning.PARITY_CHECK
                : rows.meaning().orElse(Meaning.GENERATOR));
      }
    }
    rows.incidental = false;
  }

  /** The code of dimension 0, which is announced and has no rows; any other lacks its data. */
  Candidate withoutRows() {
    int n = style == Style.MAGMA ? first : second;
    if (!(style == Style.MAGMA || style == Style.QEXT)
        || (style == Style.MAGMA ? second : first) > 0
        || n == 0) {
      throw line.fault(
          "the size is given as %d by %d, but no rows follow: data is left out", first, second);
    }
    Candidate zero = new Candidate(Sheet.zeros(1, n, line.number())).declaredAs(Meaning.GENERATOR);
    zero.name = name;
    return zero.over(q.orElseThrow());
  }
}
