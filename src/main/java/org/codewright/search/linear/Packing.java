package org.codewright.search.linear;

import java.util.Arrays;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.codewright.algebra.Field;
import org.codewright.algebra.Word;

/**
 * Arithmetic on many symbols of GF(q) at once, each in a lane of a long. A longer vector is an
 * array of such limbs.
 *
 * <p>A lane holds the symbol's digits in base p. Each symbol has one pattern, so in any field the
 * distance of two limbs is the weight of their exclusive or. GF(2), GF(3) and GF(4) also multiply
 * without a loop.
 */
final class Packing {
  private static final ConcurrentMap<Integer, Packing> PACKINGS = new ConcurrentHashMap<>();
  private static final long EVEN_BITS = 0x5555555555555555L;

  final Field field;
  final int q;

  /** The bits of a lane. */
  final int width;

  /** The lanes of a limb. */
  final int lanes;

  private final int p;
  private final int digitWidth;
  private final int laneMask;
  private final long digitOnes;
  private final long laneTops;
  private final long belowTops;
  private final int[] patterns;
  private final int[] symbols;

  private Packing(Field field) {
    this.field = field;
    q = field.order();
    p = field.characteristic();
    // Past GF(3) a digit has a spare bit, which takes the carry of a sum.
    digitWidth = p <= 3 ? p - 1 : 33 - Integer.numberOfLeadingZeros(p);
    width = digitWidth * field.degree();
    lanes = 64 / width;
    laneMask = (1 << width) - 1;
    digitOnes = ones(digitWidth, lanes * field.degree());
    laneTops = ones(width, lanes) << (width - 1);
    belowTops = laneTops - ones(width, lanes);
    patterns = new int[q];
    symbols = new int[1 << width];
    for (int symbol = 1; symbol < q; symbol++) {
      patterns[symbol] = symbol % p | patterns[symbol / p] << digitWidth;
      symbols[patterns[symbol]] = symbol;
    }
  }

  static Packing of(int q) {
    return PACKINGS.computeIfAbsent(q, order -> new Packing(Field.of(order)));
  }

  private static long ones(int step, int count) {
    long ones = 0;
    for (int i = 0; i < count; i++) {
      ones |= 1L << (i * step);
    }
    return ones;
  }

  int limbs(int length) {
    return (length + lanes - 1) / lanes;
  }

  /** About how many steps a multiple of one limb takes to add to another. */
  int stepCost() {
    return q == 2 ? 1 : q <= 4 ? 3 : 2 * lanes;
  }

  int weight(long x) {
    return Long.bitCount(q == 2 ? x : (((x & belowTops) + belowTops) | x) & laneTops);
  }

  int weight(long[] vector) {
    int weight = 0;
    for (long limb : vector) {
      weight += weight(limb);
    }
    return weight;
  }

  long plus(long x, long y) {
    if (p == 2) {
      return x ^ y;
    }
    if (p == 3) {
      long mixed = (x | y >>> 1) ^ (x >>> 1 | y);
      return ((((x | y) >>> 1) ^ mixed) & EVEN_BITS) | ((((x | y) ^ mixed) & EVEN_BITS) << 1);
    }
    long sum = x + y;
    long overflows = (sum + digitOnes * ((1L << (digitWidth - 1)) - p)) >>> (digitWidth - 1);
    return sum - (overflows & digitOnes) * p;
  }

  long times(int factor, long x) {
    if (q == 2) {
      return x & -factor;
    }
    if (q <= 4) {
      long swapped = ((x >>> 1) & EVEN_BITS) | ((x & EVEN_BITS) << 1);
      long twice = q == 3 ? swapped : swapped ^ (x & ~EVEN_BITS);
      return (x & -(factor & 1)) ^ (twice & -(factor >> 1));
    }
    long product = 0;
    for (long rest = factor == 0 ? 0 : x, shift = 0; rest != 0; rest >>>= width, shift += width) {
      product |= (long) patterns[field.multiply(factor, symbolAt(rest, 0))] << shift;
    }
    return product;
  }

  long negative(long x) {
    return p == 2 ? x : times(p - 1, x);
  }

  /** The multiple of a nonzero limb whose first nonzero symbol is 1. */
  long normalised(long x) {
    return q == 2 ? x : times(field.inverse(symbolAt(x, leadingShift(x))), x);
  }

  /** Where the first nonzero lane starts. */
  int leadingShift(long x) {
    int bit = Long.numberOfTrailingZeros(x);
    return width <= 2 ? bit & -width : bit - bit % width;
  }

  /** The number of the lane that starts at the bit. */
  int laneOf(int shift) {
    return width <= 2 ? shift >> (width - 1) : shift / width;
  }

  /** The symbol of the lane that starts at the bit. */
  int symbolAt(long x, int shift) {
    int pattern = (int) (x >>> shift) & laneMask;
    return q <= 4 ? pattern : symbols[pattern];
  }

  /** The limb with one nonzero lane. */
  long single(int lane, int symbol) {
    return (long) patterns[symbol] << (lane * width);
  }

  /** All bits of the lane that starts at the bit. */
  long laneAt(int shift) {
    return (long) laneMask << shift;
  }

  /** The next limb when the lanes count in base q, the first lane fastest. */
  long successor(long x) {
    if (p == 2) {
      return x + 1;
    }
    long rest = x;
    int lane = 0;
    for (; symbolAt(rest, lane * width) == q - 1; lane++) {
      rest &= ~laneAt(lane * width);
    }
    return (rest & ~laneAt(lane * width)) | single(lane, symbolAt(rest, lane * width) + 1);
  }

  int get(long[] vector, int position) {
    return symbolAt(vector[position / lanes], position % lanes * width);
  }

  /** Adds the symbol at the position. */
  void add(long[] vector, int position, int symbol) {
    int limb = position < lanes ? 0 : position / lanes;
    vector[limb] = plus(vector[limb], single(position - limb * lanes, symbol));
  }

  /** Adds a multiple of the source to the target. */
  void addMultiple(long[] target, int factor, long[] source) {
    for (int i = 0; i < target.length; i++) {
      target[i] = plus(target[i], times(factor, source[i]));
    }
  }

  long[] pack(Word word) {
    if (q == 2) {
      return Arrays.copyOf(word.blocks(), limbs(word.length()));
    }
    long[] vector = new long[limbs(word.length())];
    for (int i = 0; i < word.length(); i++) {
      add(vector, i, word.get(i));
    }
    return vector;
  }

  Word unpack(long[] vector, int length) {
    return Word.generate(q, length, i -> get(vector, i));
  }
}
