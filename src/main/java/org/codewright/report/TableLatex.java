package org.codewright.report;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.codewright.support.Combinatorics;
import org.codewright.table.Published;
import org.codewright.table.Row;

/** A table as LaTeX that needs no package, cut into pieces that fit a page. */
public final class TableLatex {
  private static final int MOST_LINES = 40;

  /** The characters of small type that fit beside the lengths, with two for each gap. */
  private static final int LINE_WIDTH = 75;

  private static final int MOST_DIGITS = 30;

  private TableLatex() {}

  public static String of(List<Row> rows) {
    StringBuilder text = new StringBuilder("% Written by codewright from table.csv.\n");
    for (Panel panel : Panel.of(rows)) {
      List<Integer> columns = panel.columns();
      for (int from = 0, to; from < columns.size(); from = to) {
        int width = width(panel, columns.get(from));
        for (to = from + 1;
            to < columns.size() && (width += width(panel, columns.get(to))) <= LINE_WIDTH; ) {
          to++;
        }
        List<Integer> shown = columns.subList(from, to);
        List<Integer> lengths =
            panel.grid().rowKeySet().stream()
                .filter(n -> shown.stream().anyMatch(c -> panel.grid().contains(n, c)))
                .toList();
        Lists.partition(lengths, MOST_LINES)
            .forEach(lines -> text.append(piece(panel, lines, shown)));
      }
    }
    return text.toString();
  }

  private static int width(Panel panel, int column) {
    return 2
        + panel.grid().column(column).values().stream()
            .mapToInt(
                row ->
                    entry(row)
                        .replaceAll("\\\\[a-z]+", "..")
                        .replaceAll("[${}^ ]|(?<=-)-", "")
                        .length())
            .reduce(Integer.toString(column).length(), Math::max);
  }

  private static String piece(Panel panel, List<Integer> lengths, List<Integer> columns) {
    StringBuilder text =
        new StringBuilder(
            "\\begin{table}[htbp]\n\\centering\\footnotesize\\setlength{\\tabcolsep}{4pt}\n");
    text.append(
        "\\begin{tabular}{r|"
            + "r".repeat(columns.size())
            + "}\n$n \\backslash "
            + panel.axis().letter()
            + "$");
    columns.forEach(column -> text.append(" & " + column));
    text.append(" \\\\\n\\hline\n");
    String beaten = "";
    for (int n : lengths) {
      Map<Integer, Row> line = panel.grid().row(n);
      text.append(n);
      for (int column : columns) {
        Row row = line.get(column);
        text.append(" & ").append(row == null ? "" : entry(row));
        if (row != null && entry(row).contains("*")) {
          beaten =
              " A star beats the published table of "
                  + Published.of(row.cell()).orElseThrow().date()
                  + ".";
        }
      }
      text.append(" \\\\\n");
    }
    return text
        + "\\end{tabular}\n\\caption{{$"
        + panel.quantity("_{", "}")
        + "$}, "
        + panel.meaning().replaceAll("\\b[ndwk]\\b", "\\$$0\\$")
        + ", or both bounds on it."
        + beaten
        + "}\n\\end{table}\n\\clearpage\n";
  }

  private static String entry(Row row) {
    int q = row.cell().q();
    return row.exact()
        ? number(q, row.lower().value(), Verdict.ofExact(row))
        : number(q, row.lower().value(), Verdict.ofLower(row))
            + "--"
            + number(q, row.upper().value(), Verdict.ofUpper(row));
  }

  private static String number(int q, BigInteger value, Verdict verdict) {
    String digits = value.toString();
    int k = digits.length() > 9 ? Combinatorics.floorLog(q, value) : 0;
    String star = verdict == Verdict.BEATS ? "$^*$" : "";
    if (k > 0 && Combinatorics.power(q, k).equals(value)) {
      return "$" + q + "^{" + k + "}$" + star;
    }
    if (digits.length() <= MOST_DIGITS) {
      return digits + star;
    }
    String leading = digits.charAt(0) + "." + digits.substring(1, 4);
    return "$" + leading + "\\ldots\\cdot 10^{" + (digits.length() - 1) + "}$" + star;
  }
}
