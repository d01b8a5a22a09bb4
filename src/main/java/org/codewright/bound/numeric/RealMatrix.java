package org.codewright.bound.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A square matrix of double-double numbers. All its products work row by row. */
final class RealMatrix {
  private final Reals[] rows;

  RealMatrix(int size) {
    rows = new Reals[size];
    Arrays.setAll(rows, i -> new Reals(size));
  }

  static RealMatrix identity(int size) {
    RealMatrix matrix = new RealMatrix(size);
    for (int i = 0; i < size; i++) {
      matrix.rows[i].set(i, Real.ONE);
    }
    return matrix;
  }

  int size() {
    return rows.length;
  }

  /** The row itself, not a copy. */
  Reals row(int i) {
    return rows[i];
  }

  Real get(int i, int j) {
    return rows[i].get(j);
  }

  /** This plus a multiple of the other. */
  RealMatrix plus(double factor, RealMatrix other) {
    RealMatrix sum = new RealMatrix(size());
    for (int i = 0; i < size(); i++) {
      sum.rows[i] = rows[i].copy();
      sum.rows[i].add(Real.of(factor), other.rows[i]);
    }
    return sum;
  }

  RealMatrix times(double factor) {
    return new RealMatrix(size()).plus(factor, this);
  }

  RealMatrix times(RealMatrix other) {
    RealMatrix product = new RealMatrix(size());
    for (int i = 0; i < size(); i++) {
      for (int k = 0; k < size(); k++) {
        product.rows[i].add(get(i, k), other.rows[k]);
      }
    }
    return product;
  }

  /** The mean of this and its transpose. */
  RealMatrix symmetric() {
    RealMatrix mean = new RealMatrix(size());
    for (int i = 0; i < size(); i++) {
      for (int j = 0; j < size(); j++) {
        mean.rows[i].set(j, get(i, j).plus(get(j, i)).times(Real.of(0.5)));
      }
    }
    return mean;
  }

  /** The sum of the products of corresponding entries. */
  Real dot(RealMatrix other) {
    Real sum = Real.ZERO;
    for (int i = 0; i < size(); i++) {
      sum = sum.plus(rows[i].dot(other.rows[i], 0));
    }
    return sum;
  }

  /** The factorisation of the symmetric matrix whose upper half this is, if it is definite. */
  Optional<Cholesky> cholesky() {
    Reals[] upper = new Reals[size()];
    for (int i = 0; i < size(); i++) {
      Reals row = rows[i].copy();
      for (int k = 0; k < i; k++) {
        row.add(upper[k].get(i).negate(), upper[k], i);
      }
      if (!(row.approximate(i) > 0)) {
        return Optional.empty();
      }
      upper[i] = row.times(Real.ONE.dividedBy(row.get(i).sqrt()));
    }
    return Optional.of(new Cholesky(List.of(upper)));
  }

  /**
   * Vectors v with Σ v vᵀ near this positive semidefinite matrix, the longest first. Cholesky's
   * method with pivoting stops when no diagonal entry above the tolerance is left.
   */
  List<List<Real>> vectors(double tolerance) {
    RealMatrix rest = times(1);
    List<List<Real>> vectors = new ArrayList<>();
    while (vectors.size() < size()) {
      int pivot = 0;
      for (int i = 1; i < size(); i++) {
        pivot = rest.rows[i].approximate(i) > rest.rows[pivot].approximate(pivot) ? i : pivot;
      }
      if (!(rest.rows[pivot].approximate(pivot) > tolerance)) {
        break;
      }
      Reals vector = rest.rows[pivot].times(Real.ONE.dividedBy(rest.get(pivot, pivot).sqrt()));
      for (int i = 0; i < size(); i++) {
        rest.rows[i].add(vector.get(i).negate(), vector);
      }
      vectors.add(IntStream.range(0, size()).mapToObj(vector::get).toList());
    }
    return vectors;
  }

  /** A matrix as UᵀU, with U upper triangular; what lies below its diagonal is never read. */
  record Cholesky(List<Reals> upper) {
    Reals solve(Reals target) {
      Reals x = target.copy();
      for (int i = 0; i < upper.size(); i++) {
        x.set(i, x.get(i).dividedBy(upper.get(i).get(i)));
        x.add(x.get(i).negate(), upper.get(i), i + 1);
      }
      for (int i = upper.size() - 1; i >= 0; i--) {
        x.set(i, x.get(i).minus(upper.get(i).dot(x, i + 1)).dividedBy(upper.get(i).get(i)));
      }
      return x;
    }

    RealMatrix inverse() {
      RealMatrix inverse = identity(upper.size());
      Arrays.setAll(inverse.rows, i -> solve(inverse.rows[i]));
      return inverse.symmetric();
    }
  }
}
