package org.codewright.bound.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.codewright.work.Budget;

/**
 * The simplex method on a condensed tableau, for x ≥ 0 under rows a·x ≤ b whose entries the caller
 * has scaled to about 1. Krawtchouk matrices defeat double precision from about length 40, hence
 * double-double. A pivot costs rows times columns operations.
 */
public final class Simplex {
  private static final double TOLERANCE = 1e-20;

  /** How a run ended. */
  public sealed interface Outcome {}

  /** An optimal point, with its value and a multiplier for each row. */
  public record Optimal(List<Real> point, Real value, List<Real> multipliers) implements Outcome {}

  /** Multipliers whose sum of rows has no negative coefficient, yet a negative limit. */
  public record Infeasible(List<Real> multipliers) implements Outcome {}

  /** The program is unbounded, the precision failed or the budget ended. */
  public record Failed() implements Outcome {}

  private final int columns;
  private final List<Reals> rows = new ArrayList<>();
  private final Reals costs;

  // Variables are numbered from 0, and the slack of row j is variable columns + j.
  private final List<Integer> basic = new ArrayList<>();
  private final int[] nonbasic;

  /** A program that maximises this objective, so far without rows. */
  public Simplex(List<Real> objective) {
    columns = objective.size();
    costs = new Reals(columns + 1);
    for (int i = 0; i < columns; i++) {
      costs.set(i, objective.get(i).negate());
    }
    nonbasic = IntStream.range(0, columns).toArray();
  }

  /** A copy, which keeps the basis reached, so that it solves quickly after one more row. */
  public Simplex(Simplex other) {
    columns = other.columns;
    other.rows.forEach(row -> rows.add(row.copy()));
    costs = other.costs.copy();
    basic.addAll(other.basic);
    nonbasic = other.nonbasic.clone();
  }

  public void addRow(List<Real> coefficients, Real limit) {
    Reals row = new Reals(columns + 1);
    row.set(columns, limit);
    for (int i = 0; i < columns; i++) {
      if (nonbasic[i] < columns) {
        row.set(i, coefficients.get(nonbasic[i]));
      }
    }
    for (int j = 0; j < rows.size(); j++) {
      if (basic.get(j) < columns) {
        row.add(coefficients.get(basic.get(j)).negate(), rows.get(j));
      }
    }
    basic.add(columns + rows.size());
    rows.add(row);
  }

  /**
   * Solves from a basis that is primal or dual feasible: at first, no limit may be negative or no
   * entry of the objective positive. An optimal basis stays dual feasible when rows are added.
   */
  public Outcome solve(Budget budget) {
    for (int step = 0; step < 20 * (columns + rows.size()) && !budget.expired(); step++) {
      int row = mostViolatedRow();
      int column = row < 0 ? mostProfitableColumn() : dualRatioTest(rows.get(row));
      if (column < 0) {
        return row < 0
            ? new Optimal(point(), costs.get(columns), multipliers(costs))
            : infeasible(row);
      }
      row = row < 0 ? ratioTest(column) : row;
      if (row < 0) {
        break;
      }
      pivot(row, column);
      budget.spend(1 + (long) rows.size() * columns / 200);
    }
    return new Failed();
  }

  private int mostViolatedRow() {
    int best = -1;
    double worst = 0;
    for (int j = 0; j < rows.size(); j++) {
      Reals row = rows.get(j);
      if (row.approximate(columns) < -1e6 * TOLERANCE) {
        double norm = 1;
        for (int i = 0; i < columns; i++) {
          norm += Math.abs(row.approximate(i));
        }
        if (row.approximate(columns) / norm < worst) {
          worst = row.approximate(columns) / norm;
          best = j;
        }
      }
    }
    return best;
  }

  private int mostProfitableColumn() {
    int best = -1;
    double most = -TOLERANCE;
    for (int i = 0; i < columns; i++) {
      if (costs.approximate(i) < most) {
        most = costs.approximate(i);
        best = i;
      }
    }
    return best;
  }

  private int ratioTest(int column) {
    Ratio least = new Ratio();
    for (int j = 0; j < rows.size(); j++) {
      least.consider(j, rows.get(j).get(columns), rows.get(j).get(column));
    }
    return least.index;
  }

  private int dualRatioTest(Reals row) {
    Ratio least = new Ratio();
    for (int i = 0; i < columns; i++) {
      least.consider(i, costs.get(i), row.get(i).negate());
    }
    return least.index;
  }

  /** The least ratio so far. The tolerance in the numerator breaks ties towards large pivots. */
  private static final class Ratio {
    private int index = -1;
    private Real value = Real.ZERO;

    void consider(int candidate, Real numerator, Real pivot) {
      if (pivot.high() > TOLERANCE) {
        Real ratio =
            (numerator.high() > 0 ? numerator : Real.ZERO)
                .plus(Real.of(1e-4 * TOLERANCE))
                .dividedBy(pivot);
        if (index < 0 || ratio.minus(value).high() < 0) {
          index = candidate;
          value = ratio;
        }
      }
    }
  }

  private void pivot(int row, int column) {
    Real inverse = Real.ONE.dividedBy(rows.get(row).get(column));
    Reals scaled = rows.get(row).times(inverse);
    scaled.set(column, inverse);
    rows.set(row, scaled);
    for (int j = 0; j <= rows.size(); j++) {
      if (j != row) {
        Reals other = j < rows.size() ? rows.get(j) : costs;
        Real factor = other.get(column).negate();
        other.set(column, Real.ZERO);
        other.add(factor, scaled);
      }
    }
    nonbasic[column] = basic.set(row, nonbasic[column]);
  }

  private List<Real> point() {
    Real[] point = new Real[columns];
    Arrays.fill(point, Real.ZERO);
    for (int j = 0; j < rows.size(); j++) {
      if (basic.get(j) < columns) {
        point[basic.get(j)] = rows.get(j).get(columns);
      }
    }
    return List.of(point);
  }

  private Infeasible infeasible(int row) {
    List<Real> multipliers = multipliers(rows.get(row));
    if (basic.get(row) >= columns) {
      multipliers.set(basic.get(row) - columns, Real.ONE);
    }
    return new Infeasible(multipliers);
  }

  /** A row of the tableau is the sum of the given rows, each times its entry for their slack. */
  private List<Real> multipliers(Reals combination) {
    List<Real> multipliers = new ArrayList<>(Collections.nCopies(rows.size(), Real.ZERO));
    for (int i = 0; i < columns; i++) {
      if (nonbasic[i] >= columns && combination.approximate(i) > 0) {
        multipliers.set(nonbasic[i] - columns, combination.get(i));
      }
    }
    return multipliers;
  }
}
