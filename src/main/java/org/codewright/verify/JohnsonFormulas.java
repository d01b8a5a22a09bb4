package org.codewright.verify;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.codewright.support.Combinatorics.binomial;
import static org.codewright.support.Combinatorics.power;
import static org.codewright.support.Combinatorics.sphereVolume;

import java.math.BigInteger;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;

/** Johnson's bounds on codes of constant weight, and those on all codes that follow; for d ≤ n. */
final class JohnsonFormulas {
  private JohnsonFormulas() {}

  /**
   * Spheres of radius e = (d - 1) / 2 are disjoint. Of the words at distance e + 1 from a codeword,
   * those in no sphere are each shared by at most A(n,d,e+1) codewords.
   */
  static BigInteger johnson(Proof proof) {
    Parameters cell = proof.parameters();
    int q = cell.q();
    int n = cell.n();
    int d = cell.d();
    int e = (d - 1) / 2;
    Formulas.requireAffordable(cell, d);
    BigInteger outside = binomial(n, e + 1).multiply(power(q - 1, e + 1));
    if (d % 2 == 1) {
      outside = outside.subtract(binomial(d, e).multiply(wordsOfWeight(proof, d)));
    }
    BigInteger sharers = d % 2 == 0 ? BigInteger.valueOf(n / (e + 1)) : wordsOfWeight(proof, e + 1);
    return share(power(q, n), sphereVolume(q, n, e), outside, sharers);
  }

  /**
   * Mounits, Etzion and Litsyn's form for d = 2e + 2. The code may be taken to have even weights;
   * the count is of the words whose weight has the parity of e, out to distance e + 2.
   */
  static BigInteger refined(Proof proof) {
    Parameters cell = proof.parameters();
    int n = cell.n();
    int d = cell.d();
    int e = d / 2 - 1;
    Refutation.unless(cell.q() == 2 && d % 2 == 0, "it needs q = 2 and an even distance");
    Formulas.requireAffordable(cell, d);
    BigInteger outside =
        binomial(n, e + 2).subtract(binomial(d, e).multiply(wordsOfWeight(proof, d)));
    return share(power(2, n - 1), sphereVolume(2, n - 1, e), outside, wordsOfWeight(proof, e + 2));
  }

  private static BigInteger share(
      BigInteger space, BigInteger sphere, BigInteger outside, BigInteger sharers) {
    return space.multiply(sharers).divide(sphere.multiply(sharers).add(outside.max(ZERO)));
  }

  /** The nested floors, or a premise about A(n,d,w) if that is smaller. */
  private static BigInteger wordsOfWeight(Proof proof, int w) {
    Parameters cell = proof.parameters();
    BigInteger floors = nestedFloors(cell.q(), cell.n(), cell.d(), w);
    return cell.q() > 2
        ? floors
        : Certificates.optionalPremise(proof, Parameters.constantWeight(cell.n(), cell.d(), w))
            .map(floors::min)
            .orElse(floors);
  }

  /**
   * Bounds the words of weight w at distance d: some nonzero symbol in some position is shared by w
   * / (n (q - 1)) of them, and below weight d / 2 only one word is left.
   */
  static BigInteger nestedFloors(int q, int n, int d, int w) {
    BigInteger bound = ONE;
    for (int i = (d + 1) / 2; i <= w; i++) {
      bound =
          bound.multiply(BigInteger.valueOf((q - 1L) * (n - w + i))).divide(BigInteger.valueOf(i));
    }
    return bound;
  }

  static BigInteger packing(Parameters cell) {
    int w = lighterWeight(cell);
    Formulas.requireAffordable(cell, w);
    return nestedFloors(2, cell.n(), cell.d(), w);
  }

  /**
   * Two words share at most w - d/2 ones, and the total of the overlaps is least when the ones are
   * spread evenly over the columns. Sizes up to 2n are tried; the bound is 2^n if all pass.
   */
  static BigInteger overlap(Parameters cell) {
    long n = cell.n();
    long w = lighterWeight(cell);
    long shared = w - (cell.d() + 1) / 2;
    for (long size = 2; size <= 2 * n; size++) {
      long each = w * size / n;
      long fuller = w * size % n;
      if (n * each * (each - 1) + 2 * each * fuller > shared * size * (size - 1)) {
        return BigInteger.valueOf(size - 1);
      }
    }
    return power(2, cell.n());
  }

  /**
   * Words at distance 2w - 2 cover each pair of positions at most once. If w - 1 divides n - 1, it
   * divides every degree of the graph of uncovered pairs, which thus has none or at least w (w - 1)
   * / 2 edges.
   */
  static BigInteger hanani(Parameters cell) {
    long n = cell.n();
    long w = Certificates.weight(cell);
    Refutation.unless(
        w >= 2 && cell.d() >= 2 * w - 2 && (n - 1) % (w - 1) == 0,
        "it needs d = 2w - 2, with w - 1 dividing n - 1");
    long blocks = n * (n - 1) / (w * (w - 1));
    return BigInteger.valueOf(n * (n - 1) % (w * (w - 1)) == 0 ? blocks : blocks - 1);
  }

  private static int lighterWeight(Parameters cell) {
    int w = Certificates.weight(cell);
    return Math.min(w, cell.n() - w);
  }
}
