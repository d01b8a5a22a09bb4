package org.codewright.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.codewright.algebra.Word;
import org.codewright.analysis.Distance;
import org.codewright.analysis.MinimumDistance;
import org.codewright.code.Code;
import org.codewright.code.Cosets;
import org.codewright.code.LinearCode;
import org.codewright.code.Parameters;
import org.codewright.construct.Construction;
import org.codewright.evidence.Operation;
import org.codewright.format.CodeFile;
import org.codewright.format.CodeWriter;
import org.codewright.format.Form;
import org.codewright.format.Json;
import org.codewright.support.Labels;
import org.codewright.table.Provenance;
import org.codewright.verify.WitnessChecker;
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
  private static final double QUICK_CHECK = 1e7;
  private static final int MAX_PRINTED = 1 << 15;
  private static final Set<String> GENERAL =
      Set.of("--out", "--to", "--json", "--time-limit", "--work-limit", "--threads");

  @Mixin private ConstructOptions options;

  @Option(names = "--out", paramLabel = "DIR", description = "Write code.json there, with G and H.")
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
    Construction built = build(terminal);
    Code code = built.code();
    Optional<Path> saved =
        Optional.ofNullable(out).map(folder -> CodeFile.save(folder, built.witness()));
    if (form.isPresent()) {
      return write(built, form.get(), terminal);
    }
    Optional<Distance> distance =
        MinimumDistance.of(code, limits.given() ? budget : budget.withWork(QUICK));
    Facts facts = new Facts(AnalyzeCommand.linearIfPossible(code), distance);
    distance.ifPresent(d -> describeDistance(d, built, facts));
    facts.add("origin", Provenance.of(built.witness()));
    facts
        .json
        .put("origin", Provenance.of(built.witness()))
        .put("code", saved.map(Path::toString).orElse(null));
    saved.ifPresent(file -> facts.add("written to", file.toString()));
    print(code, facts, terminal.out());
    return Exit.ANSWERED;
  }

  private Construction build(Terminal terminal) {
    String name = options.name;
    Optional<Family> family = Labels.find(Family.values(), name);
    if (family.isEmpty()) {
      Operation operation =
          Labels.find(
                  Operation.values(),
                  name.equals("u|u+v") ? Operation.PLOTKIN_SUM.toString() : name)
              .orElseThrow(
                  () ->
                      new InputException(
                          "'%.40s' is no family or operation; these are: %s",
                          name, String.join(", ", new ConstructOptions.Names())));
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
    }
    return built;
  }

  private static Exit write(Construction built, Form form, Terminal terminal) {
    try {
      if (form == Form.JSON) {
        terminal.out().print(CodeFile.print(built.witness()));
      } else {
        CodeWriter.of(built.code()).within(terminal.budget()).write(form, terminal.out());
      }
      return Exit.ANSWERED;
    } catch (CancellationException e) {
      return Exit.INTERRUPTED;
    }
  }

  private static void describeDistance(Distance distance, Construction built, Facts facts) {
    Code code = built.code();
    int designed = built.designedDistance();
    if (designed > distance.upper()) {
      throw new IllegalStateException("the code falls short of its designed distance " + designed);
    }
    // The plain checker gets the last word wherever it is quick.
    if (code.n() <= 256 && WitnessChecker.cost(code, distance.lower()) <= QUICK_CHECK) {
      WitnessChecker.check(Parameters.of(code.q(), code.n(), distance.lower()), code);
    }
    String design = designed > 1 ? "; designed: " + designed : "";
    if (designed > 1) {
      facts.json.put("designed_distance", designed);
    }
    facts.add(
        "distance",
        distance.isExact()
            ? distance + ", checked" + (designed < distance.lower() ? design : "")
            : "checked only to lie from "
                + distance.lower()
                + " to "
                + distance.upper()
                + design
                + " (--time-limit allows longer)");
  }

  private void print(Code code, Facts facts, PrintWriter text) {
    Map<String, List<Word>> listings = new LinkedHashMap<>();
    boolean whole;
    if (code instanceof LinearCode linear) {
      if ((long) linear.k() * code.n() <= MAX_PRINTED) {
        listings.put("generator", linear.generator().rows());
      }
      if ((long) (code.n() - linear.k()) * code.n() <= MAX_PRINTED) {
        listings.put("parity_check", linear.parityCheck().rows());
      }
      whole = listings.size() == 2;
    } else {
      whole = code.size().doubleValue() * code.n() <= MAX_PRINTED;
      if (whole) {
        listings.put("words", Cosets.words(code));
      }
    }
    if (json.wanted) {
      listings.forEach(
          (field, rows) -> {
            ArrayNode array = facts.json.putArray(field);
            rows.forEach(row -> array.add(row.toString()));
          });
      text.print(Json.print(facts.json));
      return;
    }
    if (!whole) {
      facts.add(
          "not shown",
          code instanceof LinearCode
              ? "a large matrix: --to generator or --to parity-check prints it"
              : "the words: --to words prints them");
    }
    facts.print(text);
    listings.forEach(
        (field, rows) -> {
          String title = field.equals("words") ? field : field.equals("generator") ? "G" : "H";
          text.println("\n" + title + " (" + rows.size() + " x " + code.n() + ")");
          rows.forEach(text::println);
        });
  }
}
