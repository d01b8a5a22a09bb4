package org.codewright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.codewright.code.Code;
import org.codewright.format.Json;
import org.codewright.work.InputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The code and the words of encode and decode, and the printing of one result for each word. */
final class WordArguments {
  /** The result for one word, for people and for scripts. */
  record Result(String text, ObjectNode json) {}

  @Parameters(index = "0", paramLabel = "CODE", description = CodeArgument.DESCRIPTION)
  private String reference;

  @Parameters(
      index = "1..*",
      paramLabel = "WORD",
      description =
          "Digits, or numbers between commas if q is above 10. Default: one word from each line of standard input.")
  private List<String> words = new ArrayList<>();

  @Mixin private CodeArgument input;
  @Mixin private JsonOption json;

  Code code(Terminal terminal) {
    InputException.check(
        !words.isEmpty() || !CodeArgument.isStandardInput(reference),
        "the code comes from standard input, so the words must be arguments");
    input.checkUsedBy(1);
    return input.read(reference, terminal).code();
  }

  /** Prints each result as soon as no more input is waiting, so that it can serve in a pipe. */
  void forEach(Terminal terminal, Function<String, Result> action) {
    ObjectNode document = Json.object();
    ArrayNode results = document.putArray("results");
    try {
      BufferedReader lines =
          new BufferedReader(
              new InputStreamReader(new StoppableInput(terminal.in(), terminal.budget()), UTF_8));
      for (int i = 0; (words.isEmpty() || i < words.size()) && !terminal.budget().expired(); i++) {
        String line = words.isEmpty() ? lines.readLine() : words.get(i);
        if (line == null) {
          break;
        }
        String word = line.replace("\uFEFF", "").strip();
        if (words.isEmpty() && (word.isEmpty() || word.startsWith("#"))) {
          continue;
        }
        Result result =
            apply(action, word, (words.isEmpty() ? "standard input, line " : "word ") + (i + 1));
        if (json.wanted) {
          results.add(result.json());
        } else {
          terminal.out().println(result.text());
          if (!words.isEmpty() || !lines.ready()) {
            terminal.out().flush();
          }
        }
      }
    } catch (IOException e) {
      throw new InputException("cannot read standard input: %s", e.getMessage());
    }
    if (json.wanted) {
      terminal.out().print(Json.print(document));
    }
  }

  private static Result apply(Function<String, Result> action, String word, String where) {
    try {
      return action.apply(word);
    } catch (InputException e) {
      throw new InputException("%s (%.40s): %s", where, word, e.getMessage());
    }
  }
}
