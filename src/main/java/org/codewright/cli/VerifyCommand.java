package org.codewright.cli;

import java.util.List;
import java.util.Optional;
import org.codewright.campaign.Reports;
import org.codewright.table.TableAudit;
import org.codewright.table.TableFolder;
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
    Optional<String> code = Sources.code(path);
    if (code.isPresent()) {
      return verdict.print(
          path, Sources.audit(code.get(), input, terminal, budget), json, terminal);
    }
    InputException.check(
        !verdict.claimsAnything(),
        "--d, --size and --perfect are for one code, and %s is a folder of results",
        path);
    AuditOutput output = new AuditOutput();
    for (TableFolder folder : TableFolder.within(Sources.folder(path))) {
      output.add(
          folder.path(),
          TableAudit.check(
              folder.read(), replay ? TableAudit.Depth.REPLAY : TableAudit.Depth.RECORDS, budget));
      Reports.in(List.of(folder)).forEach(reports -> output.add(folder.path(), reports));
    }
    return output.print(json, terminal);
  }
}
