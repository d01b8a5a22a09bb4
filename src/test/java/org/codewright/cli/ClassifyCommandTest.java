package org.codewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassifyCommandTest {
  @TempDir Path folder;

  private List<String> codes() throws IOException {
    return Files.readAllLines(folder.resolve("classes.csv")).stream()
        .skip(1)
        .map(line -> folder + "/" + line.substring(line.lastIndexOf(',') + 1))
        .toList();
  }

  @Test
  void writesRepresentativesThatOtherCommandsRead() throws IOException {
    Run run = Run.line("classify --n 8 --d 3 --size 20 --json --out", folder);
    assertThat(run.status()).isZero();
    assertThat(run.json().get("classes").asInt()).isEqualTo(5);
    List<String> codes = codes();
    assertThat(codes).hasSize(5);
    for (String other : codes) {
      assertThat(
              Run.of("equivalent", codes.get(0), other, "--json")
                  .json()
                  .get("equivalent")
                  .asBoolean())
          .isEqualTo(other.equals(codes.get(0)));
    }
  }

  @Test
  void aStoppedRunGivesNoCountAndSparesACompleteOne() throws IOException {
    assertThat(Run.line("classify --linear --n 7 --k 4 --d 3 --out", folder).out())
        .contains("1 class of codes [7,4,3]", "168", "30 codes in all");
    Run stopped = Run.line("classify --n 10 --d 3 --size 72 --work-limit 1k --json --out", folder);
    assertThat(stopped.status()).isEqualTo(3);
    assertThat(stopped.json().get("classes").isNull()).isTrue();
    assertThat(Run.of("export", codes().get(0), "--to", "generator").out()).hasLineCount(4);
  }

  @Test
  void tooManyWordsMakeNoClass() {
    for (String goal :
        List.of("--n 3 --size 9", "--n 3 --d 7 --size 2", "--linear --n 7 --k 4 --d 5")) {
      assertThat(Run.line("classify " + goal).out()).startsWith("0 classes");
    }
  }

  @Test
  void refusesSenselessAndHugeRequests() {
    for (String goal :
        List.of(
            "--n 60 --d 3 --size 4",
            "--n 12 --size 100000000000000000000",
            "--n 7 --d 3",
            "--n 7 --size 0",
            "--n 7 --k 2",
            "--linear --n 7 --k 8",
            "--linear --n 7 --size 6",
            "--linear --n 7 --k 2 --q 6",
            "--linear --n 90 --k 45 --d 10",
            "--linear --n 16000000 --k 8000000 --q 3")) {
      Run run = Run.line("classify " + goal);
      assertThat(run.status()).as(goal).isEqualTo(2);
      assertThat(run.err()).hasLineCount(1);
    }
  }
}
