package org.codewright.report;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.codewright.table.Cell;
import org.codewright.table.Published;
import org.codewright.table.Row;

/** The README.md of a table: the table for reading. */
final class TableMarkdown {
  /** Marks a README as ours, and so as one that may be replaced. */
  static final String MARK = "<!-- Written by codewright from table.csv; edits are lost. -->";

  private TableMarkdown() {}

  static String of(List<Row> rows) {
    boolean linear = rows.get(0).cell() instanceof Cell.Distance;
    StringBuilder text = new StringBuilder(MARK + "\n");
    text.append(linear ? "# Best linear codes" : "# Bounds on the size of codes")
        .append("\n\n")
        .append(Standing.of(rows).summary())
        .append(
            "\n`codewright verify` on this folder checks every bound again; [table.csv](table.csv) names its evidence.\n\n");
    if (linear) {
      text.append(
          "Each entry is the greatest distance of an [n,k] code, or both bounds on it. A star beats the published code.\n");
      TableText.grids(rows)
          .forEach((q, lines) -> text.append("\n## GF(" + q + ")\n\n").append(table(lines)));
    } else {
      Map<String, Function<Row, String>> columns = TableText.columns(rows);
      columns.replaceAll((heading, column) -> column.andThen(TableMarkdown::escape));
      columns.replace("linear", TableMarkdown::linear);
      text.append(table(TableText.lines(rows, columns)));
      if (columns.containsKey("Hamming")) {
        text.append(
                "\n*Hamming* is the sphere-packing bound, which at d = 3 is 2^n/(n+1) for binary codes, and *k <=* the dimension that it allows.\n")
            .append(
                "*linear* is the best linear code found, with its generator and parity-check matrices.\n");
      }
    }
    rows.stream()
        .flatMap(row -> Published.of(row.cell()).stream())
        .map(
            p ->
                "\nPublished values, for comparison only: " + p.source() + " (" + p.date() + ").\n")
        .distinct()
        .forEach(text::append);
    return text.toString();
  }

  private static String linear(Row row) {
    return row.linear()
        .map(
            best ->
                escape(TableText.linear(row))
                    + " [G]("
                    + link(best.generator())
                    + ") [H]("
                    + link(best.parityCheck())
                    + ")")
        .orElse("");
  }

  private static String link(String path) {
    return path.replaceAll("[^\\w./-]", "_");
  }

  private static String table(List<List<String>> lines) {
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      boolean heading = text.isEmpty();
      text.append("| ").append(String.join(" | ", line)).append(" |\n");
      if (heading) {
        text.append(String.join("---", Collections.nCopies(line.size() + 1, "|"))).append('\n');
      }
    }
    return text.toString();
  }

  /** Names from users' files stay text. */
  private static String escape(String text) {
    return text.replaceAll("[\\\\`*\\[\\]<>|&~$]|(?<![A-Za-z0-9])_", "\\\\$0")
        .replaceAll("\\R", " ");
  }
}
