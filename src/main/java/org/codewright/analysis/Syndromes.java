package org.codewright.analysis;

import java.util.Random;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.support.Memory;

/**
 * Syndromes packed in one long, as digits modulo p with a spare bit above each if p is odd. If H
 * has too many rows for that, random combinations of them stand in, and a match must be confirmed.
 */
final class Syndromes {
  private final Matrix checks;
  private final Field field;
  private final int digitBits;
  private final long ones;

  /** The syndrome of symbol s at position i, at index (q - 1) i + s - 1. */
  final long[] steps;

  Syndromes(Matrix parityCheck) {
    field = parityCheck.field();
    int q = field.order();
    int p = field.characteristic();
    int n = parityCheck.columns();
    digitBits = p == 2 ? 1 : 33 - Integer.numberOfLeadingZeros(p);
    int room = 63 / (digitBits * field.degree());
    Random random = new Random(1);
    checks =
        parityCheck.rowCount() <= room
            ? parityCheck
            : Matrix.ofRows(
                field,
                room,
                n,
                row ->
                    parityCheck.combine(
                        Word.generate(q, parityCheck.rowCount(), i -> random.nextInt(q))));
    long mask = 0;
    for (int digit = 0; digit < room * field.degree(); digit++) {
      mask |= 1L << (digit * digitBits);
    }
    ones = mask;
    Memory.require(8.0 * n * (q - 1), "the table of syndromes");
    steps = new long[Math.multiplyExact(n, q - 1)];
    for (int i = 0; i < n; i++) {
      Word column = checks.column(i);
      for (int symbol = 1; symbol < q; symbol++) {
        steps[i * (q - 1) + symbol - 1] = pack(column, symbol);
      }
    }
  }

  long of(Word word) {
    return pack(checks.times(word), 1);
  }

  private long pack(Word syndrome, int factor) {
    int p = field.characteristic();
    long packed = 0;
    for (int i = 0; i < syndrome.length(); i++) {
      int rest = field.multiply(factor, syndrome.get(i));
      for (int digit = 0; digit < field.degree(); digit++, rest /= p) {
        packed = packed << digitBits | rest % p;
      }
    }
    return packed;
  }

  long add(long a, long b) {
    if (digitBits == 1) {
      return a ^ b;
    }
    int p = field.characteristic();
    long sum = a + b;
    long reachesP = ((sum + ones * ((1L << (digitBits - 1)) - p)) >>> (digitBits - 1)) & ones;
    return sum - reachesP * p;
  }
}
