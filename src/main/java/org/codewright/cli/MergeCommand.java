package org.codewright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.codewright.campaign.Reports;
import org.codewright.table.Merge;
import org.codewright.table.TableFolder;
import org.codewright.work.Budget;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge",
    header =
        "Join result folders, or add your own code to a table, keeping the best of each bound.",
    description =
        "Everything is checked before the folder changes. Order and repetition do not matter.",
    footer = {
      "%nExamples:",
      "  codewright merge out/shard-* --out out/all",
      "  codewright merge my-code.txt --out tables/binary"
    })
final class MergeCommand implements Subcommand {
  @Parameters(
      paramLabel = "DIR|CODE",
      arity = "1..*",
      description = "Result folders, or codes in any format.")
  private List<String> sources;

  @Option(
      names = "--out",
      converter = Destination.Folder.class,
      required = true,
      paramLabel = "DIR",
      description = "The folder to add to.")
  private Path out;

  @Mixin private CodeArgument input;
  @Mixin private LimitOptions limits;
  @Mixin private JsonOption json;

  @Override
  public Exit run(Terminal terminal) {
    Budget budget = limits.budget(terminal);
    input.checkUsedBy((int) sources.stream().map(Sources::code).flatMap(Optional::stream).count());
    TableFolder target = new TableFolder(out);
    Merge merge = new Merge(target);
    List<TableFolder> folders = new ArrayList<>(List.of(target));
    for (String source : sources) {
      Optional<String> code = Sources.code(source);
      if (code.isEmpty()) {
        folders.add(TableFolder.existing(Sources.folder(source)));
      }
      boolean checked =
          code.isPresent()
              ? merge.add(Sources.audit(code.get(), input, terminal, budget))
              : merge.add(folders.get(folders.size() - 1), budget);
      if (!checked) {
        throw new Stopped(source + " could not be checked within the limits; nothing was merged");
      }
    }
    List<Reports> classifications = Reports.in(folders);
    classifications.forEach(Reports::join);
    merge.commit(budget);
    classifications.forEach(reports -> reports.saveTo(target));
    FolderOutput output = new FolderOutput(target);
    output.print(json, terminal);
    return output.isSettled() ? Exit.ANSWERED : Exit.UNSETTLED;
  }
}
