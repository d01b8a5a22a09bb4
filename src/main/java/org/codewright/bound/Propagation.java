package org.codewright.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;
import org.codewright.verify.LinearCodes;

/** Bounds from neighbouring cells: shorter ones, and ones that ask less of a code. */
final class Propagation implements Bound {
  @Override
  public Optional<Proof> prove(Parameters cell, Context context) {
    List<Proof> proofs = new ArrayList<>();
    if (cell.isLinear() || cell.weight().isPresent()) {
      Proof unrestricted = context.known(Parameters.of(cell.q(), cell.n(), cell.d()));
      proofs.add(Proofs.by(Rule.INCLUSION, cell, unrestricted));
    }
    if (cell.n() > 1 && cell.n() <= Prover.LONGEST_DERIVED) {
      proofs.addAll(
          cell.weight().isPresent()
              ? inJohnsonSpace(cell, context)
              : inHammingSpace(cell, context));
    }
    return Proofs.best(proofs.stream());
  }

  private static List<Proof> inHammingSpace(Parameters cell, Context context) {
    int n = cell.n();
    int d = cell.d();
    List<Proof> proofs = new ArrayList<>();
    Function<Parameters, Proof> bound =
        cell.isLinear() || n <= DelsarteBound.LONGEST_WITH_PREMISES
            ? context::best
            : context::known;
    proofs.add(Proofs.by(Rule.SHORTENING, cell, bound.apply(cell.with(n - 1, d))));
    if (d > 1) {
      // For nonlinear codes a smaller distance has never helped, unless a search has bounded it.
      Parameters punctured = cell.with(n - 1, d - 1);
      Proof premise =
          cell.isLinear() && cell.q() > 2 ? context.best(punctured) : context.known(punctured);
      proofs.add(Proofs.by(Rule.PUNCTURING, cell, premise));
    }
    if (cell.q() == 2 && d > 2) {
      Parameters punctured = cell.with(n - 2, d - 2);
      Proof premise = cell.isLinear() ? context.best(punctured) : context.known(punctured);
      proofs.add(Proofs.by(Rule.PUNCTURING, cell, premise));
    }
    if (cell.isLinear() && d < n) {
      proofs.add(Proofs.by(Rule.RESIDUAL, cell, context.best(LinearCodes.residualOf(cell, d))));
    }
    if (cell.q() == 2 && !cell.isLinear()) {
      for (int w = d / 2; w <= n / 2; w++) {
        proofs.add(
            Proofs.by(Rule.BASSALYGO, cell, bound.apply(Parameters.constantWeight(n, d, w))));
      }
    }
    return proofs;
  }

  private static List<Proof> inJohnsonSpace(Parameters cell, Context context) {
    int w = cell.weight().orElseThrow();
    if (2 * w < cell.d() || w == cell.n()) {
      return List.of();
    }
    Proof withOne = context.best(Parameters.constantWeight(cell.n() - 1, cell.d(), w - 1));
    Proof withZero = context.best(Parameters.constantWeight(cell.n() - 1, cell.d(), w));
    return List.of(
        Proofs.by(Rule.SHORTENING, cell, withOne),
        Proofs.by(Rule.SHORTENING, cell, withZero),
        Proofs.by(Rule.SPLITTING, cell, withOne, withZero));
  }
}
