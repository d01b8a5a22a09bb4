package org.codewright.search.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.sat.TableConstraint;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.code.Parameters;
import org.codewright.support.Combinatorics;

/**
 * For a small distance: the entries of A in G = (I | A). Each combination of i rows of A, for i
 * below d, has variables of its own, and weight at least d - i. Rows and columns of A are both in
 * dictionary order, which permuting them can always achieve.
 */
final class SystematicModel implements LinearModel {
  /** Lines are compared by as long a prefix as keeps their values below this. */
  private static final long MAX_PLACE_VALUE = 1L << 30;

  private final CpModel model = new CpModel();
  private final Field field;
  private final int d;
  private final int checks;
  private final IntVar[][] rows;

  SystematicModel(Parameters parameters, int k) {
    field = Field.of(parameters.q());
    d = parameters.d();
    checks = parameters.n() - k;
    rows = new IntVar[k][checks];
    for (IntVar[] row : rows) {
      Arrays.setAll(row, j -> newSymbol());
    }
    for (int i = 0; i < k; i++) {
      constrain(rows[i], 1, i + 1);
    }
    order(k, i -> rows[i]);
    order(checks, j -> Arrays.stream(rows).map(row -> row[j]).toArray(IntVar[]::new));
  }

  /** The number of entries in the tables that define the sums. */
  static double size(Parameters parameters, int k) {
    int q = parameters.q();
    double combinations =
        Combinatorics.sphereVolume(q, k, Math.min(k, parameters.d() - 1)).doubleValue() / (q - 1);
    return (k + combinations) * (parameters.n() - k) * q * q;
  }

  /** Constrains a combination of so many rows, and those that add rows from the next one on. */
  private void constrain(IntVar[] sum, int used, int next) {
    if (used < d) {
      model.addGreaterOrEqual(
          LinearExpr.sum(Arrays.stream(sum).map(this::nonzero).toArray(IntVar[]::new)), d - used);
    }
    for (int i = next; i < rows.length && used + 1 < d; i++) {
      for (int factor = 1; factor < field.order(); factor++) {
        IntVar[] longer = new IntVar[checks];
        for (int j = 0; j < checks; j++) {
          longer[j] = plusMultiple(sum[j], factor, rows[i][j]);
        }
        constrain(longer, used + 1, i + 1);
      }
    }
  }

  private IntVar newSymbol() {
    return field.order() == 2 ? model.newBoolVar("") : model.newIntVar(0, field.order() - 1, "");
  }

  private IntVar plusMultiple(IntVar x, int factor, IntVar y) {
    IntVar sum = newSymbol();
    if (sum instanceof BoolVar bit) {
      model.addBoolXor(new Literal[] {(BoolVar) x, (BoolVar) y, bit.not()});
      return sum;
    }
    TableConstraint table = model.addAllowedAssignments(new IntVar[] {x, y, sum});
    for (int a = 0; a < field.order(); a++) {
      for (int b = 0; b < field.order(); b++) {
        table.addTuple(new int[] {a, b, field.add(a, field.multiply(factor, b))});
      }
    }
    return sum;
  }

  private IntVar nonzero(IntVar symbol) {
    if (symbol instanceof BoolVar) {
      return symbol;
    }
    BoolVar nonzero = model.newBoolVar("");
    model.addDifferent(symbol, 0).onlyEnforceIf(nonzero);
    model.addEquality(symbol, 0).onlyEnforceIf(nonzero.not());
    return nonzero;
  }

  private void order(int count, IntFunction<IntVar[]> line) {
    for (int i = 1; i < count; i++) {
      model.addLessOrEqual(value(line.apply(i - 1)), value(line.apply(i)));
    }
  }

  private LinearExprBuilder value(IntVar[] line) {
    int length = 0;
    long place = 1;
    for (; length < line.length && place * field.order() <= MAX_PLACE_VALUE; length++) {
      place *= field.order();
    }
    LinearExprBuilder value = LinearExpr.newBuilder();
    for (int i = 0; i < length; i++) {
      place /= field.order();
      value.addTerm(line[i], place);
    }
    return value;
  }

  @Override
  public CpModel model() {
    return model;
  }

  @Override
  public Matrix generator(CpSat.Solution solution) {
    return Matrix.identity(field, rows.length)
        .beside(
            Matrix.generate(
                field, rows.length, checks, (i, j) -> (int) solution.value(rows[i][j])));
  }

  @Override
  public String description() {
    return "model of a systematic generator matrix";
  }
}
