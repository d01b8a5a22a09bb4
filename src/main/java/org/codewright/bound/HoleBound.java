package org.codewright.bound;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;
import org.codewright.verify.Holes;
import org.codewright.verify.Program;

/**
 * Delsarte's program with the inequalities on the holes of a binary code, which gain most when the
 * spheres nearly fill the space. They depend on the size, so it is found by bisection.
 */
final class HoleBound implements Bound {
  @Override
  public Optional<Proof> prove(Parameters cell, Context context) {
    if (cell.q() != 2
        || cell.d() % 2 == 1
        || cell.isLinear()
        || cell.weight().isPresent()
        || cell.n() > DelsarteBound.LONGEST_WITH_PREMISES) {
      return Optional.empty();
    }
    Program base = DelsarteBound.program(cell, context);
    Holes holes = new Holes(cell, other -> context.best(other).atMost());
    Function<BigInteger, Program> programs = size -> base.with(holes.families(size));
    Draft draft = new Draft(Rule.HOLES, cell, context);
    Optional<Proof> best = Optional.empty();
    BigInteger atMost = context.known(cell).atMost();
    // The step doubles until the first failure, and then halves.
    boolean failed = false;
    for (BigInteger step = ONE; step.signum() > 0; step = step.shiftLeft(failed ? -1 : 1)) {
      BigInteger size = atMost.add(ONE).subtract(step).max(TWO);
      Optional<Map<String, List<BigInteger>>> data =
          Relaxation.ofSize(programs.apply(size), size).refutation(size, context.budget());
      failed |= data.isEmpty();
      if (data.isPresent()) {
        atMost = size.subtract(ONE);
        best = Optional.of(draft.complete(atMost, data.get()));
      }
    }
    Optional<Proof> sharper = SizeResidueBound.descend(draft, programs, atMost);
    return sharper.isPresent() ? sharper : best;
  }
}
