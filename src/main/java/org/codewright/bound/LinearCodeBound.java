package org.codewright.bound;

import static org.codewright.support.Combinatorics.floorLog;
import static org.codewright.support.Combinatorics.power;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;
import org.codewright.verify.LinearCodes;

/**
 * Linear programming with what linearity adds, after Brouwer (1993): residual codes, the dual
 * distance, doubly-even subcodes and integer counts. It refutes one dimension after another.
 */
record LinearCodeBound(CaseSearch.Effort effort) implements Bound {
  @Override
  public Optional<Proof> prove(Parameters cell, Context context) {
    if (!cell.isLinear() || !DelsarteBound.isPrecise(cell)) {
      return Optional.empty();
    }
    int q = cell.q();
    int certain = GilbertVarshamov.dimension(cell);
    Optional<Proof> best = Optional.empty();
    for (int k = floorLog(q, context.known(cell).atMost()); k > certain; k--) {
      if (effort == CaseSearch.Effort.THOROUGH) {
        context.budget().progress().status("linear programs for " + cell + ", dimension " + k);
      }
      LinearCodes codes = new LinearCodes(cell, k, other -> context.best(other).atMost());
      Optional<Map<String, List<BigInteger>>> data =
          CaseSearch.refute(codes, effort, context.budget());
      if (data.isEmpty()) {
        break;
      }
      best =
          Optional.of(
              new Draft(Rule.LINEAR_PROGRAM, cell, context).complete(power(q, k - 1), data.get()));
    }
    return best;
  }
}
