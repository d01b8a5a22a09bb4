package org.codewright.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.LinearCode;
import org.codewright.construct.Hamming;
import org.codewright.construct.Z4;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpreadsheetTest {
  private record Case(String file, LinearCode code, Word message, Word error, String position) {
    Word codeword() {
      return code.encode(message);
    }
  }

  @Test
  void refusesWhatFormulasCannotDo() {
    assertThatThrownBy(() -> Spreadsheet.of(Z4.nordstromRobinson().code()))
        .hasMessageContaining("linear");
    assertThatThrownBy(() -> Spreadsheet.of(Hamming.systematic(Field.of(4), 5).code()))
        .hasMessageContaining("prime");
  }

  @Test
  void namesColumnsPastZ() {
    assertThat(List.of(Spreadsheet.column(25), Spreadsheet.column(26), Spreadsheet.column(702)))
        .containsExactly("Z", "AA", "AAA");
  }

  /** Types a message and a received word into each sheet, and has LibreOffice compute the rest. */
  @Test
  @Tag("external")
  void libreOfficeEncodesAndCorrects(@TempDir Path folder)
      throws IOException, InterruptedException {
    LinearCode binary = (LinearCode) Hamming.systematic(Field.of(2), 15).code();
    LinearCode ownBasis = LinearCode.generatedBy(Matrix.parse(3, "2101", "1110"));
    LinearCode extended =
        (LinearCode) Hamming.extended(Field.of(2), 40, Hamming.Layout.POSITIONAL).code();
    Word ones = Word.generate(2, extended.k(), i -> 1);
    List<Case> cases =
        List.of(
            new Case("a.csv", binary, Word.parse(2, "01100111010"), Word.unit(2, 15, 5), "6"),
            new Case("b.xlsx", binary, Word.parse(2, "11100100011"), Word.zero(2, 15), "0"),
            new Case("c.xlsx", ownBasis, Word.parse(3, "21"), Word.parse(3, "0020"), "3"),
            new Case("d.xlsx", extended, ones, Word.unit(2, 40, 33), "34"),
            new Case("e.csv", extended, ones, Word.unit(2, 40, 33).with(2, 1), "?"));
    List<String> command =
        new ArrayList<>(
            List.of(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "csv",
                "--outdir",
                "out"));
    for (Case c : cases) {
      Spreadsheet sheet =
          typed(
              typed(Spreadsheet.of(c.code()), "message", c.message()),
              "received",
              c.codeword().plus(c.error()));
      if (c.file().endsWith(".csv")) {
        Files.writeString(folder.resolve(c.file()), sheet.csv());
      } else {
        Files.write(folder.resolve(c.file()), sheet.xlsx());
      }
      command.add(c.file());
    }
    Process office =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    try {
      assertThat(office.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      office.destroy();
    }
    for (Case c : cases) {
      List<String> rows =
          Files.readAllLines(folder.resolve("out/" + c.file().charAt(0) + ".csv")).stream()
              .map(row -> row.replace(",", ""))
              .toList();
      String decoded = c.position().equals("?") ? "?".repeat(c.code().k()) : c.message().toString();
      assertThat(rows)
          .contains(
              "codeword" + c.codeword(),
              "error position" + c.position(),
              "decoded message" + decoded);
    }
  }

  private static Spreadsheet typed(Spreadsheet sheet, String label, Word word) {
    List<String> cells = new ArrayList<>(List.of(label));
    Arrays.stream(word.symbols()).mapToObj(Integer::toString).forEach(cells::add);
    return new Spreadsheet(
        sheet.rows().stream().map(row -> row.contains(label) ? cells : row).toList());
  }
}
