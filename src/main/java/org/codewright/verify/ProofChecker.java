package org.codewright.verify;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.codewright.code.Parameters;
import org.codewright.evidence.Kind;
import org.codewright.evidence.Proof;
import org.codewright.support.Combinatorics;

/**
 * Checks proofs of upper bounds in exact arithmetic. An instance remembers what it has accepted, so
 * that shared premises are checked once. Any thread may call it.
 */
public final class ProofChecker {
  /** The greatest length of a cell, beyond which even q^n takes too long to write down. */
  public static final int MAX_LENGTH = 1 << 20;

  private final Set<Proof> accepted =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  /**
   * Throws a {@link Refutation} unless the proof and all its premises hold. Exhaustive records and
   * a solver's word are taken as they stand: {@link Proof#restsOn} tells whether there are any.
   */
  public void check(Proof proof) {
    // A stack of our own, because a file may chain more premises than the thread's stack holds.
    Deque<Proof> pending = new ArrayDeque<>(List.of(proof));
    while (!pending.isEmpty()) {
      Proof next = pending.element();
      if (accepted.contains(next)) {
        pending.pop();
      } else if (accepted.containsAll(next.premises())) {
        checkStep(next);
        accepted.add(next);
      } else {
        next.premises().forEach(pending::push);
      }
    }
  }

  private static void checkStep(Proof proof) {
    Refutation.unless(proof.atMost().signum() > 0, "%s: one word is always a code", proof);
    if (proof.rule().kind().compareTo(Kind.EXHAUSTIVE) >= 0) {
      return;
    }
    BigInteger supported;
    try {
      supported = supported(proof);
    } catch (Refutation e) {
      throw new Refutation("%s: %s", proof, e.getMessage());
    }
    Refutation.unless(
        supported.compareTo(proof.atMost()) <= 0, "%s gives only %s", proof, supported);
  }

  /**
   * The bound that the last step of a proof gives, if its premises are true. A rule that argues by
   * contradiction refutes a code just larger than the claim, and so gives the claim or throws.
   */
  public static BigInteger supported(Proof proof) {
    Parameters cell = proof.parameters();
    Refutation.unless(cell.n() <= MAX_LENGTH, "the length is above %d", MAX_LENGTH);
    if (cell.d() > cell.n()) {
      return BigInteger.ONE;
    }
    BigInteger bound =
        switch (proof.rule()) {
          case HAMMING -> Formulas.hamming(cell);
          case SINGLETON -> Formulas.singleton(cell);
          case PLOTKIN -> Formulas.plotkin(cell);
          case ELIAS -> Formulas.elias(cell, Certificates.integer(proof, "radius", cell.n()));
          case GRIESMER -> Formulas.griesmer(cell);
          case JOHNSON -> JohnsonFormulas.johnson(proof);
          case JOHNSON_REFINED -> JohnsonFormulas.refined(proof);
          case PACKING -> JohnsonFormulas.packing(cell);
          case OVERLAP -> JohnsonFormulas.overlap(cell);
          case HANANI -> JohnsonFormulas.hanani(cell);
          case LLOYD -> Formulas.lloyd(cell);
          case RESIDUAL -> LinearCodes.residual(proof);
          case DUAL_DISTANCE -> LinearCodes.dualDistance(proof);
          case DELSARTE, SIZE_RESIDUE, HOLES, SCHRIJVER, QUADRUPLES, LINEAR_PROGRAM -> {
            Programs.check(proof, other -> Certificates.premise(proof, other));
            yield proof.atMost();
          }
          case SHORTENING -> Derivations.shortening(proof);
          case PUNCTURING -> Derivations.puncturing(proof);
          case INCLUSION -> Derivations.inclusion(proof);
          case PARITY -> Derivations.parity(proof);
          case COMPLEMENT -> Derivations.complement(proof);
          case SPLITTING -> Derivations.splitting(proof);
          case BASSALYGO -> Derivations.bassalygo(proof);
          case LENGTHENING, COLUMN_SEARCH, CP_SAT ->
              throw new Refutation("only the search itself can confirm this");
        };
    return cell.isLinear()
        ? Combinatorics.power(cell.q(), Combinatorics.floorLog(cell.q(), bound))
        : bound;
  }
}
