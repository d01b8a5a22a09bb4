package org.codewright.search.linear;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.math.IntMath;
import java.util.ArrayList;
import java.util.BitSet;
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

  /**
   * How the maps x -> x^u that keep the binomial permute its factors. They take each code to an
   * equivalent one.
   */
  List<int[]> multipliers() {
    int length = m / multiplicity;
    int root = field.power(a, inverseOfMultiplicity());
    int period = length * (field.order() - 1);
    List<int[]> permutations = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int u = 1; u < period; u++) {
      if (!seen.get(u % length) && IntMath.gcd(u, length) == 1 && field.power(root, u) == root) {
        // The powers of q move no factor.
        for (int v = u % length; !seen.get(v); v = v * field.order() % length) {
          seen.set(v);
        }
        int exponent = u;
        permutations.add(
            factors.stream()
                .map(factor -> substitute(factor, exponent, length, root))
                .mapToInt(this::indexOfDivisor)
                .toArray());
      }
    }
    return permutations;
  }

  private int inverseOfMultiplicity() {
    int inverse = 1;
    while ((inverse * multiplicity - 1) % (field.order() - 1) != 0) {
      inverse++;
    }
    return inverse;
  }

  /** f(x^u) modulo x^length - root. */
  private Polynomial substitute(Polynomial f, int u, int length, int root) {
    int[] coefficients = new int[length];
    for (int i = 0; i <= f.degree(); i++) {
      int term = field.multiply(f.coefficient(i), field.power(root, i * u / length));
      coefficients[i * u % length] = field.add(coefficients[i * u % length], term);
    }
    return Polynomial.of(field, coefficients);
  }

  private int indexOfDivisor(Polynomial multiple) {
    int index = 0;
    while (multiple.mod(factors.get(index)).degree() >= 0) {
      index++;
    }
    return index;
  }

  @Override
  public String toString() {
    return "x^" + m + "-" + a;
  }
}
