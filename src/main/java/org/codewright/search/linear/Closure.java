package org.codewright.search.linear;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.codewright.evidence.Operation;

/**
 * Closes a stock under Construction Y1, (u|u+v) and juxtaposition. Shortening, puncturing and
 * extension need no work: they are how the stock reads its roots.
 */
final class Closure {
  /** The sums are tried again after at most so many steps of other work. */
  private static final int STEPS_BETWEEN_SUMS = 64;

  private final Stock stock;
  private final AtomicInteger summedVersion = new AtomicInteger(-1);
  private final AtomicInteger steps = new AtomicInteger();

  Closure(Stock stock) {
    this.stock = stock;
  }

  /** Does a little, and says whether there was anything to do. */
  boolean step(Trial trial) {
    int version = stock.version();
    if (steps.getAndIncrement() % STEPS_BETWEEN_SUMS == 0
        && summedVersion.getAndSet(version) != version) {
      sums(trial);
      return true;
    }
    Optional<Find> newcomer = stock.nextNewcomer();
    newcomer
        .filter(find -> stock.lead(find.shape()) >= 0 || find.shape().n() > stock.maxLength())
        .flatMap(find -> constructionY1(find, trial))
        .ifPresent(find -> stock.offer(find, trial));
    return newcomer.isPresent();
  }

  /** Shortens on the support of a light word of the dual, which saves a dimension. */
  static Optional<Find> constructionY1(Find parent, Trial trial) {
    Shape shape = parent.shape();
    if (shape.k() < 4 || shape.d() < 3) {
      return Optional.empty();
    }
    Find even = parent.at(shape.extended().n(), shape.extended().d());
    Basis dual = Basis.of(even.code().parityCheck());
    trial.charge(40L * shape.n() * shape.n());
    long[] word = LightWords.of(dual, trial).likelyLightest(dual);
    int[] support = dual.packing.unpack(word, dual.length).support();
    Shape result = even.shape().plus(-support.length, 1 - support.length, 0);
    return result.k() < 1
        ? Optional.empty()
        : Optional.of(new Find(result, () -> Find.shorten(even.witness(), support)));
  }

  private void sums(Trial trial) {
    int q = stock.q();
    for (int n = 2; n <= stock.maxLength() && !trial.expired(); n++) {
      for (int d = 2; d <= n; d++) {
        int half = (n + 1) / 2;
        int u = stock.dimension(half, (d + 1) / 2);
        int v = stock.dimension(half, d);
        Shape sum = new Shape(q, 2 * half, u + v, d);
        if (v > 0 && stock.needs(sum)) {
          Find first = stock.best(half, (d + 1) / 2);
          stock.offer(Find.joined(sum, Operation.PLOTKIN_SUM, first, stock.best(half, d)), trial);
        }
        juxtapose(new Shape(q, n, stock.dimension(n, d) + 1, d), trial);
      }
    }
  }

  private void juxtapose(Shape goal, Trial trial) {
    int k = goal.k();
    for (int left = k, d = 1; 2 * left <= goal.n(); left++) {
      while (stock.dimension(left, d + 1) >= k) {
        d++;
      }
      int right = goal.n() - left;
      if (d < goal.d() && stock.dimension(right, goal.d() - d) >= k && stock.needs(goal)) {
        Find first = stock.best(left, d).subcode(k);
        Find second = stock.best(right, goal.d() - d).subcode(k);
        stock.offer(Find.joined(goal, Operation.JUXTAPOSE, first, second), trial);
      }
    }
    trial.charge(50 + 2L * goal.n());
  }
}
