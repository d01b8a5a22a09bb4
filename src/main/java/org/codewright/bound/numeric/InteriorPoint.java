package org.codewright.bound.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.codewright.work.Budget;

/**
 * Maximises c·y while each of some pencils stays positive semidefinite. The dual has a matrix Z ⪰ 0
 * for each, with Σ ⟨F_v, Z⟩ = -c_v, and minimises Σ ⟨F_0, Z⟩.
 *
 * <p>This is the primal-dual method from an infeasible start, with the direction of Helmberg,
 * Kojima and Monteiro and with Mehrotra's corrector. A step costs about a sixth of the cube of the
 * number of unknowns. The caller takes the steps, and so decides when the two values are close
 * enough.
 */
public final class InteriorPoint {
  /** Larger than the solutions of a program whose entries are scaled to about 1. */
  private static final double START = 10;

  /** The part of the way to the boundary that a step may go. */
  private static final double REACH = 0.9;

  private static final int MULTIPLICATIONS_PER_UNIT = 600;

  /** The unknowns, the values S of the pencils and the duals Z; or a change in them. */
  private record Point(Reals unknowns, List<RealMatrix> slacks, List<RealMatrix> duals) {
    Point moved(Point change, double primalStep, double dualStep) {
      Reals next = unknowns.copy();
      next.add(Real.of(primalStep), change.unknowns);
      return new Point(
          next,
          each(slacks.size(), b -> slacks.get(b).plus(primalStep, change.slacks.get(b))),
          each(duals.size(), b -> duals.get(b).plus(dualStep, change.duals.get(b))));
    }

    double gap() {
      return IntStream.range(0, slacks.size())
          .mapToDouble(b -> slacks.get(b).dot(duals.get(b)).high())
          .sum();
    }
  }

  private final List<Pencil> pencils;
  private final Reals objective;
  private Point point;

  // The parts of the first residuals that are left.
  private double primalResidual = 1;
  private double dualResidual = 1;

  public InteriorPoint(List<Pencil> pencils, List<Real> objective) {
    this.pencils = List.copyOf(pencils);
    this.objective = new Reals(objective.size());
    IntStream.range(0, objective.size()).forEach(v -> this.objective.set(v, objective.get(v)));
    List<RealMatrix> start =
        pencils.stream().map(pencil -> RealMatrix.identity(pencil.size()).times(START)).toList();
    point = new Point(new Reals(objective.size()), start, start);
  }

  /** c·y, which is at most the optimum once the point is feasible. */
  public Real primal() {
    return objective.dot(point.unknowns(), 0);
  }

  /** The dual value, which is at least the optimum once the point is feasible. */
  public Real dual() {
    return IntStream.range(0, pencils.size())
        .mapToObj(b -> pencils.get(b).constant().dot(point.duals().get(b)))
        .reduce(Real.ZERO, Real::plus);
  }

  /** About the largest violation of an equation, primal or dual. */
  public double infeasibility() {
    return START * Math.max(primalResidual, dualResidual);
  }

  public double unknown(int v) {
    return point.unknowns().approximate(v);
  }

  /** Changes the objective slightly, which later steps make up for. */
  public void raise(int v, double amount) {
    objective.set(v, objective.get(v).plus(Real.of(amount)));
  }

  /** Vectors v whose Σ v vᵀ is the dual matrix of one pencil, up to the tolerance. */
  public List<List<Real>> dualVectors(int pencil, double tolerance) {
    return point.duals().get(pencil).vectors(tolerance);
  }

  /** Takes one step, unless the budget or the precision has run out. */
  public boolean step(Budget budget) {
    int unknowns = objective.length();
    List<RealMatrix> inverses = new ArrayList<>();
    RealMatrix schur = new RealMatrix(unknowns);
    for (int b = 0; b < pencils.size(); b++) {
      Optional<RealMatrix.Cholesky> slack = point.slacks().get(b).cholesky();
      if (slack.isEmpty() || budget.expired()) {
        return false;
      }
      inverses.add(slack.get().inverse());
      pencils.get(b).addSchur(inverses.get(b), point.duals().get(b), schur);
      budget.spend(3 + pencils.get(b).cost(unknowns) / MULTIPLICATIONS_PER_UNIT);
    }
    budget.spend((long) unknowns * unknowns * unknowns / 6 / MULTIPLICATIONS_PER_UNIT);
    Optional<RealMatrix.Cholesky> system = schur.cholesky();
    system.ifPresent(factors -> move(factors, inverses));
    return system.isPresent();
  }

  private void move(RealMatrix.Cholesky system, List<RealMatrix> inverses) {
    Point predictor = direction(system, inverses, b -> new RealMatrix(pencils.get(b).size()));
    double gap = point.gap();
    double predicted =
        point
            .moved(
                predictor,
                stepLength(point.slacks(), predictor.slacks()),
                stepLength(point.duals(), predictor.duals()))
            .gap();
    double centring = Math.min(1, Math.max(0.05, predicted / gap * predicted / gap));
    double target = centring * gap / pencils.stream().mapToInt(Pencil::size).sum();
    Point change =
        direction(
            system,
            inverses,
            b ->
                RealMatrix.identity(pencils.get(b).size())
                    .times(target)
                    .plus(-1, predictor.slacks().get(b).times(predictor.duals().get(b))));
    double primalStep = stepLength(point.slacks(), change.slacks());
    double dualStep = stepLength(point.duals(), change.duals());
    point = point.moved(change, primalStep, dualStep);
    primalResidual *= 1 - primalStep;
    dualResidual *= 1 - dualStep;
  }

  /** Newton's direction towards feasibility and towards the given products S Z. */
  private Point direction(
      RealMatrix.Cholesky system, List<RealMatrix> inverses, IntFunction<RealMatrix> products) {
    int count = pencils.size();
    List<RealMatrix> targets = each(count, products);
    List<RealMatrix> residuals =
        each(
            count,
            b ->
                pencils
                    .get(b)
                    .at(point.unknowns())
                    .plus(1, pencils.get(b).constant())
                    .plus(-1, point.slacks().get(b)));
    BiFunction<Integer, RealMatrix, RealMatrix> nextDual =
        (b, slackChange) ->
            inverses.get(b).times(targets.get(b).plus(-1, slackChange.times(point.duals().get(b))));
    Reals right = objective.copy();
    for (int b = 0; b < count; b++) {
      pencils.get(b).addProducts(nextDual.apply(b, residuals.get(b)), right);
    }
    Reals change = system.solve(right);
    List<RealMatrix> slacks = each(count, b -> pencils.get(b).at(change).plus(1, residuals.get(b)));
    return new Point(
        change,
        slacks,
        each(
            count,
            b -> nextDual.apply(b, slacks.get(b)).symmetric().plus(-1, point.duals().get(b))));
  }

  /** A step of at most 1 that leaves all the matrices well inside the cone. */
  private static double stepLength(List<RealMatrix> matrices, List<RealMatrix> changes) {
    double step = 1;
    for (int b = 0; b < matrices.size(); b++) {
      while (step > 1e-6
          && matrices.get(b).plus(step / REACH, changes.get(b)).cholesky().isEmpty()) {
        step *= 0.9;
      }
    }
    return step;
  }

  private static List<RealMatrix> each(int count, IntFunction<RealMatrix> matrix) {
    return IntStream.range(0, count).mapToObj(matrix).toList();
  }
}
