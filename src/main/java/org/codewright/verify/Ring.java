package org.codewright.verify;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.codewright.support.Combinatorics.binomial;

import com.google.common.collect.ImmutableMap;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.codewright.code.Parameters;

/**
 * A limit on the codewords near any word x whose weight has the parity of the radius, in a binary
 * code of even weights: Σ factor(r) N_r ≤ limit, where N_r counts the codewords at distance r.
 */
record Ring(ImmutableMap<Integer, BigInteger> factors, BigInteger limit) {
  /**
   * For the radius u, N_u ≤ T = A(n,d,u). At most one codeword lies at a distance v below d / 2; it
   * leaves N_u = 0 if u + v < d, and N_u ≤ A(n-v,d,u) if u + v = d, because the supports are then
   * disjoint. So N_u + Σ (T - what v leaves) N_v ≤ T. Below d / 2 this is sphere packing.
   */
  static Ring of(Parameters cell, int u, Function<Parameters, BigInteger> premises) {
    int n = cell.n();
    int d = cell.d();
    BigInteger most = 2 * u < d ? ONE : premises.apply(Parameters.constantWeight(n, d, u));
    Map<Integer, BigInteger> factors = new LinkedHashMap<>(Map.of(u, ONE));
    for (int v = u % 2; v < u && 2 * v < d && u + v <= d; v += 2) {
      BigInteger left = u + v < d ? ZERO : premises.apply(Parameters.constantWeight(n - v, d, u));
      factors.put(v, most.subtract(left));
    }
    return new Ring(ImmutableMap.copyOf(factors), most);
  }

  /**
   * What one codeword adds to the left side, summed over the words at the distance {@code shell}
   * from a centre that is at distance i from the codeword.
   */
  BigInteger overShell(int n, int shell, int i) {
    BigInteger sum = ZERO;
    for (Map.Entry<Integer, BigInteger> factor : factors.entrySet()) {
      int twice = i + shell - factor.getKey();
      if (twice % 2 == 0) {
        BigInteger words = binomial(i, twice / 2).multiply(binomial(n - i, shell - twice / 2));
        sum = sum.add(words.multiply(factor.getValue()));
      }
    }
    return sum;
  }
}
