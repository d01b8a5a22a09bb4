package org.codewright.campaign;

import com.google.common.collect.ImmutableList;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The two batch scripts of a campaign on Slurm. Every path and argument is quoted for the shell,
 * and none stands in an #SBATCH line, whose quoting differs.
 *
 * @param program the command that starts Codewright: the JVM, and then its arguments
 * @param options the options of the run that each task needs too
 * @param folder the campaign's own folder beneath the output, which holds the scripts and shards
 */
record SlurmScripts(List<String> program, List<String> options, Path out, Path folder, int shards) {
  static final String CAMPAIGN = "campaign.toml";
  static final String TASK = "task.sh";
  static final String MERGE = "merge.sh";

  /** A task leaves this file in its shard's folder once all its units are done. */
  private static final String FINISHED = "finished";

  private static final String PREAMBLE =
      """
      #!/bin/sh
      set -eu
      export LC_ALL=C.UTF-8
      cd -- %s
      heap=${SLURM_MEM_PER_NODE:+-Xmx$((${SLURM_MEM_PER_NODE:-0} * 3 / 4))m}
      codewright() {
        %s $heap %s "$@" --threads "${SLURM_CPUS_PER_TASK:-1}"
      }
      """;

  boolean isFinished(int shard) {
    return Files.exists(folder.resolve("shard-" + shard).resolve(FINISHED));
  }

  /** Runs one shard. Array indices are limited, so its number is its index plus an argument. */
  String task() {
    return preamble()
        + """
        shard=$(($1 + SLURM_ARRAY_TASK_ID))
        exec >>"shard-$shard.log" 2>&1
        codewright run %s --shard "$shard/%d" --out "shard-$shard"
        : >"shard-$shard/%s"
        """
            .formatted(
                quote(ImmutableList.<String>builder().add(CAMPAIGN).addAll(options).build()),
                shards,
                FINISHED);
  }

  /** Joins whatever the shards hold, and fails if one of them has not finished. */
  String merge() {
    return preamble()
        + """
        exec >merge.log 2>&1
        set --
        unfinished=
        shard=1
        while [ "$shard" -le %d ]; do
          [ ! -f "shard-$shard/checkpoint.json" ] || set -- "$@" "shard-$shard"
          [ -f "shard-$shard/%s" ] || unfinished="$unfinished $shard"
          shard=$((shard + 1))
        done
        status=0
        [ $# -eq 0 ] || codewright merge "$@" --out %s || status=$?
        if [ -n "$unfinished" ]; then
          echo "Unfinished shards:$unfinished. Submit the same command again to run them." >&2
          exit 3
        fi
        exit "$status"
        """
            .formatted(shards, FINISHED, quote(out.toString()));
  }

  private String preamble() {
    return PREAMBLE.formatted(
        quote(folder.toString()), quote(program.get(0)), quote(program.subList(1, program.size())));
  }

  /** The words as a shell reads them back. */
  static String quote(List<String> words) {
    return words.stream().map(SlurmScripts::quote).collect(Collectors.joining(" "));
  }

  private static String quote(String word) {
    return word.matches("[\\w./:=,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
