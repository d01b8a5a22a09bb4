package org.codewright.cli;

import java.nio.file.Path;
import java.util.List;
import org.codewright.table.Merge;
import org.codewright.table.TableFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "merge", header = "Join result folders, keeping the best of each bound.")
final class MergeCommand implements Subcommand {
  @Parameters(paramLabel = "DIR", arity = "1..*", description = "The folders.")
  private List<Path> sources;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder to add to.")
  private Path out;

  @Mixin private LimitOptions limits;
  @Mixin private JsonOption json;

  @Override
  public Exit run(Terminal terminal) {
    TableFolder target = new TableFolder(out);
    if (!Merge.folders(
        sources.stream().map(TableFolder::existing).toList(), target, limits.budget(terminal))) {
      return Exit.UNSETTLED;
    }
    FolderOutput.finish(target).print(json, terminal);
    return Exit.ANSWERED;
  }
}
