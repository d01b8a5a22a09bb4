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
  private final Lanes lanes;
  private final int longs;

  private final List<InformationSet> sets = new ArrayList<>();
  private int depth = 1;

  InformationSetCheck(LinearCode code, int d) {
    this.q = code.q();
    this.k = code.k();
    this.n = code.n();
    this.d = d;
    lanes = new Lanes(code.field());
    longs = lanes.longs(n);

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
    double perWord = longs * (2 * depth > k ? 5.0 : 1.5);
    return sets.isEmpty()
        ? Double.POSITIVE_INFINITY
        : sets.size() * DistanceCheck.ball(q, k, depth) / (q - 1) * perWord;
  }

  @Override
  public boolean holds() {
    for (InformationSet set : sets) {
      // The q - 1 multiples of each row in turn.
      long[] multiples = new long[Math.multiplyExact(k * (q - 1), longs)];
      for (int i = 0; i < k * (q - 1); i++) {
        Word multiple = set.generator().row(i / (q - 1)).times(i % (q - 1) + 1);
        System.arraycopy(lanes.pack(multiple), 0, multiples, i * longs, longs);
      }
      // Multiples weigh the same, so the first coefficient is 1.
      long[][] sums = new long[depth][longs];
      for (int i = 0; i < k; i++) {
        Word row = set.generator().row(i);
        sums[depth - 1] = lanes.pack(row);
        if (row.weight() < d || (depth > 1 && !allHeavy(sums, multiples, i + 1, depth - 1))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Adds up to so many further rows, from the given one on, to the word in sums[rowsLeft]. */
  private boolean allHeavy(long[][] sums, long[] multiples, int from, int rowsLeft) {
    long[] sum = sums[rowsLeft];
    // The distance is the weight of sum - multiple, and the multiples have both signs.
    if (!allFar(sum, multiples, from * (q - 1) * longs)) {
      return false;
    }
    for (int i = from * (q - 1); rowsLeft > 1 && i < (k - 1) * (q - 1); i++) {
      for (int j = 0; j < longs; j++) {
        sums[rowsLeft - 1][j] = lanes.add(sum[j], multiples[i * longs + j]);
      }
      if (!allHeavy(sums, multiples, i / (q - 1) + 1, rowsLeft - 1)) {
        return false;
      }
    }
    return true;
  }

  private boolean allFar(long[] word, long[] others, int from) {
    long first = word[0];
    for (int at = from; at < others.length; at += longs) {
      int distance = lanes.distance(first, others[at]);
      for (int j = 1; j < longs && distance < d; j++) {
        distance += lanes.distance(word[j], others[at + j]);
      }
      if (distance < d) {
        return false;
      }
    }
    return true;
  }
}
