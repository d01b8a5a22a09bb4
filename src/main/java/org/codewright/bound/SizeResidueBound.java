package org.codewright.bound;

import static java.math.BigInteger.ONE;

import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.codewright.algebra.Field;
import org.codewright.bound.numeric.Simplex;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;
import org.codewright.verify.DelsartePrograms;
import org.codewright.verify.Program;

/**
 * The odd-size argument of Best, Brouwer, MacWilliams, Odlyzko and Sloane, and its relatives: a
 * character sum cannot vanish unless q divides the size, which sharpens Delsarte's inequalities. It
 * tries the sizes just below the best bound so far, one program for each case.
 */
final class SizeResidueBound implements Bound {
  @Override
  public Optional<Proof> prove(Parameters cell, Context context) {
    if (!DelsarteBound.applies(cell)
        || cell.n() > DelsarteBound.LONGEST_WITH_PREMISES
        || cell.weight().isPresent()
        || !Field.exists(cell.q())) {
      return Optional.empty();
    }
    Program program = DelsarteBound.program(cell, context);
    Relaxation base = Relaxation.largest(cell, program);
    if (!(base.solve(context.budget()) instanceof Simplex.Optimal)) {
      return Optional.empty();
    }
    Optional<Proof> best = Optional.empty();
    BigInteger size = context.known(cell).atMost();
    // What a size gains depends on its remainder, so one failure does not end the descent.
    for (int misses = 0; misses < 3 && size.compareTo(ONE) > 0; size = size.subtract(ONE)) {
      Optional<Map<String, List<BigInteger>>> data = exclude(cell, program, base, size, context);
      misses = data.isPresent() ? 0 : misses + 1;
      if (data.isPresent()) {
        best =
            Optional.of(
                DelsarteBound.proof(
                    Rule.SIZE_RESIDUE, cell, size.subtract(ONE), data.get(), context));
      }
    }
    return best;
  }

  private static Optional<Map<String, List<BigInteger>>> exclude(
      Parameters cell, Program program, Relaxation base, BigInteger size, Context context) {
    Map<String, List<BigInteger>> data = new TreeMap<>();
    for (Map.Entry<String, Program> entry :
        DelsartePrograms.residueCases(cell, program, size).entrySet()) {
      Relaxation sharper = base.with(List.of(Iterables.getLast(entry.getValue().families())));
      Optional<Map<String, List<BigInteger>>> lists = Optional.empty();
      if (sharper.solve(context.budget()) instanceof Simplex.Optimal optimum
          && optimum.value().high() <= size.doubleValue() - 1) {
        lists = sharper.certificate(optimum.multipliers(), size);
      }
      if (lists.isEmpty()) {
        return Optional.empty();
      }
      lists.get().forEach((name, factors) -> data.put(entry.getKey() + name, factors));
    }
    return Optional.of(data);
  }
}
