package org.codewright.table;

import java.util.ArrayList;
import java.util.List;
import org.codewright.verify.Refutation;
import org.codewright.work.Budget;

/**
 * Joins folders, cell by cell, keeping the best of each bound. Ties are decided by the evidence
 * itself, so the order of the folders and their repetition do not matter.
 */
public final class Merge {
  private Merge() {}

  /**
   * Checks all the sources, and only then changes the target. Says whether the budget sufficed.
   *
   * @throws Refutation if a source does not verify
   */
  public static boolean folders(List<TableFolder> sources, TableFolder target, Budget budget) {
    List<Result> results = new ArrayList<>();
    for (TableFolder source : sources) {
      TableAudit.Report report = TableAudit.check(source.read(), TableAudit.Depth.RECORDS, budget);
      if (!report.failures().isEmpty()) {
        throw new Refutation("%s: %s; nothing was merged", source.path(), report.failures().get(0));
      }
      if (report.unchecked() > 0) {
        return false;
      }
      results.addAll(report.results());
    }
    target.edit(revision -> results.forEach(revision::join));
    sources.stream()
        .map(Checkpoint::new)
        .filter(Checkpoint::exists)
        .forEach(done -> new Checkpoint(target).addAll(done.read()));
    return true;
  }
}
