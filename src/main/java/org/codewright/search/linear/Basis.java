package org.codewright.search.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;

/**
 * A row space in packed, fully reduced form, which grows a row at a time and allocates nothing
 * while it does. Each row has a 1 at its pivot, where all the others have 0.
 */
final class Basis {
  final Packing packing;
  final int length;
  final int limbs;

  /** Row i starts at i * limbs. The place after the last row is work space. */
  final long[] rows;

  private final int[] pivotLimbs;
  private final int[] pivotShifts;
  private final long[] anywhere;
  private int rank;

  /** An empty basis with room for so many rows. */
  Basis(Packing packing, int length, int capacity) {
    this.packing = packing;
    this.length = length;
    limbs = packing.limbs(length);
    rows = new long[(capacity + 1) * limbs];
    pivotLimbs = new int[capacity];
    pivotShifts = new int[capacity];
    anywhere = new long[limbs];
    Arrays.fill(anywhere, -1L);
  }

  static Basis of(Matrix matrix) {
    Packing packing = Packing.of(matrix.field().order());
    Basis basis = new Basis(packing, matrix.columns(), matrix.rowCount());
    for (Word row : matrix.rows()) {
      basis.add(packing.pack(row));
    }
    return basis;
  }

  int rank() {
    return rank;
  }

  int pivot(int row) {
    return pivotLimbs[row] * packing.lanes + packing.laneOf(pivotShifts[row]);
  }

  long[] row(int index) {
    return Arrays.copyOfRange(rows, index * limbs, (index + 1) * limbs);
  }

  /** Sets all bits of the pivots' lanes in the mask. */
  void markPivots(long[] mask) {
    for (int i = 0; i < rank; i++) {
      mask[pivotLimbs[i]] |= packing.laneAt(pivotShifts[i]);
    }
  }

  /** About how many steps it takes to add a row. */
  int rowCost() {
    return 10 + 2 * rank * (limbs == 1 ? 1 : 2 * limbs) * packing.stepCost();
  }

  /** A copy with no room for more rows. */
  Basis copy() {
    Basis copy = new Basis(packing, length, rank);
    copy.copyFrom(this);
    return copy;
  }

  void copyFrom(Basis other) {
    rank = other.rank;
    System.arraycopy(other.rows, 0, rows, 0, rank * limbs);
    System.arraycopy(other.pivotLimbs, 0, pivotLimbs, 0, rank);
    System.arraycopy(other.pivotShifts, 0, pivotShifts, 0, rank);
  }

  /** Becomes the other's row space, with as many pivots as possible inside the mask. */
  void copyFrom(Basis other, long[] preferred) {
    rank = 0;
    for (int i = 0; i < other.rank; i++) {
      add(other.rows, i * limbs, preferred);
    }
  }

  /** Subtracts rows from the vector until it is 0 at all pivots. */
  void reduce(long[] vector) {
    reduce(vector, 0);
  }

  private void reduce(long[] vector, int start) {
    if (limbs == 1) {
      long sum = 0;
      long x = vector[start];
      for (int i = 0; i < rank; i++) {
        sum = packing.plus(sum, packing.times(packing.symbolAt(x, pivotShifts[i]), rows[i]));
      }
      vector[start] = packing.plus(x, packing.negative(sum));
      return;
    }
    for (int i = 0; i < rank; i++) {
      clear(vector, start, i);
    }
  }

  /** Subtracts the multiple of the row that leaves 0 at its pivot. */
  private void clear(long[] vector, int start, int row) {
    int factor = packing.symbolAt(vector[start + pivotLimbs[row]], pivotShifts[row]);
    for (int j = 0; j < limbs; j++) {
      long multiple = packing.times(factor, rows[row * limbs + j]);
      vector[start + j] = packing.plus(vector[start + j], packing.negative(multiple));
    }
  }

  /** Adds the vector with its pivot as far left as it can be, unless it is in the span. */
  boolean add(long[] vector) {
    return add(vector, 0, anywhere);
  }

  private boolean add(long[] source, int from, long[] preferred) {
    int start = rank * limbs;
    System.arraycopy(source, from, rows, start, limbs);
    reduce(rows, start);
    if (!choosePivot(start, preferred) && !choosePivot(start, anywhere)) {
      return false;
    }
    int shift = pivotShifts[rank];
    if (packing.q > 2) {
      int inverse = packing.field.inverse(packing.symbolAt(rows[start + pivotLimbs[rank]], shift));
      for (int j = start; j < start + limbs; j++) {
        rows[j] = packing.times(inverse, rows[j]);
      }
    }
    if (limbs == 1) {
      long negative = packing.negative(rows[start]);
      for (int i = 0; i < start; i++) {
        rows[i] = packing.plus(rows[i], packing.times(packing.symbolAt(rows[i], shift), negative));
      }
    } else {
      for (int i = 0; i < start; i += limbs) {
        clear(rows, i, rank);
      }
    }
    rank++;
    return true;
  }

  private boolean choosePivot(int start, long[] mask) {
    for (int j = 0; j < limbs; j++) {
      long allowed = rows[start + j] & mask[j];
      if (allowed != 0) {
        pivotLimbs[rank] = j;
        pivotShifts[rank] = packing.leadingShift(allowed);
        return true;
      }
    }
    return false;
  }

  /** A basis of the vectors orthogonal to all rows. */
  long[][] nullSpace() {
    long[] pivots = new long[limbs];
    markPivots(pivots);
    long[][] vectors = new long[length - rank][limbs];
    int count = 0;
    for (int column = 0; column < length; column++) {
      int limb = column / packing.lanes;
      int shift = column % packing.lanes * packing.width;
      if ((pivots[limb] >>> shift & 1) == 0) {
        long[] vector = vectors[count++];
        for (int i = 0; i < rank; i++) {
          int symbol = packing.field.negate(packing.symbolAt(rows[i * limbs + limb], shift));
          vector[pivotLimbs[i]] |= packing.single(0, symbol) << pivotShifts[i];
        }
        packing.add(vector, column, 1);
      }
    }
    return vectors;
  }

  long[][] allRows() {
    long[][] all = new long[rank][];
    Arrays.setAll(all, this::row);
    return all;
  }

  /** Reduces the vectors in place, and returns a basis of what is left of them. */
  List<long[]> modulo(long[][] vectors, Trial trial) {
    Basis quotient = new Basis(packing, length, vectors.length);
    for (long[] vector : vectors) {
      reduce(vector);
      quotient.add(vector);
      trial.charge(10 + rowCost() / 2 + quotient.rowCost());
    }
    return List.of(quotient.allRows());
  }

  /** The unit vectors off the pivots, which span a complement. */
  List<long[]> complement() {
    long[] pivots = new long[limbs];
    markPivots(pivots);
    List<long[]> units = new ArrayList<>();
    for (int column = 0; column < length; column++) {
      long[] unit = new long[limbs];
      packing.add(unit, column, 1);
      int limb = column < packing.lanes ? 0 : column / packing.lanes;
      if ((unit[limb] & pivots[limb]) == 0) {
        units.add(unit);
      }
    }
    return units;
  }

  Matrix toMatrix() {
    return Matrix.ofRows(packing.field, rank, length, i -> packing.unpack(row(i), length));
  }
}
