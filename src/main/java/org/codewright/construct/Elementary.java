package org.codewright.construct;

import java.util.List;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.CheckDigitCode;
import org.codewright.code.Code;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;
import org.codewright.code.Space;
import org.codewright.work.InputException;

/** The first codes of every textbook. Each is linear where its alphabet is a field. */
public final class Elementary {
  private Elementary() {}

  /** The code whose one word is 0. */
  public static Construction zero(Space space) {
    int q = space.q();
    int n = space.n();
    Code code =
        Field.exists(q)
            ? LinearCode.generatedBy(Matrix.of(Field.of(q), n, List.of()))
            : OrbitCode.ofWords(List.of(Word.zero(q, n)));
    return Construction.of(code, n + 1, "zero --n " + n);
  }

  public static Construction repetition(Space space) {
    int q = space.q();
    int n = space.n();
    Code code =
        Field.exists(q)
            ? LinearCode.generatedBy(Matrix.generate(Field.of(q), 1, n, (i, j) -> 1))
            : OrbitCode.ofWords(
                IntStream.range(0, q).mapToObj(s -> Word.generate(q, n, i -> s)).toList());
    return Construction.of(code, n, "repetition --n " + n);
  }

  /** The words whose symbols sum to 0 in the field; without a field, the check-digit code. */
  public static Construction parity(Space space) {
    int n = space.n();
    Code code =
        Field.exists(space.q())
            ? LinearCode.checkedBy(Matrix.generate(Field.of(space.q()), 1, n, (i, j) -> 1))
            : new CheckDigitCode(space.q(), n, 0);
    return Construction.of(code, 2, "parity --n " + n);
  }

  /** The binary words of odd weight. */
  public static Construction oddParity(int n) {
    return Construction.of(new CheckDigitCode(2, n, 1), 2, "parity --odd --n " + n);
  }

  /** The last symbol is the sum of the others modulo q. */
  public static Construction checkDigit(Space space) {
    return Construction.of(
        new CheckDigitCode(space.q(), space.n(), 0), 2, "check-digit --n " + space.n());
  }

  /** Each of k message symbols so many times in a row. */
  public static Construction repeatedSymbols(Field field, int k, int copies) {
    InputException.check(k >= 1 && copies >= 1, "%d symbols cannot be sent %d times", k, copies);
    int n = Operations.length((long) k * copies);
    Construction.requireReducible(field.order(), k, n);
    Matrix rows = Matrix.generate(field, k, n, (i, j) -> j / copies == i ? 1 : 0);
    return Construction.of(
        LinearCode.generatedBy(rows), copies, "repetition --n " + n + " --k " + k);
  }

  /** Whether rows-and-columns parity also has the check on its checks. */
  public enum Corner {
    WITH,
    WITHOUT
  }

  /** The message is an array, read row by row. The row checks follow it, then the column checks. */
  public static Construction rowsAndColumns(Field field, int rows, int columns, Corner corner) {
    InputException.check(
        rows >= 1 && columns >= 1, "the array cannot have %d rows and %d columns", rows, columns);
    int extra = corner == Corner.WITH ? 1 : 0;
    int n = Operations.length((rows + 1L) * (columns + 1L) - 1 + extra);
    int k = rows * columns;
    Construction.requireReducible(field.order(), n - k, n);
    Matrix checks =
        Matrix.generate(
            field,
            n - k,
            n,
            (i, j) -> {
              if (j >= k) {
                return j - k == i ? 1 : 0;
              }
              boolean covered = i < rows ? j / columns == i : j % columns == i - rows;
              return covered ? 1 : i == rows + columns ? field.negate(1) : 0;
            });
    return Construction.of(
        LinearCode.checkedBy(checks),
        3 + extra,
        "rows-and-columns --rows " + rows + " --columns " + columns + " --corner".repeat(extra));
  }
}
