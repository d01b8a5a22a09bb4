package org.codewright.table;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Witness;

/**
 * The checked bounds on the quantity that a query seeks: a size, a dimension, a distance or a
 * length.
 *
 * @param lower a lower bound on that quantity
 * @param upper an upper bound on it; a length has none until some code is found
 * @param witness the best code
 * @param proof why no code is much better
 * @param cell the row of the output folder that holds the code
 */
public record Answer(
    Status status,
    BigInteger lower,
    Optional<BigInteger> upper,
    Optional<Witness> witness,
    Optional<Proof> proof,
    Optional<Cell> cell) {
  /** What has been settled. */
  public enum Status {
    /** The bounds meet. */
    OPTIMAL,
    /** A code of the size asked for exists. */
    FOUND,
    /** It is proved that none does. */
    IMPOSSIBLE,
    /** Nothing of the kind is known: running out of time proves nothing. */
    OPEN;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
