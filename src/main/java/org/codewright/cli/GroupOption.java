package org.codewright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.codewright.code.Code;
import org.codewright.code.Cosets;
import org.codewright.code.Isometry;
import org.codewright.code.OrbitCode;
import org.codewright.code.Parameters;
import org.codewright.format.GroupFile;
import org.codewright.work.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A group that the user prescribes: by its generators, or as that of a stored code. */
final class GroupOption {
  @Option(
      names = "--group",
      paramLabel = "FILE",
      description = "Seek the largest code that has the group with these generators.")
  private @Nullable Path file;

  @Option(
      names = "--group-of",
      paramLabel = "CODE",
      description = "The same for the group that a code is stored with. Its words are not used.")
  private @Nullable String code;

  boolean isGiven() {
    return file != null || code != null;
  }

  /** Refuses an output that would replace the group's own file. */
  void checkIsNot(Path output) {
    if (isGiven()) {
      Destination.checkIsNot(output, code == null ? String.valueOf(file) : code);
    }
  }

  /** There are none if no group is given. */
  List<Isometry> generators(Parameters cell, Terminal terminal) {
    InputException.check(file == null || code == null, "give --group or --group-of, not both");
    if (code == null) {
      return file == null ? List.of() : GroupFile.read(file, cell.q(), cell.n());
    }
    Code stored = new CodeArgument().read(code, terminal).code();
    InputException.check(
        stored.q() == cell.q() && stored.n() == cell.n(),
        "%s has length %d over %d symbols, not %d over %d",
        code,
        stored.n(),
        stored.q(),
        cell.n(),
        cell.q());
    List<Isometry> generators = new ArrayList<>();
    if (stored instanceof OrbitCode orbits) {
      generators.addAll(orbits.generators());
    }
    Cosets.of(stored).additiveKernel().forEach(row -> generators.add(Isometry.translation(row)));
    InputException.check(!generators.isEmpty(), "%s is stored without a group", code);
    return generators;
  }
}
