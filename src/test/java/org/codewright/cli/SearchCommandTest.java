package org.codewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.nio.file.Path;
import org.codewright.format.AtomicFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "--n 8 --d 3, optimal, 20, 20",
    "--n 12 --d 3, optimal, 256, 256",
    "--n 5 --d 9, optimal, 1, 1",
    "--n 9 --d 1, optimal, 512, 512",
    "--n 4 --d 1 --q 6, optimal, 1296, 1296",
    "--n 4 --d 3 --q 3, optimal, 9, 9",
    "--n 7 --d 4 --w 3, optimal, 7, 7",
    "--n 7 --d 3 --size 16, found, 16, 16",
    "--n 7 --d 3 --size 17, impossible, 16, 16",
    "--linear --n 12 --d 3, optimal, 8, 8",
    "--linear --n 12 --k 8, optimal, 3, 3",
    "--linear --k 4 --d 5, optimal, 11, 11",
    "--linear --n 7 --k 4 --d 5, impossible, 1, 1",
    "--linear --q 3 --n 11 --k 6, optimal, 5, 5"
  })
  void answersFromNothingAndSavesEvidenceThatVerifies(
      String question, String status, int lower, int upper) {
    Run run = Run.line("search --fresh --json " + question + " --out", folder);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.json().get("status").asText()).isEqualTo(status);
    assertThat(run.json().get("lower").asInt()).isEqualTo(lower);
    assertThat(run.json().get("upper").asInt()).isEqualTo(upper);
    assertThat(Run.of("verify", folder).out()).endsWith("\nverified\n");
    assertThat(Run.of("verify", run.json().get("code").asText()).status()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "--n 24 --d 8, 4096",
    "--n 23 --d 7, 4096",
    "--linear --n 48 --k 24, 12",
    "--linear --k 12 --d 8, 24",
    "--linear --n 23 --d 5, 14",
    "--n 24 --d 8 --w 16, 759"
  })
  void aCommittedCellNeedsNoSearch(String question, int value) {
    JsonNode answer = Run.line("search --json " + question).json();
    assertThat(answer.get("status").asText()).isEqualTo("optimal");
    assertThat(answer.get("lower").asInt()).isEqualTo(value);
  }

  @Test
  void aQuestionThatTheLimitLeavesOpenExitsWithThree() {
    Run run = Run.line("search --n 16 --d 3 --size 3200 --fresh --work-limit 20k --json");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.json().get("status").asText()).isEqualTo("open");
  }

  @Test
  void boundsThatStayApartAreAnAnswer() {
    Run run = Run.line("search --n 16 --d 3 --fresh --work-limit 20k");
    assertThat(run.status()).isZero();
    assertThat(run.out()).startsWith("open: A(16,3) is ");
  }

  @Test
  void anUnrestrictedCellGetsItsRareLinearCode() {
    Run run = Run.line("search --q 5 --n 11 --d 8 --size 125 --fresh --work-limit 5M --threads 1");
    assertThat(run.out()).startsWith("found: ").contains("[11,3]");
  }

  @Test
  void aGroupsLimitIsNoBoundOnAllCodes() {
    AtomicFiles.write(folder.resolve("group"), "(1,2,3,4,5,6,7,8)\n(1,2)");
    JsonNode answer =
        Run.line("search --n 8 --d 3 --json --group", folder.resolve("group"), "--out", folder)
            .json();
    assertThat(answer.get("largest_with_group").asBoolean()).isTrue();
    assertThat(answer.get("lower").asInt()).isEqualTo(2);
    assertThat(answer.get("upper").asInt()).isEqualTo(20);
    assertThat(answer.get("status").asText()).isEqualTo("open");
    assertThat(Run.line("verify --d 3 --size 2", folder).status()).isZero();
  }

  @Test
  void aStoredCodeLendsItsGroupAndNotItsWords() {
    String repetition = Run.line("construct repetition --n 5 --q 4 --to json").out();
    String[] search = {"search", "--n", "5", "--d", "3", "--group-of", "-", "--json", "--q", "4"};
    JsonNode answer = Run.withInput(repetition, (Object[]) search).json();
    assertThat(answer.get("lower").asInt()).isEqualTo(64);
    assertThat(answer.get("largest_with_group").asBoolean()).isTrue();
    search[search.length - 1] = "3";
    assertThat(Run.withInput(repetition, (Object[]) search).err()).contains("over 4 symbols");
    String listed = Run.line("construct conference --n 5 --to json").out();
    search[search.length - 1] = "2";
    assertThat(Run.withInput(listed, (Object[]) search).err()).contains("without a group");
  }

  @Test
  void theCliquesOfTheGraphAreCodes() {
    String graph = Run.line("search --n 6 --d 3 --graph -").out();
    assertThat(Run.withInput(graph, "clique", "-", "--json").json().get("weight").asInt())
        .isEqualTo(8);
  }

  @Test
  void theFewestWordsAreThoseOfTheSavedCode() {
    JsonNode answer =
        Run.line(
                "search --linear --n 12 --k 8 --d 3 --fewest-words --fresh --work-limit 300k --threads 1 --json --out",
                folder)
            .json();
    JsonNode weights =
        Run.of("analyze", answer.get("code").asText(), "--json").json().get("weights");
    assertThat(answer.get("minimum_words").asInt()).isEqualTo(weights.get(3).asInt()).isEqualTo(16);
  }

  @Test
  void sizesPastSixtyFourBitsAreExact() {
    JsonNode answer = Run.line("search --n 127 --d 3 --json").json();
    assertThat(answer.get("lower").bigIntegerValue()).isEqualTo(BigInteger.ONE.shiftLeft(120));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "search --n 0 --d 3|not 0",
        "search --n 7 --d 0|not 0",
        "search --n 7|--d",
        "search --n x --d 3|'x'",
        "search --n 7 --d 3 --q 1|not 1",
        "search --n 7 --d 3 --w 9|not 9",
        "search --n 7 --d 3 --size 0|not 0",
        "search --n 7 --d 3 --size 4 --k 2|not both",
        "search --linear --q 6 --n 7 --d 3|prime power",
        "search --linear --n 7 --k 9|not 9",
        "search --n 1000000 --d 3|up to 4096",
        "search --n 60 --d 3 --method exhaustive|exhaustive cannot",
        "search --n 7 --d 3 --method magic|'magic'",
        "search --n 7 --d 3 --time-limit soon|'soon'",
        "search --n 7 --d 3 --threads 0|not 0",
        "table --n 9..3 --d 3 --out out/none|9..3",
        "table --n 3..999 --d 3 --out out/none|up to 256",
        "table --n 3..5 --out out/none|distances",
        "verify no-such-folder|no-such-folder",
        "frobnicate|frobnicate"
      })
  void badInputGetsOneLineAndStatusTwo(String line, String cause) {
    Run run = Run.line(line);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).hasLineCount(1).contains(cause);
  }
}
