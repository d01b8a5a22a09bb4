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
    if (cell.q() != 2 || d % 2 == 1 || cell.weight().isPresent() || !Formulas.affordable(cell, d)) {
      return Optional.empty();
    }
    Proof plain = Proofs.by(Rule.JOHNSON_REFINED, cell);
    if (cell.n() > Prover.LONGEST_DERIVED) {
      return Optional.of(plain);
    }
    List<Proof> premises =
        IntStream.of(d, d / 2 + 1)
            .mapToObj(w -> context.best(Parameters.constantWeight(cell.n(), d, w)))
            .toList();
    return Optional.of(
        Proofs.better(plain, Proofs.by(Rule.JOHNSON_REFINED, cell, premises, Map.of())));
  }
}
