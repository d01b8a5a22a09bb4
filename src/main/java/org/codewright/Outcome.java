package org.codewright;

import java.math.BigInteger;
import java.util.Optional;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Witness;

/** What a {@link Search} settled. Every code and proof in it has passed the checker. */
public sealed interface Outcome {
  /**
   * The bounds meet.
   *
   * @param value the size, dimension, distance or length that was sought
   * @param witness a code that reaches it
   * @param proof why none is better; absent only for a length that equals the dimension
   */
  record Optimal(BigInteger value, Witness witness, Optional<Proof> proof) implements Outcome {}

  /** A code has at least the size that was asked for. */
  record Found(Witness witness) implements Outcome {}

  /** No code has the size that was asked for. {@link Proof#restsOn} says how sure that is. */
  record Impossible(Proof proof) implements Outcome {}

  /**
   * The budget ended, or nothing was left to try, which proves nothing.
   *
   * @param lower a lower bound on what was sought
   * @param upper an upper bound on it; a length has none until some code is found
   * @param witness the best code
   * @param proof why no code is much better
   */
  record Open(
      BigInteger lower,
      Optional<BigInteger> upper,
      Optional<Witness> witness,
      Optional<Proof> proof)
      implements Outcome {}
}
