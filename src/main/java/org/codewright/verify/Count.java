package org.codewright.verify;

import java.math.BigInteger;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.function.IntFunction;

/**
 * A sum of term(i) A_i, with A_0 = 1 among them, that takes only certain values in a linear code.
 * For any threshold it is at most the value below, or at least the value above.
 */
public sealed interface Count {
  IntFunction<BigInteger> term();

  /** No possible value lies above this one and at or below the threshold. */
  BigInteger below(BigInteger threshold);

  /** No possible value lies above the threshold and below this one. */
  BigInteger above(BigInteger threshold);

  /** A multiple of the step. */
  record Multiple(IntFunction<BigInteger> term, BigInteger step) implements Count {
    @Override
    public BigInteger below(BigInteger threshold) {
      return threshold.subtract(threshold.mod(step));
    }

    @Override
    public BigInteger above(BigInteger threshold) {
      return below(threshold).add(step);
    }
  }

  /** A number of codewords, out of so many, that is one of a few values. */
  record Listed(IntFunction<BigInteger> term, NavigableSet<BigInteger> values, BigInteger size)
      implements Count {
    @Override
    public BigInteger below(BigInteger threshold) {
      return Objects.requireNonNullElse(values.floor(threshold), size.negate());
    }

    @Override
    public BigInteger above(BigInteger threshold) {
      return Objects.requireNonNullElse(values.higher(threshold), size.shiftLeft(1));
    }
  }
}
