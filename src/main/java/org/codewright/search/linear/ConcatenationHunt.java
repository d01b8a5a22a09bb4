package org.codewright.search.linear;

import com.google.common.math.IntMath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.codewright.evidence.Operation;

/** Takes a short inner code of dimension m from the stock, and seeks an outer code over GF(q^m). */
final class ConcatenationHunt implements Hunt {
  private record Split(int innerDimension, int innerDistance, Shape outer) {}

  private static final int MAX_OUTER_FIELD = 64;

  private final Stock stock;

  ConcatenationHunt(Stock stock) {
    this.stock = stock;
  }

  @Override
  public int share(Shape goal) {
    return splits(goal).isEmpty() ? 0 : 1;
  }

  private List<Split> splits(Shape goal) {
    List<Split> splits = new ArrayList<>();
    for (int m = 2; Math.pow(goal.q(), m) <= MAX_OUTER_FIELD && m < goal.k(); m++) {
      for (int d = 2; 3 * stock.shortest(m, d) <= Math.min(goal.n(), stock.maxLength()); d++) {
        Shape outer =
            new Shape(
                IntMath.pow(goal.q(), m),
                goal.n() / stock.shortest(m, d),
                (goal.k() + m - 1) / m,
                (goal.d() + d - 1) / d);
        if (outer.isPlausible()) {
          splits.add(new Split(m, d, outer));
        }
      }
    }
    return splits;
  }

  @Override
  public Optional<Find> attempt(Shape goal, Trial trial) {
    Split split = trial.pick(splits(goal));
    Find inner = stock.tail(split.innerDimension(), split.innerDistance());
    Stock outerTails = new Stock(split.outer().q(), split.outer().n(), shape -> false);
    return InvariantHunt.quasiTwisted(outerTails)
        .attempt(split.outer(), trial)
        .map(
            outer -> {
              Shape a = outer.shape();
              Shape b = inner.shape();
              Shape product = new Shape(goal.q(), a.n() * b.n(), a.k() * b.k(), a.d() * b.d());
              return Find.joined(product, Operation.CONCATENATE, outer, inner);
            });
  }
}
