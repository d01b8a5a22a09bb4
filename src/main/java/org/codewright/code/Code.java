package org.codewright.code;

import java.math.BigInteger;
import java.util.function.Consumer;
import org.codewright.algebra.Word;

/**
 * An immutable, nonempty set of words of one length. A code claims no distance: that is checked.
 *
 * <p>Two codes with the same words need not be {@code equals}.
 */
public sealed interface Code
    permits LinearCode, OrbitCode, ProductUnion, CheckDigitCode, WholeSpace {
  /** The number of symbols. */
  int q();

  /** The length. */
  int n();

  /** The number of words. */
  BigInteger size();

  /** Whether the word is a codeword. One of another length or alphabet is not. */
  boolean contains(Word word);

  /** Visits each word once, in a fixed order, without holding them all. Mind the size first. */
  void forEachWord(Consumer<Word> action);
}
