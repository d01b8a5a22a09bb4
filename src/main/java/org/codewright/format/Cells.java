package org.codewright.format;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a bare line into cells, whatever stands between them. */
final class Cells {
  static final Splitter BLANKS = Splitter.on(CharMatcher.anyOf(" \t|")).omitEmptyStrings();
  static final Splitter ANY_GAP = Splitter.on(CharMatcher.anyOf(" \t|,;\"")).omitEmptyStrings();

  private static final List<String> DIGITS =
      List.of("0", "1", "2", "3", "4", "5", "6", "7", "8", "9");
  private static final CharMatcher PADDING = CharMatcher.anyOf(" \t|,;");
  private static final CharMatcher EMPTY = PADDING.or(CharMatcher.anyOf("\"'"));
  private static final Pattern OPERATOR = Pattern.compile(" \\+ | ?\\* ?");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("[-+]?\\d{1,3},0{1,30}(?:[eE][-+]?\\d{1,3})?");
  private static final Pattern ROW_LABEL =
      Pattern.compile(
          "(?:\\[\\d{1,7},]|(?i:row )?\\d{1,7}:|(?!z\\d)\\p{Alpha}{1,8}_?\\d{1,7}[:=]?|(?i:row|word) \\d{1,7})(?: =)?[ \t,;]");

  private Cells() {}

  /** The cells from the first to the last that is not empty. They need not be symbols. */
  static List<String> of(String line) {
    String text = PADDING.trimFrom(CharMatcher.anyOf("\"'").removeFrom(line.replace("=\"", "")));
    if (text.indexOf('+') >= 0 || text.indexOf('*') >= 0) {
      text = OPERATOR.matcher(text).replaceAll(operator -> operator.group().strip());
    }
    char delimiter = delimiter(text);
    if (delimiter == ' ') {
      return BLANKS.splitToList(text);
    }
    List<String> cells = new ArrayList<>();
    for (String cell : Splitter.on(delimiter).trimResults().split(text)) {
      if (cell.indexOf('|') >= 0 || (delimiter == '\t' && cell.indexOf(' ') >= 0)) {
        BLANKS.split(cell).forEach(cells::add);
      } else {
        boolean decimal = cell.indexOf(',') >= 0 && DECIMAL_COMMA.matcher(cell).matches();
        cells.add(decimal ? cell.replace(',', '.') : cell);
      }
    }
    return cells;
  }

  /** The margins of a line with one row of so many symbols, if each has a cell of its own. */
  static Optional<Margins> margins(String line, int symbols) {
    Matcher label = ROW_LABEL.matcher(line);
    int labelEnd = label.lookingAt() ? label.end() : 0;
    String rest = line.substring(labelEnd);
    String content = EMPTY.trimFrom(rest);
    char delimiter = delimiter(symbols == 1 ? rest : content);
    if (delimiter == ' ') {
      return Optional.empty();
    }
    int first = labelEnd + EMPTY.negate().indexIn(rest);
    return Optional.of(
        new Margins(
            CharMatcher.is(delimiter).countIn(line.substring(Math.max(0, labelEnd - 1), first)),
            line.lastIndexOf(delimiter, first) >= labelEnd,
            line.indexOf(delimiter, first + content.length()) >= 0));
  }

  private static char delimiter(String text) {
    if (text.indexOf(';') >= 0) {
      return ';';
    }
    boolean tabs = text.indexOf('\t') >= 0 && !text.contains(",\t") && !text.contains(", ");
    return tabs ? '\t' : text.indexOf(',') >= 0 ? ',' : ' ';
  }

  /**
   * The rows of symbols that the line holds: none if it is text, and several if it lists words
   * between commas. An empty cell stays in its row, to be refused there.
   */
  static List<List<String>> rows(String line, int q) {
    if (q <= 10 && Symbols.DIGIT.matchesAllOf(line)) {
      return line.isEmpty() ? List.of() : List.of(packed(line));
    }
    List<String> cells = of(line);
    if (cells.isEmpty() || !cells.stream().allMatch(cell -> isData(cell, q))) {
      return labelledRow(line, q);
    }
    if (q <= 10
        && cells.stream().allMatch(cell -> !cell.isEmpty() && Symbols.DIGIT.matchesAllOf(cell))) {
      if (isWordList(cells) && CharMatcher.anyOf(",;").matchesAnyOf(PADDING.trimFrom(line))) {
        return cells.stream().map(Cells::packed).toList();
      }
      // Among single digits, 10 is a number and will be refused; among groups, it is two symbols.
      long single = cells.stream().filter(cell -> cell.length() == 1).count();
      if (2 * single <= cells.size()
          && (cells.size() == 1 || delimiter(PADDING.trimFrom(line)) != ',')) {
        return List.of(packed(String.join("", cells)));
      }
    }
    return List.of(cells);
  }

  private static List<List<String>> labelledRow(String line, int q) {
    var label = ROW_LABEL.matcher(line);
    if (!label.lookingAt()) {
      return List.of();
    }
    String rest = line.substring(label.end()).strip();
    return ROW_LABEL.matcher(rest).lookingAt()
        ? List.of()
        : rows(rest, q).stream().filter(row -> row.size() > 1).toList();
  }

  /** Over a prime field a letter is text, as in the header a,b,c. */
  private static boolean isData(String cell, int q) {
    return Symbols.DIGIT.matchesAllOf(cell)
        || Symbols.isNumber(cell)
        || ((Symbols.isExtension(q) || cell.contains("Z(") || cell.contains("$.1"))
            && Symbols.isSymbol(cell));
  }

  /** Whether the cells are two or more strings of digits, all of one length above 1. */
  static boolean isWordList(List<String> cells) {
    return cells.size() > 1
        && cells.get(0).length() > 1
        && cells.stream()
            .allMatch(
                cell -> cell.length() == cells.get(0).length() && Symbols.DIGIT.matchesAllOf(cell));
  }

  /** Each character as a cell. */
  static List<String> packed(String text) {
    return Lists.transform(
        Lists.charactersOf(text), c -> c >= '0' && c <= '9' ? DIGITS.get(c - '0') : c.toString());
  }
}
