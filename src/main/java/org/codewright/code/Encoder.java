package org.codewright.code;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.codewright.algebra.Echelon;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.work.InputException;

/**
 * The map from messages to codewords, and back. A linear code uses its own basis. In a list of
 * words, a message is the number of a word in base q, from 0; with a kernel, it is the number of a
 * coset, followed by a message for the kernel.
 */
public final class Encoder {
  private final Code code;
  private final int length;
  private final UnaryOperator<Word> forth;
  private final UnaryOperator<Word> back;

  private Encoder(Code code, int length, UnaryOperator<Word> forth, UnaryOperator<Word> back) {
    this.code = code;
    this.length = length;
    this.forth = forth;
    this.back = back;
  }

  /** The encoder of any code. A union of products is listed first. */
  public static Encoder of(Code code) {
    if (code instanceof LinearCode linear) {
      return new Encoder(code, linear.k(), linear::encode, linear::message);
    }
    if (code instanceof CheckDigitCode digit) {
      int k = code.n() - 1;
      return new Encoder(code, k, digit::encode, word -> Word.generate(code.q(), k, word::get));
    }
    return Cosets.unfold(code) instanceof OrbitCode orbits
        ? numbered(orbits)
        : new Encoder(code, code.n(), w -> w, w -> w);
  }

  private static Encoder numbered(OrbitCode code) {
    int q = code.q();
    List<Word> cosets = code.cosets();
    int digits = digitsFor(q, cosets.size());
    int k = code.kernel().size();
    Echelon kernel = k == 0 ? null : Matrix.of(Field.of(q), code.n(), code.kernel()).echelon();
    Map<Word, Integer> numbers = new HashMap<>();
    cosets.forEach(coset -> numbers.put(coset, numbers.size()));
    return new Encoder(
        code,
        digits + k,
        message -> {
          int number = 0;
          for (int i = 0; i < digits; i++) {
            number = number * q + message.get(i);
          }
          InputException.check(
              number < cosets.size(),
              "the code is too small for this message: the last starts with %s",
              digits(q, digits, cosets.size() - 1));
          Word rest = Word.generate(q, k, i -> message.get(digits + i));
          return kernel == null
              ? cosets.get(number)
              : cosets.get(number).plus(kernel.basis().combine(rest));
        },
        word -> {
          Word leader = kernel == null ? word : kernel.reduce(word);
          Word number = digits(q, digits, numbers.getOrDefault(leader, 0));
          return kernel == null ? number : number.concat(word.select(kernel.pivots()));
        });
  }

  private static int digitsFor(int q, int count) {
    int digits = 0;
    for (long room = 1; room < count; room *= q) {
      digits++;
    }
    return digits;
  }

  private static Word digits(int q, int length, int number) {
    int[] digits = new int[length];
    for (int i = length - 1, rest = number; i >= 0; i--, rest /= q) {
      digits[i] = rest % q;
    }
    return Word.of(q, digits);
  }

  /** The number of symbols in a message. */
  public int messageLength() {
    return length;
  }

  /** The codeword. Unless the size is a power of q, the last messages have none and are refused. */
  public Word encode(Word message) {
    checkShape("message", message, code.q(), length);
    return forth.apply(message);
  }

  static void checkShape(String noun, Word word, int q, int length) {
    if (word.length() != length) {
      throw new InputException("a %s has %d symbols, not %d", noun, length, word.length());
    }
    if (word.q() != q) {
      throw new InputException("a %s has an alphabet of %d symbols, not %d", noun, q, word.q());
    }
  }

  /** The message that encodes to the codeword. */
  public Word message(Word codeword) {
    InputException.check(code.contains(codeword), "%.80s is not a codeword", codeword);
    return back.apply(codeword);
  }
}
