package org.codewright.format;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.codewright.work.InputException;

/**
 * The lines that were skipped as titles, headers and remarks. Skipping a damaged row would give
 * another code without a word, so each is held against the rows that were read.
 */
final class Prose {
  private static final int MAX_LINES = 100_000;
  private static final CharMatcher BRACKETS = CharMatcher.anyOf("[](){}&=:");
  private static final CharMatcher LETTER = CharMatcher.forPredicate(Character::isLetter);
  private static final Pattern PARAMETERS =
      Pattern.compile("[\\[(]\\d{1,9}, ?\\d{1,9}(?:, ?\\d{1,9})?[\\])]");

  private static final Pattern DATE =
      Pattern.compile(
          "\\b(?:[12]\\d{3}-\\d\\d-\\d\\d|\\d\\d?[./]\\d\\d?[./][12]\\d{3})(?:[ T]\\d\\d?:\\d\\d(?::\\d\\d)?)?\\b");

  private static final Pattern WORD = Pattern.compile("\\p{L}{2}");

  private final List<Line> lines = new ArrayList<>();

  void add(Line line) {
    String text = line.text();
    if (text.contains("...")
        && (!LETTER.matchesAnyOf(text) || text.matches("[\\[( \t]*\\.\\.\\..*"))) {
      throw Line.leftOut(line.number());
    }
    if (lines.size() == MAX_LINES) {
      throw line.fault("past the limit of %d lines of text that are no rows", MAX_LINES);
    }
    lines.add(line);
  }

  /** Throws if a line looks like a row of this width with something wrong in it. */
  void checkNoRowOf(int width, int q) {
    for (Line line : lines) {
      List<String> cells = cells(line);
      if (resemblesRow(cells, width, q) || startsLikeRow(cells)) {
        throw damaged(line);
      }
    }
  }

  /** The fault for a file in which nothing was a row. */
  InputException noRows(List<Line> all, int q) {
    for (Line line : lines) {
      if (line.text().contains("GF2")) {
        return line.fault("GAP has left the entries out; print them with Display or Print");
      }
      List<String> cells = cells(line);
      int width = cells.size() == 1 ? cells.get(0).length() : cells.size();
      if (!cells.isEmpty() && resemblesRow(cells, width, q)) {
        return damaged(line);
      }
    }
    return all.isEmpty()
        ? new InputException("it is empty: there are no rows of symbols")
        : all.get(0)
            .fault("'%.40s' is no row of symbols or matrix, and none follows", all.get(0).text());
  }

  private static List<String> cells(Line line) {
    String text =
        LETTER.matchesAnyOf(line.text())
            ? PARAMETERS.matcher(line.text()).replaceFirst("")
            : line.text();
    return Cells.ANY_GAP.splitToList(BRACKETS.replaceFrom(DATE.matcher(text).replaceAll(""), ' '));
  }

  /** A remark that starts with a digit has a word in it. */
  private static boolean startsLikeRow(List<String> cells) {
    return !cells.isEmpty()
        && Symbols.DIGIT.matches(cells.get(0).charAt(0))
        && cells.stream().noneMatch(cell -> WORD.matcher(cell).find());
  }

  private static boolean resemblesRow(List<String> cells, int width, int q) {
    CharMatcher symbol = CharMatcher.inRange('0', (char) ('0' + Math.min(q, 10) - 1));
    int whole = 0;
    int digits = 0;
    for (String cell : cells) {
      int inside = symbol.countIn(cell);
      boolean spelled =
          cell.length() > 1 && !Symbols.DIGIT.matchesAllOf(cell) && Symbols.isSymbol(cell);
      if (inside == cell.length()
          || spelled
          || cell.equals(".")
          || (q > 10 && Symbols.isNumber(cell))) {
        whole++;
        digits += spelled || q > 10 ? 1 : cell.length();
      } else if (2 * inside >= width
          && 2 * inside >= cell.length()
          && (cells.size() == 1 || (inside >= 4 && 4 * inside >= 3 * cell.length()))) {
        return true;
      }
    }
    return digits >= width || (2 * digits >= width && 2 * whole >= cells.size());
  }

  private static InputException damaged(Line line) {
    if (line.text().contains("...")) {
      return Line.leftOut(line.number());
    }
    String culprit =
        cells(line).stream()
            .filter(cell -> !Symbols.isNumber(cell) && !Symbols.DIGIT.matchesAllOf(cell))
            .findFirst()
            .orElse(line.text());
    return line.fault(
        "this looks like a row, but '%.40s' is not a symbol or a word; if the line is a remark, start it with #",
        culprit);
  }
}
