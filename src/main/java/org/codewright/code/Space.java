package org.codewright.code;

import java.math.BigInteger;
import java.util.OptionalInt;
import org.codewright.algebra.Word;
import org.codewright.support.Combinatorics;
import org.codewright.work.InputException;

/** The words of length n over q symbols; with a weight, only the binary words of that weight. */
public record Space(int q, int n, OptionalInt weight) {
  /** The greatest length. */
  public static final int MAX_LENGTH = 1 << 24;

  /** Refuses values past the limits, and a weight unless q is 2. */
  public Space {
    InputException.check(
        q >= 2 && q <= Word.MAX_Q, "q must be from 2 to %d, not %d", Word.MAX_Q, q);
    InputException.check(
        n >= 1 && n <= MAX_LENGTH, "n must be from 1 to %d, not %d", MAX_LENGTH, n);
    if (weight.isPresent()) {
      int w = weight.getAsInt();
      InputException.check(q == 2, "constant-weight codes are binary, but q is %d", q);
      InputException.check(w >= 0 && w <= n, "w must be from 0 to n = %d, not %d", n, w);
    }
  }

  /** All words of length n over q symbols. */
  public static Space hamming(int q, int n) {
    return new Space(q, n, OptionalInt.empty());
  }

  /** The binary words of length n and weight w. */
  public static Space johnson(int n, int w) {
    return new Space(2, n, OptionalInt.of(w));
  }

  /** The number of words. */
  public BigInteger size() {
    return weight.isPresent()
        ? Combinatorics.binomial(n, weight.getAsInt())
        : Combinatorics.power(q, n);
  }

  /** Whether the word has this alphabet and length, and the weight if there is one. */
  public boolean contains(Word word) {
    return word.q() == q
        && word.length() == n
        && (weight.isEmpty() || word.weight() == weight.getAsInt());
  }
}
