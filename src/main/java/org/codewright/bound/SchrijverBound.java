package org.codewright.bound;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.codewright.bound.numeric.InteriorPoint;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;
import org.codewright.verify.Program;
import org.codewright.verify.Program.Family;
import org.codewright.verify.Triples;
import org.codewright.work.Budget;

/**
 * Schrijver's semidefinite bound, for any alphabet and for constant weight, with the side
 * constraints of the linear program. Its dual becomes one more inequality of that program.
 */
final class SchrijverBound implements Bound {
  /** With this many unknowns a step takes about a second. */
  private static final int MOST_UNKNOWNS = 1500;

  /** Beyond this a double no longer tells one size from the next. */
  private static final int MOST_BITS = 40;

  private static final int MOST_STEPS = 150;
  private static final int MOST_POLISHING_STEPS = 12;

  /** A value that is this close below an integer counts as that integer. */
  private static final double RESOLUTION = 1e-3;

  /** Gives up as soon as the program cannot beat what is known. */
  @Override
  public Optional<Proof> prove(Parameters cell, Context context) {
    return below(context.known(cell).atMost(), cell, context);
  }

  static boolean applies(Parameters cell, BigInteger expectedSize) {
    return !cell.isLinear()
        && cell.n() <= Triples.MAX_LENGTH
        && DelsarteBound.isPrecise(cell)
        && expectedSize.bitLength() <= MOST_BITS
        && unknowns(cell) <= MOST_UNKNOWNS;
  }

  /** About the work that a cell takes. */
  static long work(Parameters cell) {
    long unknowns = cell.n() <= Triples.MAX_LENGTH ? unknowns(cell) : MOST_UNKNOWNS;
    return unknowns * unknowns * unknowns / 25;
  }

  /** About the number of triples of codewords, up to isometry and order. */
  private static int unknowns(Parameters cell) {
    int n = cell.n();
    int w = cell.weight().orElse(0);
    int least = cell.d();
    int step = cell.q() == 2 ? 2 : 1;
    int count = 0;
    for (int i = least; i <= n; i += step) {
      for (int j = i; j <= n; j += step) {
        for (int k = j; k <= Math.min(n, i + j); k += step) {
          int shared = (i + j - k) / 2;
          if (cell.weight().isPresent()) {
            int most = Math.min(shared, i / 2);
            count +=
                Math.max(
                    0,
                    Math.min(most, shared - Math.max(0, (i + j) / 2 - (n - w)))
                        - Math.max(0, (i + j) / 2 - w)
                        + 1);
          } else if (cell.q() == 2) {
            count += i + j + k <= 2 * n ? 1 : 0;
          } else {
            count +=
                Math.max(
                    0, Math.min(i, i + j - k) - Math.max(shared + (i + j - k) % 2, i + j - n) + 1);
          }
        }
      }
    }
    return count;
  }

  /** The bound, if it is below the ceiling. */
  static Optional<Proof> below(BigInteger ceiling, Parameters cell, Context context) {
    if (!applies(cell, ceiling)) {
      return Optional.empty();
    }
    Budget budget = context.budget();
    Program program = DelsarteBound.program(cell, context);
    Triples triples = new Triples(cell, program);
    TripleRelaxation relaxation = new TripleRelaxation(cell, program, triples, ceiling);
    InteriorPoint solver = new InteriorPoint(relaxation.pencils(), relaxation.objective());
    for (int step = 1; step <= MOST_STEPS && solver.step(budget); step++) {
      budget.progress().status("Schrijver's program for " + cell + ", step " + step);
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
        return round(
            cell,
            program,
            triples,
            bits -> relaxation.vectors(solver, bits),
            margin,
            (long) dual,
            context);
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

  /** Takes the coarsest rounding that proves the bound, and then tries the size's remainder. */
  private static Optional<Proof> round(
      Parameters cell,
      Program program,
      Triples triples,
      IntFunction<Map<String, List<BigInteger>>> roundings,
      double margin,
      long atMost,
      Context context) {
    int coarsest = -Math.getExponent(margin);
    for (int bits = coarsest; bits < coarsest + 40 && !context.budget().expired(); bits += 3) {
      Map<String, List<BigInteger>> vectors = roundings.apply(bits);
      Optional<Family> cut = triples.inequality(name -> vectors.getOrDefault(name, List.of()));
      if (cut.isPresent()) {
        Program sharper = program.with(List.of(cut.get()));
        Draft draft = new Draft(Rule.SCHRIJVER, cell, vectors, context);
        Optional<Proof> proof = DelsarteBound.solve(draft, sharper);
        if (proof.isPresent() && proof.get().atMost().longValue() <= atMost) {
          return SizeResidueBound.descend(draft, size -> sharper, proof.get().atMost())
              .or(() -> proof);
        }
      }
    }
    return Optional.empty();
  }
}
