package org.codewright.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.codewright.algebra.Echelon;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.LinearCode;

/**
 * Looks for a light word of a linear code on disjoint sets of positions, as Brouwer and Zimmermann
 * do, with none of the tuning.
 *
 * <p>A generator matrix that is systematic on an information set, r positions of which are its own,
 * yields all words of weight at most w there as sums of at most w rows. Any other word weighs at
 * least w + 1 - (k - r) on those r positions; and these amounts add up over the disjoint sets.
 */
final class InformationSetCheck implements DistanceCheck {
  private record InformationSet(Matrix generator, int ownPositions) {}

  /** Above this, the eliminations alone cost too much. */
  private static final double MAX_ELIMINATION = 2e10;

  private final int q;
  private final int k;
  private final int n;
  private final int d;
  private final List<InformationSet> sets = new ArrayList<>();
  private int depth = 1;

  InformationSetCheck(LinearCode code, int d) {
    this.q = code.q();
    this.k = code.k();
    this.n = code.n();
    this.d = d;
    if ((double) k * k * n > MAX_ELIMINATION) {
      return;
    }
    boolean[] used = new boolean[n];
    // A code of few words is cheaper to list on one set than to eliminate again and again.
    while (sets.isEmpty() || (sets.size() < d && Math.pow(q, k) > (double) sets.size() * n)) {
      Echelon echelon =
          code.generator().echelon(IntStream.range(0, n).filter(i -> !used[i]).toArray());
      int[] own = Arrays.stream(echelon.pivots()).filter(i -> !used[i]).toArray();
      if (own.length == 0) {
        break;
      }
      Arrays.stream(own).forEach(i -> used[i] = true);
      sets.add(new InformationSet(echelon.basis(), own.length));
    }
    while (depth < k && sets.stream().mapToInt(this::share).sum() < d) {
      depth++;
    }
    sets.removeIf(set -> share(set) == 0);
    if (Math.pow(q, k) <= sets.size() * DistanceCheck.ball(q, k, depth)) {
      depth = k;
      sets.subList(1, sets.size()).clear();
    }
  }

  private int share(InformationSet set) {
    return Math.max(0, depth + 1 - (k - set.ownPositions()));
  }

  @Override
  public double cost() {
    double perWord = Math.ceil(n / (q == 2 ? 64.0 : 8.0)) * (2 * depth > k ? 8 : 2);
    return sets.isEmpty()
        ? Double.POSITIVE_INFINITY
        : sets.size() * DistanceCheck.ball(q, k, depth) / (q - 1) * perWord;
  }

  @Override
  public boolean holds() {
    for (InformationSet set : sets) {
      Word[][] multiples = new Word[k][q - 1];
      for (int i = 0; i < k; i++) {
        Word row = set.generator().row(i);
        Arrays.setAll(multiples[i], c -> row.times(c + 1));
      }
      // Multiples weigh the same, so the first coefficient is 1.
      for (int i = 0; i < k; i++) {
        Word row = multiples[i][0];
        if (row.weight() < d || !allHeavy(row, multiples, i + 1, depth - 1)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean allHeavy(Word sum, Word[][] multiples, int from, int rowsLeft) {
    for (int i = from; i < k && rowsLeft > 0; i++) {
      for (Word multiple : multiples[i]) {
        // The distance is the weight of sum - multiple, and the loop meets both signs.
        if (sum.distance(multiple) < d
            || (rowsLeft > 1 && !allHeavy(sum.plus(multiple), multiples, i + 1, rowsLeft - 1))) {
          return false;
        }
      }
    }
    return true;
  }
}
