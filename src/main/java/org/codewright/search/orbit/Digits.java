package org.codewright.search.orbit;

import com.google.common.math.IntMath;
import org.codewright.algebra.Field;
import org.codewright.algebra.Word;
import org.codewright.code.Isometry;

/**
 * Words over GF(p^m) as vectors over GF(p), with all the digits in one long. For an odd p each
 * digit has a spare bit, so that one addition of longs adds two vectors.
 */
final class Digits {
  static final int CHUNK_BITS = 12;

  final int p;
  final int q;
  final int n;

  /** The digits of a symbol, and of a word. */
  final int degree;

  final int length;

  /** The bits of a digit, and the digits of a chunk. */
  final int width;

  final int perChunk;

  private final long ones;
  private final long symbolTops;
  private final long symbolLows;

  /** The number in base p of each chunk, whose digits need not be reduced. */
  private final short[] numbers = new short[1 << CHUNK_BITS];

  private final int chunkValues;

  Digits(int q, int n) {
    Field field = Field.of(q);
    this.q = q;
    this.n = n;
    p = field.characteristic();
    degree = field.degree();
    length = n * degree;
    width = width(p);
    perChunk = CHUNK_BITS / width;
    chunkValues = IntMath.pow(p, perChunk);
    long units = 0;
    long tops = 0;
    for (int i = 0; i < length; i++) {
      units |= unit(i);
      tops |= i % degree == degree - 1 ? unit(i) << (width - 1) : 0;
    }
    ones = units;
    symbolTops = tops;
    symbolLows = ones * ((1 << width) - 1) & ~tops;
    for (int chunk = 1; chunk < numbers.length; chunk++) {
      numbers[chunk] = (short) (get(chunk, 0) % p + p * numbers[chunk >> width]);
    }
  }

  private static int width(int p) {
    return p == 2 ? 1 : Integer.SIZE + 1 - Integer.numberOfLeadingZeros(p);
  }

  /** Whether such words are vectors, and fit. */
  static boolean fit(int q, int n) {
    return Field.exists(q)
        && CHUNK_BITS % width(Field.of(q).characteristic()) == 0
        && n * Field.of(q).degree() * width(Field.of(q).characteristic()) <= Long.SIZE;
  }

  long unit(int digit) {
    return 1L << (width * digit);
  }

  int get(long vector, int digit) {
    return (int) (vector >>> (width * digit)) & ((1 << width) - 1);
  }

  long add(long a, long b) {
    if (p == 2) {
      return a ^ b;
    }
    long sum = a + b;
    return sum - p * (((sum + ones * ((1 << (width - 1)) - p)) >>> (width - 1)) & ones);
  }

  /** The sum plus the factor times the vector. */
  long addMultiple(long sum, int factor, long vector) {
    long total = sum;
    for (int i = 0; i < factor; i++) {
      total = add(total, vector);
    }
    return total;
  }

  long negate(long vector) {
    return p == 2 ? vector : add(0, p * ones - vector);
  }

  /** The number of symbols that are not 0. */
  int weight(long vector) {
    return Long.bitCount((((vector & symbolLows) + symbolLows) | vector) & symbolTops);
  }

  /** The number whose digits in base p are those of a + b, which lie in the first four chunks. */
  int numberOfSum(long a, long b) {
    if (p == 2) {
      return (int) (a ^ b);
    }
    long sum = a + b;
    int high = chunk(sum, 2) + chunkValues * chunk(sum, 3);
    return chunk(sum, 0) + chunkValues * (chunk(sum, 1) + chunkValues * high);
  }

  /** The number of one chunk of the vector. */
  int chunk(long vector, int index) {
    return numbers[(int) (vector >>> (CHUNK_BITS * index)) & ((1 << CHUNK_BITS) - 1)];
  }

  /** The vector with the digits of the number in base p. */
  long vector(int number) {
    if (p == 2) {
      return number;
    }
    long vector = 0;
    for (int rest = number, digit = 0; rest != 0; rest /= p, digit++) {
      vector += rest % p * unit(digit);
    }
    return vector;
  }

  /** The word with the symbol at the position, and 0 elsewhere. */
  long at(int position, int symbol) {
    return vector(symbol) << (width * degree * position);
  }

  long pack(Word word) {
    long vector = 0;
    for (int i = 0; i < n; i++) {
      vector |= at(i, word.get(i));
    }
    return vector;
  }

  Word unpack(long vector) {
    long mask = unit(degree) - 1;
    return Word.generate(q, n, i -> numberOfSum(vector >>> (width * degree * i) & mask, 0));
  }

  /** The images of the unit vectors under the additive part of a map that is affine. */
  long[] columns(Isometry map) {
    long[] columns = new long[length];
    for (int i = 0; i < n; i++) {
      long back = negate(at(map.target(i), map.symbol(i, 0)));
      for (int j = 0, unit = 1; j < degree; j++, unit *= p) {
        columns[degree * i + j] = add(at(map.target(i), map.symbol(i, unit)), back);
      }
    }
    return columns;
  }

  /** The combination of the columns whose coefficients are the vector's digits. */
  long apply(long[] columns, long vector) {
    long sum = 0;
    for (long rest = vector; rest != 0; ) {
      int digit = Long.numberOfTrailingZeros(rest) / width;
      int factor = get(rest, digit);
      sum = addMultiple(sum, factor, columns[digit]);
      rest -= factor * unit(digit);
    }
    return sum;
  }
}
