package org.codewright.analysis;

import java.util.List;
import org.codewright.algebra.Field;
import org.codewright.algebra.Word;
import org.codewright.support.Memory;

/**
 * Words laid side by side in arrays of longs, bit-sliced: each block of 64 positions takes one long
 * for each bit of a symbol. So one distance loop serves every alphabet. Symbols add as in their
 * field, digit by digit, or modulo q if there is no field.
 */
final class Packing {
  final int q;
  final int n;

  /** The modulus of a digit. */
  final int radix;

  /** The longs to a block. */
  final int planes;

  /** The longs to a word. */
  final int stride;

  private final int digitBits;

  Packing(int q, int n) {
    this.q = q;
    this.n = n;
    boolean field = Field.exists(q);
    radix = field ? Field.of(q).characteristic() : q;
    digitBits = Integer.SIZE - Integer.numberOfLeadingZeros(radix - 1);
    planes = digitBits * (field ? Field.of(q).degree() : 1);
    stride = planes * ((n + 63) / 64);
  }

  /** Room for so many words. */
  long[] allocate(int words) {
    Memory.require(8.0 * words * stride, "a table of " + words + " words");
    return new long[Math.multiplyExact(words, stride)];
  }

  long[] pack(List<Word> words) {
    long[] packed = allocate(words.size());
    for (int i = 0; i < words.size(); i++) {
      pack(words.get(i), packed, i * stride);
    }
    return packed;
  }

  private void pack(Word word, long[] into, int at) {
    if (q == 2) {
      System.arraycopy(word.blocks(), 0, into, at, stride);
      return;
    }
    for (int i = 0; i < n; i++) {
      int plane = at + i / 64 * planes;
      for (int rest = word.get(i); rest != 0; rest /= radix) {
        for (int bit = 0; bit < digitBits; bit++) {
          into[plane++] |= (long) ((rest % radix >> bit) & 1) << i;
        }
      }
    }
  }

  Word unpack(long[] words, int at) {
    return Word.generate(
        q,
        n,
        i -> {
          int symbol = 0;
          for (int plane = 0, place = 1; plane < planes; place *= radix) {
            for (int bit = 0; bit < digitBits; bit++, plane++) {
              symbol += place * ((int) (words[at + i / 64 * planes + plane] >>> i & 1) << bit);
            }
          }
          return symbol;
        });
  }

  int distance(long[] a, int i, long[] b, int j) {
    int distance = 0;
    if (planes == 1) {
      for (int k = 0; k < stride; k++) {
        distance += Long.bitCount(a[i + k] ^ b[j + k]);
      }
      return distance;
    }
    for (int block = 0; block < stride; block += planes) {
      long differ = 0;
      for (int k = block; k < block + planes; k++) {
        differ |= a[i + k] ^ b[j + k];
      }
      distance += Long.bitCount(differ);
    }
    return distance;
  }

  /** The sum may take the place of either term. */
  void add(long[] a, int i, long[] b, int j, long[] sum, int at) {
    if (radix == 2) {
      for (int k = 0; k < stride; k++) {
        sum[at + k] = a[i + k] ^ b[j + k];
      }
      return;
    }
    // A ripple-carry adder. Adding 2^bits - radix overflows exactly where the radix must come off.
    int complement = (1 << digitBits) - radix;
    for (int digit = 0; digit < stride; digit += digitBits) {
      long carry = 0;
      long overflow = 0;
      for (int bit = 0; bit < digitBits; bit++) {
        long x = a[i + digit + bit];
        long y = b[j + digit + bit];
        long s = x ^ y ^ carry;
        carry = (x & y) | (carry & (x ^ y));
        overflow = (complement >> bit & 1) != 0 ? overflow | s : overflow & s;
        sum[at + digit + bit] = s;
      }
      overflow |= carry;
      carry = 0;
      for (int bit = 0; bit < digitBits; bit++) {
        long x = sum[at + digit + bit];
        long y = (complement >> bit & 1) != 0 ? overflow : 0;
        sum[at + digit + bit] = x ^ y ^ carry;
        carry = (x & y) | (carry & (x ^ y));
      }
    }
  }

  /** Up to 32 positions of one plane, from the given position on. */
  int bits(long[] words, int at, int plane, int from, int count) {
    if (count <= 0) {
      return 0;
    }
    int index = at + from / 64 * planes + plane;
    long bits = words[index] >>> from;
    if (from % 64 + count > 64) {
      bits |= words[index + planes] << -from;
    }
    return (int) (bits & ((1L << count) - 1));
  }
}
