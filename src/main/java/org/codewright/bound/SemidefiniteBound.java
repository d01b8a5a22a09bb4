package org.codewright.bound;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.codewright.bound.numeric.InteriorPoint;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;
import org.codewright.verify.Block;
import org.codewright.verify.Orbit;
import org.codewright.verify.Program;
import org.codewright.verify.Semidefinite;
import org.codewright.work.Budget;

/**
 * Schrijver's semidefinite bound, for any alphabet and for constant weight, or the one on
 * quadruples of binary words. Both have the side constraints of the linear program, and their dual
 * becomes one more inequality of that program.
 *
 * @param mostUnknowns the size of the largest program that is tried
 */
record SemidefiniteBound(Rule rule, int mostUnknowns) implements Bound {
  /** With this many unknowns a step takes about a second. */
  private static final int MOST_UNKNOWNS = 1500;

  static final SemidefiniteBound SCHRIJVER = new SemidefiniteBound(Rule.SCHRIJVER, MOST_UNKNOWNS);
  static final SemidefiniteBound QUADRUPLES = new SemidefiniteBound(Rule.QUADRUPLES, MOST_UNKNOWNS);

  /** Beyond this a double no longer tells one size from the next. */
  private static final int MOST_BITS = 40;

  private static final int MOST_STEPS = 150;
  private static final int MOST_POLISHING_STEPS = 12;

  /** A value that is this close below an integer counts as that integer. */
  private static final double RESOLUTION = 1e-3;

  /** The same bound, for the programs that take about this much work at most. */
  SemidefiniteBound within(long work) {
    return new SemidefiniteBound(rule, (int) Math.min(mostUnknowns, StrictMath.cbrt(25.0 * work)));
  }

  /** Gives up as soon as the program cannot beat what is known. */
  @Override
  public Optional<Proof> prove(Parameters cell, Context context) {
    return below(context.known(cell).atMost(), cell, context);
  }

  /** The constraints, if the bound applies to a cell with d ≤ n and they are few enough. */
  Optional<Semidefinite> constraints(Parameters cell, BigInteger expectedSize) {
    if (cell.isLinear()
        || !Semidefinite.applies(rule, cell)
        || !DelsarteBound.isPrecise(cell)
        || expectedSize.bitLength() > MOST_BITS) {
      return Optional.empty();
    }
    Semidefinite constraints = new Semidefinite(rule, cell);
    Set<Orbit> orbits = new HashSet<>();
    for (Block block : constraints.blocks()) {
      block.terms().get().forEach(term -> orbits.add(term.orbit()));
      if (orbits.size() > mostUnknowns) {
        return Optional.empty();
      }
    }
    return Optional.of(constraints);
  }

  /** The bound, if it is below the ceiling. */
  Optional<Proof> below(BigInteger ceiling, Parameters cell, Context context) {
    Budget budget = context.budget();
    Optional<Semidefinite> constraints =
        budget.expired() ? Optional.empty() : constraints(cell, ceiling);
    if (constraints.isEmpty()) {
      return Optional.empty();
    }
    SemidefiniteRelaxation relaxation =
        new SemidefiniteRelaxation(
            cell, DelsarteBound.program(cell, context), constraints.get(), ceiling);
    InteriorPoint solver = new InteriorPoint(relaxation.pencils(), relaxation.objective());
    for (int step = 1; step <= MOST_STEPS && solver.step(budget); step++) {
      budget.progress().status("semidefinite program for " + cell + ", step " + step);
      double primal = relaxation.words(solver.primal());
      double dual = relaxation.words(solver.dual());
      if (solver.infeasibility() * ceiling.doubleValue() > RESOLUTION * RESOLUTION) {
        continue;
      }
      if (primal + RESOLUTION >= ceiling.doubleValue()) {
        break;
      }
      double room = Math.floor(dual) + 1 - dual;
      if (primal + RESOLUTION >= Math.floor(dual) && dual - primal < room) {
        double margin = relaxation.leaveMargin(solver, room / 4);
        polish(solver, margin, budget);
        // The coarsest rounding that proves the bound gives the shortest certificate.
        int coarsest = -Math.getExponent(margin);
        return IntStream.iterate(coarsest, bits -> bits < coarsest + 40, bits -> bits + 3)
            .takeWhile(bits -> !budget.expired())
            .mapToObj(bits -> new Draft(rule, cell, relaxation.vectors(solver, bits), context))
            .flatMap(draft -> complete(draft, constraints.get(), (long) dual).stream())
            .findFirst();
      }
    }
    return Optional.empty();
  }

  /** Near the optimum most of the dual falls below the margin, and stays out of the certificate. */
  private static void polish(InteriorPoint solver, double margin, Budget budget) {
    int step = 0;
    while (step < MOST_POLISHING_STEPS
        && (step < 2 || solver.dual().minus(solver.primal()).high() > margin / 100)
        && solver.step(budget)) {
      step++;
    }
  }

  /**
   * The proof, if the vectors reach the target. The size's remainder may then gain a word or two.
   */
  private static Optional<Proof> complete(Draft draft, Semidefinite constraints, long target) {
    Optional<Program> sharper =
        constraints
            .inequality(name -> draft.given().getOrDefault(name, List.of()))
            .map(cut -> DelsarteBound.program(draft.cell(), draft.context()).with(List.of(cut)));
    return sharper
        .flatMap(program -> DelsarteBound.solve(draft, program))
        .filter(proof -> proof.atMost().longValue() <= target)
        .map(
            proof ->
                SizeResidueBound.descend(draft, size -> sharper.orElseThrow(), proof.atMost())
                    .orElse(proof));
  }
}
