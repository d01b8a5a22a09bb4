package org.codewright.bound;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;
import org.codewright.verify.Formulas;

/**
 * Johnson's bound as Mounits, Etzion and Litsyn refined it, for binary codes of even distance. It
 * rests on A(n,d,d) and A(n,d,d/2+1), and takes premises about them where cells are worked out.
 */
final class JohnsonBound implements Bound {
  @Override
  public Optional<Proof> prove(Parameters cell, Context context) {
    int d = cell.d();
    Optional<Proof> plain = plain(cell);
    if (plain.isEmpty() || cell.n() > Prover.LONGEST_DERIVED) {
      return plain;
    }
    List<Proof> premises =
        IntStream.of(d, d / 2 + 1)
            .mapToObj(w -> context.best(Parameters.constantWeight(cell.n(), d, w)))
            .toList();
    return Optional.of(
        Proofs.better(plain.get(), Proofs.by(Rule.JOHNSON_REFINED, cell, premises, Map.of())));
  }

  /** With the nested floors in place of premises. */
  static Optional<Proof> plain(Parameters cell) {
    return cell.q() == 2
            && cell.d() % 2 == 0
            && cell.weight().isEmpty()
            && Formulas.affordable(cell, cell.d())
        ? Optional.of(Proofs.by(Rule.JOHNSON_REFINED, cell))
        : Optional.empty();
  }
}
