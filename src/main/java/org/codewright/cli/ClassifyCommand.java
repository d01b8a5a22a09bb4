package org.codewright.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.codewright.code.Parameters;
import org.codewright.format.ClassFiles;
import org.codewright.format.Json;
import org.codewright.format.PartFile;
import org.codewright.search.exhaustive.Classification;
import org.codewright.search.exhaustive.CodeClass;
import org.codewright.search.exhaustive.Goal;
import org.codewright.support.Memory;
import org.codewright.work.Budget;
import org.codewright.work.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "classify",
    header = "List all codes with given parameters, up to equivalence.",
    description = {
      "Codes count if their distance is at least D. They are equivalent under permutations of the positions and of the symbols at each; linear codes under monomial maps; constant-weight codes under permutations of the positions.",
      "Works to the end unless a limit is given."
    },
    footer = {
      "%nExamples:",
      "  codewright classify --n 10 --d 3 --size 72 --out out/72",
      "  codewright classify --linear --n 24 --k 7 --d 10"
    })
final class ClassifyCommand implements Subcommand {
  @Option(names = "--n", paramLabel = "N", required = true, description = "The length.")
  private int n;

  @Option(names = "--d", paramLabel = "D", description = "The least distance. Default: 1.")
  private int d = 1;

  @Mixin private CellOptions kind;

  @Option(names = "--size", paramLabel = "M", description = "Exactly M words.")
  private @Nullable BigInteger size;

  @Option(names = "--k", paramLabel = "K", description = "The dimension of the linear codes.")
  private @Nullable Integer k;

  @Option(
      names = "--out",
      converter = Destination.Folder.class,
      paramLabel = "DIR",
      description = "Save a code of each class here.")
  private @Nullable Path out;

  @Option(names = "--seed", hidden = true, description = "Ignored: nothing here is random.")
  long seed;

  @Option(names = "--fresh", hidden = true, description = "Ignored: nothing stored is used.")
  boolean fresh;

  @Mixin private LimitOptions limits;
  @Mixin private JsonOption json;

  private final List<CodeClass> kept = new ArrayList<>();
  private long found;

  /** Why the run was stopped before its limit. */
  private @Nullable InputException shortage;

  @Override
  public Exit run(Terminal terminal) {
    Budget budget = limits.budget(terminal).until(() -> false);
    Goal goal = goal();
    goal.checkInReach();

    Optional<Classification> result = Classification.run(goal, c -> take(c, budget), budget);
    String name = result.isPresent() ? ClassFiles.INDEX : ClassFiles.PARTIAL_INDEX;
    Optional<Path> index = Optional.ofNullable(out).map(o -> ClassFiles.write(o, name, goal, kept));
    if (result.isEmpty()) {
      printUnfinished(goal, index, terminal);
      if (shortage != null) {
        throw shortage;
      }
      return Exit.UNSETTLED;
    }
    ClassificationOutput output = new ClassificationOutput(result.get(), index);
    if (json.wanted) {
      terminal.out().print(Json.print(output.json()));
    } else {
      output.print(terminal.out());
    }
    return Exit.ANSWERED;
  }

  private void take(CodeClass next, Budget budget) {
    found++;
    if (out != null) {
      kept.add(next);
      try {
        Memory.require(found * (600 + 110.0 * next.rows().length), "keeping the representatives");
      } catch (InputException e) {
        shortage = e;
        budget.cancel();
      }
    }
  }

  private void printUnfinished(Goal goal, Optional<Path> index, Terminal terminal) {
    if (json.wanted) {
      ObjectNode node = PartFile.describe(goal, Json.object());
      node.putNull("classes").put("classes_so_far", found);
      index.ifPresent(path -> node.put("representatives", path.toString()));
      terminal.out().print(Json.print(node));
    } else {
      String sofar = ClassificationOutput.count(found);
      terminal.out().println("stopped before the end, after " + sofar + " of codes " + goal);
      index.ifPresent(path -> terminal.out().println("representatives so far: " + path));
    }
  }

  private Goal goal() {
    InputException.check(size == null || k == null, "give --size or --k, not both");
    Parameters p = kind.at(n, d);
    if (size != null) {
      return new Goal(p, size);
    }
    if (kind.linear && k != null) {
      return Goal.linear(p, k);
    }
    throw new InputException("a classification needs --size, or --linear with --k");
  }
}
