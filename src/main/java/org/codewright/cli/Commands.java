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
  private static final List<Class<? extends Subcommand>> ALL =
      List.of(
          SearchCommand.class,
          TableCommand.class,
          BoundsCommand.class,
          VerifyCommand.class,
          ExportCommand.class,
          ConstructCommand.class,
          AnalyzeCommand.class,
          EncodeCommand.class,
          DecodeCommand.class,
          ClassifyCommand.class,
          EquivalentCommand.class,
          CliqueCommand.class,
          RunCommand.class,
          MergeCommand.class,
          CompletionCommand.class);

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
    List<Class<? extends Subcommand>> named =
        ALL.stream()
            .filter(
                command ->
                    arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
            .toList();
    (named.isEmpty() ? ALL : named).forEach(line::addSubcommand);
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
