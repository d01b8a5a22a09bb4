package org.codewright.cli;

import java.util.Optional;
import org.codewright.campaign.FolderAudit;
import org.codewright.table.TableAudit;
import org.codewright.table.TableFolder;
import org.codewright.verify.Refutation;
import org.codewright.work.Budget;
import org.codewright.work.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    header = "Check a table, a result folder or a code again, from the files alone.",
    description =
        "Exits with 1, and names the cell, if anything does not hold. docs/evidence.md says what each check proves.",
    footer = {
      "%nExamples:",
      "  codewright verify tables/distance-3 --replay",
      "  codewright verify golay.txt --d 7 --perfect"
    })
final class VerifyCommand implements Subcommand {
  @Parameters(
      paramLabel = "PATH",
      description = "A table or result folder, a folder of tables, or a CODE.")
  private String path;

  @Option(names = "--replay", description = "Also run the exhaustive searches again.")
  private boolean replay;

  @Mixin private CodeVerdict verdict;
  @Mixin private CodeArgument input;
  @Mixin private LimitOptions limits;
  @Mixin private JsonOption json;

  @Override
  public Exit run(Terminal terminal) {
    Budget budget = limits.budget(terminal);
    verdict.checkClaims();
    Optional<String> code = Sources.code(path);
    input.checkUsedBy(code.isPresent() ? 1 : 0);
    AuditOutput output = new AuditOutput();
    try {
      if (code.isPresent()) {
        return verdict.print(
            path, Sources.audit(code.get(), input, terminal, budget), json, terminal);
      }
      InputException.check(
          !verdict.claimsAnything(),
          "--d, --size and --perfect are for one code, and %s is a folder of results",
          path);
      TableAudit.Depth depth = replay ? TableAudit.Depth.REPLAY : TableAudit.Depth.RECORDS;
      for (TableFolder folder : TableFolder.within(Sources.folder(path))) {
        output.add(folder.path(), FolderAudit.of(folder, depth, budget));
      }
    } catch (Refutation e) {
      output.fail(String.valueOf(e.getMessage()));
    }
    return output.print(json, terminal);
  }
}
