package org.codewright.campaign;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.codewright.search.Strategy;
import org.codewright.table.Cell;
import org.codewright.table.Checkpoint;
import org.codewright.table.Finds;
import org.codewright.table.Focus;
import org.codewright.table.Grid;
import org.codewright.table.Recorder;
import org.codewright.table.Settings;
import org.codewright.table.TableFolder;
import org.codewright.table.Workbench;
import org.codewright.work.Budget;

/**
 * A [[table]] block: rounds of search on the open cells of a grid, each round with a new seed.
 *
 * @param work the work units of one cell in one round; for a linear table, of one field
 */
record TableJob(
    Grid grid,
    Strategy strategy,
    Focus focus,
    int rounds,
    long work,
    long seed,
    Settings.Start start)
    implements Job {
  @Override
  public Tally run(Shard shard, TableFolder folder, Budget limit) {
    Budget budget = limit.until(() -> false);
    Workbench bench = new Workbench(Settings.of(Strategy.AUTO, seed, start, Optional.empty()));
    bench.prepare(grid, focus, budget);
    // One shard's copy of the starting table is enough.
    List<Cell> quiet = shard.number() == 1 ? List.of() : grid.cells();
    try (Recorder recorder = new Recorder(folder, grid.cells(), quiet, bench.ledger(), budget)) {
      Units units = new TableUnits(this, bench, recorder, new Checkpoint(folder));
      bench.take(folder.read(), budget);
      if (!grid.isLinear()) {
        Finds.announce(bench.ledger(), Set.copyOf(grid.parameters())::contains, budget.progress());
      }
      return units.runAll(shard, budget);
    }
  }

  /** All that decides what a unit does, beside its cell and round. */
  String name() {
    return String.join(
        " ",
        "run",
        strategy.toString(),
        focus.toString(),
        start.toString().toLowerCase(Locale.ROOT),
        "seed " + seed,
        "work " + work);
  }
}
