package org.codewright.search.linear;

import java.util.Collections;
import java.util.Optional;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Polynomial;
import org.codewright.code.LinearCode;
import org.codewright.construct.Goppa;
import org.codewright.evidence.Witness;

/**
 * Tries Goppa codes about as long as the goal, on all points of GF(q^m) that are no roots.
 *
 * <p>The famous ones beat their designed dimension because the polynomial takes its values in a
 * subfield. So the polynomials are powers of sparse ones, with coefficients mostly in GF(q). Each
 * code goes to the stock whatever its shape, since it may serve another cell or be a parent.
 */
final class GoppaHunt implements Hunt {
  private final Stock stock;

  GoppaHunt(Stock stock) {
    this.stock = stock;
  }

  @Override
  public int share(Shape goal) {
    return goal.k() >= 4 && degree(goal) > 1 && Math.pow(goal.q(), degree(goal)) <= 3 * goal.n()
        ? 1
        : 0;
  }

  /** The degree of the least extension with enough points. */
  private static int degree(Shape goal) {
    int m = 1;
    while (Math.pow(goal.q(), m) < goal.n() - 2) {
      m++;
    }
    return m;
  }

  @Override
  public Optional<Find> attempt(Shape goal, Trial trial) {
    Field small = Field.of(goal.q());
    Field field = small.extension(degree(goal));
    while (!trial.isOver()) {
      // A binary Goppa code with a square-free polynomial has twice the designed distance.
      int designed = Math.max(1, goal.q() == 2 ? (goal.d() - 1) / 2 : goal.d() - 1);
      int power = trial.oneIn(2) ? 1 : 1 + trial.below(Math.min(designed, goal.q() + 1));
      int degree = Math.max(1, designed / power - trial.geometric());
      Polynomial base = Polynomial.monomial(field, 1, degree);
      for (int terms = 1 + trial.geometric(); terms > 0; terms--) {
        int factor =
            trial.oneIn(4)
                ? trial.below(field.order())
                : field.embed(small, 1 + trial.below(goal.q() - 1));
        base = base.plus(Polynomial.monomial(field, factor, terms == 1 ? 0 : trial.below(degree)));
      }
      Polynomial g =
          Collections.nCopies(power, base).stream().reduce(Polynomial::times).orElseThrow();
      trial.charge(100L * field.order() * g.degree() * field.degree());
      if (IntStream.range(0, field.order()).filter(x -> g.evaluate(x) != 0).count() > g.degree()) {
        offer(Goppa.code(small, g).witness(), trial);
      }
    }
    return Optional.empty();
  }

  private void offer(Witness witness, Trial trial) {
    Basis basis = Basis.of(((LinearCode) witness.code()).generator());
    if (basis.rank() > 0) {
      int d = basis.packing.weight(LightWords.of(basis, trial).likelyLightest(basis));
      stock.offer(Find.of(witness, d), trial);
    }
  }
}
