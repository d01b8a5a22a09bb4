package org.codewright.format;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** What an expression in a script stands for, as far as a reader of matrices cares. */
sealed interface Value {
  /** A number or a field element, as {@link Symbols} spells it. */
  record Atom(String text, int line) implements Value {
    /** The value of 7 or of 2^3. */
    OptionalInt integer() {
      String[] parts = text.split("\\^", -1);
      if (!text.matches("\\d{1,20}(\\.0*|\\^\\d{1,2})?")) {
        return OptionalInt.empty();
      }
      return OptionalInt.of(
          (int)
              Math.pow(
                  Double.parseDouble(parts[0]),
                  parts.length == 1 ? 1 : Integer.parseInt(parts[1])));
    }
  }

  record Text(String text, int line) implements Value {}

  /**
   * A list in any kind of brackets.
   *
   * @param breaks the indices of the items before which a semicolon or a line end stands
   */
  record Items(List<Value> items, int line, List<Integer> breaks, Layout layout) implements Value {
    enum Layout {
      /**
       * Breaks are line ends, which part the rows of a MATLAB matrix and mean nothing elsewhere.
       */
      LINES,
      /** A line ends in a comma, so the list is no MATLAB matrix, or may be none. */
      WRAPPED,
      SEMICOLONS
    }

    boolean isFlat() {
      return items.stream().allMatch(item -> item instanceof Atom);
    }
  }

  record FiniteField(int q) implements Value {}

  /** A space of matrices, which gives its shape to a flat list. */
  record MatrixSpace(List<Value> arguments) implements Value {}

  /** A matrix or a code. */
  record Rows(List<Items> rows, OptionalInt q, Optional<Meaning> declared) implements Value {}

  /** The value of a variable that holds rows. */
  record Variable(String name, Value value) implements Value {}

  /**
   * What cannot be known without running the script.
   *
   * @param sources the variables with rows that it depends on, and the empty name for a literal
   */
  record Unknown(String what, int line, Set<String> sources) implements Value {}
}
