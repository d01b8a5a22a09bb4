package org.codewright.bound;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;
import org.codewright.verify.Formulas;

/**
 * Elias's bound: some ball of radius r holds its share of the code, and a Plotkin argument limits
 * what a ball can hold. The radius is chosen in floating point, in one pass.
 */
final class EliasBound implements Bound {
  @Override
  public Optional<Proof> prove(Parameters cell, Context context) {
    return Optional.of(of(cell));
  }

  static Proof of(Parameters cell) {
    int q = cell.q();
    int n = cell.n();
    int best = 0;
    // The bound falls as volume times denominator grows. Both are kept relative to the best radius.
    double bestProduct = (double) Formulas.eliasDenominator(cell, 0);
    double shell = 1;
    double volume = 1;
    for (int r = 1;
        (long) q * r <= (q - 1L) * n
            && Formulas.eliasDenominator(cell, r) > 0
            && Formulas.affordable(cell, r);
        r++) {
      shell *= (n - r + 1.0) * (q - 1) / r;
      volume += shell;
      double denominator = (double) Formulas.eliasDenominator(cell, r);
      if (volume * denominator > bestProduct) {
        best = r;
        bestProduct = denominator;
        shell /= volume;
        volume = 1;
      }
    }
    return Proofs.by(
        Rule.ELIAS, cell, List.of(), Map.of("radius", List.of(BigInteger.valueOf(best))));
  }
}
