package org.codewright.cli;

import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import org.codewright.format.Json;
import org.codewright.verify.Refutation;
import org.codewright.work.InputException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Runs a command line, and turns each kind of failure into one message and a status. */
final class Commands {
  private Commands() {}

  static Exit run(Terminal terminal, String... arguments) {
    try {
      ParseResult parsed = Parser.parse(terminal, withHelpAsOption(arguments));
      if (CommandLine.printHelpIfRequested(parsed)) {
        return Exit.ANSWERED;
      }
      if (parsed.hasSubcommand()
          && parsed.subcommand().commandSpec().userObject() instanceof Subcommand command) {
        return run(command, parsed.subcommand(), terminal);
      }
      parsed.commandSpec().commandLine().usage(terminal.err());
      return Exit.BAD_INPUT;
    } catch (ParameterException e) {
      return fail(terminal, Exit.BAD_INPUT, Parser.explain(e));
    } catch (InputException | InvalidPathException e) {
      return fail(terminal, Exit.BAD_INPUT, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return fail(
          terminal,
          Exit.BAD_INPUT,
          "this needs a heap of more than "
              + megabytes
              + " MB (set it with CODEWRIGHT_OPTS=-Xmx...)");
    } catch (UncheckedIOException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      // Left to the JVM, an Error would exit with 1, which says that a check failed.
      e.printStackTrace(terminal.err());
      return fail(
          terminal, Exit.INTERNAL_ERROR, "this is a fault of the program; please report it");
    }
  }

  /** Input that was good gets its one JSON object, also when there is no result. */
  private static Exit run(Subcommand command, ParseResult options, Terminal terminal) {
    try {
      return command.run(terminal);
    } catch (Refutation | Stopped e) {
      String message = (e instanceof Refutation ? "check failed: " : "") + e.getMessage();
      if (options.hasMatchedOption("--json")) {
        terminal.out().print(Json.print(Json.object().put("error", message)));
      }
      return fail(terminal, e instanceof Refutation ? Exit.CHECK_FAILED : Exit.UNSETTLED, message);
    }
  }

  /** Reads "help search" as "search --help". */
  private static String[] withHelpAsOption(String[] arguments) {
    if (arguments.length == 0 || !arguments[0].equals("help")) {
      return arguments;
    }
    return arguments.length == 1 ? new String[] {"--help"} : new String[] {arguments[1], "--help"};
  }

  private static Exit fail(Terminal terminal, Exit exit, String message) {
    if (terminal.budget().progress() instanceof ProgressDisplay display) {
      display.clear();
    }
    terminal.err().println("codewright: " + message);
    return exit;
  }
}
