package org.codewright.report;

import java.util.List;
import java.util.Optional;
import org.codewright.table.Published;
import org.codewright.table.Row;

/** How many rows are exact, and how they stand against the published lower bounds. */
public record Standing(int cells, int exact, int matched, int beaten, int trailing) {
  public static Standing of(List<Row> rows) {
    int[] counts = new int[3];
    for (Row row : rows) {
      Optional<Published> published = Published.of(row.cell());
      published.ifPresent(p -> counts[1 + row.lower().value().subtract(p.lower()).signum()]++);
    }
    return new Standing(
        rows.size(),
        (int) rows.stream().filter(Row::exact).count(),
        counts[1],
        counts[2],
        counts[0]);
  }

  /** One or two sentences. */
  public String summary() {
    String text = exact + " of " + cells + (cells == 1 ? " cell is" : " cells are") + " exact.";
    return matched + beaten + trailing == 0
        ? text
        : text
            + " Published lower bounds: "
            + matched
            + " matched, "
            + beaten
            + " beaten, "
            + trailing
            + " not reached.";
  }
}
