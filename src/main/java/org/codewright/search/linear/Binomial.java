package org.codewright.search.linear;

import com.google.common.collect.ImmutableList;
import com.google.common.math.IntMath;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Polynomial;
import org.codewright.algebra.Word;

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

  /** Berlekamp's algorithm, on the square-free part. */
  private static Binomial factor(Field field, int m, int a) {
    int p = field.characteristic();
    int length = m;
    int root = a;
    for (; length % p == 0; length /= p) {
      root = field.power(root, field.order() / p);
    }
    int n = length;
    int b = root;
    int q = field.order();
    Matrix frobeniusMinusOne =
        Matrix.generate(
            field,
            n,
            n,
            (i, j) ->
                field.subtract(j * q % n == i ? field.power(b, j * q / n) : 0, i == j ? 1 : 0));
    List<Word> fixed = frobeniusMinusOne.echelon().nullSpace().rows();
    List<Polynomial> factors =
        List.of(Polynomial.monomial(field, 1, n).minus(Polynomial.of(field, b)));
    for (int i = 0; factors.size() < fixed.size(); i++) {
      Polynomial splitter = Polynomial.of(field, fixed.get(i).symbols());
      List<Polynomial> finer = new ArrayList<>();
      for (Polynomial factor : factors) {
        Polynomial rest = splitter.mod(factor);
        if (rest.degree() < 1) {
          finer.add(factor);
          continue;
        }
        IntStream.range(0, q)
            .mapToObj(c -> factor.gcd(rest.minus(Polynomial.of(field, c))))
            .filter(part -> part.degree() > 0)
            .forEach(finer::add);
      }
      factors = finer;
    }
    return new Binomial(field, m, a, ImmutableList.copyOf(factors), m / n);
  }

  @Override
  public String toString() {
    return "x^" + m + "-" + a;
  }
}
