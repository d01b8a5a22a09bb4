package org.codewright.verify;

import org.codewright.algebra.Field;
import org.codewright.algebra.Word;

/**
 * Symbols of a field side by side in longs. A symbol is its digits modulo p; an odd p leaves a
 * spare bit above each digit for carries. The highest bit of a long stays 0 if p is odd.
 */
final class Lanes {
  private final Field field;
  private final int p;
  private final int digitBits;
  private final int symbolBits;
  private final int perLong;
  private long digitOnes;
  private long symbolTops;
  private long belowTops;

  Lanes(Field field) {
    this.field = field;
    p = field.characteristic();
    digitBits = p == 2 ? 1 : 33 - Integer.numberOfLeadingZeros(p);
    symbolBits = digitBits * field.degree();
    perLong = (p == 2 ? 64 : 63) / symbolBits;
    for (int digit = 0; digit < perLong * field.degree(); digit++) {
      digitOnes |= 1L << (digit * digitBits);
    }
    for (int symbol = 0; symbol < perLong; symbol++) {
      symbolTops |= 1L << (symbol * symbolBits + symbolBits - 1);
      belowTops |= ((1L << (symbolBits - 1)) - 1) << (symbol * symbolBits);
    }
  }

  /** The bits that so many symbols take. Up to 63 of them are the lowest of one long. */
  long bits(int symbols) {
    return (long) symbols * symbolBits;
  }

  /** The longs that so many symbols take: at least one. */
  int longs(int symbols) {
    return Math.max(1, (symbols + perLong - 1) / perLong);
  }

  long[] pack(Word word) {
    long[] packed = new long[longs(word.length())];
    for (int i = 0; i < word.length(); i++) {
      for (int digit = 0, rest = word.get(i); digit < field.degree(); digit++, rest /= p) {
        packed[i / perLong] |= (long) (rest % p) << (i % perLong * symbolBits + digit * digitBits);
      }
    }
    return packed;
  }

  long add(long a, long b) {
    if (p == 2) {
      return a ^ b;
    }
    long sum = a + b;
    long reachesP =
        ((sum + digitOnes * ((1L << (digitBits - 1)) - p)) >>> (digitBits - 1)) & digitOnes;
    return sum - reachesP * p;
  }

  /** The number of symbols in which the two differ. */
  int distance(long a, long b) {
    long differ = a ^ b;
    return Long.bitCount((((differ & belowTops) + belowTops) | differ) & symbolTops);
  }
}
