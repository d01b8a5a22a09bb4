package org.codewright.verify;

import static java.math.BigInteger.ZERO;
import static org.codewright.support.Combinatorics.floorLog;
import static org.codewright.support.Combinatorics.power;

import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;

/** What holds for every linear [n,k] code of a cell with d ≤ n, given bounds on other cells. */
public record LinearCodes(Parameters cell, int k, Function<Parameters, BigInteger> premises) {
  /** The codes of one dimension more than a proof allows. */
  static LinearCodes refutedBy(Proof proof, Function<Parameters, BigInteger> premises) {
    Parameters cell = proof.parameters();
    Refutation.unless(cell.isLinear(), "it holds for linear codes only");
    return new LinearCodes(cell, floorLog(cell.q(), proof.atMost()) + 1, premises);
  }

  /** A code can be made to have a word of weight exactly d, whose residual must exist. */
  static BigInteger residual(Proof proof) {
    Parameters cell = proof.parameters();
    Refutation.unless(
        cell.isLinear() && cell.d() < cell.n(), "it holds for linear codes with d < n only");
    return Certificates.premise(proof, residualOf(cell, cell.d()))
        .multiply(BigInteger.valueOf(cell.q()));
  }

  /**
   * Construction Y1. If no [n,n-k,s+1] code exists, the dual has a word of weight at most s, and
   * shortening on its support costs only s - 1 dimensions.
   */
  static BigInteger dualDistance(Proof proof) {
    LinearCodes codes = refutedBy(proof, other -> Certificates.premise(proof, other));
    int n = codes.cell.n();
    int s = Certificates.integer(proof, "weight", n - 1);
    Refutation.unless(
        s > 0 && !codes.mayExist(n, n - codes.k, s + 1) && !codes.allowsDualWeight(s),
        "the premises do not rule out dimension %d",
        codes.k);
    return proof.atMost();
  }

  /** The cell of the code outside the support of a word of weight w < n and w < d q / (q - 1). */
  public static Parameters residualOf(Parameters cell, int w) {
    return cell.with(cell.n() - w, cell.d() - w + (w + cell.q() - 1) / cell.q());
  }

  public BigInteger size() {
    return power(cell.q(), k);
  }

  /** Whether the premises leave room for a code of this length, dimension and distance. */
  public boolean mayExist(int n, int dimension, int d) {
    if (dimension <= 0 || d == 1) {
      return dimension <= Math.max(0, n);
    }
    return d <= n && premises.apply(cell.with(n, d)).compareTo(power(cell.q(), dimension)) >= 0;
  }

  /** Whether they leave room for a dual word of positive weight j. */
  public boolean allowsDualWeight(int j) {
    return mayExist(cell.n() - j, k - j + 1, cell.d());
  }

  /** Whether the residual of a word of weight w may exist, and Ward's theorem allows it. */
  boolean allowsWeight(int w) {
    int q = cell.q();
    int distance = cell.d() - w + (w + q - 1) / q;
    return w % divisor() == 0 && (distance < 1 || mayExist(cell.n() - w, k - 1, distance));
  }

  /** Ward (1998): over a prime field, a power of q that divides d divides a Griesmer code. */
  private int divisor() {
    int q = cell.q();
    long length = 0;
    for (int i = 0, term = cell.d(); i < k; i++, term = (term + q - 1) / q) {
      length += term;
    }
    int divisor = 1;
    while (length == cell.n() && IntMath.isPrime(q) && cell.d() / divisor % q == 0) {
      divisor *= q;
    }
    return divisor;
  }

  /** The weight modulo this is a quadratic or Hermitian form on the code; 0 if there is none. */
  int modulus() {
    return switch (cell.q()) {
      case 2 -> cell.d() % 2 == 0 ? 4 : 0;
      case 3 -> 3;
      case 4 -> 2;
      default -> 0;
    };
  }

  /** The number of remainders that are counted. The others follow from them. */
  int remainders() {
    return modulus() == 3 ? 3 : Math.min(1, modulus());
  }

  /**
   * How many words may have a weight with this remainder, by the classification of forms. The
   * radical lies in the dual code, so the rank is at least 2k - n.
   */
  NavigableSet<BigInteger> wordsWithRemainder(int remainder) {
    int q = cell.q();
    BigInteger share = size().divide(BigInteger.valueOf(q == 3 ? 3 : 2));
    NavigableSet<BigInteger> counts = new TreeSet<>();
    for (int rank = Math.max(0, 2 * k - cell.n()); rank <= k; rank++) {
      for (BigInteger excess : excesses(rank, remainder)) {
        counts.add(share.add(excess));
      }
    }
    return counts;
  }

  private List<BigInteger> excesses(int rank, int remainder) {
    int h = rank / 2;
    if (cell.q() == 4) {
      BigInteger excess = power(2, 2 * k - rank - 1);
      return List.of(rank % 2 == 0 ? excess : excess.negate());
    }
    BigInteger unit = power(cell.q(), k - 1 - h);
    if (cell.q() == 3) {
      int factor = rank % 2 == 1 ? Math.min(1, remainder) : remainder == 0 ? 2 : -1;
      BigInteger excess = unit.multiply(BigInteger.valueOf(factor));
      return rank == 0 ? List.of(excess) : List.of(excess, excess.negate());
    }
    // A hyperbolic form vanishes on k - h dimensions, and an elliptic one on one fewer.
    List<BigInteger> excesses = new ArrayList<>(List.of(ZERO));
    if (rank % 2 == 0 && allowsDoublyEven(k - h)) {
      excesses.add(unit);
    }
    if (rank % 2 == 0 && h > 0 && allowsDoublyEven(k - h - 1)) {
      excesses.add(unit.negate());
    }
    return excesses;
  }

  /**
   * A doubly-even code is self-orthogonal, and reaches half its length only near multiples of 8.
   */
  private boolean allowsDoublyEven(int dimension) {
    int n = cell.n();
    return dimension <= n / 2 - ((n + 1) % 8 <= 2 ? 0 : 1)
        && (cell.d() % 4 == 0 || mayExist(n, dimension, cell.d() + 2));
  }
}
