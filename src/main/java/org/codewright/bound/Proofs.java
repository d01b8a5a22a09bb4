package org.codewright.bound;

import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.codewright.algebra.Rational;
import org.codewright.code.Parameters;
import org.codewright.evidence.Claim;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;
import org.codewright.verify.ProofChecker;

/** Makes proofs. Each rule is stated once, in the checker, which says what a step may claim. */
final class Proofs {
  private Proofs() {}

  static Proof by(Rule rule, Parameters cell, Proof... premises) {
    return by(rule, cell, List.of(premises), Map.of());
  }

  /** The proof that claims all that the rule gives. */
  static Proof by(
      Rule rule, Parameters cell, List<Proof> premises, Map<String, List<BigInteger>> data) {
    Proof draft = claiming(BigInteger.ONE, rule, cell, premises, data);
    return claiming(ProofChecker.supported(draft), rule, cell, premises, data);
  }

  /** A proof by contradiction, whose claim the finder chooses. */
  static Proof claiming(
      BigInteger atMost,
      Rule rule,
      Parameters cell,
      Collection<Proof> premises,
      Map<String, List<BigInteger>> data) {
    return new Proof(
        new Claim(cell, atMost),
        rule,
        List.copyOf(premises),
        Maps.transformValues(data, list -> list.stream().map(Rational::of).toList()));
  }

  /** The better proof, and the first of two that are equally good. */
  static Proof better(Proof first, Proof second) {
    return second.improves(first) ? second : first;
  }

  static Optional<Proof> best(Stream<Proof> proofs) {
    return proofs.reduce(Proofs::better);
  }
}
