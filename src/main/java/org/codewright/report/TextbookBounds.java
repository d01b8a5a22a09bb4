package org.codewright.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.codewright.bound.Comparison;
import org.codewright.code.Parameters;
import org.codewright.format.Json;
import org.codewright.support.Combinatorics;
import org.codewright.table.Cell;
import org.codewright.table.Row;
import org.codewright.work.Budget;

/**
 * The classical bounds side by side, by name: on one size, or on the dimension of the linear codes
 * of one length, for each distance from 1 on, with a dash where a bound does not apply.
 */
record TextbookBounds(String key, List<Parameters> cells) {
  /** The field of an entry that lacks the linear program. */
  static final String PARTIAL = "partial";

  static List<TextbookBounds> of(List<Row> rows) {
    Map<String, TextbookBounds> all = new LinkedHashMap<>();
    for (Row row : rows) {
      if (row.cell() instanceof Cell.Distance linear) {
        all.computeIfAbsent(
            "q" + linear.q() + "-n" + linear.n(),
            key ->
                new TextbookBounds(
                    key, IntStream.rangeClosed(1, linear.n()).mapToObj(linear::at).toList()));
      } else {
        String key = GridHtml.id(row.cell());
        all.put(key, new TextbookBounds(key, List.of(((Cell.Size) row.cell()).parameters())));
      }
    }
    return List.copyOf(all.values());
  }

  /** In microseconds. */
  double formulasWork() {
    return cells.size() * (30 + Math.pow(cells.get(0).n(), 2) / 40);
  }

  double allWork() {
    return cells.size() * (500 + Math.pow(cells.get(0).n(), 4) / 1000);
  }

  JsonNode formulas() {
    return entry(cells.stream().map(Comparison::formulas).toList()).put(PARTIAL, true);
  }

  Optional<JsonNode> all(Budget budget) {
    List<Comparison> done =
        cells.stream().takeWhile(unused -> !budget.expired()).map(Comparison::quick).toList();
    return done.size() == cells.size() ? Optional.of(entry(done)) : Optional.empty();
  }

  private ObjectNode entry(List<Comparison> comparisons) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      Map<String, BigInteger> bounds =
          new LinkedHashMap<>(Map.of("gilbert-varshamov", comparisons.get(i).lower()));
      comparisons.get(i).bounds().forEach((name, proof) -> bounds.put(name, proof.atMost()));
      Parameters cell = cells.get(i);
      for (Map.Entry<String, BigInteger> bound : bounds.entrySet()) {
        BigInteger size = bound.getValue();
        values
            .computeIfAbsent(
                bound.getKey(), unused -> new ArrayList<>(Collections.nCopies(cells.size(), "-")))
            .set(
                i, cell.isLinear() ? "" + Combinatorics.floorLog(cell.q(), size) : size.toString());
      }
    }
    ObjectNode entry = Json.object();
    values.forEach((name, list) -> entry.put(name, String.join(" ", list)));
    return entry;
  }
}
