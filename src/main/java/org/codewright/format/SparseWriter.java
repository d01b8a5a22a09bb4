package org.codewright.format;

import com.google.common.primitives.Ints;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.codewright.algebra.Field;
import org.codewright.support.Memory;
import org.codewright.work.InputException;

/** Writes the formats that list the positions of nonzero entries. */
final class SparseWriter {
  private SparseWriter() {}

  /** MacKay's alist, with the lists padded to one length as most programs expect. */
  static void alist(Listing matrix, PrintWriter out) {
    InputException.check(
        matrix.q() == 2, "alist holds only binary matrices, and q is %d", matrix.q());
    int[] heights = new int[matrix.n()];
    long ones = countNonzero(matrix);
    Memory.require(8.0 * ones + 48.0 * (matrix.n() + matrix.height()), "the lists of an alist");
    List<int[]> rows = new ArrayList<>();
    matrix.rows().accept(row -> rows.add(row.support()));
    rows.forEach(row -> Arrays.stream(row).forEach(column -> heights[column]++));
    List<int[]> columns = Arrays.stream(heights).mapToObj(int[]::new).toList();
    for (int r = rows.size() - 1; r >= 0; r--) {
      for (int column : rows.get(r)) {
        columns.get(column)[--heights[column]] = r;
      }
    }
    out.print(columns.size() + " " + rows.size() + "\n");
    out.print(longest(columns) + " " + longest(rows) + "\n");
    for (List<int[]> lists : List.of(columns, rows)) {
      out.print(Ints.join(" ", lists.stream().mapToInt(list -> list.length).toArray()) + "\n");
    }
    for (List<int[]> lists : List.of(columns, rows)) {
      int[] padded = new int[longest(lists)];
      for (int[] list : lists) {
        Arrays.setAll(padded, i -> i < list.length ? list[i] + 1 : 0);
        out.print(Ints.join(" ", padded) + "\n");
      }
    }
  }

  private static int longest(List<int[]> lists) {
    return Math.max(1, lists.stream().mapToInt(list -> list.length).max().orElse(0));
  }

  /** MatrixMarket coordinates. The second line names the field. */
  static void matrixMarket(Listing matrix, String title, PrintWriter out) {
    int q = matrix.q();
    out.print("%%MatrixMarket matrix coordinate integer general\n");
    if (Field.exists(q)) {
      out.print(
          "% Field: GF(" + q + ")" + (Field.of(q).degree() > 1 ? " Format: VectorInt\n" : "\n"));
    }
    out.print("% " + title + " The rows are " + matrix.meaning().phrase() + ".\n");
    out.print(matrix.height() + " " + matrix.n() + " " + countNonzero(matrix) + "\n");
    long[] number = {0};
    matrix
        .rows()
        .accept(
            row -> {
              number[0]++;
              for (int column : row.support()) {
                out.print(number[0] + " " + (column + 1) + " " + row.get(column) + "\n");
              }
            });
  }

  private static long countNonzero(Listing matrix) {
    long[] count = {0};
    matrix.rows().accept(row -> count[0] += row.weight());
    return count[0];
  }
}
