package org.codewright.bound;

import static java.math.BigInteger.ONE;
import static org.codewright.support.Combinatorics.floorLog;
import static org.codewright.support.Combinatorics.power;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.codewright.bound.numeric.Real;
import org.codewright.bound.numeric.Simplex;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;
import org.codewright.verify.Program;
import org.codewright.verify.Programs;

/**
 * Delsarte's linear programming bound, in the Hamming or the Johnson scheme. The program is first
 * solved without side constraints, so that a certificate has premises only if they gain something.
 */
final class DelsarteBound implements Bound {
  /** Beyond this, working out premises costs much and gains little. */
  static final int LONGEST_WITH_PREMISES = 40;

  @Override
  public Optional<Proof> prove(Parameters cell, Context context) {
    if (!applies(cell)) {
      return Optional.empty();
    }
    Program full = program(cell, context);
    Draft draft = new Draft(Rule.DELSARTE, cell, context);
    Optional<Proof> plain = solve(draft, first(1, full));
    if (plain.isEmpty()) {
      return plain;
    }
    return solve(draft, full).map(sharp -> Proofs.better(plain.get(), sharp)).or(() -> plain);
  }

  /** Without side constraints, and so for linear cells as well. */
  static Optional<Proof> plain(Parameters cell, Context context) {
    return isPrecise(cell)
        ? solve(new Draft(Rule.DELSARTE, cell, context), first(1, program(cell, context)))
        : Optional.empty();
  }

  static boolean applies(Parameters cell) {
    return !cell.isLinear() && isPrecise(cell);
  }

  /** Whether double-double arithmetic can solve the programs of a cell. */
  static boolean isPrecise(Parameters cell) {
    return cell.n() <= 128 && cell.space().size().bitLength() <= 200;
  }

  static Program program(Parameters cell, Context context) {
    return cell.n() <= LONGEST_WITH_PREMISES
        ? Programs.of(cell, other -> context.best(other).atMost())
        : first(2, Programs.of(cell, other -> context.known(other).atMost()));
  }

  /** Delsarte's inequalities are the first family, and the caps on single distances the second. */
  private static Program first(int families, Program program) {
    return new Program(
        program.distances(), program.valency(), program.families().subList(0, families));
  }

  static Optional<Proof> solve(Draft draft, Program program) {
    Relaxation relaxation = Relaxation.largest(program);
    if (!(relaxation.solve(draft.context().budget()) instanceof Simplex.Optimal optimum)
        || !(optimum.value().high() >= 0 && optimum.value().high() < 1e100)) {
      return Optional.empty();
    }
    // A value just below an integer is that integer. If precision was lost, allow more.
    for (double allowance = 1e-22; allowance < 1e-3; allowance *= 1e3) {
      Real others = optimum.value().plus(Real.of(allowance * optimum.value().high() + 1e-9));
      BigInteger atMost = others.minus(Real.of(0.5)).rounded().add(ONE);
      if (draft.cell().isLinear()) {
        atMost = power(draft.cell().q(), floorLog(draft.cell().q(), atMost));
      }
      Optional<Map<String, List<BigInteger>>> data =
          relaxation.certificate(optimum.multipliers(), Programs.nextSize(draft.cell(), atMost));
      if (data.isPresent()) {
        return Optional.of(draft.complete(atMost, data.get()));
      }
    }
    return Optional.empty();
  }
}
