package org.codewright.campaign;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.codewright.format.CodeFile;
import org.codewright.search.exhaustive.Part;
import org.codewright.table.CodeAudit;
import org.codewright.table.TableAudit;
import org.codewright.table.TableFolder;
import org.codewright.verify.Refutation;
import org.codewright.work.Budget;

/**
 * The check of all that a result folder may hold: a table, classifications, and a code of its own.
 *
 * @param classifications those whose reports fit together
 * @param code the code beside the table, if there is one and it holds
 * @param failures one line for each cell, classification or file that does not hold
 */
public record FolderAudit(
    TableAudit.Report table,
    List<Classified> classifications,
    Optional<CodeAudit> code,
    List<String> failures) {

  /** The reports of a classification, and the whole if no unit is missing. */
  public record Classified(Reports reports, Optional<Part.Joined> whole) {}

  public static FolderAudit of(TableFolder folder, TableAudit.Depth depth, Budget budget) {
    TableAudit.Report table = TableAudit.check(folder.read(), depth, budget);
    List<String> failures = new ArrayList<>(table.failures());
    List<Classified> classifications = classifications(folder, failures);
    Optional<CodeAudit> code = code(folder, failures, budget);
    return new FolderAudit(table, classifications, code, List.copyOf(failures));
  }

  private static List<Classified> classifications(TableFolder folder, List<String> failures) {
    List<Classified> sound = new ArrayList<>();
    try {
      for (Reports reports : Reports.in(List.of(folder))) {
        try {
          sound.add(new Classified(reports, reports.join()));
        } catch (Refutation e) {
          failures.add("codes " + reports.goal() + ": " + e.getMessage());
        }
      }
    } catch (Refutation e) {
      failures.add(String.valueOf(e.getMessage()));
    }
    return List.copyOf(sound);
  }

  private static Optional<CodeAudit> code(
      TableFolder folder, List<String> failures, Budget budget) {
    Path file = folder.path().resolve(CodeFile.CODE);
    try {
      return Files.exists(file)
          ? Optional.of(CodeAudit.ofStored(file, Optional.empty(), budget))
          : Optional.empty();
    } catch (Refutation e) {
      failures.add(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  /** The cells and the code that the budget did not reach. */
  public int unchecked() {
    return table.unchecked() + (code.isPresent() && !code.get().confirmed() ? 1 : 0);
  }
}
