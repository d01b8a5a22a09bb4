package org.codewright.bound;

import java.util.Optional;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;

/**
 * Cells with the same greatest size. The work is done on one of them, in which a binary distance is
 * even and a constant weight is at most n / 2, and the result is carried to the others.
 */
final class Twins {
  private Twins() {}

  /** The cell one step nearer to that standard form, unless this one is in it. */
  static Optional<Parameters> next(Parameters cell) {
    int n = cell.n();
    if (cell.q() == 2 && cell.d() % 2 == 1 && cell.d() <= n && n < Prover.LONGEST) {
      return Optional.of(cell.with(cell.weight().isPresent() ? n : n + 1, cell.d() + 1));
    }
    int w = cell.weight().orElse(0);
    return 2 * w > n
        ? Optional.of(Parameters.constantWeight(n, cell.d(), n - w))
        : Optional.empty();
  }

  static Parameters standard(Parameters cell) {
    return next(cell).map(Twins::standard).orElse(cell);
  }

  /** Carries a proof about the standard form of a cell to the cell. */
  static Proof fromStandard(Parameters cell, Proof proof) {
    return next(cell)
        .map(
            twin ->
                Proofs.by(
                    twin.d() == cell.d() ? Rule.COMPLEMENT : Rule.PARITY,
                    cell,
                    fromStandard(twin, proof)))
        .orElse(proof);
  }

  /** Carries a proof to the standard form of its cell. */
  static Proof toStandard(Proof proof) {
    Parameters cell = proof.parameters();
    return next(cell)
        .map(twin -> toStandard(Proofs.by(ruleTowards(twin, cell), twin, proof)))
        .orElse(proof);
  }

  private static Rule ruleTowards(Parameters twin, Parameters cell) {
    if (twin.d() == cell.d()) {
      return Rule.COMPLEMENT;
    }
    return twin.n() == cell.n() ? Rule.INCLUSION : Rule.PUNCTURING;
  }
}
