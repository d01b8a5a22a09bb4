package org.codewright.cli;

import static org.codewright.support.Combinatorics.floorLog;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.codewright.bound.Comparison;
import org.codewright.bound.Explanation;
import org.codewright.bound.Prover;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Witness;
import org.codewright.format.Json;
import org.codewright.search.Ledger;
import org.codewright.table.Bundled;
import org.codewright.table.Provenance;
import org.codewright.table.Store;
import org.codewright.verify.ProofChecker;
import org.codewright.work.Budget;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "bounds",
    header = "Show every bound on the size of a code side by side, and which one wins.",
    description =
        "Each upper bound is checked in exact arithmetic before it is shown. The slow ones get a few"
            + " seconds unless a limit is given.",
    footer = {
      "%nExamples:",
      "  codewright bounds --n 19 --d 6",
      "  codewright bounds --n 24 --d 8 --w 12",
      "  codewright bounds --linear --q 3 --n 20 --d 7"
    })
final class BoundsCommand implements Subcommand {
  private static final long DEFAULT_WORK = 4_000_000;
  private static final String LOWER = "gilbert-varshamov";

  @Option(names = "--n", required = true, paramLabel = "N", description = "The length.")
  private int n;

  @Option(names = "--d", required = true, paramLabel = "D", description = "The least distance.")
  private int d;

  @Mixin private CellOptions kind;

  @Option(names = "--fresh", description = "Leave out the stored tables.")
  private boolean fresh;

  @Mixin private LimitOptions limits;
  @Mixin private JsonOption json;

  @Override
  public Exit run(Terminal terminal) {
    Budget budget =
        limits.given() ? limits.budget(terminal) : limits.budget(terminal).withWork(DEFAULT_WORK);
    Parameters cell = kind.at(n, d);
    Comparison comparison = Comparison.all(cell, new Prover(), budget);
    if (budget.expired()) {
      budget.progress().event("the limit came first, so the slower bounds may be missing");
    }
    ProofChecker checker = new ProofChecker();
    comparison.bounds().values().forEach(checker::check);
    // The ledger checks what it is offered.
    Ledger ledger = new Ledger();
    ledger.offer(comparison.best());
    if (!fresh) {
      Store tables = new Bundled();
      tables.proof(cell).filter(proof -> proof.parameters().equals(cell)).ifPresent(ledger::offer);
      tables.witness(cell).ifPresent(witness -> ledger.offer(cell, witness));
    }
    Outcome outcome =
        new Outcome(
            comparison,
            ledger.proof(cell).orElseThrow(),
            ledger.witness(cell).filter(code -> code.size().compareTo(comparison.lower()) > 0));
    terminal.out().print(json.wanted ? Json.print(json(outcome)) : text(cell, outcome));
    return Exit.ANSWERED;
  }

  /** The comparison, with the best proof and a better code from the stored tables. */
  private record Outcome(Comparison comparison, Proof best, Optional<Witness> stored) {
    BigInteger lower() {
      return stored.map(Witness::size).orElse(comparison.lower());
    }
  }

  private ObjectNode json(Outcome outcome) {
    Proof best = outcome.best();
    ObjectNode result = Json.object().put("lower", outcome.lower()).put("upper", best.atMost());
    if (kind.linear) {
      result
          .put("lower_k", floorLog(kind.q, outcome.lower()))
          .put("upper_k", floorLog(kind.q, best.atMost()));
    }
    ObjectNode bounds = result.putObject("bounds").put(LOWER, outcome.comparison().lower());
    outcome.comparison().bounds().forEach((name, proof) -> bounds.put(name, proof.atMost()));
    outcome.comparison().perfection().ifPresent(sentence -> result.put("perfection", sentence));
    return result
        .put("winner", outcome.comparison().nameOf(best))
        .put("reason", Explanation.of(best))
        .put("rests_on", best.restsOn().toString());
  }

  private String text(Parameters cell, Outcome outcome) {
    Comparison comparison = outcome.comparison();
    Proof best = outcome.best();
    StringBuilder text = new StringBuilder(cell.toString());
    text.append(
        outcome.lower().equals(best.atMost())
            ? " = "
            : " is " + Explanation.size(cell, outcome.lower()) + " to ");
    text.append(Explanation.size(cell, best.atMost())).append("\n\n");
    text.append(row(LOWER, ">=", Explanation.size(cell, comparison.lower()), ""));
    outcome
        .stored()
        .ifPresent(
            code ->
                text.append(
                    row(
                        "stored code",
                        ">=",
                        Explanation.size(cell, code.size()),
                        Provenance.of(code))));
    Map<String, Proof> bounds = new LinkedHashMap<>(comparison.bounds());
    bounds.put(comparison.nameOf(best), best);
    bounds.forEach(
        (name, proof) ->
            text.append(
                row(
                    name,
                    "<=",
                    Explanation.size(cell, proof.atMost()),
                    proof.atMost().equals(best.atMost()) ? "best" : "")));
    text.append("\n").append(Explanation.of(best)).append("\n");
    comparison.perfection().ifPresent(sentence -> text.append(sentence).append("\n"));
    return text.toString();
  }

  private static String row(String name, String relation, String value, String note) {
    return String.format(Locale.ROOT, "  %-21s %s %-9s %s", name, relation, value, note)
            .stripTrailing()
        + "\n";
  }
}
