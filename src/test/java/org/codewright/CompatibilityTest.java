package org.codewright;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.codewright.cli.Folders;
import org.codewright.cli.Run;
import org.codewright.format.AtomicFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Files of each released format version open whole. The samples are never edited, only added to.
 */
class CompatibilityTest {
  private static final Path FIRST = Path.of("src/test/resources/compatibility/1");

  @TempDir Path folder;

  @Test
  void tablesCodesProofsAndReportsVerify() {
    assertThat(Run.of("verify", FIRST.resolve("results")).out())
        .contains("3 of 3 cells hold", "5 classes of codes (8,20,3)")
        .endsWith("\nverified\n");
    assertThat(Run.of("verify", FIRST.resolve("linear")).out())
        .contains("10 of 10 cells hold")
        .endsWith("\nverified\n");
    assertThat(Run.line("verify --d 3 --size 256", FIRST.resolve("code")).status()).isZero();
  }

  @Test
  void aSearchFileGoesOnFromItsCheckpoint() {
    Folders.copy(FIRST.resolve("results"), folder);
    JsonNode result = Run.of("run", FIRST.resolve("search.toml"), "--out", folder, "--json").json();
    assertThat(result.at("/units/now").asInt()).isZero();
    assertThat(Folders.bounds(folder))
        .containsExactly("A(7,3) 16 16", "A(8,3) 20 20", "A(9,3) 40 40");
  }

  @Test
  void aRepresentativeAndAGroupAreRead() throws IOException {
    Path classes = FIRST.resolve("results/classifications/q2-n8-d3-m20-in-2");
    String code =
        Splitter.on(',')
            .splitToList(Files.readAllLines(classes.resolve("classes.csv")).get(1))
            .get(2);
    assertThat(Run.line("verify --d 3 --size 20", classes.resolve(code)).status()).isZero();
    assertThat(
            Run.line("search --n 7 --d 3 --json --group", FIRST.resolve("group.txt"))
                .json()
                .get("lower")
                .asInt())
        .isEqualTo(16);
  }

  @Test
  void aLaterVersionIsRefusedByName() {
    AtomicFiles.write(
        folder.resolve("code.json"),
        AtomicFiles.read(FIRST.resolve("code/code.json"))
            .orElseThrow()
            .replace("\"version\": 1", "\"version\": 2"));
    Run run = Run.of("analyze", folder.resolve("code.json"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("format version 2");
  }
}
