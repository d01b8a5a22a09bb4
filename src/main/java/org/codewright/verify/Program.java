package org.codewright.verify;

import com.google.common.collect.ImmutableList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Linear inequalities that the distance distribution of a code must satisfy, where A_i is the
 * average number of codewords at distance i from a codeword, and only the listed distances occur.
 *
 * <p>A certificate is a nonnegative integer multiplier for each inequality. If their weighted sum
 * reads Σ c_i A_i ≤ b, then a code of M words has (M - 1) min c_i ≤ b, as the A_i add up to M - 1.
 * So the scale of a dual solution does not matter, and any rounding of it is charged to the bound.
 *
 * @param valency the number of words at a distance from any one word
 */
public record Program(
    ImmutableList<Integer> distances,
    IntFunction<BigInteger> valency,
    ImmutableList<Family> families) {
  /** The greatest length for which a program is written down. */
  public static final int MAX_LENGTH = 256;

  /** Inequalities numbered from 0, each made only when it is used, as it may need a premise. */
  public record Family(String name, int size, IntFunction<Inequality> member) {}

  /** This program with more families. */
  public Program with(List<Family> more) {
    return new Program(
        distances, valency, ImmutableList.<Family>builder().addAll(families).addAll(more).build());
  }

  /** Whether the multipliers, listed under the names of their families, rule out this size. */
  public boolean excludes(BigInteger size, Function<String, List<BigInteger>> multipliers) {
    List<Map.Entry<Inequality, BigInteger>> terms = new ArrayList<>();
    for (Family family : families) {
      List<BigInteger> factors = multipliers.apply(family.name());
      Refutation.unless(factors.size() <= family.size(), "\"%s\" is too long", family.name());
      for (int j = 0; j < factors.size(); j++) {
        if (factors.get(j).signum() != 0) {
          terms.add(Map.entry(family.member().apply(j), factors.get(j)));
        }
      }
    }
    return excludes(size, terms);
  }

  /** Whether this weighted sum of inequalities rules out a size of at least 2. */
  public boolean excludes(BigInteger size, List<Map.Entry<Inequality, BigInteger>> terms) {
    BigInteger[] sum = new BigInteger[distances.size()];
    Arrays.fill(sum, BigInteger.ZERO);
    BigInteger limit = BigInteger.ZERO;
    for (Map.Entry<Inequality, BigInteger> term : terms) {
      BigInteger factor = term.getValue();
      Refutation.unless(factor.signum() >= 0, "a multiplier is negative");
      limit = limit.add(term.getKey().limit().multiply(factor));
      for (int i = 0; i < sum.length; i++) {
        sum[i] = sum[i].add(term.getKey().coefficients().get(i).multiply(factor));
      }
    }
    return distances.isEmpty()
        || Collections.min(Arrays.asList(sum))
                .multiply(size.subtract(BigInteger.ONE))
                .compareTo(limit)
            > 0;
  }
}
