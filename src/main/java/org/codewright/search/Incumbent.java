package org.codewright.search;

import java.math.BigInteger;
import java.util.Optional;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Witness;

/**
 * The bounds on one question, which all methods read and improve.
 *
 * @param ledger holds them, and also the codes of neighbouring cells to start from
 */
public record Incumbent(Question question, Ledger ledger) {
  public Parameters parameters() {
    return question.parameters();
  }

  public Optional<Witness> witness() {
    return ledger.witness(parameters());
  }

  /** The size of the best code, or 0 if there is none yet. */
  public BigInteger lower() {
    return ledger.lower(parameters());
  }

  public BigInteger upper() {
    return ledger.upper(parameters());
  }

  /** The least size worth deciding: the one asked for, or else the next above the best code. */
  public BigInteger goal() {
    return question.size().orElseGet(() -> nextSize(lower()));
  }

  private BigInteger nextSize(BigInteger size) {
    return parameters().isLinear() && size.signum() > 0
        ? size.multiply(BigInteger.valueOf(parameters().q()))
        : size.add(BigInteger.ONE);
  }

  /** Whether the question is answered. */
  public boolean settled() {
    BigInteger goal = goal();
    return upper().compareTo(goal) < 0
        || (question.size().isPresent() && lower().compareTo(goal) >= 0);
  }

  /**
   * Offers a code with the question's parameters; see {@link Ledger#offer(Parameters, Witness)}.
   */
  public boolean offer(Witness witness) {
    return ledger.offer(parameters(), witness);
  }

  /** Offers a proof, about this cell or any other. */
  public boolean offer(Proof proof) {
    return ledger.offer(proof);
  }
}
