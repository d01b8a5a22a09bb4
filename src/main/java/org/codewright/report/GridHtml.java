package org.codewright.report;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.codewright.code.Parameters;
import org.codewright.support.Combinatorics;
import org.codewright.table.Cell;
import org.codewright.table.HammingBound;
import org.codewright.table.Published;
import org.codewright.table.Row;

/** The grids of a table as markup, which needs no script. Class names are short: there are many. */
final class GridHtml {
  static final String LEGEND =
      """
      <ul class="legend">
      <li><span class="key x"><b>16</b></span> exact</li>
      <li><span class="key o"><b>20</b><i>28</i></span> open: lower over upper bound</li>
      <li><span class="key x"><b class="m">16</b></span> matches the published bound</li>
      <li><span class="key o T"><b class="t">18</b><i class="t">30</i></span> trails it</li>
      <li><span class="key o R"><b class="r">21</b></span> beats it</li>
      <li>no mark: none is published</li>
      </ul>
      """;

  private static final int MOST_DIGITS = 9;

  private GridHtml() {}

  /** The fragment that links to the cell, such as q2-n10-d3. */
  static String id(Cell cell) {
    String start = "q" + cell.q() + "-n" + cell.n();
    if (cell instanceof Cell.Distance linear) {
      return start + "-k" + linear.k();
    }
    Parameters p = ((Cell.Size) cell).parameters();
    return start + "-d" + p.d() + (p.weight().isPresent() ? "-w" + p.weight().getAsInt() : "");
  }

  static String section(Panel panel, int number) {
    StringBuilder html = new StringBuilder();
    String quantity = panel.quantity("<sub>", "</sub>");
    html.append(
            "<section id=\"grid-"
                + number
                + "\">\n<h2>"
                + quantity
                + " <small>"
                + panel.meaning()
                + "</small></h2>\n")
        .append(
            "<div class=\"scroll\"><table class=\"grid "
                + (panel.isList() ? "list" : panel.axis().letter())
                + "\">\n<thead><tr>");
    if (panel.isList()) {
      for (String heading :
          List.of(
              "n",
              quantity,
              "published",
              "Hamming bound",
              "k ≤",
              "best linear",
              "",
              "the code",
              "the upper bound")) {
        html.append("<th scope=\"col\">" + heading + "</th>");
      }
    } else {
      html.append("<th>n \\ " + panel.axis().letter() + "</th>");
      panel.columns().forEach(column -> html.append("<th scope=\"col\">" + column + "</th>"));
    }
    html.append("</tr></thead>\n<tbody>\n");
    List<Integer> columns = panel.columns();
    for (Map.Entry<Integer, Map<Integer, Row>> line : panel.grid().rowMap().entrySet()) {
      html.append("<tr><th scope=\"row\">" + line.getKey() + "</th>");
      int empty = 0;
      for (int column : columns) {
        Row row = line.getValue().get(column);
        if (row == null) {
          empty++;
        } else {
          html.append("<td></td>".repeat(empty))
              .append(cell(row))
              .append(panel.isList() ? more(row) : "");
          empty = 0;
        }
      }
      html.append("</tr>\n");
    }
    return html.append("</tbody></table></div>\n</section>\n").toString();
  }

  private static String cell(Row row) {
    Verdict lower = row.exact() ? Verdict.ofExact(row) : Verdict.ofLower(row);
    Verdict upper = Verdict.ofUpper(row);
    String standing = lower == Verdict.BEATS || upper == Verdict.BEATS ? " R" : "";
    standing +=
        lower == Verdict.TRAILS ? " T" : Verdict.ofLower(row) == Verdict.MATCHES ? " M" : "";
    standing += upper == Verdict.TRAILS ? " U" : "";
    int q = row.cell().q();
    return "<td class=\""
        + (row.exact() ? "x" : "o")
        + standing
        + "\"><a href=\"#"
        + id(row.cell())
        + "\">"
        + marked("b", lower, number(q, row.lower().value()))
        + (row.exact() ? "" : " " + marked("i", upper, number(q, row.upper().value())))
        + "</a></td>";
  }

  private static String marked(String tag, Verdict verdict, String number) {
    String mark =
        switch (verdict) {
          case TRAILS -> " class=\"t\"";
          case MATCHES -> " class=\"m\"";
          case BEATS -> " class=\"r\"";
          case UNPUBLISHED -> "";
        };
    return "<" + tag + mark + ">" + number + "</" + tag + ">";
  }

  private static String more(Row row) {
    Parameters p = ((Cell.Size) row.cell()).parameters();
    Optional<HammingBound> packing = HammingBound.of(p);
    return "<td>"
        + Published.of(row.cell()).map(known -> range(p.q(), known)).orElse("")
        + "</td><td>"
        + packing.map(spheres -> number(p.q(), spheres.bound())).orElse("")
        + "</td><td>"
        + packing.map(spheres -> "" + spheres.dimension()).orElse("")
        + "</td><td>"
        + TableText.linear(row)
        + "</td><td>"
        + (row.perfect() ? "◆ perfect" : "")
        + "</td><td class=\"how\">"
        + Html.escape(row.lower().from())
        + "</td><td class=\"how\">"
        + Html.escape(row.upper().from())
        + "</td>";
  }

  private static String range(int q, Published known) {
    String lower = number(q, known.lower());
    return known
        .upper()
        .map(upper -> upper.equals(known.lower()) ? lower : lower + "–" + number(q, upper))
        .orElse("≥ " + lower);
  }

  /** Exact if it is short or a power of q, and otherwise cut to four digits. */
  static String number(int q, BigInteger value) {
    String digits = value.toString();
    if (digits.length() <= MOST_DIGITS) {
      return digits;
    }
    int k = Combinatorics.floorLog(q, value);
    return Combinatorics.power(q, k).equals(value)
        ? q + "<sup>" + k + "</sup>"
        : digits.charAt(0)
            + "."
            + digits.substring(1, 4)
            + "…·10<sup>"
            + (digits.length() - 1)
            + "</sup>";
  }
}
