package org.codewright.report;

import java.util.Optional;
import org.codewright.table.Published;
import org.codewright.table.Row;

/** How one of our bounds stands against the published one. */
enum Verdict {
  TRAILS,
  MATCHES,
  BEATS,
  UNPUBLISHED;

  static Verdict ofLower(Row row) {
    return of(Published.of(row.cell()).map(p -> row.lower().value().compareTo(p.lower())));
  }

  static Verdict ofUpper(Row row) {
    return of(
        Published.of(row.cell())
            .flatMap(Published::upper)
            .map(upper -> upper.compareTo(row.upper().value())));
  }

  /** For a cell that shows one number: it cannot trail, and may beat the table from either side. */
  static Verdict ofExact(Row row) {
    return ofUpper(row) == BEATS ? BEATS : ofLower(row);
  }

  private static Verdict of(Optional<Integer> order) {
    return order.map(sign -> sign < 0 ? TRAILS : sign > 0 ? BEATS : MATCHES).orElse(UNPUBLISHED);
  }
}
