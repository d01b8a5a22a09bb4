package org.codewright.analysis;

import com.google.common.collect.ImmutableList;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.CheckDigitCode;
import org.codewright.code.Code;
import org.codewright.code.Cosets;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;
import org.codewright.code.ProductUnion;
import org.codewright.support.Memory;
import org.codewright.work.Budget;

/**
 * How far the words of the space lie from a code. It is found by a search of all syndromes, and
 * owes nothing to the minimum distance, so that it can confirm that a code is perfect.
 *
 * @param cosets the number of cosets of the code, or of its kernel, at each distance from the code:
 *     for a linear code, the weights of the coset leaders
 */
public record Covering(ImmutableList<Long> cosets) {
  /** The most syndromes that can be searched. */
  public static final double MAX_SYNDROMES = 1L << 32;

  /** The covering radius. */
  public int radius() {
    return cosets.size() - 1;
  }

  /** The number of syndromes that the search goes through. */
  public static double syndromes(Code code) {
    if (code instanceof LinearCode linear) {
      return Math.pow(code.q(), code.n() - linear.k());
    }
    if (code instanceof ProductUnion) {
      return Math.pow(code.q(), code.n());
    }
    return code instanceof OrbitCode orbits
        ? Math.pow(code.q(), code.n() - orbits.kernel().size())
        : code.q();
  }

  /** Empty if there are too many syndromes, or the budget ends first. */
  public static Optional<Covering> of(Code code, Budget budget) {
    int q = code.q();
    int n = code.n();
    if (syndromes(code) > MAX_SYNDROMES) {
      return Optional.empty();
    }
    if (code instanceof LinearCode linear) {
      return search(linear.parityCheck(), List.of(Word.zero(q, n)), budget);
    }
    if (!(Cosets.unfold(code) instanceof OrbitCode orbits)) {
      return Optional.of(
          new Covering(
              code instanceof CheckDigitCode
                  ? ImmutableList.of(1L, q - 1L)
                  : ImmutableList.of(1L)));
    }
    if (Field.exists(q)) {
      return search(
          Matrix.of(Field.of(q), n, orbits.kernel()).echelon().nullSpace(),
          orbits.cosets(),
          budget);
    }
    // Without a field, a word is its own syndrome, and symbols add modulo q.
    long[] steps = new long[n * (q - 1)];
    Arrays.setAll(
        steps, i -> BigInteger.valueOf(q).pow(i / (q - 1)).longValue() * (i % (q - 1) + 1));
    long[] starts = orbits.cosets().stream().mapToLong(Covering::number).toArray();
    return new SyndromeFlood(q, (long) syndromes(code), steps)
        .levels(starts, budget)
        .map(Covering::new);
  }

  private static Optional<Covering> search(Matrix checks, List<Word> cosets, Budget budget) {
    int q = checks.field().order();
    Memory.require(24.0 * checks.columns() * (q - 1), "the covering radius");
    long[] steps = new long[Math.multiplyExact(checks.columns(), q - 1)];
    for (int i = 0; i < checks.columns(); i++) {
      if (i % 1024 == 0 && budget.expired()) {
        return Optional.empty();
      }
      Word column = checks.column(i);
      for (int symbol = 1; symbol < q; symbol++) {
        steps[i * (q - 1) + symbol - 1] = number(column.times(symbol));
      }
    }
    long[] starts = cosets.stream().mapToLong(word -> number(checks.times(word))).toArray();
    long size = BigInteger.valueOf(q).pow(checks.rowCount()).longValueExact();
    return new SyndromeFlood(checks.field().characteristic(), size, steps)
        .levels(starts, budget)
        .map(Covering::new);
  }

  private static long number(Word word) {
    long number = 0;
    for (int i = 0; i < word.length(); i++) {
      number = number * word.q() + word.get(i);
    }
    return number;
  }
}
