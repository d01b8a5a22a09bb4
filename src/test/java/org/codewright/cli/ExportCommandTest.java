package org.codewright.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.codewright.table.Row;
import org.codewright.table.TableFolder;
import org.codewright.work.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
  @TempDir Path folder;

  @Test
  void theColumnsStayInTheUsersOrderAndTheAssumptionIsSaid() {
    Run run = Run.withInput("0110\n0011\n", "export", "-", "--to", "parity-check");
    assertThat(run.out()).isEqualTo("1000\n0111\n");
    assertThat(run.err()).contains("read as a generator matrix");
  }

  @Test
  void theZeroCodeHasNoGeneratorRowsAndTheIdentityForH() {
    assertThat(Run.withInput("000", "export", "-", "--as", "generator", "--to", "generator").out())
        .isEmpty();
    assertThat(
            Run.withInput("000", "export", "-", "--as", "generator", "--to", "parity-check")
                .out()
                .lines())
        .containsExactly("100", "010", "001");
  }

  @Test
  void aFileMayHaveAMarkInItsNameAndManyCodes() throws IOException {
    Path file =
        Files.writeString(folder.resolve("run #2.txt"), "? 1 2 2 a\n11\n? 1 2 11 b\n1 10\n");
    assertThat(Run.of("export", file + "#b", "--to", "generator").out()).isEqualTo("1 10\n");
    assertThat(Run.of("export", file, "--to", "words").err()).contains("#a (line 2), #b (line 4)");
    assertThat(Run.of("export", file + "#c", "--to", "words").err())
        .contains("nothing in it is named 'c'");
  }

  @Test
  void eachCodeOfATableCanBeListedAndATableSetInLatex() {
    assertThat(Run.line("table --n 4..7 --d 3..4 --fresh --threads 1 --out", folder).status())
        .isZero();
    for (Row row : new TableFolder(folder).read().rows()) {
      Run run = Run.of("export", folder + "/" + row.lower().code(), "--to", "words");
      assertThat(run.out().lines().distinct().count()).isEqualTo(row.lower().value().longValue());
    }
    assertThat(Run.of("export", folder, "--to", "latex").out())
        .contains("\\begin{tabular}{r|rr}\n$n \\backslash d$ & 3 & 4 \\\\\n", "7 & 16 & 8 \\\\\n");
    assertThat(Run.of("export", folder, "--to", "gap").err()).contains("code column");
  }

  @Test
  void ourOwnFileIsReadFromItsFolderAndInUtf16() throws IOException {
    assertThat(Run.line("construct hamming --n 3 --out", folder).status()).isZero();
    assertThat(Run.of("export", folder, "--to", "words").out()).isEqualTo("000\n111\n");
    Path saved =
        Files.writeString(
            folder.resolve("saved"),
            "\uFEFF" + Files.readString(folder.resolve("code.json")),
            UTF_16LE);
    assertThat(Run.of("export", saved, "--json").json().path("generator").toString())
        .isEqualTo("[[1,1,1]]");
  }

  @Test
  void ctrlCEndsTheWaitForStandardInput() throws IOException {
    Budget cancelled = Budget.unlimited();
    cancelled.cancel();
    StringWriter err = new StringWriter();
    try (PipedOutputStream keyboard = new PipedOutputStream()) {
      PrintWriter both = new PrintWriter(err);
      Commands.run(
          new Terminal(new PipedInputStream(keyboard), both, both, cancelled),
          "export",
          "-",
          "--to",
          "words");
    }
    assertThat(err.toString()).contains("stopped while reading");
  }

  @Test
  void badUsageGivesOneLineAndNoOutput() {
    for (String options :
        new String[] {
          "",
          " --to word",
          " --to alist --q 3",
          " --to words --as rows",
          " --to words --q 1",
          " --to html",
          " --to words --rows generator",
          " --to gap --json",
          " --to generator --as words",
          " --to words --n 3"
        }) {
      Run run = Run.withInput("G = [1 0; 0 1]", (Object[]) ("export -" + options).split(" "));
      assertThat(run.status()).as(options).isEqualTo(2);
      assertThat(run.out()).isEmpty();
      assertThat(run.err().lines().filter(line -> !line.startsWith("note: ")))
          .singleElement()
          .asString()
          .startsWith("codewright: ");
    }
    assertThat(Run.of("export", folder.resolve("none#x"), "--to", "words").err())
        .contains("none: no such file");
  }
}
