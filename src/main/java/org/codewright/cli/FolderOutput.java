package org.codewright.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.codewright.format.Json;
import org.codewright.format.ProofFile;
import org.codewright.report.FolderReport;
import org.codewright.report.Standing;
import org.codewright.report.TableText;
import org.codewright.table.Cell;
import org.codewright.table.Grid;
import org.codewright.table.Row;
import org.codewright.table.TableFolder;

/** What the commands that write a result folder print. */
record FolderOutput(Path folder, List<Row> rows) {
  /** Finishes the folder for reading, and gives all that it holds. */
  static FolderOutput finish(TableFolder folder) {
    FolderReport.write(folder);
    return new FolderOutput(folder.path(), folder.read().rows());
  }

  FolderOutput only(Grid grid) {
    Set<Cell> cells = Set.copyOf(grid.cells());
    return new FolderOutput(
        folder, rows.stream().filter(row -> cells.contains(row.cell())).toList());
  }

  boolean isSettled() {
    return true;
  }

  void print(JsonOption json, Terminal terminal) {
    if (json.wanted) {
      terminal.out().print(Json.print(json()));
    } else {
      print(terminal.out());
    }
  }

  void print(PrintWriter out) {
    if (!rows.isEmpty()) {
      out.println(TableText.plain(rows));
      out.println(Standing.of(rows).summary());
      out.println("The table, its evidence and index.html are in " + folder);
    }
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
    return result;
  }

  /** The row's code as a CODE argument. */
  static String code(Path folder, Row row) {
    return folder.resolve(row.lower().code()).toString();
  }
}
