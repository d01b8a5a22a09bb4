package org.codewright.cli;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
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

  private static final Duration PATIENCE = Duration.ofMillis(200);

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

  /** The next code of the command. What was assumed about it goes to standard error. */
  Witness read(String reference, Terminal terminal) {
    return announced(reading(reference, terminal), terminal);
  }

  /** The same for a command that has options of its own by these names. */
  static Witness read(String reference, Hints hints, Terminal terminal) {
    return announced(new CodeArgument().reading(reference, hints, terminal), terminal);
  }

  /** The next code, for a command that shows the notes in its own output. */
  Reading reading(String reference, Terminal terminal) {
    Hints hints = Hints.NONE;
    if (!meanings.isEmpty()) {
      hints = hints.as(Meaning.parse(meanings.get(Math.min(codesRead, meanings.size() - 1))));
    }
    codesRead++;
    hints = q == null ? hints : hints.withQ(q);
    return reading(reference, n == null ? hints : hints.withLength(n), terminal);
  }

  /** Reads on a thread of its own, so that Ctrl-C ends the wait for a keyboard or a huge matrix. */
  private Reading reading(String reference, Hints hints, Terminal terminal) {
    FutureTask<Reading> task = new FutureTask<>(() -> load(reference, hints, terminal));
    Thread reader = new Thread(task, "reader");
    reader.setDaemon(true);
    reader.start();
    while (true) {
      try {
        return Objects.requireNonNull(Uninterruptibles.getUninterruptibly(task, PATIENCE));
      } catch (TimeoutException e) {
        InputException.check(!terminal.budget().expired(), "stopped while reading %s", reference);
      } catch (ExecutionException e) {
        Throwables.throwIfUnchecked(Objects.requireNonNull(e.getCause()));
        throw new IllegalStateException(e);
      }
    }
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

  private static Witness announced(Reading reading, Terminal terminal) {
    reading.notes().forEach(note -> terminal.err().println("note: " + note));
    return reading.witness();
  }
}
