package org.codewright;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.codewright.campaign.FolderAudit;
import org.codewright.code.Code;
import org.codewright.code.Parameters;
import org.codewright.evidence.Kind;
import org.codewright.support.Workers;
import org.codewright.table.TableAudit;
import org.codewright.table.TableFolder;
import org.codewright.verify.Refutation;
import org.codewright.verify.WitnessChecker;
import org.codewright.work.Budget;
import org.codewright.work.InputException;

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

  /**
   * Checks that the code has the parameters. If the budget ends first, the check runs out on a
   * daemon thread.
   *
   * @throws InputException if the check would take more than 10^11 steps
   */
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

  /**
   * Checks a table or result folder, with any classification or code in it, from its files alone.
   *
   * @throws InputException if there is no such folder, or its table cannot be read
   */
  public static Verification ofFolder(Path folder, Budget budget) {
    return of(folder, TableAudit.Depth.RECORDS, budget);
  }

  /** The same, and runs its exhaustive searches again. */
  public static Verification replaying(Path folder, Budget budget) {
    return of(folder, TableAudit.Depth.REPLAY, budget);
  }

  private static Verification of(Path folder, TableAudit.Depth depth, Budget budget) {
    FolderAudit audit = FolderAudit.of(TableFolder.existing(folder), depth, budget);
    return new Verification(
        audit.failures(), audit.unchecked(), List.copyOf(audit.table().upperBounds()));
  }

  /** Whether everything was checked, and holds. */
  public boolean holds() {
    return failures.isEmpty() && unchecked == 0;
  }

  /** One line for each cell, classification or code that does not hold. */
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
