package org.codewright;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.codewright.code.Code;
import org.codewright.code.Parameters;
import org.codewright.evidence.Kind;
import org.codewright.support.Workers;
import org.codewright.table.TableAudit;
import org.codewright.table.TableFolder;
import org.codewright.verify.Refutation;
import org.codewright.verify.WitnessChecker;
import org.codewright.work.Budget;

/** What the checker made of some evidence. */
public final class Verification {
  private final List<String> failures;
  private final int unchecked;
  private final List<Kind> upperBounds;

  private Verification(List<String> failures, int unchecked, List<Kind> upperBounds) {
    this.failures = failures;
    this.unchecked = unchecked;
    this.upperBounds = upperBounds;
  }

  /** Checks that the code has the parameters. */
  public static Verification ofCode(Code code, Parameters parameters, Budget budget) {
    try {
      return new Verification(
          List.of(),
          Workers.await(budget, () -> WitnessChecker.check(parameters, code)) ? 0 : 1,
          List.of());
    } catch (Refutation e) {
      return new Verification(List.of(parameters + ": " + e.getMessage()), 0, List.of());
    }
  }

  /** Checks a table or result folder, from its files alone. */
  public static Verification ofFolder(Path folder, Budget budget) {
    return of(folder, TableAudit.Depth.RECORDS, budget);
  }

  /** The same, and runs its exhaustive searches again. */
  public static Verification replaying(Path folder, Budget budget) {
    return of(folder, TableAudit.Depth.REPLAY, budget);
  }

  private static Verification of(Path folder, TableAudit.Depth depth, Budget budget) {
    TableAudit.Report report = TableAudit.check(TableFolder.existing(folder).read(), depth, budget);
    return new Verification(
        report.failures(), report.unchecked(), List.copyOf(report.upperBounds()));
  }

  /** Whether everything was checked, and holds. */
  public boolean holds() {
    return failures.isEmpty() && unchecked == 0;
  }

  /** One line for each cell that does not hold. */
  public List<String> failures() {
    return failures;
  }

  /** The cells that the budget did not reach. */
  public int unchecked() {
    return unchecked;
  }

  /** How many of the upper bounds that hold have this as their weakest evidence. */
  public int upperBoundsOn(Kind kind) {
    return Collections.frequency(upperBounds, kind);
  }
}
