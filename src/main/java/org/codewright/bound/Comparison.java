package org.codewright.bound;

import static java.math.BigInteger.ONE;

import com.google.common.collect.ImmutableMap;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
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
  /** The closed forms and Delsarte's plain program: about a millisecond up to length 32. */
  public static Comparison quick(Parameters cell) {
    Map<String, Proof> bounds = textbook(cell, new Prover().context(Budget.unlimited()));
    return of(cell, bounds, ClosedForm.best(cell));
  }

  /** All bounds that the budget allows, with premises from the prover. */
  public static Comparison all(Parameters cell, Prover prover, Budget budget) {
    Proof quick = prover.prove(cell, budget);
    Context context = prover.context(budget);
    Map<String, Proof> bounds = textbook(cell, context);
    Parameters twin = Twins.standard(cell);
    if (cell.d() > 2 && cell.d() <= cell.n()) {
      BiConsumer<String, Optional<Proof>> show =
          (name, proof) -> proof.ifPresent(p -> bounds.put(name, Twins.fromStandard(cell, p)));
      Proof start = DelsarteBound.plain(twin, context).orElse(ClosedForm.best(twin));
      show.accept(
          "delsarte-constrained",
          alone(start, context, new DelsarteBound(), new SizeResidueBound()));
      show.accept("holes", alone(start, context, new HoleBound()));
      show.accept(
          "linear-program", alone(start, context, new LinearCodeBound(CaseSearch.Effort.THOROUGH)));
      BigInteger ceiling = start.atMost().add(ONE);
      if (SchrijverBound.work(twin) <= budget.workLeft()) {
        show.accept("schrijver", SchrijverBound.below(ceiling, twin, context));
      } else if (SchrijverBound.applies(twin, ceiling)) {
        budget
            .progress()
            .event("Schrijver's bound is left out; give it a time limit of a few minutes");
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
    Prover.checkLength(cell);
    Map<String, Proof> bounds = new LinkedHashMap<>();
    Consumer<Proof> show = proof -> bounds.put(proof.rule().toString(), proof);
    Stream.of(ClosedForm.values()).forEach(form -> form.prove(cell).ifPresent(show));
    // Johnson's bound on the overlap says nothing of large codes.
    bounds
        .values()
        .removeIf(p -> p.rule() == Rule.OVERLAP && p.atMost().compareTo(cell.space().size()) > 0);
    if (cell.d() > cell.n()) {
      return bounds;
    }
    new EliasBound().prove(cell, context).ifPresent(show);
    Parameters twin = Twins.standard(cell);
    Consumer<Proof> showTwin =
        proof -> bounds.put(proof.rule().toString(), Twins.fromStandard(cell, proof));
    JohnsonBound.plain(twin).ifPresent(showTwin);
    DelsarteBound.plain(twin, context).ifPresent(showTwin);
    return bounds;
  }
}
