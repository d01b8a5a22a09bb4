package org.codewright.construct;

import java.util.ArrayList;
import java.util.List;
import org.codewright.algebra.Field;
import org.codewright.algebra.Word;
import org.codewright.code.Cosets;
import org.codewright.code.LinearCode;
import org.codewright.work.InputException;

/**
 * Vasil'ev's perfect codes, which are not linear: the words (u | u + v | |u| + f(v)), for any u,
 * and v in a Hamming code. Any function f gives a perfect code; here it is the product of the first
 * two symbols. Over larger fields there is one u for each nonzero scalar, as Lindström and
 * Schönheim showed.
 */
public final class Vasilev {
  private Vasilev() {}

  /** The code with the length and the size of a Hamming code. */
  public static Construction code(Field field, int n) {
    int q = field.order();
    int r = Hamming.redundancy(q, Operations.length(n));
    InputException.check(
        r >= (q == 2 ? 4 : 3) && Hamming.fullLength(q, r) == n,
        "a Vasil'ev code over %s has the length of a perfect Hamming code from %d on, not %d",
        field,
        Hamming.fullLength(q, q == 2 ? 4 : 3),
        n);
    Construction.requireReducible(q, n - r, n);
    int m = (n - 1) / q;
    int start = (q - 1) * m;
    List<Word> inner = ((LinearCode) Hamming.systematic(field, m).code()).generator().rows();
    List<Word> kernel = new ArrayList<>();
    for (int i = 0; i < start; i++) {
      kernel.add(Word.unit(q, n, i).with(start + i % m, 1).with(n - 1, 1 + i / m));
    }
    for (Word v : inner.subList(2, inner.size())) {
      kernel.add(Word.zero(q, start).concat(v).concat(Word.zero(q, 1)));
    }
    List<Word> leaders = new ArrayList<>();
    for (int a = 0; a < q; a++) {
      for (int b = 0; b < q; b++) {
        Word v = inner.get(0).times(a).plusMultiple(b, inner.get(1));
        leaders.add(Word.zero(q, start).concat(v).concat(Word.of(q, field.multiply(a, b))));
      }
    }
    return Construction.of(Cosets.of(kernel, leaders).toCode(), 3, "vasilev --n " + n);
  }
}
