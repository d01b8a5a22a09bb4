package org.codewright.construct;

import java.util.BitSet;
import org.codewright.algebra.Field;
import org.codewright.code.LinearCode;
import org.codewright.support.Memory;
import org.codewright.work.InputException;

/**
 * Hsiao's codes, which correct one error and detect two. The columns of H are the lightest of odd
 * weight, and its rows differ in weight by at most 1, which keeps the circuits small and level.
 */
public final class Hsiao {
  private Hsiao() {}

  /** The code for k message bits. */
  public static Construction code(int k) {
    InputException.check(k >= 1, "k must be at least 1, not %d", k);
    int r = 3;
    while (1L << (r - 1) < (long) k + r) {
      r++;
    }
    int n = Operations.length((long) k + r);
    Memory.require(32.0 * n, "a Hsiao code of length " + n);
    long[] columns = new long[n];
    int count = 0;
    for (int weight = 3; count < k; weight += 2) {
      int start = count;
      for (int column = 0; column < 1 << r && count < k; column++) {
        if (Integer.bitCount(column) == weight) {
          columns[count++] = column;
        }
      }
      balance(columns, start, count, r);
    }
    for (int i = 0; i < r; i++) {
      columns[k + i] = 1L << (r - 1 - i);
    }
    return Construction.of(
        LinearCode.checkedBy(Hamming.matrix(Field.of(2), r, columns)), 4, "hsiao --k " + k);
  }

  /**
   * Moves ones from the heaviest row to the lightest. If those differ by e, then e more columns
   * have a 1 in the first alone than in the second alone, so at least e can move without a
   * collision.
   */
  private static void balance(long[] columns, int from, int to, int r) {
    BitSet taken = new BitSet();
    int[] weights = new int[r];
    for (int i = from; i < to; i++) {
      taken.set((int) columns[i]);
      for (int row = 0; row < r; row++) {
        weights[row] += (int) (columns[i] >> row & 1);
      }
    }
    while (true) {
      int heavy = 0;
      int light = 0;
      for (int row = 1; row < r; row++) {
        heavy = weights[row] > weights[heavy] ? row : heavy;
        light = weights[row] < weights[light] ? row : light;
      }
      if (weights[heavy] - weights[light] <= 1) {
        return;
      }
      int both = 1 << heavy | 1 << light;
      for (int i = to - 1; i >= from && weights[heavy] - weights[light] > 1; i--) {
        int column = (int) columns[i];
        if ((column & both) == 1 << heavy && !taken.get(column ^ both)) {
          taken.clear(column);
          taken.set(column ^ both);
          columns[i] = column ^ both;
          weights[heavy]--;
          weights[light]++;
        }
      }
    }
  }
}
