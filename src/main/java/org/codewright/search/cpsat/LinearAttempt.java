package org.codewright.search.cpsat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.code.LinearCode;
import org.codewright.code.Parameters;
import org.codewright.evidence.Origin;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;
import org.codewright.evidence.Witness;
import org.codewright.search.Attempt;
import org.codewright.search.Incumbent;
import org.codewright.search.Question;
import org.codewright.support.Combinatorics;
import org.codewright.work.Budget;

/**
 * Decides one dimension after another. The models that fit take turns, each time with more work.
 * Both hold every code up to equivalence, so either can prove a bound.
 */
final class LinearAttempt implements Attempt {
  private static final int MAX_LENGTH = 256;
  private static final int MAX_POINTS = 1400;
  private static final int MAX_TABLE_ENTRIES = 1 << 20;
  private static final long FIRST_WORK = 200_000;

  private final Incumbent incumbent;
  private final Parameters parameters;
  private final long seed;
  private int dimension;

  /** The solves at this dimension that ran out. */
  private int tries;

  LinearAttempt(Incumbent incumbent, long seed) {
    this.incumbent = incumbent;
    this.parameters = incumbent.parameters();
    this.seed = seed;
  }

  static Optional<String> refusal(Parameters parameters) {
    return parameters.n() <= MAX_LENGTH
        ? Optional.empty()
        : Optional.of("cp-sat takes linear codes of length at most " + MAX_LENGTH);
  }

  @Override
  public State advance(Budget budget) {
    int q = parameters.q();
    while (!incumbent.settled()) {
      if (budget.expired()) {
        return State.PAUSED;
      }
      int k = Question.leastDimension(q, incumbent.goal());
      if (k == 0) {
        offer(Matrix.of(Field.of(q), parameters.n(), List.of()), "the zero word");
        continue;
      }

      tries = k == dimension ? tries : 0;
      dimension = k;
      List<Supplier<LinearModel>> models = models();
      if (models.isEmpty()) {
        budget.progress().event("cp-sat has no model small enough for " + name());
        break;
      }
      long work = FIRST_WORK << Math.min(30, tries / models.size());
      solve(models.get(tries % models.size()).get(), budget.withWork(work));
      tries++;
    }
    return State.FINISHED;
  }

  /** The models that fit, the smaller first. */
  private List<Supplier<LinearModel>> models() {
    double points = MultiplicityModel.points(parameters.q(), dimension);
    double entries = SystematicModel.size(parameters, dimension);
    List<Supplier<LinearModel>> models = new ArrayList<>();
    if (points <= MAX_POINTS) {
      models.add(() -> new MultiplicityModel(parameters, dimension));
    }
    if (entries <= MAX_TABLE_ENTRIES) {
      models.add(
          entries < points * points / 4 ? 0 : models.size(),
          () -> new SystematicModel(parameters, dimension));
    }
    return models;
  }

  private void solve(LinearModel model, Budget budget) {
    budget.progress().status(name() + ": cp-sat, " + model.description());
    CpSat.Verdict verdict =
        CpSat.solve(
            model.model(),
            seed + tries,
            budget,
            solution -> offer(model.generator(solution), model.description()));
    if (verdict == CpSat.Verdict.INFEASIBLE) {
      incumbent.offer(
          Proof.of(parameters, Combinatorics.power(parameters.q(), dimension - 1), Rule.CP_SAT));
    }
  }

  private String name() {
    return "[" + parameters.n() + "," + dimension + "," + parameters.d() + "]";
  }

  private void offer(Matrix generator, String recipe) {
    incumbent.offer(
        new Witness(
            LinearCode.generatedBy(generator),
            new Origin.Searched(CpSatMethod.NAME, seed, recipe)));
  }
}
