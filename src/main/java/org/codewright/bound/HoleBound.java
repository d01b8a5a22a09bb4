package org.codewright.bound;

import java.util.Optional;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;
import org.codewright.verify.Holes;
import org.codewright.verify.Program;

/**
 * Delsarte's program with the inequalities on the holes of a binary code, which gain most when the
 * spheres nearly fill the space. They depend on the size, so sizes are tried in turn.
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
    return SizeResidueBound.descend(
        new Draft(Rule.HOLES, cell, context),
        size -> base.with(holes.families(size)),
        context.known(cell).atMost());
  }
}
