package org.codewright.table;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Witness;
import org.codewright.search.Question;
import org.codewright.search.Strategy;
import org.codewright.verify.Refutation;
import org.codewright.work.Budget;

/**
 * Joins folders and codes into a table, cell by cell, keeping the best of each bound. Ties are
 * decided by the evidence itself, so the order of the sources and their repetition do not matter.
 * All sources are checked before the target changes.
 */
public final class Merge {
  private final TableFolder target;
  private final List<Result> results = new ArrayList<>();
  private final List<Map<String, BitSet>> done = new ArrayList<>();
  private final List<CodeAudit> codes = new ArrayList<>();

  public Merge(TableFolder target) {
    this.target = target;
  }

  /**
   * Checks the folder, and says whether the budget sufficed.
   *
   * @throws Refutation if it does not verify
   */
  public boolean add(TableFolder source, Budget budget) {
    // A run may still be writing there, and its checkpoint must not be ahead of the rows taken.
    if (new Checkpoint(source).exists()) {
      done.add(new Checkpoint(source).read());
    }
    TableAudit.Report report = TableAudit.check(source.read(), TableAudit.Depth.RECORDS, budget);
    if (!report.failures().isEmpty()) {
      throw new Refutation("%s: %s; nothing was merged", source.path(), report.failures().get(0));
    }
    results.addAll(report.results());
    return report.unchecked() == 0;
  }

  /** Takes a code, and says whether its distance was confirmed. */
  public boolean add(CodeAudit code) {
    codes.add(code);
    return code.confirmed();
  }

  /** Gives the cell of a checked proof a row, with a constructed code if the folder has none. */
  public static void enter(Proof proof, TableFolder folder) {
    Store single =
        new Store() {
          @Override
          public Optional<Witness> witness(Parameters cell) {
            return Optional.empty();
          }

          @Override
          public Optional<Proof> proof(Parameters cell) {
            return Optional.of(proof).filter(unused -> cell.equals(proof.parameters()));
          }
        };
    Settings settings =
        new Settings(
            Strategy.AUTO, 0, ImmutableList.of(folder.read(), single), Optional.of(folder));
    Budget budget = Budget.unlimited();
    new Investigation(new Query.Size(Question.largest(proof.parameters())), settings, budget)
        .finish(budget);
  }

  /** Changes the target. */
  public void commit(Budget budget) {
    List<Cell> cells =
        Stream.concat(
                target.read().rows().stream().map(Row::cell), results.stream().map(Result::cell))
            .distinct()
            .toList();
    List<Result> supplied = new ArrayList<>();
    codes.forEach(
        code -> supplied.addAll(new Insertion(code, cells).results(target.read(), budget)));
    target.edit(revision -> Iterables.concat(results, supplied).forEach(revision::join));
    done.forEach(new Checkpoint(target)::addAll);
  }
}
