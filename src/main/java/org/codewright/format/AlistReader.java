package org.codewright.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.codewright.work.InputException;

/**
 * Reads MacKay's alist: the sizes, the greatest weights, the weights of the columns and the rows,
 * and then the positions of the ones, column by column and again row by row.
 */
final class AlistReader {
  private final Iterator<Line> rest;
  private final Deque<String> numbers = new ArrayDeque<>();
  private Line line;

  private AlistReader(List<Line> lines) {
    this.rest = lines.iterator();
    this.line = lines.get(0);
  }

  /**
   * It has no signature, but no matrix starts with two lines of two numbers and then a longer one.
   */
  static boolean recognises(List<Line> all) {
    List<Line> lines = withoutTitle(all);
    if (lines.size() < 3
        || !isPair(lines.get(0))
        || !isPair(lines.get(1))
        || !cells(lines.get(2)).stream().allMatch(Symbols.DIGIT::matchesAllOf)) {
      return false;
    }
    String columns = cells(lines.get(0)).get(0);
    int third = cells(lines.get(2)).size();
    if (third != 2) {
      return columns.equals(String.valueOf(third)) || (third > 2 && !columns.matches("[012]"));
    }
    try {
      return columns.equals("2") && read(all).sheet.width() == 2;
    } catch (InputException e) {
      return false;
    }
  }

  private static List<Line> withoutTitle(List<Line> all) {
    int start = 0;
    while (start < all.size()
        && (cells(all.get(start)).isEmpty() || isTitle(all.get(start).text()))) {
      start++;
    }
    List<Line> lines = all.subList(start, all.size());
    return lines.isEmpty() || !isPair(lines.get(0))
        ? List.of()
        : lines.stream().filter(line -> !cells(line).isEmpty()).toList();
  }

  private static boolean isTitle(String text) {
    return text.chars().anyMatch(Character::isLetter) && !text.endsWith("[") && !text.endsWith("=");
  }

  private static boolean isPair(Line line) {
    List<String> cells = cells(line);
    return cells.size() == 2 && cells.stream().allMatch(cell -> cell.matches("0|[1-9]\\d*"));
  }

  private static List<String> cells(Line line) {
    return Cells.ANY_GAP.splitToList(line.text());
  }

  static Candidate read(List<Line> lines) {
    return new Candidate(new AlistReader(withoutTitle(lines)).matrix())
        .declaredAs(Meaning.PARITY_CHECK);
  }

  private Sheet matrix() {
    int n = next("the number of columns", 1, Integer.MAX_VALUE);
    int m = next("the number of rows", 1, Integer.MAX_VALUE);
    Sheet sheet = Sheet.zeros(m, n, line.number());
    int heaviestColumn = next("the greatest column weight", 0, m);
    int heaviestRow = next("the greatest row weight", 0, n);
    int[] columnWeights = weights(n, "column", heaviestColumn);
    int[] rowWeights = weights(m, "row", heaviestRow);
    int[] found = new int[m];
    for (int column = 0; column < n; column++) {
      for (int i = 0; i < columnWeights[column]; i++) {
        int row = position("a row of column " + (column + 1), m);
        if (sheet.get(row, column).equals("1")) {
          throw line.fault("column %d lists row %d twice", column + 1, row + 1);
        }
        sheet.set(row, column, "1", line.number());
        found[row]++;
      }
    }
    int[] lastRow = new int[n];
    for (int row = 0; row < m; row++) {
      for (int i = 0; i < rowWeights[row]; i++) {
        int column = position("a column of row " + (row + 1), n);
        if (!sheet.get(row, column).equals("1") || lastRow[column] > row) {
          throw line.fault(
              "the two halves disagree: row %d lists column %d %s",
              row + 1,
              column + 1,
              lastRow[column] > row ? "twice" : "but that column does not list the row");
        }
        lastRow[column] = row + 1;
      }
      if (found[row] != rowWeights[row]) {
        throw line.fault(
            "the two halves disagree: row %d has %d ones, but %d columns list it",
            row + 1, rowWeights[row], found[row]);
      }
    }
    while (!numbers.isEmpty() || rest.hasNext()) {
      if (next("padding", 0, Integer.MAX_VALUE) > 0) {
        throw line.fault("more follows the last list of the alist");
      }
    }
    return sheet;
  }

  private int[] weights(int count, String kind, int greatest) {
    int[] weights = new int[count];
    for (int i = 0; i < count; i++) {
      weights[i] = next("the weight of " + kind + " " + (i + 1), 0, greatest);
    }
    if (!numbers.isEmpty()) {
      throw line.fault(
          "there are more than the %d %s weights that the first line announces", count, kind);
    }
    return weights;
  }

  /** The next number that is no padding, counted from 0. */
  private int position(String what, int greatest) {
    int number;
    do {
      number = next(what, 0, greatest);
    } while (number == 0);
    return number - 1;
  }

  private int next(String what, int least, int greatest) {
    while (numbers.isEmpty()) {
      if (!rest.hasNext()) {
        throw line.fault("the alist ends before %s: data is left out", what);
      }
      line = rest.next();
      numbers.addAll(cells(line));
    }
    int number = line.count(numbers.remove(), what);
    if (number < least || number > greatest) {
      throw line.fault(
          "%s is %d, and must be %s",
          what, number, number < least ? "at least " + least : "at most " + greatest);
    }
    return number;
  }
}
