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
 * The bound of Construction Y1 on linear codes. Light dual words would give shorter codes that do
 * not exist, so the dual has a large distance, and perhaps does not exist either.
 */
final class DualDistanceBound implements Bound {
  @Override
  public Optional<Proof> prove(Parameters cell, Context context) {
    int n = cell.n();
    if (!cell.isLinear() || n > Prover.LONGEST_DERIVED) {
      return Optional.empty();
    }
    int k = floorLog(cell.q(), context.known(cell).atMost());
    LinearCodes codes = new LinearCodes(cell, k, other -> context.best(other).atMost());
    int s = 0;
    while (s + 1 < n && !codes.allowsDualWeight(s + 1)) {
      s++;
    }
    if (s == 0 || codes.mayExist(n, n - k, s + 1)) {
      return Optional.empty();
    }
    return Optional.of(
        Proofs.claiming(
            power(cell.q(), k - 1),
            Rule.DUAL_DISTANCE,
            cell,
            List.of(context.best(cell.with(n, s + 1)), context.best(cell.with(n - s, cell.d()))),
            Map.of("weight", List.of(BigInteger.valueOf(s)))));
  }
}
