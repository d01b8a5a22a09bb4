package org.codewright.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Multiset;
import java.io.PrintWriter;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.codewright.format.Json;
import org.codewright.format.PartFile;
import org.codewright.search.exhaustive.Classification;
import org.codewright.search.exhaustive.Goal;
import org.codewright.search.exhaustive.Level;

/** Shows a complete classification, with the index of its representatives if they were written. */
record ClassificationOutput(Classification result, Optional<Path> index) {
  ObjectNode json() {
    Goal goal = result.goal();
    ObjectNode node = PartFile.describe(goal, Json.object());
    node.put("equivalence", goal.equivalence().toString())
        .put("classes", result.classes())
        .put("labelled", result.labelled());
    ArrayNode groups = node.putArray("groups");
    for (Multiset.Entry<BigInteger> entry : result.orders().descendingMultiset().entrySet()) {
      groups.addObject().put("order", entry.getElement()).put("classes", entry.getCount());
    }
    PartFile.describe(result.levels(), node);
    index.ifPresent(path -> node.put("representatives", path.toString()));
    return node;
  }

  void print(PrintWriter out) {
    Goal goal = result.goal();
    out.println(count(result.classes()) + " of codes " + goal);
    out.println("under " + goal.equivalence().description());
    List<List<Object>> groups = new ArrayList<>();
    for (Multiset.Entry<BigInteger> entry : result.orders().descendingMultiset().entrySet()) {
      groups.add(List.of(entry.getElement(), entry.getCount(), ""));
    }
    table(List.of("group order", "classes", ""), groups, out);
    List<List<Object>> levels = new ArrayList<>();
    for (Level level : result.levels()) {
      String note = level.even() ? "even distances" : "";
      levels.add(List.of(level.length(), level.least(), level.classes(), note));
    }
    table(List.of("length", "least size", "classes", ""), levels, out);
    out.println();
    out.println(result.labelled() + " codes in all; double counting agrees at every length");
    index.ifPresent(path -> out.println("representatives: " + path));
  }

  static String count(long classes) {
    return classes + (classes == 1 ? " class" : " classes");
  }

  /** Aligns all columns but the last, which is a note, to the right. */
  private static void table(List<Object> header, List<List<Object>> rows, PrintWriter out) {
    if (rows.isEmpty()) {
      return;
    }
    out.println();
    rows.add(0, header);
    int[] widths = new int[header.size()];
    for (List<Object> row : rows) {
      for (int i = 0; i < widths.length - 1; i++) {
        widths[i] = Math.max(widths[i], row.get(i).toString().length());
      }
    }
    for (List<Object> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String cell = row.get(i).toString();
        line.append(" ".repeat(Math.max(0, widths[i] - cell.length()))).append(cell).append("  ");
      }
      out.println(line.toString().stripTrailing());
    }
  }
}
