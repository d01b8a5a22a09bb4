package org.codewright.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.LinearCode;
import org.codewright.verify.Refutation;
import org.codewright.work.InputException;

/** Holds the plain text files of G and H against the code that they stand beside. */
final class MatrixAudit {
  private MatrixAudit() {}

  /** Throws a {@link Refutation} unless the two files hold a G and an H of the code. */
  static void check(
      LinearCode code,
      String generator,
      String parityCheck,
      Function<String, Optional<String>> files) {
    Matrix g = read(code, generator, files);
    Matrix h = read(code, parityCheck, files);
    try {
      Refutation.unless(
          LinearCode.of(g, h).k() == code.k()
              && g.rowCount() + h.rowCount() == code.n()
              && g.rows().stream().allMatch(code::contains),
          "%s and %s are not a G and an H of its code",
          generator,
          parityCheck);
    } catch (InputException e) {
      throw new Refutation("%s and %s do not match: %s", generator, parityCheck, e.getMessage());
    }
  }

  private static Matrix read(
      LinearCode code, String file, Function<String, Optional<String>> files) {
    String text = files.apply(file).orElseThrow(() -> new Refutation("%s is missing", file));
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
