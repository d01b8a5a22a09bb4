package org.codewright.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.codewright.code.Parameters.Linearity;
import org.codewright.table.Focus;
import org.codewright.table.Grid;
import org.codewright.table.Settings;
import org.codewright.table.TableFolder;
import org.codewright.table.Tabulation;
import org.codewright.work.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "table",
    header = "Write a verified table of A(n,d), or of the best linear codes.",
    description = {
      "Works until every cell is exact, or for 10 minutes unless a limit is given. Each find is saved at once, and the same command goes on where it stopped.",
      "A RANGE is 12, 3..15, 4..16:2 (every second value) or a list such as 3,5,7."
    },
    footer = "%nExample: codewright table --d 3 --n 3..15 --fresh --out out/distance-3")
final class TableCommand implements Subcommand {
  private static final Duration DEFAULT_TIME = Duration.ofMinutes(10);

  @Option(names = "--n", required = true, paramLabel = "RANGE", description = "The lengths.")
  private String n;

  @Option(names = "--d", paramLabel = "RANGE", description = "The distances.")
  private @Nullable String d;

  @Option(names = "--q", paramLabel = "RANGE", description = "The alphabet sizes. Default: 2.")
  private String q = "2";

  @Option(
      names = "--w",
      paramLabel = "RANGE",
      description = "The weights, for constant-weight codes.")
  private @Nullable String w;

  @Option(names = "--linear", description = "Tabulate the best distance for each n and k.")
  private boolean linear;

  @Option(
      names = "--k",
      paramLabel = "RANGE",
      description = "With --linear, the dimensions. Default: all.")
  private @Nullable String k;

  @Option(names = "--published", description = "Only the cells that a published table lists.")
  private boolean published;

  @Option(
      names = "--out",
      converter = Destination.Folder.class,
      required = true,
      paramLabel = "DIR",
      description = "The table's folder.")
  private Path out;

  @Option(
      names = "--from",
      paramLabel = "DIR",
      description = "Also start from this table. May be repeated.")
  private List<Path> from = new ArrayList<>();

  @Option(
      names = "--focus",
      paramLabel = "FOCUS",
      description =
          "What to spend time on: all (the default), lower bounds, upper bounds by certificates, short for cells below the published code, or none.")
  private String focus = "all";

  @Mixin private SearchOptions search;
  @Mixin private LimitOptions limits;
  @Mixin private JsonOption json;

  @Override
  public Exit run(Terminal terminal) {
    Budget budget = limits.budget(terminal, DEFAULT_TIME);
    Grid all =
        Grid.parse(
            q,
            n,
            Optional.ofNullable(d),
            Optional.ofNullable(w),
            Optional.ofNullable(k),
            linear ? Linearity.LINEAR : Linearity.ANY);
    Grid grid = published ? all.published() : all;
    Settings settings = search.settings(Optional.of(out));
    for (Path path : from) {
      settings = settings.with(TableFolder.existing(path).read());
    }
    new Tabulation(grid, Focus.parse(focus), settings).run(budget);
    FolderOutput output =
        new FolderOutput(new TableFolder(out), Set.copyOf(grid.cells())::contains);
    output.print(json, terminal);
    int missing = grid.cells().size() - output.rowCount();
    if (missing > 0) {
      budget.progress().event("the limit came before " + missing + " cells had any bounds");
    }
    return missing > 0 ? Exit.UNSETTLED : Exit.ANSWERED;
  }
}
