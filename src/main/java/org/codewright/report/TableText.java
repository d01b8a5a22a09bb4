package org.codewright.report;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.codewright.code.Parameters;
import org.codewright.evidence.Kind;
import org.codewright.table.Cell;
import org.codewright.table.HammingBound;
import org.codewright.table.Published;
import org.codewright.table.Row;

/** The rows of a table as columns of text. Columns that would be empty are left out. */
public final class TableText {
  private static final int MAX_WIDTH = 48;

  private TableText() {}

  /** Columns aligned with spaces, for a terminal. A linear table is a grid of n by k. */
  public static String plain(List<Row> rows) {
    if (rows.get(0).cell() instanceof Cell.Distance) {
      return grids(rows).entrySet().stream()
          .map(grid -> "Greatest d over GF(" + grid.getKey() + ")\n" + align(grid.getValue()))
          .collect(Collectors.joining("\n"));
    }
    return align(lines(rows, columns(rows)));
  }

  /** Each column that is not empty, by its heading. */
  static Map<String, Function<Row, String>> columns(List<Row> rows) {
    Map<String, Function<Row, String>> columns = new LinkedHashMap<>();
    columns.put("cell", row -> row.cell().toString());
    columns.put("lower", row -> row.lower().value().toString());
    columns.put("upper", row -> row.upper().value().toString());
    columns.put("Hamming", row -> packing(row).map(p -> p.bound().toString()).orElse(""));
    columns.put("k <=", row -> packing(row).map(p -> Integer.toString(p.dimension())).orElse(""));
    columns.put("perfect", row -> packing(row).map(p -> row.perfect() ? "yes" : "no").orElse(""));
    columns.put("linear", TableText::linear);
    columns.put("published", TableText::published);
    columns.put("lower bound by", row -> row.lower().from());
    columns.put("upper bound by", TableText::upperFrom);
    columns.values().removeIf(column -> rows.stream().map(column).allMatch(String::isEmpty));
    return columns;
  }

  /** The headings, and then a line for each row. */
  static List<List<String>> lines(List<Row> rows, Map<String, Function<Row, String>> columns) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(List.copyOf(columns.keySet()));
    rows.forEach(
        row -> lines.add(columns.values().stream().map(column -> column.apply(row)).toList()));
    return lines;
  }

  /** For each q, the headings and a line for each n, of a linear table. */
  static Map<Integer, List<List<String>>> grids(List<Row> rows) {
    Map<Integer, List<List<String>>> grids = new LinkedHashMap<>();
    for (Panel panel : Panel.of(rows)) {
      List<Integer> ks = panel.columns();
      List<List<String>> lines = new ArrayList<>();
      lines.add(line("n/k", ks, String::valueOf));
      for (int n : panel.grid().rowKeySet()) {
        Map<Integer, Row> cells = panel.grid().row(n);
        lines.add(
            line(
                Integer.toString(n),
                ks,
                k -> Optional.ofNullable(cells.get(k)).map(TableText::interval).orElse("")));
      }
      grids.put(panel.q(), lines);
    }
    return grids;
  }

  private static List<String> line(
      String first, List<Integer> ks, Function<Integer, String> entry) {
    List<String> line = new ArrayList<>(List.of(first));
    ks.stream().map(entry).forEach(line::add);
    return line;
  }

  private static String interval(Row row) {
    return row.lower().value()
        + (row.exact() ? "" : "-" + row.upper().value())
        + (Verdict.ofLower(row) == Verdict.BEATS ? "*" : "");
  }

  private static Optional<HammingBound> packing(Row row) {
    return HammingBound.of(((Cell.Size) row.cell()).parameters());
  }

  static String linear(Row row) {
    Parameters cell = ((Cell.Size) row.cell()).parameters();
    return row.linear()
        .map(best -> "[" + cell.n() + "," + best.k() + "," + cell.d() + "]")
        .orElse("");
  }

  private static String published(Row row) {
    return Published.of(row.cell())
        .map(
            p ->
                p.lower()
                    + p.upper()
                        .map(upper -> upper.equals(p.lower()) ? "" : "-" + upper)
                        .orElse("-?")
                    + (p.isBeatenBy(row) ? " beaten (" + p.date() + ")" : ""))
        .orElse("");
  }

  private static String upperFrom(Row row) {
    Kind restsOn = row.upper().restsOn();
    String from = row.upper().from();
    return restsOn == Kind.CERTIFICATE || from.startsWith(restsOn.toString())
        ? from
        : from + " (" + restsOn + ")";
  }

  private static String align(List<List<String>> lines) {
    int last = lines.get(0).size() - 1;
    int[] widths =
        IntStream.rangeClosed(0, last)
            .map(i -> lines.stream().mapToInt(line -> shortened(line, i).length()).max().orElse(0))
            .toArray();
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      text.append(
              IntStream.rangeClosed(0, last)
                  .mapToObj(i -> Strings.padEnd(shortened(line, i), widths[i], ' '))
                  .collect(Collectors.joining("  "))
                  .stripTrailing())
          .append('\n');
    }
    return text.toString();
  }

  /** Long prose is cut, but never a number or the last column. */
  private static String shortened(List<String> line, int column) {
    String text = line.get(column);
    return column < line.size() - 1 && !text.isEmpty() && Character.isLowerCase(text.charAt(0))
        ? Ascii.truncate(text, MAX_WIDTH, "...")
        : text;
  }
}
