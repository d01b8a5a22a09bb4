package org.codewright.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.code.LinearCode;
import org.codewright.code.Parameters;
import org.codewright.evidence.Kind;
import org.codewright.format.CodeWriter;
import org.codewright.format.Form;
import org.codewright.format.Meaning;
import org.codewright.table.Cell;
import org.codewright.table.Row;
import org.codewright.table.TableFolder;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What we write compiles with pdflatex and no package, and stays on the page. */
@Tag("external")
class LatexTest {
  @TempDir Path folder;

  private void assertFits(String body) throws IOException, InterruptedException {
    Files.writeString(
        folder.resolve("page.tex"),
        "\\documentclass{article}\\begin{document}\n" + body + "\\end{document}\n");
    Path log = folder.resolve("output");
    Process latex =
        new ProcessBuilder("pdflatex", "-interaction=nonstopmode", "-draftmode", "page.tex")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(latex.waitFor(2, TimeUnit.MINUTES)).isTrue();
      String output = Files.readString(log, ISO_8859_1);
      assertThat(latex.exitValue()).as(output).isZero();
      assertThat(output).doesNotContain("Overfull", "Float too large");
    } finally {
      latex.destroyForcibly();
    }
  }

  @ParameterizedTest
  @CsvSource({"2,7,4", "2,24,6", "2,57,43", "2,64,6", "2,83,83", "4,30,3", "16,17,1", "256,20,1"})
  void aCodeFits(int q, int n, int k) throws Exception {
    Random random = new Random(n);
    LinearCode code =
        LinearCode.generatedBy(Matrix.generate(Field.of(q), k, n, (i, j) -> random.nextInt(q)));
    CodeWriter writer = CodeWriter.of(code);
    boolean few = Math.pow(q, k) <= 86;
    assertFits(writer.text(Form.LATEX) + (few ? writer.only(Meaning.WORDS).text(Form.LATEX) : ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"distance-3", "binary", "linear", "constant-weight", "q-ary"})
  void aTableFits(String name) throws Exception {
    assertFits(TableLatex.of(new TableFolder(Path.of("tables", name)).read().rows()));
  }

  @Test
  void longNumbersFit() throws Exception {
    BigInteger size = BigInteger.TEN.pow(140);
    Row row =
        new Row(
            new Cell.Size(Parameters.binary(500, 5)),
            new Row.Lower(size, "", ""),
            new Row.Upper(size.shiftLeft(1), "", Kind.CERTIFICATE, ""),
            Optional.empty());
    assertFits(TableLatex.of(List.of(row)));
  }
}
