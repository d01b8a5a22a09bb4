package org.codewright.report;

import com.google.common.collect.TreeBasedTable;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.codewright.code.Parameters;
import org.codewright.table.Cell;
import org.codewright.table.Row;

/**
 * The rows of a table that share one grid, which has a line for each length.
 *
 * @param d the distance of constant-weight codes, and else 0
 * @param grid the rows by length, and then by the value of the axis
 */
record Panel(int q, Axis axis, int d, TreeBasedTable<Integer, Integer, Row> grid) {
  /** What changes from column to column. */
  enum Axis {
    D,
    W,
    K;

    String letter() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private record Key(Axis axis, int q, int d) {}

  static List<Panel> of(List<Row> rows) {
    Map<Key, Panel> panels =
        new TreeMap<>(
            Comparator.comparing(Key::axis).thenComparingInt(Key::q).thenComparingInt(Key::d));
    for (Row row : rows) {
      Cell cell = row.cell();
      Key key = new Key(Axis.K, cell.q(), 0);
      int column;
      if (cell instanceof Cell.Size size) {
        Parameters p = size.parameters();
        key = p.weight().isPresent() ? new Key(Axis.W, p.q(), p.d()) : new Key(Axis.D, p.q(), 0);
        column = p.weight().orElse(p.d());
      } else {
        column = ((Cell.Distance) cell).k();
      }
      panels
          .computeIfAbsent(key, k -> new Panel(k.q(), k.axis(), k.d(), TreeBasedTable.create()))
          .grid()
          .put(cell.n(), column, row);
    }
    return List.copyOf(panels.values());
  }

  List<Integer> columns() {
    return List.copyOf(grid.columnKeySet());
  }

  /** Whether it is A(n,d) for one d, which leaves room for more about each cell. */
  boolean isList() {
    return axis == Axis.D && columns().size() == 1;
  }

  /** The quantity, with the subscript between the given marks. */
  String quantity(String open, String close) {
    String subscript = q == 2 ? "" : open + q + close;
    return switch (axis) {
      case D -> "A" + subscript + "(n," + (isList() ? columns().get(0) : "d") + ")";
      case W -> "A(n," + d + ",w)";
      case K -> "d" + subscript + "[n,k]";
    };
  }

  /** What the quantity is, to follow it in a sentence. */
  String meaning() {
    String alphabet = q == 2 ? "binary code" : "code over " + q + " symbols";
    return switch (axis) {
      case D ->
          "the most words in a "
              + alphabet
              + " of length n and distance "
              + (isList() ? columns().get(0) : "d");
      case W -> "the most words of weight w in a binary code of length n and distance " + d;
      case K ->
          "the greatest distance of a linear code of length n and dimension k over GF(" + q + ")";
    };
  }

  /** A title for a whole table. */
  static String title(List<Panel> panels) {
    Panel first = panels.get(0);
    if (panels.stream().anyMatch(panel -> panel.axis() != first.axis())) {
      return "Bounds on codes";
    }
    List<String> alphabets = panels.stream().map(panel -> "" + panel.q()).distinct().toList();
    String over = String.join(", ", alphabets);
    return switch (first.axis()) {
      case W -> "Constant-weight codes";
      case K -> over.equals("2") ? "Binary linear codes" : "Linear codes, q = " + over;
      case D ->
          (over.equals("2") ? "Binary codes" : "Codes over " + over + " symbols")
              + (panels.size() == 1 && first.isList()
                  ? " of distance " + first.columns().get(0)
                  : "");
    };
  }
}
