package org.codewright.bound.numeric;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;

/** A symmetric matrix F_0 + Σ y_v F_v that is linear in the unknowns, by its sparse terms. */
public final class Pencil {
  /** The unknown that stands for the number 1. */
  public static final int CONSTANT = -1;

  /** A summand of the entries (row, column) and (column, row), where column ≤ row. */
  public record Term(int row, int column, int unknown, Real coefficient) {
    /** The coefficient of the matrix that has a one at each of the two places, or a two at one. */
    private Real ofBoth() {
      return row == column ? coefficient.times(Real.of(0.5)) : coefficient;
    }

    private int place() {
      return row * (row + 1) / 2 + column;
    }
  }

  private final int size;
  private final RealMatrix constant;
  private final List<Term> terms;

  public Pencil(int size, List<Term> terms) {
    this.size = size;
    this.terms =
        terms.stream()
            .filter(term -> term.unknown() != CONSTANT)
            .sorted(Comparator.comparingInt(Term::unknown))
            .toList();
    constant = sum(terms, unknown -> unknown == CONSTANT ? Real.ONE : Real.ZERO);
  }

  public int size() {
    return size;
  }

  RealMatrix constant() {
    return constant;
  }

  /** Σ y_v F_v. */
  RealMatrix at(Reals unknowns) {
    return sum(terms, unknowns::get);
  }

  private RealMatrix sum(List<Term> summands, IntFunction<Real> value) {
    RealMatrix sum = new RealMatrix(size);
    for (Term term : summands) {
      Real entry =
          sum.get(term.row(), term.column())
              .plus(term.coefficient().times(value.apply(term.unknown())));
      sum.row(term.row()).set(term.column(), entry);
      sum.row(term.column()).set(term.row(), entry);
    }
    return sum;
  }

  /** Adds the inner product of each F_v with the matrix to entry v of the sums. */
  void addProducts(RealMatrix matrix, Reals sums) {
    for (Term term : terms) {
      Real both = matrix.get(term.row(), term.column()).plus(matrix.get(term.column(), term.row()));
      sums.set(term.unknown(), sums.get(term.unknown()).plus(term.ofBoth().times(both)));
    }
  }

  /** About the number of multiplications in {@link #addSchur}. */
  long cost(int unknowns) {
    return terms.size() * (unknowns + (long) size * size) / 2 + 10L * size * size * size * size;
  }

  /** Adds the trace of F_u P F_v Z to entry (u, v), for u ≤ v and symmetric P and Z. */
  void addSchur(RealMatrix p, RealMatrix z, RealMatrix schur) {
    RealMatrix kernel = kernel(p, z);
    // For each place of the matrix, that entry of P F_v Z and its transpose, for all v at once.
    Reals[] images = new Reals[kernel.size()];
    Arrays.setAll(images, place -> new Reals(schur.size()));
    for (int next = 0; next < terms.size(); ) {
      int unknown = terms.get(next).unknown();
      Reals image = new Reals(kernel.size());
      for (; next < terms.size() && terms.get(next).unknown() == unknown; next++) {
        image.add(terms.get(next).ofBoth(), kernel.row(terms.get(next).place()));
      }
      for (int place = 0; place < images.length; place++) {
        images[place].set(unknown, image.get(place));
      }
    }
    for (Term term : terms) {
      schur.row(term.unknown()).add(term.ofBoth(), images[term.place()], term.unknown());
    }
  }

  /** The same traces for the symmetric unit matrices. */
  private RealMatrix kernel(RealMatrix p, RealMatrix z) {
    RealMatrix kernel = new RealMatrix(size * (size + 1) / 2);
    int first = 0;
    for (int a = 0; a < size; a++) {
      for (int b = 0; b <= a; b++, first++) {
        int second = 0;
        for (int c = 0; c <= a; c++) {
          for (int d = 0; d <= c && second <= first; d++, second++) {
            Real trace =
                p.get(b, c)
                    .times(z.get(a, d))
                    .plus(p.get(b, d).times(z.get(a, c)))
                    .plus(p.get(a, c).times(z.get(b, d)))
                    .plus(p.get(a, d).times(z.get(b, c)));
            kernel.row(first).set(second, trace);
            kernel.row(second).set(first, trace);
          }
        }
      }
    }
    return kernel;
  }
}
