package org.codewright.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A row space in reduced form, by Gauss-Jordan elimination: basis row i has a 1 in pivot column i
 * and 0 in the other pivot columns. Rows are in the order of their pivots, from the left.
 */
public final class Echelon {
  private record Pivot(int column, int sourceRow) {}

  private final Matrix basis;
  private final int[] pivots;
  private final int[] sourceRows;

  Echelon(Matrix matrix, int[] preferredColumns) {
    Field field = matrix.field();
    Word[] rows = matrix.rows().toArray(new Word[0]);
    boolean[] used = new boolean[rows.length];
    List<Pivot> found = new ArrayList<>();
    int preferred = preferredColumns.length;
    for (int i = 0; i < preferred + matrix.columns() && found.size() < rows.length; i++) {
      int column = i < preferred ? preferredColumns[i] : i - preferred;
      // Taking the first row that will do leaves exactly the rows that depend on earlier ones.
      int source = 0;
      while (source < rows.length && (used[source] || rows[source].get(column) == 0)) {
        source++;
      }
      if (source < rows.length) {
        Word pivot = rows[source].times(field.inverse(rows[source].get(column)));
        for (int r = 0; r < rows.length; r++) {
          rows[r] =
              r == source ? pivot : rows[r].plusMultiple(field.negate(rows[r].get(column)), pivot);
        }
        used[source] = true;
        found.add(new Pivot(column, source));
      }
    }
    found.sort((a, b) -> Integer.compare(a.column(), b.column()));
    pivots = found.stream().mapToInt(Pivot::column).toArray();
    sourceRows = found.stream().mapToInt(Pivot::sourceRow).toArray();
    basis =
        Matrix.of(
            field, matrix.columns(), Arrays.stream(sourceRows).mapToObj(r -> rows[r]).toList());
  }

  /** The reduced rows, none of which is 0. */
  public Matrix basis() {
    return basis;
  }

  /** The dimension of the row space. */
  public int rank() {
    return pivots.length;
  }

  /** The pivot columns, in increasing order. */
  public int[] pivots() {
    return pivots.clone();
  }

  /** The other columns, in increasing order. */
  public int[] freeColumns() {
    BitSet taken = new BitSet();
    Arrays.stream(pivots).forEach(taken::set);
    return IntStream.range(0, basis.columns()).filter(c -> !taken.get(c)).toArray();
  }

  int[] sourceRows() {
    return sourceRows.clone();
  }

  /** The one word of the coset word + row space that is 0 in all pivot columns. */
  public Word reduce(Word word) {
    basis.checkVector(word, basis.columns());
    Word rest = word;
    for (int i = 0; i < pivots.length; i++) {
      rest = rest.plusMultiple(basis.field().negate(rest.get(pivots[i])), basis.row(i));
    }
    return rest;
  }

  /** Whether the word lies in the row space. */
  public boolean spans(Word word) {
    return reduce(word).weight() == 0;
  }

  /** A basis of the words orthogonal to all rows, with the identity in the free columns. */
  public Matrix nullSpace() {
    Field field = basis.field();
    int[] free = freeColumns();
    int[] symbols = new int[basis.columns()];
    return Matrix.ofRows(
        field,
        free.length,
        basis.columns(),
        row -> {
          for (int i = 0; i < pivots.length; i++) {
            symbols[pivots[i]] = field.negate(basis.get(i, free[row]));
          }
          symbols[free[row]] = 1;
          Word word = Word.of(field.order(), symbols);
          symbols[free[row]] = 0;
          return word;
        });
  }
}
