package org.codewright.construct;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.codewright.algebra.Field;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;
import org.codewright.code.Space;
import org.codewright.work.InputException;

/** Goes through a space in dictionary order, and takes each word that is far from all before it. */
public final class Lexicode {
  private static final int MAX_REDUNDANCY = 26;
  private static final long MAX_TABLE_WORK = 1L << 32;
  private static final int MAX_WORDS = 1 << 22;
  private static final int MAX_WORDS_OF_ONE_WEIGHT = 1 << 18;

  private Lexicode() {}

  public static Construction code(Space space, int d) {
    InputException.check(d >= 1, "d must be at least 1, not %d", d);
    if (space.q() == 2 && space.weight().isEmpty()) {
      return binary(space.n(), d, MAX_REDUNDANCY)
          .orElseThrow(
              () ->
                  new InputException(
                      "this lexicode is past the limit of r = %d check bits, or of n 2^r = 2^32",
                      MAX_REDUNDANCY));
    }
    boolean constant = space.weight().isPresent();
    int limit = constant ? MAX_WORDS_OF_ONE_WEIGHT : MAX_WORDS;
    InputException.check(
        space.n() <= 4096 && space.size().compareTo(BigInteger.valueOf(limit)) <= 0,
        "a lexicode of this kind is past the limit of %d words to go through",
        limit);
    Code code = OrbitCode.ofWords(constant ? ofOneWeight(space, d) : overAnyAlphabet(space, d));
    return Construction.of(
        code, d, command(space.n(), d) + (constant ? " --w " + space.weight().getAsInt() : ""));
  }

  private static String command(int n, int d) {
    return "lexicode --n " + n + " --d " + d;
  }

  /**
   * A binary lexicode is linear. From the right, each column of H is the least number that is no
   * sum of d - 2 or fewer before it (Brualdi and Pless). Empty if that needs too many check bits.
   */
  static Optional<Construction> binary(int n, int d, int maxRedundancy) {
    if (d % 2 == 0 && n > 1) {
      return binary(n - 1, d - 1, maxRedundancy)
          .map(odd -> Construction.of(Extensions.extend(odd.code()), d, command(n, d)));
    }
    long[] columns = new long[Operations.length(n)];
    int[] checks = new int[maxRedundancy];
    // The fewest columns that sum to each syndrome.
    byte[] weights = {0};
    int r = 0;
    int column = 0;
    for (int position = n - 1; position >= 0; position--) {
      while (column < weights.length && weights[column] < d - 1) {
        column++;
      }
      if (column == weights.length) {
        if (r == maxRedundancy || (long) n << (r + 1) > MAX_TABLE_WORK) {
          return Optional.empty();
        }
        checks[r++] = position;
        weights = Arrays.copyOf(weights, 2 * column);
        Arrays.fill(weights, column, 2 * column, Byte.MAX_VALUE);
      }
      columns[position] = column;
      for (int s = 0; s < weights.length; s++) {
        weights[s] = (byte) Math.min(weights[s], weights[s ^ column] + 1);
      }
    }
    LinearCode code =
        LinearCode.checkedBy(Hamming.matrix(Field.of(2), r, columns), Arrays.copyOf(checks, r));
    return Optional.of(Construction.of(code, d, command(n, d)));
  }

  private static List<Word> overAnyAlphabet(Space space, int d) {
    int q = space.q();
    int size = space.size().intValueExact();
    BitSet close = new BitSet(size);
    List<Word> words = new ArrayList<>();
    for (int number = 0; number < size; number = close.nextClearBit(number)) {
      int[] symbols = new int[space.n()];
      for (int i = symbols.length - 1, rest = number; i >= 0; i--, rest /= q) {
        symbols[i] = rest % q;
      }
      words.add(Word.of(q, symbols));
      markSphere(close, q, number, size / q, d - 1);
    }
    return words;
  }

  /** Marks the numbers that differ in at most so many digits, from the given place value down. */
  private static void markSphere(BitSet marks, int q, int number, int topPlace, int radius) {
    marks.set(number);
    for (int place = topPlace; place > 0 && radius > 0; place /= q) {
      int digit = number / place % q;
      for (int symbol = 0; symbol < q; symbol++) {
        if (symbol != digit) {
          markSphere(marks, q, number + (symbol - digit) * place, place / q, radius - 1);
        }
      }
    }
  }

  private static List<Word> ofOneWeight(Space space, int d) {
    List<Word> words = new ArrayList<>();
    ConstantWeight.forEachWord(
        space,
        word -> {
          // A conflict is most likely with a recent word.
          int i = d <= 2 ? -1 : words.size() - 1;
          while (i >= 0 && words.get(i).distance(word) >= d) {
            i--;
          }
          if (i < 0) {
            words.add(word);
          }
        });
    return words;
  }
}
