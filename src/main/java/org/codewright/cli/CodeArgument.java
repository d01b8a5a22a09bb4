package org.codewright.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.codewright.evidence.Witness;
import org.codewright.format.CodeReader;
import org.codewright.format.Hints;
import org.codewright.format.Meaning;
import org.codewright.format.Reading;
import org.codewright.format.TextInput;
import org.codewright.work.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Reads the CODE arguments of a command, with the options that say what a file does not. */
final class CodeArgument {
  /** The help text of a CODE parameter. */
  static final String DESCRIPTION =
      "A file in any known format, - for standard input, or FILE#NAME for one code of many.";

  @Option(
      names = "--as",
      paramLabel = "ROWS",
      split = ",",
      description =
          "What the rows are: generator, parity-check or words. Give it twice for two codes that"
              + " differ in this.")
  private List<String> meanings = new ArrayList<>();

  @Option(
      names = "--q",
      paramLabel = "Q",
      description = "The number of symbols, if the file does not say. Default: 2.")
  private @Nullable Integer q;

  @Option(
      names = "--n",
      paramLabel = "N",
      description = "The length, for words in hexadecimal whose file does not give it.")
  private @Nullable Integer n;

  private int codesRead;
  private @Nullable TextInput standardInput;

  CodeArgument() {}

  /** For a command that has options of its own by these names. */
  CodeArgument(@Nullable String meaning, @Nullable Integer q) {
    this.meanings = meaning == null ? List.of() : List.of(meaning);
    this.q = q;
  }

  /** Refuses options that none of so many codes would use. */
  void checkUsedBy(int codes) {
    InputException.check(
        codes > 0 || (meanings.isEmpty() && q == null && n == null),
        "--as, --q and --n are for a code, not for a folder of results");
    InputException.check(
        meanings.size() <= codes,
        "--as has %d values for %s",
        meanings.size(),
        Facts.several(codes, "code"));
  }

  /** The next code of the command. What was assumed about it goes to standard error. */
  Witness read(String reference, Terminal terminal) {
    Reading reading = reading(reference, terminal);
    reading.notes().forEach(note -> terminal.err().println("note: " + note));
    return reading.witness();
  }

  /** The next code, for a command that shows the notes in its own output. */
  Reading reading(String reference, Terminal terminal) {
    Hints hints = nextHints();
    return Stopped.unlessDone(
        terminal.budget(), "reading " + reference, () -> load(reference, hints, terminal));
  }

  private Hints nextHints() {
    Hints hints = Hints.NONE;
    if (!meanings.isEmpty()) {
      hints = hints.as(Meaning.parse(meanings.get(Math.min(codesRead, meanings.size() - 1))));
    }
    codesRead++;
    hints = q == null ? hints : hints.withQ(q);
    return n == null ? hints : hints.withLength(n);
  }

  private Reading load(String reference, Hints hints, Terminal terminal) {
    if (!isStandardInput(reference)) {
      return CodeReader.read(reference, hints);
    }
    Optional<String> name =
        reference.equals("-") ? Optional.empty() : Optional.of(reference.substring(2));
    if (standardInput == null) {
      standardInput = TextInput.read(terminal.in(), "standard input");
    } else {
      InputException.check(name.isPresent(), "only one of the codes can be - (standard input)");
    }
    return CodeReader.read(standardInput, name, hints);
  }

  /** Whether reading the code uses up standard input. */
  static boolean isStandardInput(String reference) {
    return reference.equals("-") || reference.startsWith("-#");
  }
}
