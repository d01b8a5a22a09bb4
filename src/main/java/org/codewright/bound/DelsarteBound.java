package org.codewright.bound;

import static java.math.BigInteger.ONE;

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
  /** Beyond this, side constraints cost much and gain little. */
  static final int LONGEST_WITH_PREMISES = 40;

  @Override
  public Optional<Proof> prove(Parameters cell, Context context) {
    if (!applies(cell)) {
      return Optional.empty();
    }
    Program full = program(cell, context);
    Optional<Proof> plain = solve(Rule.DELSARTE, cell, delsarteOnly(full), context);
    if (plain.isEmpty() || full.families().size() == 1) {
      return plain;
    }
    return solve(Rule.DELSARTE, cell, full, context)
        .map(sharp -> Proofs.better(plain.get(), sharp))
        .or(() -> plain);
  }

  static boolean applies(Parameters cell) {
    return !cell.isLinear() && isPrecise(cell);
  }

  /** Whether double-double arithmetic can solve the programs of a cell. */
  static boolean isPrecise(Parameters cell) {
    return cell.n() <= 128 && cell.space().size().bitLength() <= 200;
  }

  static Program program(Parameters cell, Context context) {
    Program full = Programs.of(cell, other -> context.best(other).atMost());
    return cell.n() <= LONGEST_WITH_PREMISES || cell.weight().isPresent()
        ? full
        : delsarteOnly(full);
  }

  static Program delsarteOnly(Program program) {
    return new Program(program.distances(), program.valency(), program.families().subList(0, 1));
  }

  static Optional<Proof> solve(Rule rule, Parameters cell, Program program, Context context) {
    Relaxation relaxation = Relaxation.largest(program);
    if (!(relaxation.solve(context.budget()) instanceof Simplex.Optimal optimum)
        || !(optimum.value().high() >= 0 && optimum.value().high() < 1e100)) {
      return Optional.empty();
    }
    // A value just below an integer is that integer. If precision was lost, allow more.
    for (double allowance = 1e-22; allowance < 1e-3; allowance *= 1e3) {
      Real others = optimum.value().plus(Real.of(allowance * optimum.value().high() + 1e-9));
      BigInteger atMost = others.minus(Real.of(0.5)).rounded().add(ONE);
      Optional<Map<String, List<BigInteger>>> data =
          relaxation.certificate(optimum.multipliers(), atMost.add(ONE));
      if (data.isPresent()) {
        return Optional.of(Proofs.byProgram(atMost, rule, cell, data.get(), context));
      }
    }
    return Optional.empty();
  }
}
