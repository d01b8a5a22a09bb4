package org.codewright.analysis;

import com.google.common.collect.ImmutableList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Rational;
import org.codewright.algebra.Word;
import org.codewright.code.CheckDigitCode;
import org.codewright.code.Code;
import org.codewright.code.Cosets;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;
import org.codewright.code.ProductUnion;
import org.codewright.support.Combinatorics;
import org.codewright.support.Memory;
import org.codewright.work.Budget;

/**
 * Exact weight and distance distributions, indexed from 0 to n. A linear code is listed, or its
 * dual if that is smaller. Each is empty if the budget ends first, or if its cost is infinite.
 */
public final class Distributions {
  private Distributions() {}

  /** About the nanoseconds that {@link #weights} takes on one core. */
  public static double weightsCost(Code code) {
    if (code instanceof ProductUnion) {
      return 500 * code.size().doubleValue();
    }

    if (code instanceof LinearCode linear) {
      return linearCost(code.q(), code.n(), linear.k());
    }
    return code instanceof OrbitCode orbits
        ? Math.min(listingCost(orbits), dualsCost(orbits))
        : transformCost(code.q(), code.n(), 2);
  }

  /** About the nanoseconds that {@link #distances} takes on one core. */
  public static double distancesCost(Code code) {
    if (code instanceof ProductUnion) {
      return weightsCost(code)
          + Census.cost(code.q(), code.n(), Math.pow(code.size().doubleValue(), 2));
    }

    return weightsCost(code)
        * (code instanceof OrbitCode orbits ? orbits.representatives().size() : 1);
  }

  /** The number of codewords of each weight. */
  public static Optional<ImmutableList<BigInteger>> weights(Code code, Budget budget) {
    Optional<BigInteger[]> counts;
    if (weightsCost(code) == Double.POSITIVE_INFINITY) {
      counts = Optional.empty();
    } else if (code instanceof LinearCode linear) {
      counts = linear(linear, budget);
    } else if (Cosets.unfold(code) instanceof OrbitCode orbits) {
      counts = around(orbits, List.of(Word.zero(code.q(), code.n())), budget);
    } else {
      counts = Optional.of(closedForm(code));
    }
    return counts.map(ImmutableList::copyOf);
  }

  /** The average number of codewords at each distance from a codeword. */
  public static Optional<ImmutableList<Rational>> distances(Code code, Budget budget) {
    if (!(Cosets.unfold(code) instanceof OrbitCode orbits)) {
      Code throughZero =
          code instanceof CheckDigitCode ? new CheckDigitCode(code.q(), code.n(), 0) : code;
      return weights(throughZero, budget)
          .map(
              counts -> counts.stream().map(Rational::of).collect(ImmutableList.toImmutableList()));
    }
    if (distancesCost(code) == Double.POSITIVE_INFINITY) {
      return Optional.empty();
    }
    // All words of an orbit see the same distances.
    Map<Integer, List<Word>> byOrbitSize = new TreeMap<>();
    for (int i = 0; i < orbits.representatives().size(); i++) {
      byOrbitSize
          .computeIfAbsent(orbits.cosetsInOrbit(i), size -> new ArrayList<>())
          .add(orbits.representatives().get(i));
    }
    BigInteger[] total = zeros(code.n());
    for (Map.Entry<Integer, List<Word>> group : byOrbitSize.entrySet()) {
      Optional<BigInteger[]> counts = around(orbits, group.getValue(), budget);
      if (counts.isEmpty()) {
        return Optional.empty();
      }
      addMultiple(total, group.getKey(), counts.get());
    }
    BigInteger cosets = BigInteger.valueOf(orbits.cosets().size());
    return Optional.of(
        Arrays.stream(total)
            .map(sum -> new Rational(sum, cosets))
            .collect(ImmutableList.toImmutableList()));
  }

  private static double linearCost(int q, int n, int k) {
    int smaller = Math.min(k, n - k);
    double words = Math.pow(q, smaller) / (q - 1);
    return Census.cost(q, n, words)
        + (smaller < k ? transformCost(q, n, Math.min(words, 10 * Math.sqrt(n))) : 0);
  }

  private static double transformCost(int q, int n, double weights) {
    return weights * n * (200 + n * Math.log(q) / 2);
  }

  private static double listingCost(OrbitCode code) {
    return Census.cost(code.q(), code.n(), code.size().doubleValue());
  }

  private static double dualsCost(OrbitCode code) {
    int k = code.kernel().size();
    return 2 * k <= code.n()
        ? Double.POSITIVE_INFINITY
        : code.cosets().size()
            * (linearCost(code.q(), code.n(), k) + Window.setupCost(code.q(), code.n(), k));
  }

  private static Optional<BigInteger[]> linear(LinearCode code, Budget budget) {
    if (2 * code.k() <= code.n()) {
      return list(code.generator(), budget);
    }
    requireRoom(code);
    return list(code.parityCheck(), budget).flatMap(dual -> macWilliams(code.q(), dual, budget));
  }

  /** Each word but 0 is a multiple of one that has its last coefficient 1. */
  private static Optional<BigInteger[]> list(Matrix basis, Budget budget) {
    int q = basis.field().order();
    List<Word> zero = List.of(Word.zero(q, basis.columns()));
    BigInteger[] total = zeros(basis.columns());
    total[0] = BigInteger.ONE;
    for (int i = 0; i < basis.rowCount(); i++) {
      Optional<long[]> counts =
          new Census(Cosets.of(basis.rows().subList(0, i), zero))
              .count(List.of(basis.row(i)), budget);
      if (counts.isEmpty()) {
        return Optional.empty();
      }
      addMultiple(total, q - 1, big(counts.get()));
    }
    return Optional.of(total);
  }

  private static Optional<BigInteger[]> macWilliams(int q, BigInteger[] dual, Budget budget) {
    int n = dual.length - 1;
    BigInteger[] sums = zeros(n);
    for (int weight = 0; weight <= n; weight++) {
      if (dual[weight].signum() > 0) {
        if (budget.expired()) {
          return Optional.empty();
        }
        BigInteger[] values = Combinatorics.krawtchouks(q, n, n, weight);
        BigInteger count = dual[weight];
        Arrays.setAll(sums, i -> sums[i].add(count.multiply(values[i])));
        budget.spend((long) transformCost(q, n, 1) / 1000);
      }
    }
    BigInteger size = Arrays.stream(dual).reduce(BigInteger.ZERO, BigInteger::add);
    Arrays.setAll(sums, i -> sums[i].divide(size));
    return Optional.of(sums);
  }

  /** The number of pairs of a centre and a codeword at each distance. */
  private static Optional<BigInteger[]> around(OrbitCode code, List<Word> centres, Budget budget) {
    if (listingCost(code) <= dualsCost(code)) {
      return new Census(Cosets.of(code)).count(centres, budget).map(Distributions::big);
    }
    // A coset and its q - 2 other multiples are what a word adds to the span of the kernel.
    Field field = Field.of(code.q());
    Matrix kernel = Matrix.of(field, code.n(), code.kernel());
    BigInteger[] inKernel = linear(LinearCode.generatedBy(kernel), budget).orElse(null);
    if (inKernel == null) {
      return Optional.empty();
    }
    BigInteger[] total = zeros(code.n());
    for (Word centre : centres) {
      for (Word coset : code.cosets()) {
        LinearCode span =
            LinearCode.generatedBy(
                kernel.above(Matrix.of(field, code.n(), List.of(coset.minus(centre)))));
        Optional<BigInteger[]> inSpan = linear(span, budget);
        if (inSpan.isEmpty()) {
          return inSpan;
        }
        addMultiple(total, 1, inSpan.get());
        addMultiple(total, span.k() > kernel.rowCount() ? -1 : code.q() - 2, inKernel);
      }
    }
    Arrays.setAll(total, i -> total[i].divide(BigInteger.valueOf(code.q() - 1L)));
    return Optional.of(total);
  }

  /** Of all words of weight w, a q-th have each check sum, up to a correction of sign (-1)^w. */
  private static BigInteger[] closedForm(Code code) {
    requireRoom(code);
    int q = code.q();
    int n = code.n();
    BigInteger[] counts = Combinatorics.krawtchouks(q, n, n, 0);
    if (code instanceof CheckDigitCode digit) {
      addMultiple(counts, digit.offset() == 0 ? q - 1 : -1, Combinatorics.krawtchouks(q, n, n, n));
      Arrays.setAll(counts, i -> counts[i].divide(BigInteger.valueOf(q)));
    }
    return counts;
  }

  private static void requireRoom(Code code) {
    Memory.require((double) code.n() * code.n() * Math.log(code.q()), "the weight distribution");
  }

  private static BigInteger[] zeros(int n) {
    BigInteger[] zeros = new BigInteger[n + 1];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }

  private static BigInteger[] big(long[] counts) {
    return Arrays.stream(counts).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
  }

  private static void addMultiple(BigInteger[] total, int factor, BigInteger[] counts) {
    BigInteger multiplier = BigInteger.valueOf(factor);
    Arrays.setAll(total, i -> total[i].add(multiplier.multiply(counts[i])));
  }
}
