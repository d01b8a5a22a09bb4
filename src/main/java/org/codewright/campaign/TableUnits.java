package org.codewright.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.codewright.bound.Prover;
import org.codewright.code.Parameters;
import org.codewright.search.Incumbent;
import org.codewright.search.Ledger;
import org.codewright.search.Portfolio;
import org.codewright.search.Portfolio.Role;
import org.codewright.search.Question;
import org.codewright.search.Strategy;
import org.codewright.table.Checkpoint;
import org.codewright.table.Focus;
import org.codewright.table.Grid;
import org.codewright.table.Recorder;
import org.codewright.table.Tabulation;
import org.codewright.table.Workbench;
import org.codewright.work.Budget;

/**
 * The units of a table: each round of each open cell. A unit works on its own copy of the starting
 * bounds, and passes its finds to the shared bench, which saves them and derives what follows.
 */
final class TableUnits implements Units {
  /** What one unit of each round does. */
  private interface Task {
    void run(Ledger ledger, int round, Budget budget);
  }

  private final TableJob job;
  private final Workbench bench;
  private final Recorder recorder;
  private final Checkpoint checkpoint;
  private final Ledger start;
  private final Map<String, BitSet> done;
  private final List<Map.Entry<String, Task>> tasks = new ArrayList<>();

  /** The bench must hold the starting bounds, and nothing that the folder adds to them. */
  TableUnits(TableJob job, Workbench bench, Recorder recorder, Checkpoint checkpoint) {
    this.job = job;
    this.bench = bench;
    this.recorder = recorder;
    this.checkpoint = checkpoint;
    start = bench.ledger().copy();
    done = checkpoint.read();
    Grid grid = job.grid();
    if (job.focus() == Focus.NONE) {
      return;
    }
    if (grid.isLinear() && job.strategy() == Strategy.AUTO && job.focus() != Focus.UPPER) {
      for (int q : grid.alphabets()) {
        String name = "linear q " + q + " n " + grid.longest(q);
        add(
            name,
            (ledger, round, budget) ->
                Tabulation.sweep(grid, q, job.focus(), ledger, seed(name, round)).advance(budget));
      }
      return;
    }
    for (Parameters cell : grid.parameters()) {
      Question question = job.focus().question(cell);
      if (!new Incumbent(question, start).settled()) {
        add(
            cell.toString(),
            (ledger, round, budget) -> search(new Incumbent(question, ledger), round, budget));
      }
    }
  }

  private void add(String name, Task task) {
    tasks.add(Map.entry(job.name() + " " + name, task));
  }

  private long seed(String name, int round) {
    return Hashing.murmur3_32_fixed()
        .hashString(job.seed() + " " + name + " " + round, UTF_8)
        .padToLong();
  }

  private void search(Incumbent incumbent, int round, Budget limit) {
    Budget budget = limit.until(new Incumbent(incumbent.question(), bench.ledger())::settled);
    if (budget.expired()) {
      return;
    }
    Prover prover = new Prover();
    start.proofs().values().forEach(prover::learn);
    if (job.focus() == Focus.UPPER && job.strategy() == Strategy.AUTO) {
      incumbent.offer(prover.strengthen(incumbent.parameters(), budget));
      return;
    }
    // Proofs take no seed, so a later round would only repeat the first.
    Set<Role> roles =
        round == 0 && job.focus() == Focus.ALL ? EnumSet.allOf(Role.class) : EnumSet.of(Role.FIND);
    Portfolio portfolio =
        new Portfolio(
            incumbent, job.strategy(), prover, seed(incumbent.parameters().toString(), round));
    for (long turn = job.work() / 64 + 1;
        !budget.expired() && !portfolio.finished(roles);
        turn = Math.min(2 * turn, job.work())) {
      portfolio.turn(roles, turn, budget);
    }
  }

  @Override
  public int count() {
    return tasks.size() * job.rounds();
  }

  @Override
  public boolean isDone(int unit) {
    BitSet rounds = done.get(tasks.get(unit % tasks.size()).getKey());
    return rounds != null && rounds.get(unit / tasks.size());
  }

  @Override
  public boolean run(int unit, Budget budget) {
    Map.Entry<String, Task> task = tasks.get(unit % tasks.size());
    int round = unit / tasks.size();
    Ledger ledger = start.copy();
    ledger.feed(bench.ledger());
    task.getValue().run(ledger, round, budget.withWork(job.work()));
    synchronized (bench) {
      bench.propagate(budget);
    }
    if (budget.expired()) {
      return false;
    }
    recorder.save();
    checkpoint.add(task.getKey(), round);
    return true;
  }
}
