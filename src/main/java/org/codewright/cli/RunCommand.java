package org.codewright.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.codewright.campaign.Campaign;
import org.codewright.campaign.Shard;
import org.codewright.campaign.Slurm;
import org.codewright.campaign.Tally;
import org.codewright.format.Json;
import org.codewright.table.Settings;
import org.codewright.table.TableFolder;
import org.codewright.work.Budget;
import org.codewright.work.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    header = "Run a campaign from a search file, here or on Slurm.",
    description =
        "Each find is saved at once, and the same command goes on without redoing finished units. docs/campaigns.md explains the file.",
    footer = {
      "%nExamples:",
      "  codewright run searches/distance-3.toml",
      "  codewright run searches/hunt.toml --on slurm --tasks 200 --partition long --time 12h"
    })
final class RunCommand implements Subcommand {
  @Parameters(paramLabel = "SEARCH.toml", description = "The search file.")
  private Path file;

  @Option(
      names = "--out",
      converter = Destination.Folder.class,
      paramLabel = "DIR",
      description = "The result folder. Default: out/ and the file's name.")
  private @Nullable Path out;

  @Option(names = "--seed", paramLabel = "SEED", description = "Instead of the file's seed.")
  private @Nullable Long seed;

  @Option(names = "--fresh", description = "Start from none of the committed tables.")
  private boolean fresh;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run only share I of N, counted from 1. Join the folders with merge.")
  private @Nullable String shard;

  @Option(names = "--on", paramLabel = "WHERE", description = "local (the default) or slurm.")
  private String on = "local";

  @Mixin private LimitOptions limits;
  @Mixin private JsonOption json;

  @ArgGroup(validate = false, heading = "%nWith --on slurm:%n")
  private @Nullable SlurmOptions slurm;

  @Override
  public Exit run(Terminal terminal) {
    InputException.check(
        on.equals("local") || on.equals("slurm"), "--on must be local or slurm, not '%s'", on);
    Campaign campaign =
        Campaign.read(
            file,
            fresh ? Settings.Start.FRESH : Settings.Start.STORED,
            seed == null ? OptionalLong.empty() : OptionalLong.of(seed));
    Path folder =
        out != null
            ? out
            : Path.of("out", String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.toml$", ""));
    if (on.equals("slurm")) {
      submit(campaign, folder, slurm == null ? new SlurmOptions() : slurm, terminal);
      return Exit.ANSWERED;
    }
    InputException.check(slurm == null, "the options for a cluster need --on slurm");
    Budget budget =
        campaign
            .timeLimit()
            .map(limit -> limits.budget(terminal, limit))
            .orElseGet(() -> limits.budget(terminal));
    TableFolder target = new TableFolder(folder);
    Tally tally = campaign.run(shard == null ? Shard.WHOLE : Shard.parse(shard), target, budget);
    boolean cut = budget.expired();
    FolderOutput output = new FolderOutput(target);
    if (json.wanted) {
      ObjectNode result = output.json().put("finished", !cut);
      result
          .putObject("units")
          .put("total", tally.units())
          .put("earlier", tally.earlier())
          .put("now", tally.now());
      terminal.out().print(Json.print(result));
    } else {
      output.print(terminal.out());
      terminal
          .out()
          .println(
              "Units: "
                  + tally.earlier()
                  + " done before, "
                  + tally.now()
                  + " now, "
                  + tally.left()
                  + " left."
                  + (cut ? " The same command goes on from here." : ""));
    }
    // A scheduler must learn that a shard is unfinished; a whole table is an answer at any time.
    return (shard != null ? cut : !output.isSettled() || (cut && campaign.classifies()))
        ? Exit.UNSETTLED
        : Exit.ANSWERED;
  }

  private void submit(Campaign campaign, Path folder, SlurmOptions options, Terminal terminal) {
    InputException.check(
        shard == null, "--on slurm makes its own shards; give --tasks instead of --shard");
    InputException.check(
        !limits.anyGiven(),
        "on Slurm, give --time and --cpus instead of --time-limit, --work-limit and --threads");
    List<String> passed = new ArrayList<>(fresh ? List.of("--fresh") : List.of());
    if (seed != null) {
      passed.add("--seed=" + seed);
    }
    Slurm cluster = new Slurm(campaign, SlurmOptions.program(), passed, folder, options.request());
    PrintWriter text = terminal.out();
    if (options.dryRun) {
      text.print(
          json.wanted
              ? Json.print(Json.object().put("scripts", cluster.describe()))
              : cluster.describe());
      return;
    }
    Slurm.Submission jobs = cluster.submit();
    if (json.wanted) {
      ObjectNode result =
          Json.object()
              .put("out", folder.toString())
              .put("logs", jobs.folder().toString())
              .put("tasks", jobs.tasks())
              .put("merge_job", jobs.mergeJob());
      jobs.arrayJobs().forEach(result.putArray("array_jobs")::add);
      text.print(Json.print(result));
    } else {
      text.println(
          jobs.tasks() == 0
              ? "Every shard has finished."
              : "Submitted "
                  + jobs.tasks()
                  + " tasks as job "
                  + String.join(", ", jobs.arrayJobs())
                  + ".");
      text.println(
          "Job "
              + jobs.mergeJob()
              + " merges the shards into "
              + folder
              + ". The logs are in "
              + jobs.folder()
              + ".");
    }
  }
}
