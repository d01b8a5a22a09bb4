package org.codewright.bound;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.codewright.bound.numeric.Simplex;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;
import org.codewright.verify.Program;
import org.codewright.verify.Program.Family;
import org.codewright.verify.Residues;
import org.codewright.work.Budget;

/**
 * The odd-size argument of Best, Brouwer, MacWilliams, Odlyzko and Sloane, and its relatives: a
 * character sum cannot vanish unless q divides the size, which sharpens Delsarte's inequalities. It
 * tries the sizes just below the best bound so far, one program for each case.
 */
final class SizeResidueBound implements Bound {
  /** What a size gains depends on its remainder, so one failure does not end the descent. */
  private static final int MOST_MISSES = 3;

  @Override
  public Optional<Proof> prove(Parameters cell, Context context) {
    if (!DelsarteBound.applies(cell) || cell.n() > DelsarteBound.LONGEST_WITH_PREMISES) {
      return Optional.empty();
    }
    Program program = DelsarteBound.program(cell, context);
    return descend(
        new Draft(Rule.SIZE_RESIDUE, cell, context), size -> program, context.known(cell).atMost());
  }

  /** Rules out what sizes it can, from this one down, each by its own program. */
  static Optional<Proof> descend(
      Draft draft, Function<BigInteger, Program> programs, BigInteger largest) {
    Optional<Proof> best = Optional.empty();
    int misses = 0;
    for (BigInteger size = largest;
        misses < MOST_MISSES && size.compareTo(ONE) > 0;
        size = size.subtract(ONE)) {
      Optional<Map<String, List<BigInteger>>> data =
          exclude(draft.cell(), programs.apply(size), size, draft.context().budget());
      misses = data.isPresent() ? 0 : misses + 1;
      if (data.isPresent()) {
        best = Optional.of(draft.complete(size.subtract(ONE), data.get()));
      }
    }
    return best;
  }

  private static Optional<Map<String, List<BigInteger>>> exclude(
      Parameters cell, Program program, BigInteger size, Budget budget) {
    Relaxation base = Relaxation.ofSize(program, size);
    if (base.solve(budget) instanceof Simplex.Failed) {
      return Optional.empty();
    }
    Map<String, List<BigInteger>> data = new TreeMap<>();
    for (Map.Entry<String, List<Family>> each : Residues.cases(cell, program, size).entrySet()) {
      Optional<Map<String, List<BigInteger>>> lists =
          base.with(each.getValue()).refutation(size, budget);
      if (lists.isEmpty()) {
        return Optional.empty();
      }
      lists.get().forEach((name, factors) -> data.put(each.getKey() + name, factors));
    }
    return Optional.of(data);
  }
}
