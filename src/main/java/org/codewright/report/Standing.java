package org.codewright.report;

import java.util.Collections;
import java.util.List;
import org.codewright.table.Row;

/** How many rows are exact, and how they stand against the published lower bounds. */
public record Standing(int cells, int exact, int matched, int beaten, int trailing) {
  public static Standing of(List<Row> rows) {
    List<Verdict> verdicts = rows.stream().map(Verdict::ofLower).toList();
    return new Standing(
        rows.size(),
        (int) rows.stream().filter(Row::exact).count(),
        Collections.frequency(verdicts, Verdict.MATCHES),
        Collections.frequency(verdicts, Verdict.BEATS),
        Collections.frequency(verdicts, Verdict.TRAILS));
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
