package org.codewright.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.codewright.campaign.Reports;
import org.codewright.format.Json;
import org.codewright.format.PartFile;
import org.codewright.format.ProofFile;
import org.codewright.report.FolderReport;
import org.codewright.report.Standing;
import org.codewright.report.TableText;
import org.codewright.table.Cell;
import org.codewright.table.Row;
import org.codewright.table.TableFolder;

/** What the commands that write a result folder print: its table and its classifications. */
final class FolderOutput {
  private final Path folder;
  private final List<ClassificationOutput> complete = new ArrayList<>();
  private final List<Reports> incomplete = new ArrayList<>();
  private final List<Row> rows;

  /** Finishes the folder for reading. Only the rows that pass the filter are shown. */
  FolderOutput(TableFolder target, Predicate<Cell> shown) {
    folder = target.path();
    for (Reports reports : Reports.in(List.of(target))) {
      reports
          .join()
          .ifPresentOrElse(
              whole ->
                  complete.add(
                      new ClassificationOutput(
                          whole.classification(), Optional.of(reports.publish(whole, target)))),
              () -> incomplete.add(reports));
    }
    FolderReport.write(target);
    rows = target.read().rows().stream().filter(row -> shown.test(row.cell())).toList();
  }

  FolderOutput(TableFolder target) {
    this(target, cell -> true);
  }

  int rowCount() {
    return rows.size();
  }

  /** Whether every classification that was begun has its count. */
  boolean isSettled() {
    return incomplete.isEmpty();
  }

  void print(JsonOption json, Terminal terminal) {
    if (json.wanted) {
      terminal.out().print(Json.print(json()));
    } else {
      print(terminal.out());
    }
  }

  void print(PrintWriter out) {
    complete.forEach(output -> output.print(out));
    incomplete.forEach(reports -> out.println(progress(reports)));
    if (!rows.isEmpty()) {
      out.println(TableText.plain(rows));
      out.println(Standing.of(rows).summary());
      out.println("The table, its evidence and index.html are in " + folder);
    }
  }

  static String progress(Reports reports) {
    return "codes "
        + reports.goal()
        + ": no count yet, since only "
        + reports.parts().size()
        + " of "
        + reports.units()
        + " units have reported";
  }

  ObjectNode json() {
    ObjectNode result =
        Json.object().put("out", folder.toString()).put("exact", Standing.of(rows).exact());
    ArrayNode cells = result.putArray("cells");
    for (Row row : rows) {
      ObjectNode cell =
          row.cell() instanceof Cell.Distance distance
              ? Json.object().put("q", distance.q()).put("n", distance.n()).put("k", distance.k())
              : ProofFile.encodeParameters(((Cell.Size) row.cell()).parameters());
      cells.add(
          cell.put("lower", row.lower().value())
              .put("upper", row.upper().value())
              .put("code", code(folder, row))
              .put("lower_from", row.lower().from())
              .put("upper_from", row.upper().from())
              .put("rests_on", row.upper().restsOn().toString()));
    }
    ArrayNode classifications = result.putArray("classifications");
    complete.forEach(output -> classifications.add(output.json()));
    for (Reports reports : incomplete) {
      PartFile.describe(reports.goal(), classifications.addObject())
          .putNull("classes")
          .put("units", reports.units())
          .put("reported", reports.parts().size());
    }
    return result;
  }

  /** The row's code as a CODE argument. */
  static String code(Path folder, Row row) {
    return folder.resolve(row.lower().code()).toString();
  }
}
