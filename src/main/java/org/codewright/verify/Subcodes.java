package org.codewright.verify;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.codewright.support.Combinatorics.binomial;
import static org.codewright.support.Combinatorics.power;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.codewright.code.Parameters;
import org.codewright.verify.Program.Family;

/**
 * Inequalities for a code of exactly M words, from the sizes λ of its subcodes that have given
 * symbols in t given positions. Their sum follows from M, and the sum of their squares counts pairs
 * of codewords that agree there, so it follows from the A_i. That sum is at least what it would be
 * if the integers λ were as equal as possible, and it is limited by the bounds on shorter codes.
 */
record Subcodes(
    Parameters cell,
    List<Integer> distances,
    BigInteger size,
    Function<Parameters, BigInteger> premises) {
  /** Member j of "symbols", "either", "ones" and "zeros" is about j + 1 positions. */
  List<Family> families() {
    int n = cell.n();
    if (cell.weight().isEmpty()) {
      return List.of(
          new Family("symbols", n - cell.d() + 1, j -> spread(j + 1, n, 1, cell.q())),
          new Family("either", cell.q() == 2 ? n : 0, j -> upToComplement(j + 1)),
          new Family("shorter", n > cell.d() ? 1 : 0, only -> shorterInHammingSpace()));
    }
    int w = cell.weight().getAsInt();
    return List.of(
        new Family("ones", w, j -> spread(j + 1, w, 2, 1)),
        new Family("zeros", n - w, j -> spread(j + 1, n - w, 2, 1)),
        new Family("shorter", w > 0 && w < n ? 1 : 0, only -> shorterInJohnsonSpace(w)));
  }

  /**
   * A word has so many places that count, and two words at distance i agree in all but i / cost of
   * them. A position may be asked to hold any of so many symbols.
   */
  private Inequality spread(int t, int places, int cost, int symbols) {
    BigInteger subcodes = binomial(cell.n(), t).multiply(power(symbols, t));
    return Inequality.atLeast(
        distances,
        i -> binomial(places - i / cost, t).multiply(size),
        leastSquares(binomial(places, t).multiply(size), subcodes));
  }

  /** The subcodes that have a given pattern of bits in t positions, or its complement. */
  private Inequality upToComplement(int t) {
    BigInteger sets = binomial(cell.n(), t);
    return Inequality.atLeast(
        distances,
        i -> binomial(cell.n() - i, t).add(binomial(i, t)).multiply(size),
        leastSquares(sets.multiply(size), sets.shiftLeft(t - 1)));
  }

  /** The least sum of the squares of so many integers with this total. */
  static BigInteger leastSquares(BigInteger total, BigInteger count) {
    BigInteger each = total.divide(count);
    BigInteger larger = total.mod(count);
    return each.pow(2).multiply(count).add(each.shiftLeft(1).add(ONE).multiply(larger));
  }

  private Inequality shorterInHammingSpace() {
    int n = cell.n();
    int q = cell.q();
    BigInteger most = premises.apply(Parameters.of(q, n - 1, cell.d()));
    BigInteger least = size.subtract(most.multiply(BigInteger.valueOf(q - 1L)));
    return between(least, most, n, 1, q);
  }

  private Inequality shorterInJohnsonSpace(int w) {
    int n = cell.n();
    BigInteger most = premises.apply(Parameters.constantWeight(n - 1, cell.d(), w - 1));
    BigInteger least = size.subtract(premises.apply(Parameters.constantWeight(n - 1, cell.d(), w)));
    return between(least, most, w, 2, 1);
  }

  /** Sums (λ - least) (λ - most) ≤ 0 over the subcodes for t = 1. */
  private Inequality between(BigInteger least, BigInteger most, int places, int cost, int symbols) {
    BigInteger floor = least.max(ZERO);
    BigInteger total = size.multiply(BigInteger.valueOf(places));
    BigInteger subcodes = BigInteger.valueOf((long) cell.n() * symbols);
    return Inequality.atMost(
        distances,
        i -> BigInteger.valueOf(places - i / cost).multiply(size),
        floor.add(most).multiply(total).subtract(floor.multiply(most).multiply(subcodes)));
  }
}
