package org.codewright.format;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.codewright.algebra.Matrix;
import org.codewright.code.LinearCode;
import org.codewright.evidence.Witness;
import org.codewright.work.InputException;

/** Our own file of codes: an {@link Archive} of witnesses, of which one may be the main one. */
public final class CodeFile {
  /** The names of the files that {@link #save} writes. */
  public static final String CODE = "code.json";

  public static final String GENERATOR = "generator.txt";
  public static final String PARITY_CHECK = "parity-check.txt";

  /** A matrix with more entries is not written out beside the code; export gives it on request. */
  private static final long MAX_MATRIX_ENTRIES = 1 << 25;

  private final Archive<Witness> archive;
  private final String reference;

  private CodeFile(
      String text, Optional<String> name, Function<String, Optional<String>> siblings) {
    archive =
        new Archive<>(
            new WitnessCodec(),
            Archive.Layout.SINGLE_FILE,
            file -> file.isEmpty() ? Optional.of(text) : siblings.apply(file));
    Set<String> names = archive.entries("").keySet();
    reference = "#" + name.orElseGet(() -> mainName(Json.parse(text), names));
  }

  private static String mainName(JsonNode document, Set<String> names) {
    if (document.has("main")) {
      return Json.text(document, "main");
    }
    InputException.check(!names.isEmpty(), "it holds no code");
    String first = names.iterator().next();
    InputException.check(
        names.size() == 1, "it holds %d codes; name one, as in FILE#%s", names.size(), first);
    return first;
  }

  /** Whether the text says that it is a file of this format. */
  public static boolean isOurs(String text) {
    return Pattern.compile("\"format\"\\s*:\\s*\"codewright-code\"").matcher(text).find();
  }

  /** The codes of a table, whose files the function reads by name. */
  public static Archive<Witness> archive(Function<String, Optional<String>> files) {
    return new Archive<>(new WitnessCodec(), Archive.Layout.FOLDER, files);
  }

  /** The named code, or else the main one. Its parents may stand in files beside this one. */
  public static Witness read(Path file, Optional<String> name) {
    return open(file, name, code -> code.archive.get(code.reference));
  }

  /**
   * An entry, of the code or of one that it is derived from, that was edited after it was written.
   */
  public static Optional<String> altered(Path file, Optional<String> name) {
    return open(file, name, code -> code.archive.altered(code.reference));
  }

  private static <R> R open(Path file, Optional<String> name, Function<CodeFile, R> action) {
    String text =
        AtomicFiles.read(file).orElseThrow(() -> new InputException("%s: no such file", file));
    try {
      return action.apply(
          new CodeFile(text, name, other -> AtomicFiles.read(file.resolveSibling(other))));
    } catch (InputException e) {
      throw new InputException("%s: %s", file, e.getMessage());
    }
  }

  /** The same as {@link #read}, for a file that needs no other. */
  public static Witness parse(String text, Optional<String> name) {
    CodeFile code = new CodeFile(text, name, other -> Optional.empty());
    return code.archive.get(code.reference);
  }

  /** A file with the code and all that it is derived from. */
  public static String print(Witness witness) {
    Archive<Witness> archive =
        new Archive<>(new WitnessCodec(), Archive.Layout.SINGLE_FILE, file -> Optional.empty());
    String name = archive.add(witness).substring(1);
    return Json.print(archive.document("").put("main", name));
  }

  /** Writes the code into the folder, with G and H if it is linear, and gives the code's file. */
  public static Path save(Path folder, Witness witness) {
    // Matrices of an earlier code go first, so that they never stand beside the wrong one.
    AtomicFiles.delete(folder.resolve(GENERATOR));
    AtomicFiles.delete(folder.resolve(PARITY_CHECK));
    AtomicFiles.write(folder.resolve(CODE), print(witness));
    if (witness.code() instanceof LinearCode code) {
      if ((long) code.k() * code.n() <= MAX_MATRIX_ENTRIES) {
        AtomicFiles.write(folder.resolve(GENERATOR), lines(code.generator()));
      }
      if ((long) (code.n() - code.k()) * code.n() <= MAX_MATRIX_ENTRIES) {
        AtomicFiles.write(folder.resolve(PARITY_CHECK), lines(code.parityCheck()));
      }
    }
    return folder.resolve(CODE);
  }

  /** The matrix as a plain text file. */
  public static String lines(Matrix matrix) {
    return matrix.rowCount() == 0 ? "" : matrix + "\n";
  }
}
