package org.codewright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples that users bring from courses, numbered as in docs/examples.md. */
class WorkedExamplesTest {
  private static final Pipe POSITIONAL = Pipe.construct("hamming --n 7 --layout positional");

  private static void assertCorrects(
      Pipe code, String received, String codeword, String syndrome, int position) {
    JsonNode result = code.decode(received);
    assertThat(result.get("codeword").asText()).isEqualTo(codeword);
    assertThat(result.get("syndrome").asText()).isEqualTo(syndrome);
    assertThat(result.get("errors")).hasToString("[" + position + "]");
  }

  private static void assertOnlyDetects(Pipe code, String received) {
    Run run = code.run("decode - " + received);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).startsWith("error detected, not decoded");
  }

  @Test
  void example01Parity() {
    assertThat(Pipe.construct("parity --n 3").shape()).isEqualTo("3,4,2");
    Pipe odd = Pipe.construct("parity --odd --k 4");
    assertThat(odd.encode("0101")).isEqualTo("01011");
    assertOnlyDetects(odd, "01111");
  }

  @Test
  void example02CheckDigit() {
    Pipe code = Pipe.construct("check-digit --q 10 --k 2");
    assertThat(code.encode("45")).isEqualTo("459");
    assertOnlyDetects(code, "359");
  }

  @Test
  void example03Repetition() {
    Pipe code = Pipe.construct("repetition --n 12 --k 4");
    assertThat(code.shape()).isEqualTo("12,16,3");
    assertThat(code.encode("0101")).isEqualTo("000111000111");
    assertThat(code.decode("000011000111").get("codeword").asText()).isEqualTo("000111000111");
  }

  @Test
  void example04RowsAndColumns() {
    Pipe code = Pipe.construct("rows-and-columns --rows 2 --columns 2");
    assertThat(code.shape()).isEqualTo("8,16,3");
    assertThat(code.encode("1011")).isEqualTo("10111001");
    assertCorrects(code, "11111001", "10111001", "1001", 2);
  }

  @ParameterizedTest
  @CsvSource({"1101,1110101,1010101,010,2", "1011,0110111,0110011,101,5"})
  void examples05And06PositionalHamming(
      String message, String received, String codeword, String syndrome, int position) {
    assertThat(POSITIONAL.encode(message)).isEqualTo(codeword);
    assertCorrects(POSITIONAL, received, codeword, syndrome, position);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "{2,7};add 5",
        "{1,4,7};add 2",
        "{2,4,5,6};drop 5",
        "{1,2,3,5,7};drop 2",
        "{};is the empty set",
        "{1,2,3,4,5,6};add 7, which gives the whole plane"
      })
  void example07FanoPlane(String points, String action) {
    assertThat(POSITIONAL.run("decode - --fano " + points).out())
        .contains("123, 145, 167, 246, 257, 347, 356", action);
  }

  @Test
  void example08ParityCheckMatrix() {
    Pipe code = Pipe.rows("parity-check", "1011100 1101010 1110001");
    List<String> syndromes = List.of("111", "011", "101", "110", "100", "010", "001");
    for (int i = 0; i < 7; i++) {
      assertCorrects(code, Word.unit(2, 7, i).toString(), "0000000", syndromes.get(i), i + 1);
    }
    assertThat(code.export("generator")).isEqualTo("1000111 0100011 0010101 0001110");
  }

  @ParameterizedTest
  @CsvSource({"cyclic --n 7 --polynomial x^3+x+1", "hamming --n 7 --layout cyclic"})
  void example09Cyclic(String arguments) {
    Pipe code = Pipe.construct(arguments);
    assertThat(code.export("parity-check")).isEqualTo("1110100 0111010 1101001");
    assertThat(code.encode("1010")).isEqualTo("1010011");
    assertCorrects(code, "1000011", "1010011", "110", 3);
  }

  @Test
  void example10GeneratorMatrix() {
    Pipe code = Pipe.rows("generator", "1000110 0100011 0010101 0001111");
    assertThat(code.encode("1101")).isEqualTo("1101010");
    assertCorrects(code, "1101110", "1101010", "100", 5);
  }

  @Test
  void example11TheBasisDecidesTheMessage() {
    Pipe code = Pipe.rows("generator", "1110000 0100011 0010101 0001111");
    assertThat(code.encode("1110")).isEqualTo("1000110");
    assertThat(code.decode("1100101").get("message").asText()).isEqualTo("1010");
  }

  @Test
  void example12MessageBitsForRChecks() {
    for (int r = 2; r <= 6; r++) {
      JsonNode code = Run.line("construct hamming --json --r", r).json();
      assertThat(code.get("k").asInt()).isEqualTo((1 << r) - r - 1);
      assertThat(code.get("d").asInt()).isEqualTo(3);
    }
  }

  /** SpreadsheetTest has a spreadsheet program compute the formulas. */
  @Test
  void example13Spreadsheet() {
    List<String> rows =
        Pipe.construct("hamming --r 4").run("export - --to spreadsheet").out().lines().toList();
    assertThat(rows)
        .anyMatch(row -> row.matches("message(,[01]){11}"))
        .anyMatch(row -> row.matches("received(,[01]){15}"))
        .anyMatch(row -> row.matches("codeword(,\"=MOD[^\"]+\"){15}"))
        .anyMatch(row -> row.startsWith("error position,\"=IF("))
        .anyMatch(row -> row.startsWith("decoded message,\"=IF("));
  }

  @ParameterizedTest
  @CsvSource({"7,4,yes", "8,4,no", "12,8,no"})
  void example14HammingBound(int n, int k, String perfect) {
    assertThat(Pipe.construct("hamming --n " + n).run("analyze -").out())
        .contains("so k <= " + k + "\n")
        .containsPattern("perfect +" + perfect);
  }

  @Test
  void example15ShortenedHamming() {
    assertThat(Run.line("construct hamming --n 12").out())
        .contains("[12,8,3]", "G (8 x 12)", "H (4 x 12)");
    Pipe code = Pipe.construct("hamming --k 8");
    Matrix checks = Matrix.parse(2, code.export("parity-check").split(" ", -1));
    assertThat(IntStream.range(0, 12).mapToObj(checks::column))
        .doesNotHaveDuplicates()
        .doesNotContain(Word.zero(2, 4));
    assertThat(Matrix.parse(2, code.export("generator").split(" ", -1)).rows())
        .hasSize(8)
        .allMatch(row -> checks.times(row).weight() == 0);
    assertThat(code.run("analyze -").out()).contains("256 x 13 = 3328 of the 4096 words");
  }

  @Test
  void example16NoRoomForTwoErrors() {
    assertThat(Run.line("search --linear --n 7 --k 4 --d 5 --json").json().get("status").asText())
        .isEqualTo("impossible");
    JsonNode bounds = Run.line("bounds --n 7 --d 5 --json").json();
    assertThat(bounds.at("/bounds/hamming").asInt()).isEqualTo(128 / 29);
    assertThat(bounds.get("upper").asInt()).isEqualTo(2);
    JsonNode shortest = Run.line("search --linear --k 4 --d 5 --json").json();
    assertThat(shortest.get("lower").asInt())
        .isEqualTo(11)
        .isEqualTo(shortest.get("upper").asInt());
  }

  @Test
  void example17BoundsForDistanceThree() {
    for (int n = 12; n <= 15; n++) {
      JsonNode cell = Run.line("search --d 3 --json --n", n).json();
      assertThat(cell.get("lower").asInt())
          .isEqualTo(1 << (n - 4))
          .isEqualTo(cell.get("upper").asInt());
    }
    assertThat(Run.line("search --n 8 --d 3 --json").json().get("lower").asInt()).isEqualTo(20);
    assertThat(Run.line("search --n 8 --d 3 --linear --k 5 --json").json().get("status").asText())
        .isEqualTo("impossible");
  }

  @Test
  void example18Channel() {
    JsonNode report = POSITIONAL.analyze("--p", "0.01");
    assertThat(report.get("rate").asDouble()).isEqualTo(4.0 / 7);
    assertThat(report.get("p_wrong").asDouble()).isCloseTo(2.03104e-3, withinPercentage(1e-3));
    assertThat(report.get("p_undetected").asDouble()).isCloseTo(6.79209e-6, withinPercentage(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"300,6", "301,5", "3006,5", "3007,4", "91639,4", "91640,3"})
  void example19Crc32(int n, int d) {
    assertThat(
            Pipe.construct("crc --polynomial 0x104C11DB7 --n " + n)
                .analyze("--only", "distance")
                .get("d")
                .asInt())
        .isEqualTo(d);
  }

  @Test
  void example20BchAndReedSolomon() {
    Pipe bch = Pipe.construct("bch --n 15 --d 5");
    assertThat(bch.shape()).isEqualTo("15,128,5");
    JsonNode result = bch.decode("010000000000100");
    assertThat(result.get("errors")).hasToString("[2,13]");
    assertThat(result.get("method").asText()).isEqualTo("algebraic");
    Pipe reedSolomon = Pipe.construct("reed-solomon --q 8 --n 7 --k 4");
    assertThat(reedSolomon.shape()).isEqualTo("7,4096,4");
    assertThat(reedSolomon.analyze().get("covering_radius").asInt()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "hamming --r 5,1",
    "hamming --r 3 --q 3,1",
    "hamming --r 2 --q 16,1",
    "golay,3",
    "golay --q 3,2",
    "repetition --n 9,4",
    "vasilev,1",
    "vasilev --n 63,1",
    "vasilev --q 3,1"
  })
  void example21PerfectCodes(String arguments, int radius) {
    JsonNode report = Pipe.construct(arguments).analyze();
    assertThat(report.get("perfect").asBoolean() && report.get("perfect_confirmed").asBoolean())
        .isTrue();
    assertThat(report.get("covering_radius").asInt()).isEqualTo(radius);
    assertThat(report.get("linear").asBoolean()).isEqualTo(!arguments.startsWith("vasilev"));
  }

  @Test
  void example21LloydRulesOutLength90() {
    assertThat(Run.line("bounds --n 90 --d 5").out())
        .contains("would be perfect, but Lloyd's condition rules it out");
  }
}
