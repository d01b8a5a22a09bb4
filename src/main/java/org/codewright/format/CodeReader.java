package org.codewright.format;

import com.google.common.collect.ImmutableList;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;
import org.codewright.evidence.Origin;
import org.codewright.evidence.Witness;
import org.codewright.work.InputException;

/** Reads a code in any known format, recognised from the content. */
public final class CodeReader {
  private CodeReader() {}

  /** Reads FILE, or FILE#NAME. */
  public static Reading read(String reference, Hints hints) {
    int mark = reference.lastIndexOf('#');
    return mark < 0 || Files.exists(Path.of(reference))
        ? read(Path.of(reference), Optional.empty(), hints)
        : read(
            Path.of(reference.substring(0, mark)),
            Optional.of(reference.substring(mark + 1)),
            hints);
  }

  /** Reads the file, or the named one of its codes. */
  public static Reading read(Path file, Optional<String> name, Hints hints) {
    TextInput input = TextInput.read(file);
    if (input.text().contains("codewright-code")) {
      return new Reading(CodeFile.read(file, name), ImmutableList.of());
    }
    return read(input, name, hints);
  }

  /** Reads text that stands alone. */
  public static Reading read(TextInput input, Optional<String> name, Hints hints) {
    int q = hints.q().orElse(2);
    List<Word> rows =
        input
            .text()
            .lines()
            .filter(line -> !line.isBlank())
            .map(line -> Word.parse(q, line))
            .toList();
    InputException.check(!rows.isEmpty(), "%s holds no rows", input.name());
    Meaning meaning = hints.meaning().orElse(Meaning.GENERATOR);
    Code code = OrbitCode.ofWords(rows);
    if (meaning != Meaning.WORDS) {
      Matrix matrix = Matrix.of(Field.of(q), rows.get(0).length(), rows);
      InputException.check(
          hints.meaning().isPresent() || matrix.rank() == rows.size(),
          "%s: the rows are dependent; say what they are with --as",
          input.name());
      code =
          meaning == Meaning.GENERATOR
              ? LinearCode.generatedBy(matrix)
              : LinearCode.checkedBy(matrix);
    }
    return new Reading(new Witness(code, new Origin.Supplied(input.name())), ImmutableList.of());
  }
}
