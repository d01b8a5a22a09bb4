package org.codewright.algebra;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.codewright.support.Memory;
import org.codewright.work.InputException;

/** An immutable matrix over a field of at most 256 elements. It may have no rows. */
public record Matrix(Field field, int columns, List<Word> rows) {
  /** Copies the rows, which must have this length and lie over this field. */
  public Matrix {
    InputException.check(
        columns >= 0 && field.order() <= Word.MAX_Q,
        "no matrix has %d columns over %s",
        columns,
        field);
    rows = ImmutableList.copyOf(rows);
    for (Word row : rows) {
      InputException.check(
          row.q() == field.order() && row.length() == columns,
          "a row has %d symbols over %d, not %d over %s",
          row.length(),
          row.q(),
          columns,
          field);
    }
  }

  /** The matrix with these rows, of which there may be none. */
  public static Matrix of(Field field, int columns, List<Word> rows) {
    return new Matrix(field, columns, rows);
  }

  /** The matrix with the given rows, of which there is at least one, each as text. */
  public static Matrix parse(int q, String... rows) {
    InputException.check(rows.length > 0, "a matrix as text needs at least one row");
    List<Word> words = Arrays.stream(rows).map(row -> Word.parse(q, row)).toList();
    return of(Field.of(q), words.get(0).length(), words);
  }

  /** The matrix whose entry at each (row, column) the function gives. */
  public static Matrix generate(Field field, int rows, int columns, IntBinaryOperator entry) {
    return ofRows(
        field,
        rows,
        columns,
        i -> Word.generate(field.order(), columns, j -> entry.applyAsInt(i, j)));
  }

  /** The matrix whose rows the function gives. It is refused at once if it cannot fit in memory. */
  public static Matrix ofRows(Field field, int rows, int columns, IntFunction<Word> row) {
    InputException.check(rows >= 0, "no matrix has %d rows", rows);
    Memory.require(
        rows * (48 + columns / (field.order() == 2 ? 8.0 : 1.0)),
        "a " + rows + " x " + columns + " matrix");
    return new Matrix(
        field, columns, IntStream.range(0, rows).mapToObj(row).collect(toImmutableList()));
  }

  /** The square matrix with ones on its diagonal. */
  public static Matrix identity(Field field, int size) {
    return ofRows(field, size, size, i -> Word.unit(field.order(), size, i));
  }

  /** The number of rows. */
  public int rowCount() {
    return rows.size();
  }

  /** The row, counted from 0. */
  public Word row(int index) {
    return rows.get(index);
  }

  /** The entry, with both places counted from 0. */
  public int get(int row, int column) {
    return rows.get(row).get(column);
  }

  /** The column, counted from 0. */
  public Word column(int index) {
    return Word.generate(field.order(), rowCount(), i -> get(i, index));
  }

  /** The matrix whose rows are these columns. */
  public Matrix transpose() {
    return ofRows(field, columns, rowCount(), this::column);
  }

  /** The columns at the positions, in the order given. */
  public Matrix selectColumns(int... positions) {
    return ofRows(field, rowCount(), positions.length, i -> row(i).select(positions));
  }

  /** This matrix above the other. */
  public Matrix above(Matrix other) {
    return new Matrix(
        field, columns, ImmutableList.<Word>builder().addAll(rows).addAll(other.rows).build());
  }

  /** This matrix to the left of the other. */
  public Matrix beside(Matrix other) {
    InputException.check(rowCount() == other.rowCount(), "the matrices differ in height");
    return ofRows(field, rowCount(), columns + other.columns, i -> row(i).concat(other.row(i)));
  }

  /** The row vector times this matrix: the combination of the rows. */
  public Word combine(Word coefficients) {
    checkVector(coefficients, rowCount());
    Word sum = Word.zero(field.order(), columns);
    for (int i = 0; i < rowCount(); i++) {
      sum = sum.plusMultiple(coefficients.get(i), row(i));
    }
    return sum;
  }

  /** This matrix times the column vector. */
  public Word times(Word vector) {
    checkVector(vector, columns);
    return Word.generate(field.order(), rowCount(), i -> row(i).dot(vector));
  }

  void checkVector(Word vector, int length) {
    if (vector.q() != field.order() || vector.length() != length) {
      throw new InputException(
          "the matrix takes %d symbols below %d, not %d below %d",
          length, field.order(), vector.length(), vector.q());
    }
  }

  /** The reduced row echelon form, with its pivots as far left as they can be. */
  public Echelon echelon() {
    return new Echelon(this, new int[0]);
  }

  /**
   * The reduced form whose pivots are the first columns that will do in the given order. Columns
   * left out of the order come last, from the left.
   */
  public Echelon echelon(int... columnOrder) {
    for (int column : columnOrder) {
      if (column < 0 || column >= columns) {
        throw new InputException("there is no position %d", column + 1L);
      }
    }
    return new Echelon(this, columnOrder);
  }

  /** The dimension of the row space, by an elimination at each call. */
  public int rank() {
    return echelon().rank();
  }

  /** The rows that are independent of those before them, as they are. */
  public Matrix independentRows() {
    int[] kept = echelon().sourceRows();
    Arrays.sort(kept);
    return ofRows(field, kept.length, columns, i -> row(kept[i]));
  }

  /** One row to a line. */
  @Override
  public String toString() {
    return Joiner.on('\n').join(rows);
  }
}
