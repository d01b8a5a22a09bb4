package org.codewright.code;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Consumer;
import org.codewright.algebra.Word;
import org.codewright.support.Combinatorics;
import org.codewright.work.InputException;

/**
 * The words whose last symbol is the sum of the others plus an offset, modulo q. It reaches A(n,2)
 * = q^(n-1) over alphabets that are no field, where it is too large to list.
 */
public record CheckDigitCode(int q, int n, int offset) implements Code {
  /** Refuses an offset that is no symbol. */
  public CheckDigitCode {
    Space space = Space.hamming(q, n);
    InputException.check(
        offset >= 0 && offset < space.q(),
        "the offset must be from 0 to %d, not %d",
        q - 1,
        offset);
  }

  /** The message of n - 1 symbols, followed by its check digit. */
  public Word encode(Word message) {
    Encoder.checkShape("message", message, q, n - 1);
    long sum = Arrays.stream(message.symbols()).asLongStream().sum() + offset;
    return message.concat(Word.of(q, (int) (sum % q)));
  }

  @Override
  public BigInteger size() {
    return Combinatorics.power(q, n - 1);
  }

  @Override
  public boolean contains(Word word) {
    return word.q() == q
        && word.length() == n
        && encode(Word.generate(q, n - 1, word::get)).equals(word);
  }

  @Override
  public void forEachWord(Consumer<Word> action) {
    int[] message = new int[n - 1];
    for (int carry = 0; carry >= 0; ) {
      action.accept(encode(Word.of(q, message)));
      for (carry = n - 2; carry >= 0 && ++message[carry] == q; carry--) {
        message[carry] = 0;
      }
    }
  }
}
