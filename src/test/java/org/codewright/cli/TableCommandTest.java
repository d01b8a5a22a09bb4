package org.codewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableCommandTest {
  @TempDir Path folder;

  private List<Integer> column(Run run, String field) {
    assertThat(run.status()).as(run.err()).isZero();
    return run.json().get("cells").findValues(field).stream().map(JsonNode::asInt).toList();
  }

  @Test
  void theMainJobFindsAndProvesEveryValue() {
    Run run = Run.line("table --d 3 --n 3..15 --fresh --json --out", folder);
    List<Integer> values = List.of(2, 2, 4, 8, 16, 20, 40, 72, 144, 256, 512, 1024, 2048);
    assertThat(column(run, "lower")).isEqualTo(values);
    assertThat(column(run, "upper")).isEqualTo(values);
    JsonNode report = Run.of("verify", folder, "--json").json();
    assertThat(report.get("verified").asBoolean()).isTrue();
    assertThat(report.get("exhaustive").asInt()).isEqualTo(2);
    assertThat(report.get("solver").asInt()).isZero();
    assertThat(folder.resolve("README.md")).content().contains("[12,8,3\\] [G](matrices/");
  }

  @Test
  void aLinearTableGivesTheBestDistanceForEachDimension() {
    Run run = Run.line("table --linear --n 12 --fresh --json --out", folder);
    List<Integer> distances = List.of(12, 8, 6, 6, 4, 4, 4, 3, 2, 2, 2, 1);
    assertThat(column(run, "lower")).isEqualTo(distances);
    assertThat(column(run, "upper")).isEqualTo(distances);
    assertThat(Run.of("verify", folder).status()).isZero();
  }

  @Test
  void aStoredBoundIsNeverReplacedByAWorseOne() {
    assertThat(
            column(
                Run.line("table --d 3 --n 10 --fresh --focus short --json --out", folder), "lower"))
        .containsExactly(72);
    assertThat(
            column(
                Run.line("table --d 3 --n 7,10 --fresh --focus none --json --out", folder),
                "lower"))
        .containsExactly(16, 72);
  }

  @Test
  void aLimitAlsoEndsThePreparationOfAHugeTable() {
    Run run = Run.line("table --n 3..256 --d 3..20 --fresh --work-limit 2k --json --out", folder);
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.json().get("cells").size()).isBetween(1, 1000);
    assertThat(Run.of("verify", folder).status()).isZero();
  }

  @Test
  void theTwoKindsOfTableCannotShareAFolder() throws IOException {
    Run.line("table --d 3 --n 3..5 --fresh --out", folder);
    String before = Files.readString(folder.resolve("table.csv"));
    Run run = Run.line("table --linear --n 5 --out", folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(folder.resolve("table.csv")).hasContent(before);
  }

  @Test
  void aUsersOwnReadmeIsLeftAlone() throws IOException {
    Files.writeString(folder.resolve("README.md"), "mine");
    Files.writeString(folder.resolve("index.html"), "mine too");
    assertThat(Run.line("table --d 3 --n 3..5 --fresh --out", folder).status()).isZero();
    assertThat(folder.resolve("README.md")).hasContent("mine");
    assertThat(folder.resolve("index.html")).hasContent("mine too");
  }
}
