package org.codewright.format;

import com.google.common.collect.ImmutableList;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.codewright.code.Code;
import org.codewright.evidence.Origin;
import org.codewright.evidence.Witness;
import org.codewright.work.InputException;

/**
 * Reads a code in any known format, recognised from the content, and keeps its basis and the order
 * of its columns. docs/formats.md lists the formats. Every fault is an {@link InputException} that
 * names the file, the line and the cause.
 */
public final class CodeReader {
  private static final Pattern OWN_FORMAT =
      Pattern.compile("\"format\"\\s*+:\\s*+\"codewright-(?!rows\")");

  private CodeReader() {}

  /** Reads FILE, or FILE#NAME for one code of many. A file's own name may have a # in it. */
  public static Reading read(String reference, Hints hints) {
    try {
      for (int end = reference.length(); end > 0; end = reference.lastIndexOf('#', end - 1)) {
        Path file = Path.of(reference.substring(0, end));
        if (Files.exists(file) || isBehindLockedFolder(file)) {
          return read(
              file,
              end == reference.length()
                  ? Optional.empty()
                  : Optional.of(reference.substring(end + 1)),
              hints);
        }
      }
      throw new InputException(
          "cannot read %s: no such file", reference.replaceFirst("#[^#/]*$", ""));
    } catch (InvalidPathException e) {
      throw new InputException("cannot read %s: %s", reference, e.getReason());
    }
  }

  private static boolean isBehindLockedFolder(Path file) {
    Path folder = file.getParent();
    return folder != null
        && (Files.isDirectory(folder) ? !Files.isExecutable(folder) : isBehindLockedFolder(folder));
  }

  /** Reads the file, or the named one of its codes. A result folder stands for its code. */
  public static Reading read(Path file, Optional<String> name, Hints hints) {
    if (Files.isDirectory(file)) {
      AtomicFiles.checkReadable(file);
      InputException.check(
          Files.exists(file.resolve(CodeFile.CODE)),
          "%s is a folder without a %s; for a cell of a table, add what its code column says",
          file,
          CodeFile.CODE);
      return read(file.resolve(CodeFile.CODE), name, hints);
    }
    TextInput input = TextInput.read(file);
    // A code of a table may be derived from codes in the files beside this one.
    return isOwnFormat(input) && input.text().contains(".json#")
        ? own(CodeFile.read(file, name), hints)
        : read(input, name, hints);
  }

  /** Reads text that stands alone. */
  public static Reading read(TextInput input, Optional<String> name, Hints hints) {
    try {
      if (isOwnFormat(input)) {
        return own(CodeFile.parse(input.text(), name), hints);
      }
      List<String> notes = new ArrayList<>();
      Code code = new Interpreter(hints, notes).code(candidates(input.text(), hints, notes), name);
      Origin origin = new Origin.Supplied(input.name() + name.map(n -> "#" + n).orElse(""));
      return new Reading(
          new Witness(code, origin),
          notes.stream().distinct().collect(ImmutableList.toImmutableList()));
    } catch (InputException e) {
      throw new InputException("%s: %s", input.name(), e.getMessage());
    }
  }

  private static Reading own(Witness witness, Hints hints) {
    int q = witness.code().q();
    InputException.check(
        hints.q().orElse(q) == q,
        "the file says that q is %d, but --q is %d",
        q,
        hints.q().orElse(q));
    return new Reading(witness, ImmutableList.of());
  }

  /** Whether this is one of our own JSON files, which record where a code came from. */
  private static boolean isOwnFormat(TextInput input) {
    return input.text().stripLeading().startsWith("{") && OWN_FORMAT.matcher(input.text()).find();
  }

  private static List<Candidate> candidates(String text, Hints hints, List<String> notes) {
    List<Line> lines = Line.of(text);
    if (MatrixMarketReader.recognises(text)) {
      return List.of(MatrixMarketReader.read(text, lines));
    }
    if (LatexReader.recognises(lines)) {
      return LatexReader.read(lines, hints);
    }
    if (BrouwerReader.recognises(lines)) {
      return List.of(BrouwerReader.read(lines, hints));
    }
    return AlistReader.recognises(lines)
        ? List.of(AlistReader.read(lines))
        : TextReader.read(lines, hints, notes);
  }
}
