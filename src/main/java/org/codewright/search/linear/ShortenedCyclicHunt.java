package org.codewright.search.linear;

import java.util.Optional;
import org.codewright.algebra.Polynomial;

/**
 * Tries the multiples of degree below n of a random polynomial of degree n - k. Every polynomial
 * divides some x^m - 1, so these are the shortened cyclic codes of all lengths m, as in Kasami's
 * search.
 */
final class ShortenedCyclicHunt implements Hunt {
  @Override
  public int share(Shape goal) {
    // Where nearly any code will do, nothing is quicker.
    double risk = goal.expectedLightWords();
    return risk < 6 ? 300 : risk < 200 ? 1 : 0;
  }

  @Override
  public Optional<Find> attempt(Shape goal, Trial trial) {
    Packing packing = Packing.of(goal.q());
    LightWords light = new LightWords(packing, goal.n(), goal.k(), trial);
    int[] coefficients = new int[goal.redundancy() + 1];
    while (!trial.isOver()) {
      int weight = 2;
      for (int i = 1; i < goal.redundancy(); i++) {
        coefficients[i] = trial.below(goal.q());
        weight += Integer.signum(coefficients[i]);
      }
      coefficients[0] = 1 + trial.below(goal.q() - 1);
      coefficients[goal.redundancy()] = 1;
      trial.charge(5L * goal.n());
      // A binary code of even distance may as well be even.
      if (weight >= goal.d() && (goal.q() > 2 || goal.d() % 2 == 1 || weight % 2 == 0)) {
        Polynomial generator = Polynomial.of(packing.field, coefficients);
        Basis code = shifts(generator, goal.k());
        trial.charge((long) goal.k() * code.rowCost());
        if (light.reaches(code, goal.d())) {
          String recipe = "shortened cyclic code with the generator " + generator;
          return Optional.of(Find.of(trial.witness(code.toMatrix(), recipe), goal.d()));
        }
      }
    }
    return Optional.empty();
  }

  /** The span of the first k shifts of the polynomial. */
  static Basis shifts(Polynomial generator, int k) {
    Packing packing = Packing.of(generator.field().order());
    Basis basis = new Basis(packing, generator.degree() + k, k);
    long[] row = new long[basis.limbs];
    for (int i = 0; i <= generator.degree(); i++) {
      packing.add(row, i, generator.coefficient(i));
    }
    int top = (packing.lanes - 1) * packing.width;
    for (int i = 0; i < k; i++) {
      basis.add(row);
      for (int j = row.length - 1; j >= 0; j--) {
        row[j] =
            (row[j] & ~packing.laneAt(top)) << packing.width | (j > 0 ? row[j - 1] >>> top : 0);
      }
    }
    return basis;
  }
}
