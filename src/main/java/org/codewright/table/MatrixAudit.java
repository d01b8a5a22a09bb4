package org.codewright.table;

import java.util.List;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.LinearCode;
import org.codewright.verify.Refutation;
import org.codewright.work.InputException;

/** Holds the plain text files of G and H against the code that they stand beside. */
final class MatrixAudit {
  private MatrixAudit() {}

  /** Throws a {@link Refutation} unless the rows in the file's text are a basis of the code. */
  static void checkGenerator(LinearCode code, String file, String text) {
    Matrix matrix = read(code, file, text);
    Refutation.unless(
        matrix.rowCount() == code.k()
            && matrix.rows().stream().allMatch(code::contains)
            && matrix.rank() == code.k(),
        "%s and its code do not match",
        file);
  }

  /** The same for a basis of the dual code. */
  static void checkParityCheck(LinearCode code, String file, String text) {
    checkGenerator(code.dual(), file, text);
  }

  private static Matrix read(LinearCode code, String file, String text) {
    try {
      List<Word> rows =
          text.lines()
              .filter(line -> !line.isBlank())
              .map(line -> Word.parse(code.q(), line))
              .toList();
      return Matrix.of(code.field(), code.n(), rows);
    } catch (InputException e) {
      throw new Refutation("%s: %s", file, e.getMessage());
    }
  }
}
