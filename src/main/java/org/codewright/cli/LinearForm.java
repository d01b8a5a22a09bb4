package org.codewright.cli;

import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.code.CheckDigitCode;
import org.codewright.code.Code;
import org.codewright.code.Cosets;
import org.codewright.code.LinearCode;
import org.codewright.format.Span;

/** A list of words, or a check digit, may be a linear code in all but name. */
final class LinearForm {
  private LinearForm() {}

  /** The code as a linear one if it is one, and else as its words. */
  static Code ifAny(Code code) {
    if (code instanceof CheckDigitCode digit
        && digit.offset() == 0
        && Field.exists(code.q())
        && Field.of(code.q()).degree() == 1) {
      return LinearCode.checkedBy(
          Matrix.generate(
              Field.of(code.q()), 1, code.n(), (i, j) -> j < code.n() - 1 ? code.q() - 1 : 1));
    }
    Code listed = Cosets.unfold(code);
    return Span.asLinear(listed).<Code>map(linear -> linear).orElse(listed);
  }
}
