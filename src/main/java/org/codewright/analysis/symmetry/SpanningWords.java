package org.codewright.analysis.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.support.Memory;
import org.codewright.work.Budget;

/**
 * Picks a small set of codewords that spans a linear code, and that every monomial map respects:
 * all words of the rarest weights. A map keeps the code exactly if it keeps this set.
 *
 * <p>Each pass walks through the whole code in Gray code order.
 */
final class SpanningWords {
  private static final int WORDS_BETWEEN_CHECKS = 1 << 12;

  private final Matrix basis;
  private final Budget budget;
  private final long[] counts;
  private final boolean[] wanted;
  private final List<Word> words = new ArrayList<>();

  private SpanningWords(Matrix basis, Budget budget) {
    this.basis = basis;
    this.budget = budget;
    this.counts = new long[basis.columns() + 1];
    this.wanted = new boolean[basis.columns() + 1];
  }

  /** The set for the span of the independent rows; empty if the budget ended first. */
  static Optional<List<Word>> of(Matrix basis, Budget budget) {
    return new SpanningWords(basis, budget).pick();
  }

  private Optional<List<Word>> pick() {
    if (!walk()) {
      return Optional.empty();
    }
    long[] sizes = counts.clone();
    List<Integer> weights =
        IntStream.range(1, sizes.length)
            .filter(weight -> sizes[weight] > 0)
            .boxed()
            .sorted(Comparator.comparingLong(weight -> sizes[weight]))
            .toList();
    Matrix span = Matrix.of(basis.field(), basis.columns(), List.of());
    for (int next = 0; span.rowCount() < basis.rowCount(); ) {
      Arrays.fill(wanted, false);
      long total = words.size();
      long enough = total + 2L * (basis.field().order() - 1) * (basis.rowCount() - span.rowCount());
      while (next < weights.size() && total < enough) {
        wanted[weights.get(next)] = true;
        total += sizes[weights.get(next++)];
      }
      Memory.require(total * (13.0 * basis.columns() + 250), "the group of the code");
      int done = words.size();
      if (!walk()) {
        return Optional.empty();
      }
      while (done < words.size() && span.rowCount() < basis.rowCount()) {
        List<Word> batch = words.subList(done, Math.min(words.size(), done + 4 * basis.rowCount()));
        span = span.above(Matrix.of(basis.field(), basis.columns(), batch)).echelon().basis();
        done += batch.size();
      }
    }
    return Optional.of(words);
  }

  /** Counts the nonzero words by weight, and keeps the wanted ones. False if the budget ended. */
  private boolean walk() {
    return basis.field().order() == 2 ? walkBits() : walkSymbols();
  }

  private boolean walkBits() {
    long[][] rows = basis.rows().stream().map(Word::blocks).toArray(long[][]::new);
    long[] word = Word.zero(2, basis.columns()).blocks();
    for (long step = 1; step < 1L << rows.length; step++) {
      long[] row = rows[Long.numberOfTrailingZeros(step)];
      int weight = 0;
      for (int i = 0; i < word.length; i++) {
        word[i] ^= row[i];
        weight += Long.bitCount(word[i]);
      }
      counts[weight]++;
      if (wanted[weight]) {
        words.add(Word.ofBits(basis.columns(), word.clone()));
      }
      if (step % WORDS_BETWEEN_CHECKS == 0 && isOver(4 * word.length)) {
        return false;
      }
    }
    return true;
  }

  /** The code is a vector space over the prime field, and each step adds one of its basis words. */
  private boolean walkSymbols() {
    Field field = basis.field();
    int p = field.characteristic();
    int[][] rows = new int[basis.rowCount() * field.degree()][];
    Arrays.setAll(
        rows, r -> basis.row(r / field.degree()).times(field.exp(r % field.degree())).symbols());
    int[] word = new int[basis.columns()];
    for (long step = 1; ; step++) {
      int r = 0;
      for (long rest = step; rest % p == 0; rest /= p) {
        r++;
      }
      if (r == rows.length) {
        return true;
      }
      int weight = 0;
      for (int i = 0; i < word.length; i++) {
        word[i] = field.add(word[i], rows[r][i]);
        weight += word[i] == 0 ? 0 : 1;
      }
      counts[weight]++;
      if (wanted[weight]) {
        words.add(Word.of(field.order(), word.clone()));
      }
      if (step % WORDS_BETWEEN_CHECKS == 0 && isOver(3 * word.length)) {
        return false;
      }
    }
  }

  private boolean isOver(int nanosPerWord) {
    budget.spend((long) WORDS_BETWEEN_CHECKS * nanosPerWord / 1000);
    return budget.expired();
  }
}
