package org.codewright.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.codewright.cli.Folders;
import org.codewright.cli.Run;
import org.codewright.format.AtomicFiles;
import org.codewright.table.Settings;
import org.codewright.table.TableFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CampaignTest {
  private static final String TABLE =
      """
      seed = 5
      fresh = true

      [[table]]
      n = "10..11"
      d = [3]
      focus = "lower"
      rounds = 2
      work = "60k"
      """;

  @TempDir Path folder;

  private Path file(String text) {
    AtomicFiles.write(folder.resolve("hunt.toml"), text);
    return folder.resolve("hunt.toml");
  }

  private JsonNode run(String text, String out, Object... more) {
    Run run =
        Run.of(
            ObjectArrays.concat(
                new Object[] {"run", file(text), "--json", "--out", folder.resolve(out)},
                more,
                Object.class));
    assertThat(run.status()).as(run.err()).isZero();
    return run.json();
  }

  @Test
  void aSecondRunRedoesNothingAndMoreRoundsGoOn() {
    assertThat(run(TABLE, "out").at("/units/now").asInt()).isEqualTo(4);
    assertThat(run(TABLE, "out").at("/units/now").asInt()).isZero();
    JsonNode longer = run(TABLE.replace("rounds = 2", "rounds = 3"), "out");
    assertThat(longer.at("/units/earlier").asInt()).isEqualTo(4);
    assertThat(longer.at("/units/now").asInt()).isEqualTo(2);
    assertThat(Run.of("verify", folder.resolve("out")).status()).isZero();
  }

  @Test
  void shardsGiveTheBoundsOfOneRunInAnyOrder() {
    run(TABLE, "whole");
    for (int i = 1; i <= 3; i++) {
      run(TABLE, "shard" + i, "--shard", i + "/3");
    }
    merge("forward", 1, 2, 3);
    merge("backward", 3, 3);
    merge("backward", 2, 1, 2);
    assertThat(Folders.bounds(folder.resolve("forward")))
        .isEqualTo(Folders.bounds(folder.resolve("whole")));
    assertThat(Folders.texts(folder.resolve("backward")))
        .isEqualTo(Folders.texts(folder.resolve("forward")));
    assertThat(run(TABLE, "forward").at("/units/now").asInt()).isZero();
  }

  @Test
  void aShardedClassificationCountsOnlyOnceEveryUnitHasReported() {
    String text =
        "[[classify]]\nn = 8\nd = 3\nsize = 20\nunits = 7\n[[classify]]\nn = 8\nd = 3\nsize = 21\nunits = 5";
    for (int i = 1; i <= 3; i++) {
      run(text, "shard" + i, "--shard", i + "/3");
    }
    Path out = folder.resolve("all");
    Run partial =
        Run.of("merge", folder.resolve("shard1"), folder.resolve("shard3"), "--out", out, "--json");
    assertThat(partial.status()).isEqualTo(3);
    assertThat(partial.json().at("/classifications/0/classes").isNull()).isTrue();
    assertThat(Folders.bounds(out)).isEmpty();
    JsonNode whole = Run.of("merge", folder.resolve("shard2"), "--out", out, "--json").json();
    assertThat(whole.at("/classifications/0/classes").asInt()).isEqualTo(5);
    assertThat(whole.at("/classifications/1/classes").asInt()).isZero();
    assertThat(whole.at("/cells/0/upper").asInt()).isEqualTo(20);
    assertThat(Run.of("verify", out, "--replay").out())
        .contains("5 classes")
        .contains("searches run again: 1")
        .endsWith("\nverified\n");

    Path report = out.resolve("classifications/q2-n8-d3-m20-in-7/unit-1.json");
    AtomicFiles.write(
        report, AtomicFiles.read(report).orElseThrow().replaceFirst("\"by_classes\": ", "$01"));
    assertThat(Run.of("verify", out).status()).isEqualTo(1);
  }

  private void merge(String out, int... shards) {
    Object[] sources = Arrays.stream(shards).mapToObj(i -> folder.resolve("shard" + i)).toArray();
    Run run = Run.line("merge", ObjectArrays.concat(sources, "--out=" + folder.resolve(out)));
    assertThat(run.status()).as(run.err()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "seed = 5|sead = 5|line 1: unknown key 'sead'",
        "seed = 5|seed = 5.5|line 1: seed must be a whole number",
        "seed = 5|version = 2|format version 2",
        "fresh = true|fresh = 1|line 2: fresh must be true or false",
        "[[table]]|[[tabel]]|line 4: unknown key 'tabel'",
        "[[table]]|[[table]|line 4: ",
        "n = \"10..11\"|n = 10..11|line 5: 'n = 10..11' is not valid TOML",
        "n = \"10..11\"|n = \"11..10\"|line 5: the range 11..10 of n is empty",
        "n = \"10..11\"|# none|line 4: the key n is missing",
        "n = \"10..11\"|n = 999|line 4: a table holds lengths up to 256",
        "d = [3]|n = 3|line 6: ",
        "focus = \"lower\"|method = \"magic\"|line 7: the method must be",
        "rounds = 2|rounds = 0|line 8: rounds must be a whole number from 1",
        "work = \"60k\"|work = \"lots\"|line 9: 'lots' is not"
      })
  void aMistakeIsNamedWithItsLine(String right, String wrong, String message) {
    Run run = Run.of("run", file(TABLE.replace(right, wrong)), "--out", folder.resolve("out"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("hunt.toml").contains(message);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aMistakeInALaterBlockIsNamedWithThatBlocksLine() {
    Run run = Run.of("run", file(TABLE + "[[table]]\nd = 3\nn = \"x\"\n"));
    assertThat(run.err()).contains("line 12: n must be");
  }

  @Test
  void everyCommittedSearchFileReads() {
    List<String> names = AtomicFiles.list(Path.of("searches"));
    assertThat(names)
        .containsAll(
            TableFolder.within(Path.of("tables")).stream()
                .map(table -> table.path().getFileName() + ".toml")
                .toList());
    for (String name : names) {
      assertThat(
              Campaign.read(Path.of("searches", name), Settings.Start.STORED, OptionalLong.empty())
                  .text())
          .contains("[[");
    }
  }

  @Test
  void aDryRunSplitsArraysAndSubmitsNothing() {
    Path out = folder.resolve("out");
    Run run =
        Run.line(
            "run --on slurm --dry-run --tasks 25 --array-size 10 --partition long --account lab --time 90s --memory 2G",
            file(TABLE),
            "--out",
            out);
    assertThat(run.out().lines().filter(line -> line.startsWith("sbatch")))
        .hasSize(4)
        .allMatch(line -> line.contains("--partition=long --account=lab --time=2 --mem=2G"))
        .anyMatch(line -> line.contains("--array=0-4 ") && line.endsWith("task.sh 21"))
        .anyMatch(line -> line.contains("--dependency=afterany:JOB1:JOB2:JOB3"));
    assertThat(out).doesNotExist();
  }

  @Test
  void theShellReadsAnyQuotedWordBack() throws IOException {
    List<String> words =
        List.of(
            "plain", "two words", "it's", "$(echo no) `echo no` \\ \"", "", "a\nb", "*", "~", "%j");
    Process shell =
        new ProcessBuilder("sh", "-c", "printf '<%s>' " + SlurmScripts.quote(words)).start();
    assertThat(shell.getInputStream()).hasContent("<" + String.join("><", words) + ">");
  }
}
