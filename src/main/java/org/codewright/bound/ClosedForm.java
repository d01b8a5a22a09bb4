package org.codewright.bound;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;
import org.codewright.verify.Formulas;

/** The bounds that are formulas in the parameters alone, the plainest first. */
enum ClosedForm {
  HAMMING(Rule.HAMMING, cell -> Formulas.affordable(cell, (cell.d() - 1) / 2)),
  SINGLETON(Rule.SINGLETON, cell -> true),
  PLOTKIN(Rule.PLOTKIN, cell -> true),
  GRIESMER(Rule.GRIESMER, Parameters::isLinear),
  JOHNSON(Rule.JOHNSON, cell -> Formulas.affordable(cell, cell.d())),
  LLOYD(
      Rule.LLOYD,
      cell -> cell.d() % 2 == 1 && cell.weight().isEmpty() && Formulas.suitsLloyd(cell)),
  PACKING(Rule.PACKING, ClosedForm::fitsPacking),
  OVERLAP(Rule.OVERLAP, cell -> cell.weight().isPresent()),
  HANANI(Rule.HANANI, ClosedForm::fitsHanani);

  private final Rule rule;

  @SuppressWarnings("ImmutableEnumChecker") // The conditions above hold no state.
  private final Predicate<Parameters> applies;

  ClosedForm(Rule rule, Predicate<Parameters> applies) {
    this.rule = rule;
    this.applies = applies;
  }

  Optional<Proof> prove(Parameters cell) {
    return applies.test(cell) ? Optional.of(Proofs.by(rule, cell)) : Optional.empty();
  }

  /** The best of them, of which there is always one. */
  static Proof best(Parameters cell) {
    if (cell.d() > cell.n()) {
      return Proofs.by(Rule.SINGLETON, cell);
    }
    Stream<ClosedForm> forms =
        cell.weight().isPresent()
            ? Stream.of(PACKING, OVERLAP, HANANI, SINGLETON)
            : Arrays.stream(values());
    return Proofs.best(forms.flatMap(form -> form.prove(cell).stream())).orElseThrow();
  }

  private static boolean fitsPacking(Parameters cell) {
    return cell.weight().stream()
        .anyMatch(w -> Formulas.affordable(cell, Math.min(w, cell.n() - w)));
  }

  private static boolean fitsHanani(Parameters cell) {
    int w = cell.weight().orElse(0);
    return w >= 3 && cell.d() == 2 * w - 2 && (cell.n() - 1) % (w - 1) == 0;
  }
}
