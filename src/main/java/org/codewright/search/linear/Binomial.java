package org.codewright.search.linear;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.math.IntMath;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Polynomial;
import org.codewright.construct.Cyclotomy;

/**
 * The polynomial x^m - a, whose divisors are the constacyclic codes of length m.
 *
 * @param factors its distinct monic irreducible factors
 * @param multiplicity how often each of them divides it
 */
record Binomial(Field field, int m, int a, ImmutableList<Polynomial> factors, int multiplicity) {
  private static final ConcurrentMap<List<Integer>, Binomial> KNOWN = new ConcurrentHashMap<>();

  static Binomial of(int q, int m, int a) {
    return KNOWN.computeIfAbsent(List.of(q, m, a), key -> factor(Field.of(q), m, a));
  }

  /** One constant a for each class of equivalent binomials: they differ by m-th powers. */
  static List<Integer> constants(int q, int m) {
    return IntStream.range(0, IntMath.gcd(m, q - 1)).mapToObj(Field.of(q)::exp).toList();
  }

  static Binomial random(int q, int m, Trial trial) {
    return of(q, m, trial.pick(constants(q, m)));
  }

  private static Binomial factor(Field field, int m, int a) {
    List<Polynomial> all = Cyclotomy.factors(field, m, a);
    ImmutableList<Polynomial> distinct = ImmutableSet.copyOf(all).asList();
    return new Binomial(field, m, a, distinct, all.size() / distinct.size());
  }

  @Override
  public String toString() {
    return "x^" + m + "-" + a;
  }
}
