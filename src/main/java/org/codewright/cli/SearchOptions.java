package org.codewright.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.codewright.search.Strategy;
import org.codewright.table.Settings;
import org.codewright.table.TableFolder;
import picocli.CommandLine.Option;

/** The options that all searching commands share. */
final class SearchOptions {
  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description =
          "auto (the default), exhaustive, cp-sat or clique. Any but auto finds codes by that method alone, and implies --fresh.")
  private String method = "auto";

  @Option(names = "--seed", paramLabel = "SEED", description = "Default: 1.")
  long seed = 1;

  @Option(names = "--fresh", description = "Start from no stored code or bound.")
  private boolean fresh;

  Settings settings(Optional<Path> out) {
    return Settings.of(
        Strategy.parse(method),
        seed,
        fresh ? Settings.Start.FRESH : Settings.Start.STORED,
        out.map(TableFolder::new));
  }
}
