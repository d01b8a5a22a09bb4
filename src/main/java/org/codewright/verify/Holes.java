package org.codewright.verify;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.math.BigInteger.ZERO;
import static org.codewright.support.Combinatorics.binomial;

import com.google.common.collect.ImmutableList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.codewright.code.Parameters;
import org.codewright.verify.Program.Family;

/**
 * The distance distribution of the holes of a binary code of even distance, after Mounits, Etzion
 * and Litsyn (2007). The slack of a ring's inequality is a function of the word x that is never
 * negative; for sphere packing it marks the holes. The product of two slacks, summed over all pairs
 * of words at one distance, is linear in the A_i once the size is fixed.
 */
public final class Holes {
  private final Parameters cell;
  private final Function<Parameters, BigInteger> premises;
  private final ImmutableList<Integer> distances;
  private final Map<List<Integer>, Product> products = new HashMap<>();

  /** Says that the sum in the inequality is at most its limit plus space / size. */
  private record Product(Inequality inequality, BigInteger space) {}

  public Holes(Parameters cell, Function<Parameters, BigInteger> premises) {
    Refutation.unless(
        HammingScheme.isEven(cell) && cell.weight().isEmpty(),
        "it needs q = 2, an even distance and no constant weight");
    this.cell = cell;
    this.premises = premises;
    distances = HammingScheme.distances(cell);
  }

  /** The inequalities for a code of exactly this size. */
  public List<Family> families(BigInteger size) {
    int n = cell.n();
    int half = cell.d() / 2;
    List<Family> families = new ArrayList<>();
    for (int u = half - 1; u <= Math.min(n, half + 1); u++) {
      for (int v = u; v <= Math.min(n, half + 1); v++) {
        int first = u;
        int second = v;
        int parity = (u + v) % 2;
        families.add(
            new Family(
                "holes-" + u + "-" + v,
                (n - parity) / 2 + 1,
                j -> inequality(first, second, 2 * j + parity, size)));
      }
    }
    return families;
  }

  private Inequality inequality(int u, int v, int apart, BigInteger size) {
    Product product = products.computeIfAbsent(List.of(u, v, apart), key -> product(u, v, apart));
    return new Inequality(
        product.inequality().coefficients().stream().map(size::multiply).collect(toImmutableList()),
        product.inequality().limit().multiply(size).add(product.space()));
  }

  private Product product(int u, int v, int apart) {
    int n = cell.n();
    Ring first = Ring.of(cell, u, premises);
    Ring second = Ring.of(cell, v, premises);
    // What a codeword at distance j from x adds to the second ring, over all y so far from x.
    List<BigInteger> seen =
        IntStream.rangeClosed(0, n).mapToObj(j -> second.overShell(n, apart, j)).toList();
    IntFunction<BigInteger> both =
        i -> {
          BigInteger sum = ZERO;
          for (int j = v % 2 ^ apart % 2; j <= n; j += 2) {
            sum = sum.add(first.overShell(n, j, i).multiply(seen.get(j)));
          }
          return sum;
        };
    BigInteger pairs = binomial(n, apart);
    BigInteger mixed =
        first.limit().multiply(volume(second)).add(second.limit().multiply(volume(first)));
    return new Product(
        Inequality.atLeast(distances, both, pairs.multiply(mixed)),
        pairs.multiply(first.limit()).multiply(second.limit()).shiftLeft(n - 1));
  }

  /** What one codeword adds to a ring, summed over all words. */
  private BigInteger volume(Ring ring) {
    return ring.factors().entrySet().stream()
        .map(factor -> factor.getValue().multiply(binomial(cell.n(), factor.getKey())))
        .reduce(ZERO, BigInteger::add);
  }
}
