package org.codewright.cli;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.codewright.analysis.Distance;
import org.codewright.analysis.MinimumDistance;
import org.codewright.code.Code;
import org.codewright.code.LinearCode;
import org.codewright.construct.Construction;
import org.codewright.evidence.Operation;
import org.codewright.format.CodeFile;
import org.codewright.format.CodeWriter;
import org.codewright.format.Form;
import org.codewright.support.Combinatorics;
import org.codewright.support.Labels;
import org.codewright.work.Budget;
import org.codewright.work.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "construct",
    header = "Build a named code, or make a code from others.",
    customSynopsis = "codewright construct FAMILY [CODE...] [OPTIONS]",
    description =
        "Prints the parameters, and G and H or the words if they are few. The distance is measured, for about a second unless a limit is set; one that is only designed is shown as such.")
final class ConstructCommand implements Subcommand {
  private static final long QUICK = 600_000;

  private static final Set<String> GENERAL =
      Set.of("--out", "--to", "--json", "--time-limit", "--work-limit", "--threads");

  @Mixin private ConstructOptions options;

  @Option(
      names = "--out",
      converter = Destination.Folder.class,
      paramLabel = "DIR",
      description = "Write code.json there, with G and H.")
  private @Nullable Path out;

  @Option(
      names = "--to",
      paramLabel = "FORM",
      description =
          "Print only the code, in a form of export: json for a pipe into another command.")
  private @Nullable String to;

  @Mixin private LimitOptions limits;
  @Mixin private JsonOption json;

  private @Nullable CommandSpec spec;

  @Spec
  void describe(CommandSpec command) {
    spec = command;
    List<String> lines = new ArrayList<>(List.of("%nFamilies:"));
    Arrays.stream(Family.values()).forEach(family -> lines.add(row(family, family.usage)));
    lines.add("%nOperations:");
    Arrays.stream(Operation.values()).forEach(op -> lines.add(row(op, Derivation.usage(op))));
    lines.addAll(
        List.of(
            "%nExamples:",
            "  codewright construct hamming --n 12",
            "  codewright construct golay --to json | codewright construct extend -"));
    command.usageMessage().footer(lines.toArray(String[]::new));
  }

  private static String row(Object name, String usage) {
    return ("  " + name + " ".repeat(22 - name.toString().length()) + usage).stripTrailing();
  }

  @Override
  public Exit run(Terminal terminal) {
    Budget budget = limits.budget(terminal);
    InputException.check(to == null || !json.wanted, "--to and --json do not go together");
    Optional<Form> form =
        Optional.ofNullable(to).map(label -> Labels.parse(Form.values(), "--to", label));
    if (out != null) {
      Destination.checkTakesCode(out);
    }
    options.checkRanges();
    Construction built = Stopped.unlessDone(budget, "building the code", () -> build(terminal));
    Optional<Path> saved =
        Optional.ofNullable(out).map(folder -> CodeFile.save(folder, built.witness()));
    if (form.equals(Optional.of(Form.JSON))) {
      terminal.out().print(CodeFile.print(built.witness()));
      return Exit.ANSWERED;
    }
    if (form.isPresent()) {
      return ExportCommand.write(CodeWriter.of(built.code()).within(budget), form.get(), terminal);
    }
    Optional<Distance> distance =
        MinimumDistance.of(built.code(), limits.given() ? budget : budget.withWork(QUICK));
    Code shown =
        Stopped.unlessDone(
            terminal.budget(), "testing for linearity", () -> LinearForm.ifAny(built.code()));
    new ConstructOutput(built, new Facts(shown, distance))
        .print(distance, saved, json, terminal.out());
    return Exit.ANSWERED;
  }

  private Construction build(Terminal terminal) {
    String name = options.name;
    Optional<Family> family = Labels.find(Family.values(), name);
    if (family.isEmpty()) {
      Operation operation =
          Labels.find(Operation.values(), name)
              .orElseThrow(
                  () ->
                      new InputException(
                          "'%.40s' is no family or operation%s (see 'codewright construct --help')",
                          name,
                          Spelling.hint(name, ImmutableList.copyOf(new ConstructOptions.Names()))));
      checkOptions(Derivation.usage(operation) + " [--as ROWS] [--q Q]");
      return fitting(new Construction(Derivation.apply(operation, options, terminal), 1));
    }
    checkOptions(family.get().usage);
    InputException.check(
        options.operands.isEmpty() || family.get() == Family.Z4_SPAN,
        "%s takes options, not '%.40s': %s",
        name,
        String.join(" ", options.operands),
        family.get().usage);
    try {
      return fitting(family.get().build(options));
    } catch (InputException e) {
      throw new InputException(
          "%s (usage: construct %s)", e.getMessage(), (name + " " + family.get().usage).strip());
    }
  }

  private void checkOptions(String usage) {
    String name = options.name;
    List<OptionSpec> given =
        spec == null ? List.of() : spec.commandLine().getParseResult().matchedOptions();
    for (OptionSpec option : given) {
      String label = option.longestName();
      InputException.check(
          GENERAL.contains(label) || usage.contains(label + " ") || usage.contains(label + "]"),
          "%s does not take %s (usage: construct %s)",
          name,
          label,
          (name + " " + usage).strip());
    }
  }

  /** Options that say the same thing twice must agree. */
  private Construction fitting(Construction built) {
    Code code = built.code();
    InputException.check(
        options.n == null || options.n == code.n(),
        "that gives length %d, not %d",
        code.n(),
        options.n);
    if (options.k != null && code instanceof LinearCode linear) {
      InputException.check(
          options.k == linear.k(), "that gives k = %d, not %d", linear.k(), options.k);
    } else if (options.k != null) {
      InputException.check(
          options.k <= code.n() && Combinatorics.power(code.q(), options.k).equals(code.size()),
          "that gives %s words, not %d^%d",
          Facts.count(code.size(), code.q()),
          code.q(),
          options.k);
    }
    return built;
  }
}
