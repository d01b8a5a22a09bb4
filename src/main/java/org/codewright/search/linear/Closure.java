package org.codewright.search.linear;

import java.util.Optional;
import org.codewright.evidence.Operation;

/**
 * Closes a stock under Construction Y1, (u|u+v) and juxtaposition. Shortening, puncturing and
 * extension need no work: they are how the stock reads its roots.
 */
final class Closure {
  private final Stock stock;
  private int summedVersion = -1;

  /** The next length in the current pass of the sums. */
  private int nextLength = Integer.MAX_VALUE;

  Closure(Stock stock) {
    this.stock = stock;
  }

  /** Does a little, and says whether there was anything to do. */
  boolean step(Trial trial) {
    boolean busy = false;
    while (!trial.isOver() && (sumNextLength(trial) || shortenNewcomer(trial))) {
      busy = true;
    }
    return busy;
  }

  private boolean sumNextLength(Trial trial) {
    int n = lengthToSum();
    sums(n, trial);
    return n > 0;
  }

  private boolean shortenNewcomer(Trial trial) {
    Optional<Find> newcomer = stock.nextNewcomer();
    newcomer
        .filter(find -> stock.lead(find.shape()) >= 0 || find.shape().n() > stock.maxLength())
        .flatMap(find -> constructionY1(find, trial))
        .ifPresent(find -> stock.offer(find, trial));
    return newcomer.isPresent();
  }

  /** Starts a new pass if there were records since the last; 0 between two passes. */
  private synchronized int lengthToSum() {
    if (nextLength <= stock.maxLength()) {
      return nextLength++;
    }
    if (summedVersion != stock.version()) {
      summedVersion = stock.version();
      nextLength = 2;
    }
    return 0;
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

  private void sums(int n, Trial trial) {
    int half = (n + 1) / 2;
    for (int d = n; d >= 2; d--) {
      int u = stock.dimension(half, (d + 1) / 2);
      int v = stock.dimension(half, d);
      Shape sum = new Shape(stock.q(), 2 * half, u + v, d);
      if (v > 0 && stock.needs(sum)) {
        Find first = stock.best(half, (d + 1) / 2);
        add(Find.joined(sum, Operation.PLOTKIN_SUM, first, stock.best(half, d)), trial);
      }
      juxtapose(new Shape(stock.q(), n, stock.dimension(n, d) + 1, d), trial);
    }
  }

  /** The distance of a sum of checked codes is a theorem, so the code need not even be built. */
  private void add(Find sum, Trial trial) {
    stock.addChecked(sum);
    trial.charge((long) stock.maxLength() * sum.shape().d());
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
        add(Find.joined(goal, Operation.JUXTAPOSE, first, second), trial);
      }
    }
    trial.charge(50 + 2L * goal.n());
  }
}
