package org.codewright.search.orbit;

import com.google.common.math.IntMath;
import java.util.Arrays;

/**
 * The cosets of an additive code, and which of them hold a word lighter than d. A syndrome is the
 * vector of the free digits of a reduced word. It takes a byte for each coset.
 */
final class Syndromes {
  static final int MAX_COUNT = 1 << 22;

  private final Digits digits;
  private final int[] free;

  /** The syndromes of the unit vectors. */
  private final long[] columns;

  /** For each syndrome's number: d less its coset's weight, or 0 if that is not positive. */
  private final byte[] lack;

  private long[] light = new long[64];
  private int lightCount;
  private boolean keepsDistance = true;

  /** The kernel must have at most {@link #MAX_COUNT} cosets. */
  Syndromes(Digits digits, AdditiveCode kernel, int d, Effort effort) {
    this.digits = digits;
    free = kernel.freeDigits();
    columns = new long[digits.length];
    for (int digit = 0; digit < columns.length; digit++) {
      long reduced = kernel.reduce(digits.unit(digit));
      for (int i = 0; i < free.length; i++) {
        columns[digit] += digits.get(reduced, free[i]) * digits.unit(i);
      }
    }
    lack = new byte[IntMath.pow(digits.p, free.length)];
    lack[0] = (byte) d;
    lightCount = 1;
    effort.charge(3000 + lack.length / 8);
    for (int position = 0; position < digits.n; position++) {
      allowErrorsAt(position, effort);
    }
  }

  /** Steps from the weights as they were before, so that no word takes two errors here. */
  private void allowErrorsAt(int position, Effort effort) {
    long[] errors = new long[digits.q - 1];
    Arrays.setAll(errors, s -> of(digits.at(position, s + 1)));
    byte[] before = new byte[lightCount];
    for (int i = 0; i < before.length; i++) {
      before[i] = lack[digits.numberOfSum(light[i], 0)];
    }
    long steps = before.length;
    for (int i = 0; i < before.length; i++) {
      for (int e = 0; e < errors.length && before[i] > 1; e++, steps++) {
        int number = digits.numberOfSum(light[i], errors[e]);
        keepsDistance &= number != 0;
        if (lack[number] == 0) {
          light = lightCount < light.length ? light : Arrays.copyOf(light, 2 * lightCount);
          light[lightCount++] = digits.add(light[i], errors[e]);
        }
        lack[number] = (byte) Math.max(lack[number], before[i] - 1);
      }
    }
    effort.charge(4 * steps);
  }

  static double count(Digits digits, int rank) {
    return StrictMath.pow(digits.p, digits.length - rank);
  }

  int count() {
    return lack.length;
  }

  /** The number of digits of a syndrome. */
  int dimension() {
    return free.length;
  }

  /** Whether the kernel itself has distance d. */
  boolean keepsDistance() {
    return keepsDistance;
  }

  long of(long word) {
    return digits.apply(columns, word);
  }

  /** A word with the syndrome. */
  long word(long syndrome) {
    long word = 0;
    for (int i = 0; i < free.length; i++) {
      word += digits.get(syndrome, i) * digits.unit(free[i]);
    }
    return word;
  }

  /** Whether the coset of the sum holds a word lighter than d. */
  boolean isLight(long a, long b) {
    return lack[digits.numberOfSum(a, b)] != 0;
  }

  int lightCount() {
    return lightCount;
  }

  long light(int index) {
    return light[index];
  }
}
