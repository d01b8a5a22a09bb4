package org.codewright.format;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;

/**
 * Writes a matrix as a display that fits a page of the class article, with closer columns and then
 * smaller type. It is an array, since the matrices of amsmath stop at ten columns.
 */
final class LatexMatrix {
  /** A size of type, with the width of a digit and the height of a line. Lengths are in points. */
  private record Type(String command, double digit, double line) {}

  private static final List<Type> TYPES =
      List.of(new Type("", 5, 12), new Type("\\scriptsize", 4, 8), new Type("\\tiny", 3.41, 6));

  /** The room on a page, beside the name and the brackets. */
  private static final double WIDTH = 285;

  private static final double HEIGHT = 520;
  private static final double USUAL_GAP = 10;

  private LatexMatrix() {}

  static void write(Listing rows, PrintWriter out) {
    int digits = Integer.toString(rows.q() - 1).length();
    double column = WIDTH / rows.n();
    // Single digits may touch, as they do in a word.
    double leastGap = digits == 1 ? 0 : 3;
    Type type =
        TYPES.stream()
            .filter(
                t -> digits * t.digit() + leastGap <= column && rows.height() * t.line() <= HEIGHT)
            .findFirst()
            .orElse(TYPES.get(TYPES.size() - 1));
    double gap = Math.max(leastGap, column - digits * type.digit());
    boolean small = !type.command().isEmpty();
    out.print(small ? "\\[\\mbox{" + type.command() + "$\n" : "\\[\n");
    if (gap < USUAL_GAP) {
      out.printf(Locale.ROOT, "\\setlength{\\arraycolsep}{%.2fpt}\n", gap / 2);
    }
    String name = rows.meaning() == Meaning.WORDS ? "\\mathrm{words}" : rows.name();
    out.print(name + " = \\left[\\begin{array}{*{" + rows.n() + "}{c}}\n");
    rows.print(out, "  ", " & ", "", " \\\\", Integer::toString);
    out.print("\\end{array}\\right]\n" + (small ? "$}\\]\n" : "\\]\n"));
  }
}
