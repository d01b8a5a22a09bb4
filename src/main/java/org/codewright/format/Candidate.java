package org.codewright.format;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.codewright.code.Isometry;

/** Rows found in a file, with what the file says about them. A reader fills it in as it goes. */
final class Candidate {
  private static final Pattern GENERATOR =
      Pattern.compile("G(_?\\d{1,4})?|(?i:gen(erator)?[ _]?(mat(rix)?)?( G)?)");
  private static final Pattern PARITY_CHECK =
      Pattern.compile("H(_?\\d{1,4})?|(?i:(parity[ _-]?)?check[ _]?(mat(rix)?)?( H)?)");
  private static final Pattern WORDS = Pattern.compile("(?i)(code)?[ _]?words");

  final Sheet sheet;

  /** The variable or label, or nothing. */
  String name = "";

  /** What the format or a constructor declares the rows to be. */
  Optional<Meaning> declared = Optional.empty();

  /** What a name such as H suggests, which counts for less, and is told to the user. */
  Optional<Meaning> suggested = Optional.empty();

  OptionalInt q = OptionalInt.empty();
  Symbols.Integers integers = Symbols.Integers.AS_DIGITS;

  /** Generators of a group: the code is then the union of the orbits of the rows. */
  List<Isometry> group = List.of();

  /** A lone vector in a script or a session, which counts only if there is nothing else. */
  boolean incidental;

  Candidate(Sheet sheet) {
    this.sheet = sheet;
  }

  static Optional<Meaning> meaningOfName(String name) {
    return GENERATOR.matcher(name).matches()
        ? Optional.of(Meaning.GENERATOR)
        : PARITY_CHECK.matcher(name).matches()
            ? Optional.of(Meaning.PARITY_CHECK)
            : WORDS.matcher(name.toLowerCase(Locale.ROOT)).matches()
                ? Optional.of(Meaning.WORDS)
                : Optional.empty();
  }

  Candidate named(String label) {
    name = label;
    suggested = meaningOfName(label).or(() -> suggested);
    return this;
  }

  Candidate declaredAs(Meaning meaning) {
    declared = Optional.of(meaning);
    return this;
  }

  /** Over a field that a computer algebra system named. */
  Candidate over(int order) {
    q = OptionalInt.of(order);
    integers = Symbols.Integers.AS_MULTIPLES;
    return this;
  }

  Optional<Meaning> meaning() {
    return declared.or(() -> suggested);
  }

  int line() {
    return sheet.line(0);
  }
}
