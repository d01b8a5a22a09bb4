package org.codewright.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.codewright.cli.Run;
import org.codewright.format.AtomicFiles;
import org.codewright.table.Checkpoint;
import org.codewright.table.Row;
import org.codewright.table.Table;
import org.codewright.table.TableFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real processes are stopped, starved of disk and run side by side. */
@Timeout(300)
class SurvivalTest {
  private static final String CAMPAIGN =
      """
      fresh = true
      [[table]]
      n = "10..11"
      d = 3
      focus = "lower"
      rounds = %d
      work = "20k"
      """;

  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void nameTheFolder() {
    out = folder.resolve("out");
  }

  private Path campaign(int rounds) {
    Path file = folder.resolve(rounds + ".toml");
    AtomicFiles.write(file, CAMPAIGN.formatted(rounds));
    return file;
  }

  private int unitsDone() {
    return new Checkpoint(new TableFolder(out))
        .read().values().stream().mapToInt(BitSet::cardinality).sum();
  }

  private void assertVerifiesAndKeeps(List<Row> before) {
    Run check = Run.of("verify", out);
    assertThat(check.status()).as(check.out() + check.err()).isZero();
    Table now = new TableFolder(out).read();
    for (Row row : before) {
      assertThat(now.row(row.cell()).orElseThrow().lower().value())
          .isGreaterThanOrEqualTo(row.lower().value());
      assertThat(now.row(row.cell()).orElseThrow().upper().value())
          .isLessThanOrEqualTo(row.upper().value());
    }
  }

  @ParameterizedTest
  @CsvSource({"INT, 130", "TERM, 143", "KILL, 137"})
  void aStoppedCampaignVerifiesAndGoesOn(String signal, int status) throws Exception {
    List<Row> before;
    try (Child child =
        Child.start(folder, Child.interruptible("run", campaign(10_000), "--out", out))) {
      child.await(() -> unitsDone() >= 3);
      before = new TableFolder(out).read().rows();
      child.signal(signal);
      assertThat(child.status()).isIn(status, 130);
    }
    assertVerifiesAndKeeps(before);
    int done = unitsDone();
    JsonNode units =
        Run.of("run", campaign(10_000), "--out", out, "--work-limit", "1", "--json")
            .json()
            .get("units");
    assertThat(units.get("earlier").asInt()).isEqualTo(done);
    assertVerifiesAndKeeps(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"INT", "KILL"})
  void aStoppedTableKeepsWhatItFound(String signal) throws Exception {
    List<Row> before;
    try (Child child =
        Child.start(
            folder,
            Child.interruptible(
                "table", "--n", "10..11", "--d", 3, "--fresh", "--focus", "lower", "--out", out))) {
      child.await(
          () ->
              new TableFolder(out)
                  .read().rows().stream().anyMatch(row -> row.lower().value().intValue() > 128));
      before = new TableFolder(out).read().rows();
      child.signal(signal);
      child.status();
      assertThat(child.output().contains("cells are exact")).isEqualTo(signal.equals("INT"));
    }
    assertVerifiesAndKeeps(before);
  }

  @Test
  void twoRunsOnOneFolderLoseNothing() throws Exception {
    try (Child first =
            Child.start(folder, Child.program("run", campaign(2), "--out", out, "--seed", 1));
        Child second =
            Child.start(folder, Child.program("run", campaign(2), "--out", out, "--seed", 2))) {
      assertThat(first.status()).as(first::output).isZero();
      assertThat(second.status()).as(second::output).isZero();
    }
    assertThat(unitsDone()).isEqualTo(8);
    Path alone = folder.resolve("alone");
    Run.of("run", campaign(2), "--out", alone, "--seed", 1);
    assertVerifiesAndKeeps(new TableFolder(alone).read().rows());
  }

  /** It mounts a small file system, in a namespace of its own, and so needs root. */
  @Test
  @Tag("external")
  void aFullDiskLosesNothing() throws Exception {
    Run.of("table", "--n", 10, "--d", 3, "--fresh", "--focus", "none", "--out", out);
    List<Row> before = new TableFolder(out).read().rows();
    String script =
        """
        out=$1 disk=$2
        shift 2
        mount -t tmpfs -o size=2m none "$disk" && cp -r "$out/." "$disk" || exit 99
        head -c 12000 /dev/zero >"$disk/room"
        cat /dev/zero >"$disk/filler" 2>/dev/null
        rm "$disk/room"
        "$@"
        status=$?
        rm -r "$disk/filler" "$out" && cp -r "$disk" "$out"
        exit $status
        """;
    Path disk = Files.createDirectory(folder.resolve("disk"));
    List<String> command =
        new ArrayList<>(
            List.of(
                "unshare", "--mount", "sh", "-c", script, "sh", out.toString(), disk.toString()));
    command.addAll(Child.program("run", campaign(2), "--out", disk));
    try (Child child = Child.start(folder, command)) {
      assertThat(child.status()).as(child::output).isEqualTo(2);
      assertThat(child.output()).contains("No space left").doesNotContain("\tat ");
    }
    assertVerifiesAndKeeps(before);
    assertThat(Run.of("run", campaign(2), "--out", out).status()).isZero();
    assertVerifiesAndKeeps(before);
  }
}
