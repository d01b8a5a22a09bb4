package org.codewright.cli;

import com.google.common.base.Splitter;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.codewright.campaign.Slurm;
import org.codewright.support.Durations;
import org.codewright.work.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a campaign asks of a Slurm cluster. */
final class SlurmOptions {
  private static final int DEFAULT_TASKS = 16;

  @Option(
      names = "--tasks",
      paramLabel = "N",
      description = "The number of shards, one task each. Default: " + DEFAULT_TASKS + ".")
  private int tasks = DEFAULT_TASKS;

  @Option(names = "--partition", paramLabel = "NAME", description = "The partition.")
  private @Nullable String partition;

  @Option(names = "--account", paramLabel = "NAME", description = "The account to charge.")
  private @Nullable String account;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "The time of each job, as Slurm writes it (4:00:00) or such as 4h.")
  private @Nullable String time;

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      description = "The memory of each job, such as 4G.")
  private @Nullable String memory;

  @Option(names = "--cpus", paramLabel = "N", description = "The cores of each job. Default: 1.")
  private int cpus = 1;

  @Option(
      names = "--array-size",
      paramLabel = "N",
      description = "The most tasks in one job array. Default: what the cluster allows.")
  private @Nullable Integer arraySize;

  @Option(names = "--dry-run", description = "Print the scripts, and submit nothing.")
  boolean dryRun;

  Slurm.Request request() {
    InputException.check(cpus >= 1, "--cpus must be at least 1, not %d", cpus);
    List<String> resources = new ArrayList<>(List.of("--cpus-per-task=" + cpus));
    Optional.ofNullable(partition).ifPresent(name -> resources.add("--partition=" + name));
    Optional.ofNullable(account).ifPresent(name -> resources.add("--account=" + name));
    Optional.ofNullable(time).ifPresent(limit -> resources.add("--time=" + slurmTime(limit)));
    Optional.ofNullable(memory).ifPresent(size -> resources.add("--mem=" + size));
    return new Slurm.Request(
        tasks, resources, arraySize == null ? OptionalInt.empty() : OptionalInt.of(arraySize));
  }

  /** Slurm counts in minutes. */
  private static String slurmTime(String text) {
    return text.matches("[\\d:-]+")
        ? text
        : Long.toString(Durations.parse(text).plusMillis(59_999).toMinutes());
  }

  /** The command that starts this very program. Nodes must see the same files. */
  static List<String> program() {
    String classPath =
        Splitter.on(File.pathSeparatorChar)
            .splitToStream(System.getProperty("java.class.path"))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return List.of(
        java,
        "-XX:+UseParallelGC",
        "-Xss16m",
        "--enable-native-access=ALL-UNNAMED",
        "-Dsun.misc.unsafe.memory.access=allow",
        "-cp",
        classPath,
        Main.class.getName());
  }
}
