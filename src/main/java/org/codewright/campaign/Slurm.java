package org.codewright.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.google.common.collect.ImmutableList;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.codewright.format.AtomicFiles;
import org.codewright.format.Json;
import org.codewright.work.InputException;

/**
 * Submits a campaign as job arrays, one task to a shard, and a job that merges them once all have
 * ended, well or not. A shard keeps its own folder, so a requeued task goes on where it stopped,
 * and submitting again runs only the shards that have not finished.
 */
public final class Slurm {
  /** Slurm's own default for MaxArraySize. */
  private static final int DEFAULT_ARRAY_SIZE = 1001;

  /**
   * What to ask of the cluster.
   *
   * @param resources options for sbatch, such as --partition=long, for every job
   * @param arraySize the most tasks in an array; by default, what the cluster allows
   */
  public record Request(int shards, List<String> resources, OptionalInt arraySize) {
    public Request {
      InputException.check(
          shards >= 1 && shards <= Shard.MAX_COUNT,
          "the number of tasks must be from 1 to %d, not %d",
          Shard.MAX_COUNT,
          shards);
      arraySize.ifPresent(
          size ->
              InputException.check(size >= 1, "the array size must be at least 1, not %d", size));
    }
  }

  /** The jobs that were submitted, and the folder that holds their scripts, logs and shards. */
  public record Submission(int tasks, List<String> arrayJobs, String mergeJob, Path folder) {}

  private final Campaign campaign;
  private final Request request;
  private final SlurmScripts scripts;

  /** The program starts Codewright on a node; the options are those of the run that tasks need. */
  public Slurm(
      Campaign campaign, List<String> program, List<String> options, Path out, Request request) {
    this.campaign = campaign;
    this.request = request;
    Path target = out.toAbsolutePath().normalize();
    String name =
        Hashing.murmur3_32_fixed().hashString(campaign.text() + options, UTF_8)
            + "-"
            + request.shards();
    scripts =
        new SlurmScripts(
            program, options, target, target.resolve("slurm").resolve(name), request.shards());
  }

  /** The scripts and the commands that would submit them. It needs no Slurm, and writes nothing. */
  public String describe() {
    StringBuilder text = new StringBuilder();
    text.append("# ").append(SlurmScripts.TASK).append('\n').append(scripts.task());
    text.append("\n# ").append(SlurmScripts.MERGE).append('\n').append(scripts.merge());
    text.append("\n# Submitted from ")
        .append(Json.print(JsonNodeFactory.instance.textNode(scripts.folder().toString())));
    AtomicInteger jobs = new AtomicInteger();
    submit(
        request.arraySize().orElse(DEFAULT_ARRAY_SIZE),
        command -> {
          text.append(SlurmScripts.quote(command)).append('\n');
          return "JOB" + jobs.incrementAndGet();
        });
    return text.toString();
  }

  public Submission submit() {
    int arraySize = request.arraySize().orElseGet(Slurm::clusterArraySize);
    Path folder = scripts.folder();
    AtomicFiles.write(folder.resolve(SlurmScripts.CAMPAIGN), campaign.text());
    AtomicFiles.write(folder.resolve(SlurmScripts.TASK), scripts.task());
    AtomicFiles.write(folder.resolve(SlurmScripts.MERGE), scripts.merge());
    List<String> submitted = new ArrayList<>();
    try {
      return submit(
          arraySize,
          command -> {
            // With several clusters, the number is followed by a semicolon and the cluster's name.
            Matcher job =
                Pattern.compile("^\\d+(?=;|$)", Pattern.MULTILINE).matcher(call(command, folder));
            InputException.check(job.find(), "sbatch named no job");
            submitted.add(job.group());
            return job.group();
          });
    } catch (InputException e) {
      throw submitted.isEmpty()
          ? e
          : new InputException(
              "%s; jobs %s were submitted before that",
              e.getMessage(), String.join(", ", submitted));
    }
  }

  private Submission submit(int arraySize, Function<List<String>, String> sbatch) {
    List<String> arrays = new ArrayList<>();
    int tasks = 0;
    for (long first = 1; first <= request.shards(); first += arraySize) {
      int offset = (int) first;
      BitSet indices = new BitSet();
      IntStream.range(0, Math.min(arraySize, request.shards() - offset + 1))
          .filter(i -> !scripts.isFinished(offset + i))
          .forEach(indices::set);
      if (!indices.isEmpty()) {
        tasks += indices.cardinality();
        arrays.add(
            sbatch.apply(
                command(
                    "--job-name=codewright",
                    "--array=" + runs(indices),
                    SlurmScripts.TASK,
                    Integer.toString(offset))));
      }
    }
    List<String> merge =
        new ArrayList<>(List.of("--job-name=codewright-merge", SlurmScripts.MERGE));
    if (!arrays.isEmpty()) {
      merge.add(0, "--dependency=afterany:" + String.join(":", arrays));
    }
    return new Submission(
        tasks, arrays, sbatch.apply(command(merge.toArray(String[]::new))), scripts.folder());
  }

  /** The scripts keep their own logs, because Slurm would expand a % or \ in the user's path. */
  private List<String> command(String... last) {
    return ImmutableList.<String>builder()
        .add("sbatch", "--parsable", "--requeue", "--output=/dev/null")
        .addAll(request.resources())
        .add(last)
        .build();
  }

  /** Such as 0-3,7. */
  private static String runs(BitSet indices) {
    List<String> runs = new ArrayList<>();
    for (int first, end = 0; (first = indices.nextSetBit(end)) >= 0; ) {
      end = indices.nextClearBit(first);
      runs.add(end == first + 1 ? Integer.toString(first) : first + "-" + (end - 1));
    }
    return String.join(",", runs);
  }

  /** The lesser of the limits on an array's indices and on its number of tasks. */
  private static int clusterArraySize() {
    String configuration = call(List.of("scontrol", "show", "config"), Path.of("."));
    int size =
        Pattern.compile("(?:MaxArraySize|max_array_tasks)\\s*=\\s*(\\d{1,9})")
            .matcher(configuration)
            .results()
            .mapToInt(match -> Integer.parseInt(match.group(1)))
            .min()
            .orElse(DEFAULT_ARRAY_SIZE);
    InputException.check(
        size > 0, "this cluster allows no job arrays; submit each --shard I/N as a job of its own");
    return size;
  }

  private static String call(List<String> command, Path folder) {
    try {
      Process process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      InputException.check(
          process.onExit().join().exitValue() == 0,
          "%s failed: %s",
          command.get(0),
          output.replace('\n', ' '));
      return output;
    } catch (IOException e) {
      throw new InputException(
          "cannot start %s: is Slurm on the PATH? (--dry-run prints the scripts without it)",
          command.get(0));
    }
  }
}
