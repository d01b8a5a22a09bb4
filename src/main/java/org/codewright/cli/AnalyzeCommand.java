package org.codewright.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.codewright.algebra.Rational;
import org.codewright.analysis.Covering;
import org.codewright.analysis.Distance;
import org.codewright.analysis.Distributions;
import org.codewright.analysis.MinimumDistance;
import org.codewright.analysis.SpherePacking;
import org.codewright.analysis.SymmetricChannel;
import org.codewright.analysis.symmetry.Equivalence;
import org.codewright.code.Code;
import org.codewright.code.LinearCode;
import org.codewright.format.AtomicFiles;
import org.codewright.format.Json;
import org.codewright.format.Reading;
import org.codewright.report.CodePage;
import org.codewright.support.Labels;
import org.codewright.work.Budget;
import org.codewright.work.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "analyze",
    header = "Find the parameters and properties of a code, and whether it is perfect.",
    description =
        "By default it does what takes some seconds at most, and says how to ask for the rest. Exits with 3 if the distance, or a part that was asked for, is not settled.",
    footer = {
      "%nExamples:",
      "  codewright construct golay --to json | codewright analyze -",
      "  codewright analyze matrix.txt --as parity-check --p 0.01",
      "  codewright analyze matrix.txt --only distance --time-limit 5m"
    })
final class AnalyzeCommand implements Subcommand {
  /** The work for a part that was not asked for, and for the distance when no limit is set. */
  private static final long CHEAP = 1_500_000;

  private static final long PATIENT = 10_000_000;

  /** A longer code has a distribution too long to print unasked. */
  private static final int SHORT = 1024;

  private enum Part {
    DISTANCE,
    WEIGHTS,
    COVERING_RADIUS;

    static Part parse(String label) {
      return Labels.parse(values(), "--only", label);
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  @Parameters(paramLabel = "CODE", description = CodeArgument.DESCRIPTION)
  private String reference;

  @Option(
      names = "--only",
      paramLabel = "PART",
      split = ",",
      description = "distance, weights or covering-radius: compute this, however long it takes.")
  private List<String> only = new ArrayList<>();

  @Option(names = "--all", description = "Compute all three, however long it takes.")
  private boolean all;

  @Option(
      names = "--p",
      paramLabel = "P",
      description =
          "Add the error probabilities on a symmetric channel that changes a symbol with probability P.")
  private @Nullable BigDecimal p;

  @Option(names = "--automorphisms", description = "Add the automorphism group.")
  private boolean automorphisms;

  @Option(
      names = "--html",
      converter = Destination.File.class,
      paramLabel = "FILE",
      description = "Also write the report as a page.")
  private @Nullable Path html;

  @Mixin private CodeArgument input;
  @Mixin private LimitOptions limits;
  @Mixin private JsonOption json;

  private final Set<Part> asked = EnumSet.noneOf(Part.class);
  private boolean settled = true;

  @Override
  public Exit run(Terminal terminal) {
    Budget budget = limits.budget(terminal);
    InputException.check(!all || only.isEmpty(), "--all and --only do not go together");
    asked.addAll(all ? List.of(Part.values()) : only.stream().map(Part::parse).toList());
    if (html != null) {
      Destination.checkIsNot(html, reference);
    }
    input.checkUsedBy(1);
    Reading reading = input.reading(reference, terminal);
    Code code = LinearForm.ifAny(reading.witness().code());
    Optional<SymmetricChannel> channel =
        Optional.ofNullable(p).map(value -> new SymmetricChannel(code.q(), code.n(), value));

    // All that is cheap comes first, so that a time limit leaves as much as it can.
    Optional<Distance> distance =
        MinimumDistance.of(
            code, budget.withWork(asked.contains(Part.DISTANCE) && !all ? 0 : CHEAP / 5));
    Optional<Covering> covering =
        compute(
            Part.COVERING_RADIUS, Covering.syndromes(code) * 20, b -> Covering.of(code, b), budget);
    double unprintable = code.n() > SHORT && channel.isEmpty() ? Double.POSITIVE_INFINITY : 0;
    Optional<ImmutableList<BigInteger>> weights =
        compute(
            Part.WEIGHTS,
            Distributions.weightsCost(code) + unprintable,
            b -> Distributions.weights(code, b),
            budget);
    Optional<ImmutableList<Rational>> distances =
        code instanceof LinearCode
            ? weights.map(
                counts -> ImmutableList.copyOf(counts.stream().map(Rational::of).toList()))
            : compute(
                Part.WEIGHTS,
                Distributions.distancesCost(code) + unprintable,
                b -> Distributions.distances(code, b),
                budget);
    if (wants(Part.DISTANCE) && distance.filter(d -> !d.isExact()).isPresent()) {
      Budget share =
          asked.contains(Part.DISTANCE) || limits.given() ? budget : budget.withWork(PATIENT);
      Distance early = distance.get();
      distance = MinimumDistance.of(code, share).map(early::narrowedBy);
      settled &= distance.orElseThrow().isExact();
    }

    Findings findings = new Findings(code, distance);
    Facts facts = findings.facts;
    if (code.n() <= SHORT || asked.contains(Part.WEIGHTS)) {
      weights.ifPresent(findings::weights);
      distances.filter(unused -> !(code instanceof LinearCode)).ifPresent(findings::distances);
    }
    explainAbsence(
        facts, "weights", Part.WEIGHTS, Double.isFinite(Distributions.weightsCost(code)));
    if (!(code instanceof LinearCode) && weights.isPresent()) {
      explainAbsence(
          facts, "distances", Part.WEIGHTS, Double.isFinite(Distributions.distancesCost(code)));
    }
    covering.ifPresent(findings::covering);
    explainAbsence(
        facts,
        "covering radius",
        Part.COVERING_RADIUS,
        Covering.syndromes(code) <= Covering.MAX_SYNDROMES);
    if (only.isEmpty() && code instanceof LinearCode linear) {
      findings.structure(linear);
    } else if (only.isEmpty()) {
      findings.nonlinear();
    }
    SpherePacking.of(code, distance).ifPresent(packing -> findings.packing(packing, covering));
    channel.ifPresent(c -> findings.channel(c, distances, covering));
    if (automorphisms) {
      addAutomorphisms(code, facts, budget);
    }
    print(reading.notes(), facts, terminal);
    if (html != null) {
      AtomicFiles.write(
          html, CodePage.of(reference, code, facts.lines, distances.orElse(ImmutableList.of())));
    }
    return settled ? Exit.ANSWERED : Exit.UNSETTLED;
  }

  private boolean wants(Part part) {
    return only.isEmpty() || asked.contains(part);
  }

  /** A part that was asked for gets the whole budget; another is done only if it is cheap. */
  private <T> Optional<T> compute(
      Part part, double nanos, Function<Budget, Optional<T>> task, Budget budget) {
    if (asked.contains(part)) {
      Optional<T> result = task.apply(budget);
      settled &= result.isPresent();
      return result;
    }
    return wants(part) && nanos <= 1000.0 * CHEAP
        ? task.apply(budget.withWork(2 * CHEAP))
        : Optional.empty();
  }

  private void explainAbsence(Facts facts, String label, Part part, boolean feasible) {
    if (wants(part) && !facts.lines.containsKey(label)) {
      String why =
          !feasible
              ? part == Part.WEIGHTS
                  ? "past the limit of 2^62 words to list"
                  : "past the limit of 2^32 syndromes"
              : asked.contains(part) ? "stopped by the limit" : "ask for it with --only " + part;
      facts.add(label, "not computed: " + why);
    }
  }

  private void addAutomorphisms(Code code, Facts facts, Budget budget) {
    Equivalence equivalence = Equivalence.usualFor(code);
    facts.json.putNull("automorphisms");
    equivalence
        .symmetry(code, budget)
        .ifPresentOrElse(
            symmetry -> {
              facts.add("automorphisms", symmetry.order() + ", under " + equivalence.description());
              facts
                  .json
                  .put("automorphisms", symmetry.order())
                  .put("equivalence", equivalence.toString());
            },
            () -> {
              settled = false;
              facts.add("automorphisms", "not computed: stopped by the limit");
            });
  }

  private void print(List<String> notes, Facts facts, Terminal terminal) {
    if (json.wanted) {
      ArrayNode array = facts.json.putArray("notes");
      notes.forEach(array::add);
      terminal.out().print(Json.print(facts.json));
    } else {
      notes.forEach(note -> terminal.out().println("note: " + note));
      facts.print(terminal.out());
    }
  }
}
