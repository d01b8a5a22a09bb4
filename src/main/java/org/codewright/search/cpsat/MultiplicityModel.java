package org.codewright.search.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.LinearCode;
import org.codewright.code.Parameters;

/**
 * For a small dimension: how often each point of PG(k - 1, q) is a column of G. A hyperplane may
 * hold at most n - d of the n columns. The order of the columns does not appear, and the choice of
 * basis is narrowed by taking the unit points, with multiplicities that do not increase.
 */
final class MultiplicityModel implements LinearModel {
  private final CpModel model = new CpModel();
  private final Field field;
  private final List<Word> points = new ArrayList<>();
  private final IntVar[] counts;

  MultiplicityModel(Parameters parameters, int k) {
    field = Field.of(parameters.q());
    int n = parameters.n();
    for (int i = 0; i < k; i++) {
      points.add(Word.unit(field.order(), k, i));
    }
    LinearCode.generatedBy(Matrix.identity(field, k))
        .forEachWord(
            word -> {
              if (word.weight() > 1 && word.get(word.support()[0]) == 1) {
                points.add(word);
              }
            });
    counts = new IntVar[points.size()];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = model.newIntVar(i < k ? 1 : 0, n, "");
      if (i > 0) {
        // A basis picked greedily by multiplicity starts with a commonest point.
        model.addLessOrEqual(counts[i], counts[i < k ? i - 1 : 0]);
      }
    }
    model.addEquality(LinearExpr.sum(counts), n);
    for (Word normal : points) {
      LinearExprBuilder inside = LinearExpr.newBuilder();
      for (int i = 0; i < counts.length; i++) {
        if (normal.dot(points.get(i)) == 0) {
          inside.add(counts[i]);
        }
      }
      model.addLessOrEqual(inside, n - parameters.d());
    }
  }

  /** The number of variables. */
  static double points(int q, int k) {
    return (Math.pow(q, k) - 1) / (q - 1);
  }

  @Override
  public CpModel model() {
    return model;
  }

  @Override
  public Matrix generator(CpSat.Solution solution) {
    int k = points.get(0).length();
    List<Word> columns = new ArrayList<>(points.subList(0, k));
    for (int i = 0; i < counts.length; i++) {
      int further = (int) solution.value(counts[i]) - (i < k ? 1 : 0);
      columns.addAll(Collections.nCopies(further, points.get(i)));
    }
    return Matrix.of(field, k, columns).transpose();
  }

  @Override
  public String description() {
    return "model of column multiplicities";
  }
}
