package org.codewright.verify;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.codewright.support.Combinatorics.binomial;

import com.google.common.collect.ImmutableList;
import java.math.BigInteger;
import java.util.stream.IntStream;
import org.codewright.algebra.Rational;
import org.codewright.code.Parameters;
import org.codewright.verify.Program.Family;

/** Delsarte's inequalities for codes of constant weight, with a cap on each distance. */
final class JohnsonScheme {
  private final int n;
  private final int w;
  private final int half;
  private final ImmutableList<Integer> distances;

  private JohnsonScheme(Parameters cell) {
    n = cell.n();
    w = Math.min(Certificates.weight(cell), n - Certificates.weight(cell));
    half = (cell.d() + 1) / 2;
    distances =
        IntStream.rangeClosed(half, w)
            .mapToObj(i -> 2 * i)
            .collect(ImmutableList.toImmutableList());
  }

  static Program program(Parameters cell) {
    JohnsonScheme scheme = new JohnsonScheme(cell);
    return new Program(
        scheme.distances,
        i -> binomial(scheme.w, i / 2).multiply(binomial(scheme.n - scheme.w, i / 2)),
        ImmutableList.of(
            new Family("delsarte", scheme.w + 1, scheme::hahn),
            new Family("weight", scheme.distances.size(), j -> scheme.cap(scheme.half + j))));
  }

  /**
   * Σ A_2i Q_k(i) ≥ 0, where the Hahn polynomial Q_k(i) is the sum over j of (-1)^j C(k,j)
   * C(n+1-k,j) C(i,j) / (C(w,j) C(n-w,j)), here multiplied by the least common denominator.
   */
  private Inequality hahn(int k) {
    Rational[] terms = new Rational[k + 1];
    BigInteger common = ONE;
    for (int j = 0; j <= k; j++) {
      BigInteger top = binomial(k, j).multiply(binomial(n + 1 - k, j));
      terms[j] =
          new Rational(
              j % 2 == 0 ? top : top.negate(), binomial(w, j).multiply(binomial(n - w, j)));
      common = common.multiply(terms[j].denominator().divide(common.gcd(terms[j].denominator())));
    }
    // The terms are the differences of Q_k at 0, so each further value takes additions alone.
    BigInteger[] differences = new BigInteger[k + 1];
    for (int j = 0; j <= k; j++) {
      differences[j] = terms[j].numerator().multiply(common.divide(terms[j].denominator()));
    }
    BigInteger[] values = new BigInteger[w + 1];
    for (int i = 0; i <= w; i++) {
      values[i] = differences[0];
      for (int j = 0; j < k; j++) {
        differences[j] = differences[j].add(differences[j + 1]);
      }
    }
    return Inequality.atLeast(distances, distance -> values[distance / 2], ZERO);
  }

  /**
   * The codewords at distance 2i from a codeword have i of its w ones cleared and i of its zeros
   * set. Johnson's nested floors bound them, taking the ones of the two parts in the best order.
   */
  private Inequality cap(int i) {
    int first = Math.min(i, w - i);
    int second = Math.min(i, n - w - i);
    BigInteger[][] bound = new BigInteger[first + 1][second + 1];
    for (int a = 0; a <= first; a++) {
      for (int b = 0; b <= second; b++) {
        if (a + b < half) {
          bound[a][b] = ONE;
        } else if (a == 0) {
          bound[a][b] = floor(bound[a][b - 1], n - w - second + b, b);
        } else {
          bound[a][b] = floor(bound[a - 1][b], w - first + a, a);
          if (b > 0) {
            bound[a][b] = bound[a][b].min(floor(bound[a][b - 1], n - w - second + b, b));
          }
        }
      }
    }
    return Inequality.cap(distances, 2 * i, bound[first][second]);
  }

  private static BigInteger floor(BigInteger shorter, int length, int ones) {
    return shorter.multiply(BigInteger.valueOf(length)).divide(BigInteger.valueOf(ones));
  }
}
