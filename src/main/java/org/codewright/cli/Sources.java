package org.codewright.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.codewright.format.AtomicFiles;
import org.codewright.format.ClassFiles;
import org.codewright.format.CodeFile;
import org.codewright.format.TextInput;
import org.codewright.table.CodeAudit;
import org.codewright.table.TableFolder;
import org.codewright.work.Budget;
import org.codewright.work.InputException;

/** An argument that is either a folder of results or one code. */
final class Sources {
  private Sources() {}

  /** The CODE that the argument names, also as a folder that construct wrote; none for results. */
  static Optional<String> code(String argument) {
    Path folder = folder(argument);
    if (CodeArgument.isStandardInput(argument) || !Files.isDirectory(folder)) {
      return Optional.of(argument);
    }
    if (new TableFolder(folder).exists()) {
      return Optional.empty();
    }
    AtomicFiles.checkReadable(folder);
    InputException.check(
        holdsCode(folder) || !Files.exists(folder.resolve(ClassFiles.INDEX)),
        "%s holds one code of each class; name one, as the code column of %s does",
        folder,
        ClassFiles.INDEX);
    return holdsCode(folder)
        ? Optional.of(folder.resolve(CodeFile.CODE).toString())
        : Optional.empty();
  }

  /** Whether a code was saved there on its own, be it beside a table. */
  static boolean holdsCode(Path folder) {
    return Files.exists(folder.resolve(CodeFile.CODE));
  }

  /** The path; a table.csv stands for its folder. */
  static Path folder(String argument) {
    Path path = Path.of(argument);
    return path.endsWith("table.csv") && Files.exists(path)
        ? Objects.requireNonNullElse(path.getParent(), Path.of("."))
        : path;
  }

  /** Reads the code and checks it. */
  static CodeAudit audit(String code, CodeArgument input, Terminal terminal, Budget budget) {
    int mark = Files.exists(Path.of(code)) ? -1 : code.lastIndexOf('#');
    Path file = Path.of(mark < 0 ? code : code.substring(0, mark));
    Optional<String> name = mark < 0 ? Optional.empty() : Optional.of(code.substring(mark + 1));
    return Files.isRegularFile(file) && CodeFile.isOurs(TextInput.read(file).text())
        ? CodeAudit.ofStored(file, name, budget)
        : CodeAudit.of(input.read(code, terminal), budget);
  }
}
