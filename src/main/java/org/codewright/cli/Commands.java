package org.codewright.cli;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.codewright.verify.Refutation;
import org.codewright.work.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** Picks the command, runs it, and turns each kind of failure into one message and a status. */
@Command(
    name = "codewright",
    description = "Finds and bounds error-correcting codes, with evidence for every number.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    usageHelpWidth = 100)
final class Commands {
  private static final List<String> NAMES =
      List.of(
          "search",
          "table",
          "bounds",
          "verify",
          "export",
          "construct",
          "analyze",
          "encode",
          "decode",
          "classify",
          "equivalent",
          "clique",
          "run",
          "merge",
          "completion");

  private Commands() {}

  static Exit run(Terminal terminal, String... arguments) {
    try {
      CommandLine line = parser(arguments).setOut(terminal.out()).setErr(terminal.err());
      ParseResult parsed = line.parseArgs(arguments);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return Exit.ANSWERED;
      }
      List<CommandLine> path = parsed.asCommandLineList();
      if (path.get(path.size() - 1).getCommand() instanceof Subcommand command) {
        return command.run(terminal);
      }
      line.usage(terminal.err());
      return Exit.BAD_INPUT;
    } catch (ParameterException e) {
      String name = e.getCommandLine().getCommandSpec().qualifiedName();
      return fail(terminal, Exit.BAD_INPUT, e.getMessage() + " (see '" + name + " --help')");
    } catch (InputException e) {
      return fail(terminal, Exit.BAD_INPUT, String.valueOf(e.getMessage()));
    } catch (Refutation e) {
      return fail(terminal, Exit.CHECK_FAILED, "check failed: " + e.getMessage());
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
    } catch (RuntimeException e) {
      e.printStackTrace(terminal.err());
      return fail(
          terminal, Exit.INTERNAL_ERROR, "this is a fault of the program; please report it");
    }
  }

  /** Reading the annotations of a command takes time, so only the one that is named is loaded. */
  static CommandLine parser(String... arguments) {
    CommandLine line = new CommandLine(new Commands());
    String version = Commands.class.getPackage().getImplementationVersion();
    line.getCommandSpec()
        .version("codewright " + Objects.requireNonNullElse(version, "(unpackaged)"));
    boolean named = arguments.length > 0 && NAMES.contains(arguments[0]);
    for (String name : named ? List.of(arguments[0]) : NAMES) {
      try {
        line.addSubcommand(
            Class.forName(
                "org.codewright.cli."
                    + Character.toUpperCase(name.charAt(0))
                    + name.substring(1)
                    + "Command"));
      } catch (ClassNotFoundException e) {
        // Not every command is written yet.
      }
    }
    return line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
  }

  private static Exit fail(Terminal terminal, Exit exit, String message) {
    if (terminal.budget().progress() instanceof ProgressDisplay display) {
      display.clear();
    }
    terminal.err().println("codewright: " + message);
    return exit;
  }
}
