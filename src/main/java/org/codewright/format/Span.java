package org.codewright.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.code.Cosets;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;

/** Tells whether a code that is held as words is a subspace. */
public final class Span {
  private Span() {}

  /** The span of the words, if it is no larger than the code. */
  public static Optional<LinearCode> asLinear(Code code) {
    if (code instanceof LinearCode linear) {
      return Optional.of(linear);
    }
    if (!(code instanceof OrbitCode)
        || !Field.exists(code.q())
        || !code.contains(Word.zero(code.q(), code.n()))) {
      return Optional.empty();
    }
    Field field = Field.of(code.q());
    Cosets cosets = Cosets.of(code);
    List<Word> basis = new ArrayList<>(cosets.kernel());
    LinearCode span = LinearCode.generatedBy(Matrix.of(field, code.n(), basis));
    for (Word leader : cosets.leaders()) {
      if (!span.contains(leader)) {
        basis.add(leader);
        span = LinearCode.generatedBy(Matrix.of(field, code.n(), basis));
        if (span.size().compareTo(code.size()) > 0) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(span);
  }
}
