package org.codewright.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.codewright.format.CodeFile;
import org.codewright.format.TextInput;
import org.codewright.table.CodeAudit;
import org.codewright.table.TableFolder;
import org.codewright.work.Budget;

/** The arguments of verify and merge, each of which is a folder of results or one code. */
final class Sources {
  private Sources() {}

  /** The CODE that the argument names, also as a folder that construct wrote; none for results. */
  static Optional<String> code(String argument) {
    Path folder = folder(argument);
    if (!Files.isDirectory(folder)) {
      return Optional.of(argument);
    }
    Path file = folder.resolve(CodeFile.CODE);
    return Files.exists(file) && !new TableFolder(folder).exists()
        ? Optional.of(file.toString())
        : Optional.empty();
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
