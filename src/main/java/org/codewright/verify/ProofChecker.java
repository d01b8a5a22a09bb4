package org.codewright.verify;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.codewright.algebra.Combinatorics;
import org.codewright.code.Parameters;
import org.codewright.evidence.Kind;
import org.codewright.evidence.Proof;

/**
 * Checks proofs of upper bounds in exact arithmetic. An instance remembers what it has accepted, so
 * that shared premises are checked once. Any thread may call it.
 */
public final class ProofChecker {
  private final Set<Proof> accepted =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  /**
   * Throws a {@link Refutation} unless the proof and all its premises hold. Exhaustive records and
   * a solver's word are taken as they stand: {@link Proof#restsOn} tells whether there are any.
   */
  public void check(Proof proof) {
    if (accepted.contains(proof)) {
      return;
    }
    proof.premises().forEach(this::check);
    if (proof.rule().kind().compareTo(Kind.EXHAUSTIVE) < 0) {
      BigInteger supported = supported(proof);
      Refutation.unless(
          supported.compareTo(proof.atMost()) <= 0, "%s gives only %s", proof, supported);
    }
    accepted.add(proof);
  }

  private static BigInteger supported(Proof proof) {
    Parameters p = proof.parameters();
    return switch (proof.rule()) {
      case HAMMING ->
          Combinatorics.power(p.q(), p.n())
              .divide(Combinatorics.sphereVolume(p.q(), p.n(), (p.d() - 1) / 2));
      case SINGLETON -> Combinatorics.power(p.q(), Math.max(0, p.n() - p.d() + 1));
      default -> throw new Refutation("%s: the checker does not know this rule", proof);
    };
  }
}
