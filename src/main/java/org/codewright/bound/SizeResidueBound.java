package org.codewright.bound;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;
import org.codewright.verify.Program;
import org.codewright.verify.Residues;
import org.codewright.work.Budget;

/**
 * The odd-size argument of Best, Brouwer, MacWilliams, Odlyzko and Sloane, and its relatives: a
 * character sum cannot vanish unless q divides the size, which sharpens Delsarte's inequalities. It
 * tries sizes below the best bound so far, one program for each case.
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

  /**
   * Rules out the least size that it can find, from this one down, each by its own program. The
   * step doubles after a success and halves after a failure.
   */
  static Optional<Proof> descend(
      Draft draft, Function<BigInteger, Program> programs, BigInteger largest) {
    Optional<Map<String, List<BigInteger>>> best = Optional.empty();
    BigInteger atMost = largest;
    BigInteger step = ONE;
    Set<BigInteger> failed = new HashSet<>();
    for (int misses = 0; misses < MOST_MISSES && !draft.context().budget().expired(); ) {
      BigInteger size = atMost.add(BigInteger.valueOf(1 - misses)).subtract(step);
      Optional<Map<String, List<BigInteger>>> data =
          size.compareTo(ONE) <= 0 || failed.contains(size)
              ? Optional.empty()
              : exclude(draft, programs.apply(size), size);
      if (data.isPresent()) {
        best = data;
        atMost = size.subtract(ONE);
        step = step.shiftLeft(failed.isEmpty() ? 1 : 0);
        misses = 0;
      } else {
        failed.add(size);
        misses += step.equals(ONE) ? 1 : 0;
        step = step.shiftRight(1).max(ONE);
      }
    }
    BigInteger reached = atMost;
    return best.map(data -> draft.complete(reached, data));
  }

  private static Optional<Map<String, List<BigInteger>>> exclude(
      Draft draft, Program program, BigInteger size) {
    Context context = draft.context();
    // The stream is lazy, so the first argument that works is the last one tried.
    return Residues.arguments(draft.cell(), program, size, other -> context.best(other).atMost())
        .stream()
        .flatMap(cases -> refute(cases, context.budget()).stream())
        .findFirst();
  }

  private static Optional<Map<String, List<BigInteger>>> refute(
      Map<String, Residues.Case> cases, Budget budget) {
    Map<String, List<BigInteger>> data = new TreeMap<>();
    for (Map.Entry<String, Residues.Case> each : cases.entrySet()) {
      BigInteger size = each.getValue().size();
      Optional<Map<String, List<BigInteger>>> lists =
          Relaxation.ofSize(each.getValue().program(), size).refutation(size, budget);
      if (lists.isEmpty()) {
        return Optional.empty();
      }
      lists.get().forEach((name, factors) -> data.put(each.getKey() + name, factors));
    }
    return Optional.of(data);
  }
}
