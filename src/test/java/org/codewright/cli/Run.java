package org.codewright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.stream.Stream;
import org.codewright.format.Json;
import org.codewright.work.Budget;

/** One command, run in this process. */
public record Run(int status, String out, String err) {
  /** Arguments may be numbers or paths as well as text. */
  public static Run of(Object... arguments) {
    return withInput("", arguments);
  }

  /** The words of the line, split at spaces, and then any further arguments. */
  public static Run line(String line, Object... more) {
    return of(Stream.concat(Arrays.stream(line.split(" ")), Arrays.stream(more)).toArray());
  }

  public static Run withInput(String input, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintWriter(out),
            new PrintWriter(err),
            Budget.unlimited());
    Exit exit =
        Commands.run(
            terminal, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Run(exit.status, out.toString(), err.toString());
  }

  public JsonNode json() {
    return Json.parse(out);
  }
}
