package org.codewright.algebra;

import static java.util.Objects.checkIndex;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.codewright.work.InputException;
import org.jspecify.annotations.Nullable;

/**
 * An immutable word over the symbols 0 to q - 1, for q up to 256.
 *
 * <p>Positions count from 0, from the left. A binary word is packed with position i in bit i mod 64
 * of block i / 64; other words take a byte to a symbol. Arithmetic is that of {@link Field}, and
 * needs q to be a prime power.
 */
public final class Word implements Comparable<Word> {
  /** The largest alphabet. */
  public static final int MAX_Q = 256;

  private static final long LOW_BITS = 0x7f7f7f7f7f7f7f7fL;

  private final int q;
  private final int length;
  private final long[] blocks;

  private Word(int q, int length, long[] blocks) {
    this.q = q;
    this.length = length;
    this.blocks = blocks;
  }

  /** The word that is 0 everywhere. */
  public static Word zero(int q, int length) {
    if (q < 2 || q > MAX_Q || length < 0) {
      throw new InputException("no word has q = %d, n = %d", q, length);
    }
    return new Word(q, length, new long[blocksFor(q, length)]);
  }

  private static int blocksFor(int q, int length) {
    return q == 2 ? (length + 63) >>> 6 : (length + 7) >>> 3;
  }

  /** The word with a 1 at the position and 0 elsewhere. */
  public static Word unit(int q, int length, int position) {
    return zero(q, length).with(position, 1);
  }

  /** The word with these symbols. */
  public static Word of(int q, int... symbols) {
    return generate(q, symbols.length, i -> symbols[i]);
  }

  /** The word whose symbol at each position the function gives, asked from left to right. */
  public static Word generate(int q, int length, IntUnaryOperator symbolAt) {
    Word word = zero(q, length);
    for (int i = 0; i < length; i++) {
      word.set(i, symbolAt.applyAsInt(i));
    }
    return word;
  }

  /** The binary word packed in the blocks. Bits past the length must be 0. */
  public static Word ofBits(int length, long... blocks) {
    if (length < 0
        || blocks.length != blocksFor(2, length)
        || (length % 64 != 0 && blocks[length / 64] >>> (length % 64) != 0)) {
      throw new InputException("the bits do not fit the length %d", length);
    }
    return new Word(2, length, blocks.clone());
  }

  /** Reads what {@link #toString} writes: digits, or numbers between spaces or commas. */
  public static Word parse(int q, String text) {
    CharMatcher separator = CharMatcher.whitespace().or(CharMatcher.is(','));
    if (q <= 10) {
      String digits = separator.removeFrom(text);
      return generate(
          q,
          digits.length(),
          i -> {
            int digit = digits.charAt(i) - '0';
            return digit >= 0 && digit < q ? digit : noSymbol(q, digits.substring(i, i + 1), i);
          });
    }
    List<String> parts = Splitter.on(separator).omitEmptyStrings().splitToList(text);
    return generate(
        q,
        parts.size(),
        i -> {
          Integer value = Ints.tryParse(parts.get(i));
          return value != null && value >= 0 && value < q ? value : noSymbol(q, parts.get(i), i);
        });
  }

  private static int noSymbol(int q, String text, int position) {
    throw new InputException(
        "'%.20s' at position %d is not a symbol from 0 to %d", text, position + 1, q - 1);
  }

  private void set(int position, int symbol) {
    if (symbol < 0 || symbol >= q) {
      noSymbol(q, Integer.toString(symbol), position);
    }
    long change = get(position) ^ symbol;
    if (q == 2) {
      blocks[position >>> 6] ^= change << position;
    } else {
      blocks[position >>> 3] ^= change << (8 * position);
    }
  }

  /** The number of symbols in the alphabet. */
  public int q() {
    return q;
  }

  /** The number of positions. */
  public int length() {
    return length;
  }

  /** The symbol at the position. */
  public int get(int position) {
    checkIndex(position, length);
    return q == 2
        ? (int) (blocks[position >>> 6] >>> position) & 1
        : (int) (blocks[position >>> 3] >>> (8 * position)) & 0xff;
  }

  /** A copy of the symbols. */
  public int[] symbols() {
    int[] symbols = new int[length];
    Arrays.setAll(symbols, this::get);
    return symbols;
  }

  /** A binary word of length at most 64, with position i in bit i. */
  public long bits() {
    InputException.check(
        q == 2 && length <= 64, "only a binary word of length up to 64 fits a long");
    return length == 0 ? 0 : blocks[0];
  }

  /** A copy of the packed blocks of a binary word. */
  public long[] blocks() {
    InputException.check(q == 2, "only a binary word has blocks of bits");
    return blocks.clone();
  }

  /** The number of positions that are not 0. */
  public int weight() {
    int weight = 0;
    for (long block : blocks) {
      weight += nonzeroSymbols(block);
    }
    return weight;
  }

  /** The Hamming distance. */
  public int distance(Word other) {
    checkShape(other);
    int distance = 0;
    for (int i = 0; i < blocks.length; i++) {
      distance += nonzeroSymbols(blocks[i] ^ other.blocks[i]);
    }
    return distance;
  }

  private int nonzeroSymbols(long block) {
    return Long.bitCount(q == 2 ? block : (((block & LOW_BITS) + LOW_BITS) | block) & ~LOW_BITS);
  }

  /** The positions that are not 0, in order. */
  public int[] support() {
    int[] support = new int[weight()];
    for (int i = 0, found = 0; found < support.length; i++) {
      if (get(i) != 0) {
        support[found++] = i;
      }
    }
    return support;
  }

  /** This word with another symbol at one position. */
  public Word with(int position, int symbol) {
    Word copy = new Word(q, length, blocks.clone());
    copy.set(position, symbol);
    return copy;
  }

  /** This word followed by the other, which has the same alphabet. */
  public Word concat(Word other) {
    if (q != other.q) {
      throw new InputException("words over %d and %d symbols cannot be joined", q, other.q);
    }
    return generate(q, length + other.length, i -> i < length ? get(i) : other.get(i - length));
  }

  /** The symbols at the positions, in the order given. */
  public Word select(int... positions) {
    return generate(q, positions.length, i -> get(positions[i]));
  }

  /** The sum, position by position. */
  public Word plus(Word other) {
    return plusMultiple(1, other);
  }

  /** The difference, position by position. */
  public Word minus(Word other) {
    return plusMultiple(Field.of(q).negate(1), other);
  }

  /** The multiple by an element of the field. */
  public Word times(int factor) {
    return zero(q, length).plusMultiple(factor, this);
  }

  /** This word plus the factor times the other. */
  public Word plusMultiple(int factor, Word other) {
    checkShape(other);
    if (factor < 0 || factor >= q) {
      throw new InputException("the factor must be from 0 to %d, not %d", q - 1, factor);
    }
    if (factor == 0) {
      return this;
    }
    if (factor == 1 && Integer.bitCount(q) == 1) {
      long[] sum = blocks.clone();
      for (int i = 0; i < sum.length; i++) {
        sum[i] ^= other.blocks[i];
      }
      return new Word(q, length, sum);
    }
    Field field = Field.of(q);
    return generate(q, length, i -> field.add(get(i), field.multiply(factor, other.get(i))));
  }

  /** The standard inner product. */
  public int dot(Word other) {
    checkShape(other);
    int sum = 0;
    if (q == 2) {
      for (int i = 0; i < blocks.length; i++) {
        sum += Long.bitCount(blocks[i] & other.blocks[i]);
      }
      return sum & 1;
    }
    Field field = Field.of(q);
    for (int i = 0; i < length; i++) {
      sum = field.add(sum, field.multiply(get(i), other.get(i)));
    }
    return sum;
  }

  private void checkShape(Word other) {
    if (q != other.q || length != other.length) {
      throw new InputException("the words lie in different spaces");
    }
  }

  /** Dictionary order, among words of one space. */
  @Override
  public int compareTo(Word other) {
    checkShape(other);
    int block = Arrays.mismatch(blocks, other.blocks);
    if (block < 0) {
      return 0;
    }
    int bit = Long.numberOfTrailingZeros(blocks[block] ^ other.blocks[block]);
    int position = q == 2 ? 64 * block + bit : 8 * block + bit / 8;
    return get(position) - other.get(position);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Word other
        && q == other.q
        && length == other.length
        && Arrays.equals(blocks, other.blocks);
  }

  @Override
  public int hashCode() {
    long hash = length;
    for (long block : blocks) {
      hash = (Long.rotateLeft(hash, 29) ^ block) * 0x9e3779b97f4a7c15L;
    }
    return (int) (hash ^ (hash >>> 32));
  }

  /** Digits alone, or numbers between spaces when q is above 10. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(length);
    for (int i = 0; i < length; i++) {
      if (q > 10 && i > 0) {
        text.append(' ');
      }
      text.append(get(i));
    }
    return text.toString();
  }
}
