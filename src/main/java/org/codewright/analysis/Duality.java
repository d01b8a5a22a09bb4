package org.codewright.analysis;

import java.util.List;
import org.codewright.algebra.Word;
import org.codewright.code.LinearCode;

/** How a linear code lies in its dual, and what that says of its weights. */
public final class Duality {
  private Duality() {}

  /** Whether the code lies in its dual, under the standard inner product. */
  public static boolean isSelfOrthogonal(LinearCode code) {
    if (2 * code.k() > code.n()) {
      return false;
    }
    List<Word> rows = code.generator().rows();
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j <= i; j++) {
        if (rows.get(i).dot(rows.get(j)) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * A number that divides every weight: 2 or 4 for an even or doubly even binary code, 3 for a
   * self-orthogonal ternary one, and otherwise 1.
   */
  public static int divisor(LinearCode code) {
    if (code.q() != 2) {
      return code.q() == 3 && isSelfOrthogonal(code) ? 3 : 1;
    }
    boolean even =
        code.givenGenerator()
            .map(rows -> rows.rows().stream().allMatch(row -> row.weight() % 2 == 0))
            .orElseGet(() -> code.dual().contains(Word.generate(2, code.n(), i -> 1)));
    if (!even) {
      return 1;
    }
    // Neither condition is enough alone: wt(u + v) = wt(u) + wt(v) - 2 wt(u and v).
    return isSelfOrthogonal(code)
            && code.generator().rows().stream().allMatch(row -> row.weight() % 4 == 0)
        ? 4
        : 2;
  }
}
