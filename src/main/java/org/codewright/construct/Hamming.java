package org.codewright.construct;

import java.util.ArrayList;
import java.util.List;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.LinearCode;

/** Hamming codes at any length: no column of H is a multiple of another. */
public final class Hamming {
  private Hamming() {}

  /** The fewest check symbols for distance 3 at the length. */
  public static int redundancy(int q, int n) {
    int r = 0;
    for (long points = 0; points < n; points = points * q + 1) {
      r++;
    }
    return r;
  }

  /** H = (A | I), where A holds the first columns of weight 2 or more in counting order. */
  public static Construction systematic(Field field, int n) {
    int q = field.order();
    int r = redundancy(q, Operations.length(n));
    List<Word> columns = new ArrayList<>();
    for (long top = 1; columns.size() < n - r; top *= q) {
      for (long value = top + 1; value < 2 * top && columns.size() < n - r; value++) {
        int[] digits = new int[r];
        long rest = value;
        for (int i = r - 1; i >= 0; i--, rest /= q) {
          digits[i] = (int) (rest % q);
        }
        columns.add(Word.of(q, digits));
      }
    }
    Matrix checks = Matrix.of(field, r, columns).transpose().beside(Matrix.identity(field, r));
    return Construction.of(LinearCode.checkedBy(checks), 3, "hamming --n " + n);
  }
}
