package org.codewright.verify;

import com.google.common.collect.ImmutableList;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A linear constraint on a distance distribution: the sum of coefficient times A_i, over the
 * distances of its program in their order, is at most the limit.
 */
public record Inequality(ImmutableList<BigInteger> coefficients, BigInteger limit) {
  /** Whether it holds for any nonnegative A_i. */
  public boolean isVacuous() {
    return limit.signum() >= 0 && coefficients.stream().allMatch(c -> c.signum() <= 0);
  }

  /** Says that the sum of term(i) A_i, with A_0 = 1 among them, is at most the limit. */
  static Inequality atMost(
      List<Integer> distances, IntFunction<BigInteger> term, BigInteger limit) {
    return new Inequality(
        distances.stream().map(term::apply).collect(ImmutableList.toImmutableList()),
        limit.subtract(term.apply(0)));
  }

  /** Says that the same sum is at least the limit. */
  static Inequality atLeast(
      List<Integer> distances, IntFunction<BigInteger> term, BigInteger limit) {
    return atMost(distances, i -> term.apply(i).negate(), limit.negate());
  }

  /** Says that A_i is at most the limit, for one positive distance. */
  static Inequality cap(List<Integer> distances, int distance, BigInteger limit) {
    return atMost(distances, i -> i == distance ? BigInteger.ONE : BigInteger.ZERO, limit);
  }
}
