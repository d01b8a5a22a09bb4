package org.codewright.cli;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.codewright.work.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads a command line, and puts its mistakes into the user's words instead of Java's. */
@Command(
    name = "codewright",
    header = "Finds and bounds error-correcting codes, with evidence for every number.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    usageHelpWidth = 100)
final class Parser {
  private static final List<Class<? extends Subcommand>> COMMANDS =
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

  static {
    // Else picocli loads, at every start, the classes of converters that no option needs.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    System.setProperty("picocli.disable.closures", "true");
  }

  private Parser() {}

  /** Reading the options of a command takes time, so only the one that is named is loaded. */
  static ParseResult parse(Terminal terminal, String... arguments) {
    CommandLine line = root();
    Optional<Class<? extends Subcommand>> named =
        COMMANDS.stream()
            .filter(command -> arguments.length > 0 && about(command).name().equals(arguments[0]))
            .findFirst();
    if (named.isPresent()) {
      line.addSubcommand(named.get());
    } else {
      addSummaries(line);
    }
    ParseResult parsed =
        readingNumbers(line)
            .setExpandAtFiles(false)
            .setOut(terminal.out())
            .setErr(terminal.err())
            .parseArgs(arguments);
    // Beside --help, picocli would pass over a misspelt command.
    if (!parsed.unmatched().isEmpty()) {
      throw new UnmatchedArgumentException(line, parsed.unmatched());
    }
    ParseResult command = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    command.matchedArgs().forEach(Parser::checkNotEmpty);
    return parsed;
  }

  /** Every command with all its options. */
  static CommandLine complete() {
    CommandLine line = root();
    COMMANDS.forEach(line::addSubcommand);
    return line;
  }

  private static CommandLine root() {
    CommandLine line = new CommandLine(new Parser());
    String version = Parser.class.getPackage().getImplementationVersion();
    line.getCommandSpec()
        .version("codewright " + Objects.requireNonNullElse(version, "(unpackaged)"));
    return line;
  }

  private static Command about(Class<? extends Subcommand> command) {
    return command.getAnnotation(Command.class);
  }

  private static void addSummaries(CommandLine line) {
    for (Class<? extends Subcommand> command : COMMANDS) {
      CommandSpec summary = CommandSpec.create();
      summary.usageMessage().header(about(command).header());
      line.addSubcommand(about(command).name(), summary);
    }
    line.getCommandSpec()
        .usageMessage()
        .footer(
            "%nExamples ('codewright COMMAND --help' has more):",
            "  codewright table --d 3 --n 3..15 --fresh --out out/distance-3",
            "  codewright construct hamming --n 12",
            "  codewright construct golay --to json | codewright verify - --perfect");
  }

  private static CommandLine readingNumbers(CommandLine line) {
    ITypeConverter<Integer> small = text -> whole(text, BigInteger::intValueExact);
    ITypeConverter<Long> large = text -> whole(text, BigInteger::longValueExact);
    return line.registerConverter(int.class, small)
        .registerConverter(Integer.class, small)
        .registerConverter(long.class, large)
        .registerConverter(Long.class, large)
        .registerConverter(BigInteger.class, text -> whole(text, number -> number))
        .registerConverter(BigDecimal.class, Parser::decimal);
  }

  private static <T> T whole(String text, Function<BigInteger, T> narrow) {
    try {
      return narrow.apply(new BigInteger(text));
    } catch (NumberFormatException e) {
      throw new TypeConversionException("'" + text + "' is not a whole number");
    } catch (ArithmeticException e) {
      throw new TypeConversionException(text + " has too many digits");
    }
  }

  private static BigDecimal decimal(String text) {
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw new TypeConversionException("'" + text + "' is not a number, such as 0.01 or 1e-3");
    }
  }

  /** An unset shell variable must not mean the current folder. Only a message can be empty. */
  private static void checkNotEmpty(ArgSpec argument) {
    InputException.check(
        !argument.originalStringValues().contains("") || argument.paramLabel().equals("WORD"),
        "%s is empty",
        name(argument));
  }

  private static String name(ArgSpec argument) {
    return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
  }

  /** The mistake in one line. */
  static String explain(ParameterException mistake) {
    CommandSpec command = mistake.getCommandLine().getCommandSpec();
    String help = " (see '" + command.qualifiedName() + " --help')";
    if (mistake instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      return unknown(unmatched.getUnmatched().get(0), command) + help;
    }
    Throwable cause = mistake.getCause();
    if (cause instanceof InputException && mistake.getArgSpec() != null) {
      return name(mistake.getArgSpec()) + ": " + cause.getMessage();
    }
    return mistake.getMessage() + help;
  }

  private static String unknown(String word, CommandSpec command) {
    if (word.matches("--?[a-zA-Z].*")) {
      String option = word.replaceFirst("=.*", "");
      List<String> known =
          command.options().stream().filter(o -> !o.hidden()).map(OptionSpec::longestName).toList();
      return command.name() + " has no option " + option + Spelling.hint(option, known);
    }
    return command.parent() == null
        ? "there is no command '" + word + "'" + Spelling.hint(word, command.subcommands().keySet())
        : "'" + word + "' is one argument too many";
  }
}
