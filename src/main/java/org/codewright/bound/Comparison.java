package org.codewright.bound;

import static java.math.BigInteger.ONE;

import com.google.common.collect.ImmutableMap;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.codewright.code.Parameters;
import org.codewright.evidence.Kind;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;
import org.codewright.work.Budget;

/**
 * The bounds on one cell, side by side. Each is the bound as a textbook states it, for this very
 * cell, so the best may be smaller than all of them.
 *
 * @param lower the Gilbert-Varshamov bound
 * @param bounds the upper bounds that apply, by name, the plainest first
 * @param best the least upper bound, derivations from other cells included
 */
public record Comparison(BigInteger lower, ImmutableMap<String, Proof> bounds, Proof best) {
  /** With this much work left, the slowest bounds are tried as well. */
  private static final long AMPLE_WORK = 60_000_000;

  /** The closed forms alone. */
  public static Comparison formulas(Parameters cell) {
    return of(cell, closedForms(cell), ClosedForm.best(cell));
  }

  /** The closed forms and Delsarte's plain program: about a millisecond up to length 32. */
  public static Comparison quick(Parameters cell) {
    return of(
        cell, textbook(cell, new Prover().context(Budget.unlimited())), ClosedForm.best(cell));
  }

  /** All bounds that the budget allows, with premises from the prover. */
  public static Comparison all(Parameters cell, Prover prover, Budget budget) {
    Proof quick = prover.prove(cell, budget);
    Context context = prover.context(budget);
    Map<String, Proof> bounds = textbook(cell, context);
    Parameters twin = Twins.standard(cell);
    boolean ample = budget.workLeft() >= AMPLE_WORK;
    if (cell.d() > 2 && cell.d() <= cell.n()) {
      BiConsumer<String, Optional<Proof>> show =
          (name, proof) -> proof.ifPresent(p -> bounds.put(name, Twins.fromStandard(cell, p)));
      Proof start = DelsarteBound.plain(twin, context).orElse(ClosedForm.best(twin));
      show.accept(
          "delsarte-constrained",
          alone(start, context, new DelsarteBound(), new SizeResidueBound()));
      show.accept("holes", alone(start, context, new HoleBound()));
      show.accept(
          "linear-program",
          alone(
              start,
              context,
              new LinearCodeBound(ample ? CaseSearch.Effort.THOROUGH : CaseSearch.Effort.QUICK)));
      BigInteger ceiling = start.atMost().add(ONE);
      SemidefiniteBound affordable = SemidefiniteBound.SCHRIJVER.within(budget.workLeft());
      Optional<Proof> triples = affordable.below(ceiling, twin, context);
      show.accept("schrijver", triples);
      if (triples.isEmpty()
          && !budget.expired()
          && affordable.constraints(twin, ceiling).isEmpty()
          && SemidefiniteBound.SCHRIJVER.constraints(twin, ceiling).isPresent()) {
        budget.progress().event("Schrijver's bound is left out; give it --time-limit 2m");
      }
      if (triples.isPresent() && ample) {
        show.accept("quadruples", SemidefiniteBound.QUADRUPLES.below(ceiling, twin, context));
      }
    }
    return of(cell, bounds, quick);
  }

  /** Whether a perfect code may exist, in a sentence, if the spheres divide the space. */
  public Optional<String> perfection() {
    Proof lloyd = bounds.get(Rule.LLOYD.toString());
    Proof hamming = bounds.get(Rule.HAMMING.toString());
    if (lloyd == null || hamming == null) {
      return Optional.empty();
    }
    Parameters cell = lloyd.parameters();
    BigInteger size = hamming.atMost();
    String verdict =
        lloyd.improves(hamming)
            ? "but Lloyd's condition rules it out"
            : best.atMost().compareTo(size) < 0
                ? "which other bounds rule out"
                : "and Lloyd's condition allows it";
    return Optional.of(
        "A code of " + Explanation.size(cell, size) + " words would be perfect, " + verdict + ".");
  }

  /** The name under which a proof is listed; any other is a derivation, a search or a blend. */
  public String nameOf(Proof proof) {
    return bounds.entrySet().stream()
        .filter(bound -> bound.getValue().equals(proof))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(proof.rule().kind() == Kind.CERTIFICATE ? "combined" : proof.rule().toString());
  }

  private static Comparison of(Parameters cell, Map<String, Proof> bounds, Proof other) {
    Proof best =
        Proofs.best(Stream.concat(bounds.values().stream(), Stream.of(other))).orElse(other);
    return new Comparison(GilbertVarshamov.size(cell), ImmutableMap.copyOf(bounds), best);
  }

  /** What some bounds reach in turn, if they know nothing of their cell but the start. */
  private static Optional<Proof> alone(Proof start, Context context, Bound... bounds) {
    Optional<Proof> best = Optional.empty();
    for (Bound bound : bounds) {
      Optional<Proof> next =
          bound.prove(start.parameters(), new Knowing(best.orElse(start), context));
      best = Proofs.best(Stream.concat(best.stream(), next.stream()));
    }
    return best;
  }

  private record Knowing(Proof proof, Context source) implements Context {
    @Override
    public Proof best(Parameters cell) {
      return source.best(cell);
    }

    @Override
    public Proof known(Parameters cell) {
      return cell.equals(proof.parameters()) ? proof : source.known(cell);
    }

    @Override
    public Budget budget() {
      return source.budget();
    }
  }

  private static Map<String, Proof> textbook(Parameters cell, Context context) {
    Map<String, Proof> bounds = closedForms(cell);
    if (cell.d() <= cell.n()) {
      DelsarteBound.plain(Twins.standard(cell), context)
          .ifPresent(proof -> bounds.put("delsarte", Twins.fromStandard(cell, proof)));
    }
    return bounds;
  }

  private static Map<String, Proof> closedForms(Parameters cell) {
    Prover.checkLength(cell);
    Map<String, Proof> bounds = new LinkedHashMap<>();
    for (ClosedForm form : ClosedForm.values()) {
      form.prove(cell)
          // Johnson's bound on the overlap says nothing of large codes.
          .filter(p -> form != ClosedForm.OVERLAP || p.atMost().compareTo(cell.space().size()) <= 0)
          .ifPresent(proof -> bounds.put(proof.rule().toString(), proof));
    }
    if (cell.d() <= cell.n()) {
      bounds.put("elias", EliasBound.of(cell));
      JohnsonBound.plain(Twins.standard(cell))
          .ifPresent(proof -> bounds.put("johnson-refined", Twins.fromStandard(cell, proof)));
    }
    return bounds;
  }
}
