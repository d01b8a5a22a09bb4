package org.codewright.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.codewright.cli.Folders;
import org.codewright.cli.Run;
import org.codewright.format.AtomicFiles;
import org.codewright.format.Json;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Campaigns on a real Slurm, whose arrays hold three tasks at most. */
@Tag("external")
@Timeout(300)
class SlurmTest {
  private static final String CAMPAIGN =
      """
      fresh = true
      [[table]]
      n = "8..9"
      d = 3
      focus = "lower"
      work = "500k"
      [[classify]]
      n = 9
      d = 3
      size = 38
      units = 12
      """;

  @TempDir Path folder;

  @Test
  void shardsGiveTheLocalResultThoughOneTaskIsKilledAndOneRequeued() throws Exception {
    Path file = folder.resolve("a campaign.toml");
    AtomicFiles.write(file, CAMPAIGN);
    Path out = folder.resolve("it's $(a) 100%j \"folder\"");
    List<String> submit =
        Child.program(
            "run",
            file,
            "--out",
            out,
            "--json",
            "--on",
            "slurm",
            "--tasks",
            4,
            "--partition",
            "long",
            "--account",
            "lab",
            "--time",
            "10m",
            "--memory",
            "1G");
    try (Cluster cluster = new Cluster(folder)) {
      JsonNode first = Json.parse(cluster.call(submit));
      assertThat(first.get("array_jobs")).hasSize(2);
      String array = first.at("/array_jobs/0").asText();
      assertThat(cluster.call("scontrol", "show", "job", first.get("merge_job").asText()))
          .contains("Partition=long", "Account=lab", "TimeLimit=00:10:00", "MinMemoryNode=1G");
      cluster.await(
          () ->
              cluster
                  .call("squeue", "--noheader", "--states=R", "--format=%i")
                  .contains(array + "_1"));
      cluster.call("scancel", "--full", "--signal=KILL", array + "_0");
      assertThat(cluster.call("scontrol", "requeue", array + "_1")).isEmpty();
      // Slurm would hold a requeued task back for two minutes.
      cluster.await(
          () ->
              cluster
                  .call("squeue", "--noheader", "--states=PD", "--format=%i")
                  .contains(array + "_1"));
      cluster.call("scontrol", "update", "JobId=" + array + "_1", "StartTime=now");
      cluster.awaitEmptyQueue();

      Path logs = Path.of(first.get("logs").asText());
      assertThat(logs.resolve("merge.log")).content().contains("Unfinished shards: 1.");
      assertThat(Run.of("verify", out).out())
          .contains("only 9 of 12 units")
          .endsWith("\nverified\n");

      assertThat(Json.parse(cluster.call(submit)).get("tasks").asInt()).isEqualTo(1);
      cluster.awaitEmptyQueue();
    }
    Path local = folder.resolve("local");
    int classes =
        Run.of("run", file, "--out", local, "--json")
            .json()
            .at("/classifications/0/classes")
            .asInt();
    assertThat(classes).isPositive();
    assertThat(Run.of("verify", out).out())
        .contains(": " + classes + " classes of codes (9,38,3), from all 12 units");
    assertThat(Folders.bounds(out)).isNotEmpty().isEqualTo(Folders.bounds(local));
  }
}
