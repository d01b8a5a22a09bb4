package org.codewright.verify;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.codewright.support.Combinatorics.power;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.codewright.code.Space;

/**
 * The matrices, indexed by words, that the isometries fixing one word leave unchanged, in block
 * diagonal form. The forms are those of Schrijver (2005) for binary words and for constant weight,
 * and of Gijswijt, Schrijver and Tanaka (2006) for larger alphabets, scaled to be integers.
 */
final class Terwilliger {
  /**
   * The pairs of words of one entry that are so far apart, and what they add to the entry. Together
   * with the three distances, the shape tells a triple of words up to isometry.
   */
  record Pairs(int apart, int shape, BigInteger coefficient) {}

  /** One block, whose rows and columns are distances from the fixed word. */
  record Part(String name, List<Integer> rows, BiFunction<Integer, Integer, List<Pairs>> entry) {}

  private final BigInteger[][] binomials;
  private final Map<List<Integer>, BigInteger> betas = new HashMap<>();

  Terwilliger(int n) {
    binomials = new BigInteger[n + 1][n + 1];
    for (int m = 0; m <= n; m++) {
      for (int k = 0; k <= n; k++) {
        binomials[m][k] = k == 0 ? ONE : m == 0 ? ZERO : choose(m - 1, k - 1).add(choose(m - 1, k));
      }
    }
  }

  static List<Part> parts(Space space) {
    Terwilliger algebra = new Terwilliger(space.n());
    return space.weight().isPresent()
        ? algebra.johnson(space.weight().getAsInt(), space.n() - space.weight().getAsInt())
        : algebra.hamming(space.q(), space.n());
  }

  private List<Part> hamming(int q, int n) {
    List<Part> parts = new ArrayList<>();
    for (int a = 0; a <= (q == 2 ? 0 : n); a++) {
      for (int k = 0; a + 2 * k <= n; k++) {
        int outer = a;
        int inner = k;
        parts.add(
            new Part(
                a + "-" + k,
                IntStream.rangeClosed(a + k, n - k).boxed().toList(),
                (i, j) -> hammingEntry(q, n, outer, inner, i, j)));
      }
    }
    return parts;
  }

  /** The supports of the two words share t positions, in p of which the symbols agree. */
  private List<Pairs> hammingEntry(int q, int n, int a, int k, int i, int j) {
    List<Pairs> entry = new ArrayList<>();
    for (int t = Math.max(a, i + j - n); t <= Math.min(i, j); t++) {
      BigInteger supports = beta(n - a, k, i - a, j - a, t - a).multiply(power(q - 1, i + j - t));
      for (int p = q == 2 ? t : 0; p <= t; p++) {
        BigInteger symbols = ZERO;
        for (int g = Math.max(0, p - t + a); g <= Math.min(a, p); g++) {
          BigInteger ways =
              choose(a, g).multiply(choose(t - a, p - g)).multiply(power(q - 2, t - a - p + g));
          symbols = (a - g) % 2 == 0 ? symbols.add(ways) : symbols.subtract(ways);
        }
        entry.add(new Pairs(i + j - t - p, t - p, supports.multiply(symbols)));
      }
    }
    return entry;
  }

  private List<Part> johnson(int ones, int zeros) {
    List<Part> parts = new ArrayList<>();
    for (int k = 0; 2 * k <= ones; k++) {
      for (int l = 0; 2 * l <= zeros; l++) {
        int first = k;
        int second = l;
        parts.add(
            new Part(
                k + "-" + l,
                IntStream.rangeClosed(Math.max(k, l), Math.min(ones - k, zeros - l))
                    .mapToObj(i -> 2 * i)
                    .toList(),
                (i, j) -> johnsonEntry(ones, zeros, first, second, i / 2, j / 2)));
      }
    }
    return parts;
  }

  /** The two words clear t ones of the fixed word in common, and set s of its zeros in common. */
  private List<Pairs> johnsonEntry(int ones, int zeros, int k, int l, int i, int j) {
    List<Pairs> entry = new ArrayList<>();
    int least = Math.max(0, i + j - zeros);
    List<BigInteger> onZeros =
        IntStream.rangeClosed(least, Math.min(i, j))
            .mapToObj(s -> beta(zeros, l, i, j, s))
            .toList();
    for (int t = Math.max(0, i + j - ones); t <= Math.min(i, j); t++) {
      BigInteger onOnes = beta(ones, k, i, j, t);
      for (int s = least; s <= Math.min(i, j); s++) {
        entry.add(new Pairs(2 * (i + j - t - s), t - s, onOnes.multiply(onZeros.get(s - least))));
      }
    }
    return entry;
  }

  /** Schrijver's β: entry (i, j) of block k, for subsets of n points that share t. */
  BigInteger beta(int n, int k, int i, int j, int t) {
    return betas.computeIfAbsent(List.of(n, k, i, j, t), key -> alternatingSum(n, k, i, j, t));
  }

  private BigInteger alternatingSum(int n, int k, int i, int j, int t) {
    BigInteger sum = ZERO;
    for (int u = Math.max(k, t); u <= Math.min(i, j); u++) {
      BigInteger term =
          choose(u, t)
              .multiply(choose(n - 2 * k, u - k))
              .multiply(choose(n - k - u, i - u))
              .multiply(choose(n - k - u, j - u));
      sum = (u - t) % 2 == 0 ? sum.add(term) : sum.subtract(term);
    }
    return sum;
  }

  private BigInteger choose(int m, int k) {
    return binomials[m][k];
  }
}
