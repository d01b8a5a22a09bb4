package org.codewright.search;

import java.math.BigInteger;
import java.util.Optional;
import org.codewright.code.Parameters;
import org.codewright.support.Combinatorics;
import org.codewright.work.InputException;

/** How large a code with the parameters can be; or, with a size, whether one so large exists. */
public record Question(Parameters parameters, Optional<BigInteger> size) {
  public Question {
    size.ifPresent(
        m -> InputException.check(m.signum() > 0, "the size must be at least 1, not %s", m));
  }

  /** The least dimension of a linear code over GF(q) with at least so many words. */
  public static int leastDimension(int q, BigInteger size) {
    return size.compareTo(BigInteger.ONE) <= 0
        ? 0
        : Combinatorics.floorLog(q, size.subtract(BigInteger.ONE)) + 1;
  }

  public static Question largest(Parameters parameters) {
    return new Question(parameters, Optional.empty());
  }

  public static Question exists(Parameters parameters, BigInteger size) {
    return new Question(parameters, Optional.of(size));
  }
}
