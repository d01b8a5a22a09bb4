package org.codewright;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Polynomial;
import org.codewright.algebra.Word;
import org.codewright.code.CheckDigitCode;
import org.codewright.code.Isometry;
import org.codewright.code.LinearCode;
import org.codewright.work.Budget;
import org.codewright.work.InputException;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The API refuses what makes no sense, and does not answer with a value that makes none. */
class BadInputTest {
  private static final Field TWO = Field.of(2);
  private static final Field THREE = Field.of(3);

  static Stream<Named<ThrowingCallable>> calls() {
    Word binary = Word.of(2, 1, 0);
    LinearCode ternary = LinearCode.generatedBy(Matrix.parse(3, "101", "011"));
    return Stream.of(
        named("a symbol past q", () -> Word.of(2, 0, 2)),
        named("an alphabet of one", () -> Word.zero(1, 3)),
        named("a negative length", () -> Word.ofBits(-64)),
        named("words of two alphabets", () -> binary.concat(Word.of(3, 1))),
        named("words of two lengths", () -> binary.distance(Word.of(2, 1))),
        named("a factor outside the field", () -> binary.times(2)),
        named("a negative power of 0", () -> THREE.power(0, -1)),
        named("a negative degree", () -> TWO.extension(-1)),
        named("a coefficient outside the field", () -> Polynomial.of(TWO, 1, 2)),
        named("two fields", () -> Polynomial.of(THREE, 1).plus(Polynomial.of(TWO, 1))),
        named("no subfield", () -> Polynomial.minimal(Field.of(4), 2, THREE)),
        named("no rows", () -> Matrix.parse(2)),
        named("negative columns", () -> Matrix.of(TWO, -1, List.of())),
        named("no such column", () -> Matrix.parse(2, "10").echelon(2)),
        named("a short word", () -> Matrix.parse(2, "000").echelon().spans(binary)),
        named("a message over another field", () -> ternary.encode(binary)),
        named("the same for a check digit", () -> new CheckDigitCode(6, 3, 0).encode(binary)),
        named("maps of two lengths", () -> Isometry.identity(2, 2).then(Isometry.identity(2, 3))),
        named("an image past q", () -> Isometry.of(2, new int[2], (i, s) -> 2 * i + s)),
        named("no such form", () -> Codes.export(ternary, "prose")),
        named("no such method", () -> Search.shortest(2, 4, 5).withMethod("luck")));
  }

  @ParameterizedTest
  @MethodSource("calls")
  void isRefused(ThrowingCallable call) {
    assertThatThrownBy(call).isInstanceOf(InputException.class);
  }

  @Test
  void aTimeLongPastHasExpired() {
    assertThat(Budget.unlimited().withTime(Duration.ofSeconds(Long.MIN_VALUE)).expired()).isTrue();
  }

  @Test
  void aMatrixKeepsItsOwnRows() {
    List<Word> rows = new ArrayList<>(List.of(Word.of(2, 1)));
    Matrix matrix = new Matrix(TWO, 1, rows);
    rows.clear();
    assertThat(matrix.rowCount()).isEqualTo(1);
  }
}
