package org.codewright.verify;

import static org.codewright.support.Combinatorics.binomial;
import static org.codewright.support.Combinatorics.power;

import java.math.BigInteger;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;

/** The rules that carry a bound from one cell to another, for d ≤ n. */
final class Derivations {
  private Derivations() {}

  static BigInteger shortening(Proof proof) {
    Parameters cell = proof.parameters();
    Proof premise = Certificates.onlyPremise(proof);
    Parameters from = premise.parameters();
    int n = cell.n();
    if (cell.weight().isEmpty()) {
      require(from.n() < n && from.equals(cell.with(from.n(), cell.d())), from);
      return premise.atMost().multiply(power(cell.q(), n - from.n()));
    }
    // Some position holds a one in w / n of the words, and some a zero in (n - w) / n of them.
    int w = Certificates.weight(cell);
    int left = Certificates.weight(from);
    require(from.n() == n - 1 && from.d() == cell.d() && (left == w || left == w - 1), from);
    return premise
        .atMost()
        .multiply(BigInteger.valueOf(n))
        .divide(BigInteger.valueOf(left == w ? n - w : w));
  }

  static BigInteger puncturing(Proof proof) {
    Parameters cell = proof.parameters();
    Proof premise = Certificates.onlyPremise(proof);
    Parameters from = premise.parameters();
    int deleted = cell.d() - from.d();
    require(
        cell.weight().isEmpty()
            && deleted > 0
            && from.equals(cell.with(cell.n() - deleted, from.d())),
        from);
    return premise.atMost();
  }

  static BigInteger inclusion(Proof proof) {
    Parameters cell = proof.parameters();
    Proof premise = Certificates.onlyPremise(proof);
    Parameters from = premise.parameters();
    require(
        from.q() == cell.q()
            && from.n() >= cell.n()
            && from.d() <= cell.d()
            && (cell.isLinear() || !from.isLinear())
            && (from.weight().isEmpty() || from.weight().equals(cell.weight())),
        from);
    return premise.atMost();
  }

  /** The converse, from odd distance to even, is puncturing or inclusion. */
  static BigInteger parity(Proof proof) {
    Parameters cell = proof.parameters();
    Refutation.unless(cell.q() == 2 && cell.d() % 2 == 1, "it needs q = 2 and an odd distance");
    int length = cell.weight().isPresent() ? cell.n() : cell.n() + 1;
    return Certificates.premise(proof, cell.with(length, cell.d() + 1));
  }

  static BigInteger complement(Proof proof) {
    Parameters cell = proof.parameters();
    int zeros = cell.n() - Certificates.weight(cell);
    return Certificates.premise(proof, Parameters.constantWeight(cell.n(), cell.d(), zeros));
  }

  static BigInteger splitting(Proof proof) {
    Parameters cell = proof.parameters();
    int n = cell.n();
    int w = Certificates.weight(cell);
    Refutation.unless(w > 0 && w < n, "it needs 0 < w < n");
    return Certificates.premise(proof, Parameters.constantWeight(n - 1, cell.d(), w))
        .add(Certificates.premise(proof, Parameters.constantWeight(n - 1, cell.d(), w - 1)));
  }

  /**
   * A code of even distance may be taken to have even weights, so only the 2^(n-1) translates of
   * the right parity hold words of weight w.
   */
  static BigInteger bassalygo(Proof proof) {
    Parameters cell = proof.parameters();
    Proof premise = Certificates.onlyPremise(proof);
    Parameters from = premise.parameters();
    int w = Certificates.weight(from);
    require(cell.q() == 2 && from.n() == cell.n() && from.d() == cell.d(), from);
    Formulas.requireAffordable(cell, Math.min(w, cell.n() - w));
    return premise.atMost().shiftLeft(cell.n() - 1 + cell.d() % 2).divide(binomial(cell.n(), w));
  }

  private static void require(boolean fits, Parameters from) {
    Refutation.unless(fits, "the rule does not lead here from %s", from);
  }
}
