package org.codewright.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.codewright.evidence.Kind;
import org.codewright.support.Labels;
import org.codewright.work.InputException;

/** The columns of table.csv. docs/files.md explains them. */
final class TableCsv {
  static final String NAME = "table.csv";
  private static final int VERSION = 1;

  /**
   * Columns that the checker works out again. Those of a linear code are empty if there is none.
   */
  static final List<String> COMPUTED =
      List.of(
          "hamming_bound",
          "hamming_k",
          "perfect",
          "linear_k",
          "generator",
          "parity_check",
          "fingerprint");

  private TableCsv() {}

  static SortedMap<Cell, Row> parse(String text) {
    SortedMap<Cell, Row> rows = new TreeMap<>(Cell.ORDER);
    List<Csv.Line> lines = Csv.parse(text);
    // Without rows, only the header tells our table from a file that must not be replaced.
    InputException.check(
        !lines.isEmpty() || text.isBlank() || text.contains(",lower_from,"),
        "line 1: %.60s is not the header of a table",
        text.strip());
    for (Csv.Line line : lines) {
      try {
        Row row = row(line);
        InputException.check(rows.put(row.cell(), row) == null, "%s stands twice", row.cell());
      } catch (InputException e) {
        throw new InputException("line %d: %s", line.number(), e.getMessage());
      }
    }
    return rows;
  }

  static Row row(Csv.Line line) {
    int version = line.integer("version");
    InputException.check(
        version >= 1 && version <= VERSION,
        "it has format version %d, and this release reads up to version %d",
        version,
        VERSION);
    Cell cell = line.cell();
    Kind restsOn = Labels.parse(Kind.values(), "rests_on", line.text("rests_on"));
    Optional<Row.Linear> linear =
        cell instanceof Cell.Distance || line.text("linear_code").isEmpty()
            ? Optional.empty()
            : Optional.of(
                new Row.Linear(
                    line.integer("linear_k"),
                    line.text("linear_code"),
                    line.text("generator"),
                    line.text("parity_check")));
    return new Row(
        cell,
        new Row.Lower(line.bigInteger("lower"), line.text("code"), line.text("lower_from")),
        new Row.Upper(
            line.bigInteger("upper"), line.text("certificate"), restsOn, line.text("upper_from")),
        linear);
  }

  static String print(Collection<Row> rows) {
    List<List<String>> lines = new ArrayList<>();
    for (Row row : rows) {
      Map<String, String> fields = fields(row, Published.of(row.cell()));
      if (lines.isEmpty()) {
        lines.add(List.copyOf(fields.keySet()));
      }
      lines.add(List.copyOf(fields.values()));
    }
    return Csv.print(lines);
  }

  /** The columns in order, each with its text. */
  static Map<String, String> fields(Row row, Optional<Published> published) {
    Map<String, Optional<?>> fields = new LinkedHashMap<>();
    fields.put("q", Optional.of(row.cell().q()));
    fields.put("n", Optional.of(row.cell().n()));
    if (row.cell() instanceof Cell.Size size) {
      fields.put("d", Optional.of(size.parameters().d()));
      fields.put("w", size.parameters().weight().stream().boxed().findFirst());
    } else {
      fields.put("k", Optional.of(((Cell.Distance) row.cell()).k()));
    }
    fields.put("lower", Optional.of(row.lower().value()));
    fields.put("upper", Optional.of(row.upper().value()));
    fields.put("code", Optional.of(row.lower().code()));
    fields.put("lower_from", Optional.of(row.lower().from()));
    fields.put("upper_from", Optional.of(row.upper().from()));
    fields.put("rests_on", Optional.of(row.upper().restsOn()));
    fields.put("certificate", Optional.of(row.upper().certificate()));
    if (row.cell() instanceof Cell.Size size) {
      Optional<HammingBound> packing = HammingBound.of(size.parameters());
      fields.put("hamming_bound", packing.map(HammingBound::bound));
      fields.put("hamming_k", packing.map(HammingBound::dimension));
      fields.put("perfect", packing.map(unused -> row.perfect()));
      fields.put("linear_k", row.linear().map(Row.Linear::k));
      fields.put("linear_code", row.linear().map(Row.Linear::code));
      fields.put("generator", row.linear().map(Row.Linear::generator));
      fields.put("parity_check", row.linear().map(Row.Linear::parityCheck));
    } else {
      // A code still supports a distance that was edited downward, so only this shows the edit.
      String claim = row.lower().value() + " " + row.lower().code();
      fields.put(
          "fingerprint", Optional.of("x" + Hashing.murmur3_32_fixed().hashString(claim, UTF_8)));
    }

    fields.put("published_lower", published.map(Published::lower));
    fields.put("published_upper", published.flatMap(Published::upper));
    fields.put(
        "record",
        published.filter(p -> p.isBeatenBy(row)).map(p -> "beats the table of " + p.date()));
    fields.put("version", Optional.of(VERSION));
    Map<String, String> texts = new LinkedHashMap<>();
    fields.forEach((column, value) -> texts.put(column, value.map(String::valueOf).orElse("")));
    return texts;
  }
}
