package org.codewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.codewright.format.AtomicFiles;
import org.codewright.format.Json;
import org.codewright.work.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for all commands: their help, their one JSON object, and that they can be stopped. */
class CommandsTest {
  @TempDir Path folder;

  @Test
  void eachCommandHasItsOwnHelpAndALineInTheList() {
    String list = Run.line("help").out();
    for (String name : Parser.complete().getSubcommands().keySet()) {
      String help = Run.of("help", name).out();
      assertThat(help).isEqualTo(Run.of(name, "--help").out()).doesNotContain("Finds and bounds");
      assertThat(list).contains("  " + name + " ", help.lines().findFirst().orElseThrow());
    }
  }

  @Test
  void helpBreaksNoWordInTwo() {
    Parser.complete()
        .getSubcommands()
        .forEach(
            (name, command) -> {
              List<String> texts =
                  new ArrayList<>(List.of(command.getCommandSpec().usageMessage().description()));
              command.getCommandSpec().args().stream()
                  .filter(argument -> !argument.hidden())
                  .forEach(argument -> texts.addAll(List.of(argument.description())));
              String words = String.join(" ", texts).replace("%n", " ").replaceAll("\\W+", " ");
              assertThat(List.of(Run.of(name, "--help").out().split("\\W+")))
                  .containsAll(Splitter.on(' ').omitEmptyStrings().split(words));
            });
  }

  @Test
  void aForeignTableOfOneLineIsNotReplaced() throws IOException {
    Path file = Files.writeString(folder.resolve("table.csv"), "my,own,notes\n");
    Run run = Run.of("table", "--n", "4", "--d", "3", "--out", folder.toString());
    assertThat(run.err()).contains("table.csv", "line 1", "my,own,notes");
    assertThat(file).hasContent("my,own,notes\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"encode CODE", "decode CODE", "analyze -", "clique -"})
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void ctrlCEndsTheWaitForAKeyboard(String line) {
    Path code = folder.resolve("code.txt");
    AtomicFiles.write(code, "111\n");
    Budget budget = Budget.unlimited();
    CountDownLatch over = new CountDownLatch(1);
    InputStream keyboard =
        new InputStream() {
          @Override
          public int read() {
            budget.cancel();
            Uninterruptibles.awaitUninterruptibly(over);
            return -1;
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            return read();
          }
        };
    StringWriter out = new StringWriter();
    String[] words = line.split(" ", -1);
    Exit exit =
        Commands.run(
            new Terminal(
                keyboard, new PrintWriter(out), new PrintWriter(new StringWriter()), budget),
            words[0],
            words[1].replace("CODE", code.toString()),
            "--json");
    over.countDown();
    assertThat(exit).isEqualTo(Exit.UNSETTLED);
    assertThat(Json.parse(out.toString()).get("error").asText()).contains("stopped while reading");
  }

  @Test
  void aListOfWordsKeepsToTheLimit() {
    Run run = Run.line("construct parity --n 22 --to words --time-limit 1ms");
    assertThat(run.status()).isEqualTo(3);
  }

  @Test
  void aForgedCodeFailsAlsoBesideATableAndInJson() {
    Run.line("construct hamming --n 7 --out", folder);
    AtomicFiles.write(folder.resolve("generator.txt"), "1111111\n");
    assertThat(Run.line("verify --json", folder).json().get("failures")).hasSize(1);
    assertThat(Run.line("merge --json", folder, "--out", folder.resolve("all")).json().has("error"))
        .isTrue();
    Run.line("search --n 5 --d 3 --out", folder);
    Run run = Run.line("verify --json", folder);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json().get("failures")).hasSize(1);
  }

  @Test
  void anOperationTakesTwoCodesOfStandardInput() {
    assertThat(Pipe.rows("generator", "111").then("direct-sum -#1 -#1").shape()).isEqualTo("6,4,3");
  }

  /** Without its space, each of these verdicts would be false. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--n 8 --d 4 --w 2 --size 5 | no (8,5,4) code of weight 2 exists",
        "--n 4 --d 3 --q 3 --size 9 | a (4,9,3) code over 3 symbols exists",
        "--n 4 --d 3 --q 3 --k 2 --linear | a [4,2,3] code over GF(3) exists"
      })
  void aVerdictNamesTheSpace(String question, String verdict) {
    assertThat(Run.line("search " + question).out()).contains(verdict);
  }
}
