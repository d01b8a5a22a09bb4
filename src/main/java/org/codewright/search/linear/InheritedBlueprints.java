package org.codewright.search.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.codewright.analysis.Duality;
import org.codewright.analysis.symmetry.Equivalence;
import org.codewright.analysis.symmetry.Symmetry;
import org.codewright.code.Isometry;
import org.codewright.code.LinearCode;
import org.codewright.search.orbit.Effort;
import org.codewright.search.orbit.Isometries;
import org.codewright.work.Budget;
import org.codewright.work.InputException;

/**
 * Draws blueprints that start from a code of the stock, a little short of the goal, and prescribe a
 * random subgroup of its automorphisms. A code with a large group is found easily, and its
 * neighbours with a small one hardly ever from nothing.
 */
final class InheritedBlueprints implements InvariantHunt.Supply {
  private static final int SUBGROUPS = 12;

  private final Stock stock;

  InheritedBlueprints(Stock stock) {
    this.stock = stock;
  }

  @Override
  public List<Summit> draw(Shape goal, Trial trial) {
    Shape near = goal.plus(-trial.geometric(), -1 - trial.geometric(), 0);
    // The group is computed from all the words of the code or of its dual.
    double words = Math.pow(goal.q(), Math.min(near.k(), goal.n() - near.k()));
    if (!near.isPlausible() || 8 * words > trial.nanosLeft()) {
      return List.of();
    }
    Optional<Find> parent =
        stock
            .parent(near, trial)
            .map(find -> find.randomlyAt(goal.n(), goal.d(), trial))
            .filter(find -> find.shape().k() < goal.k());
    List<Summit> starts = new ArrayList<>();
    List<Isometry> group = parent.map(find -> automorphisms(find.code(), trial)).orElse(List.of());
    for (int i = 0; i < SUBGROUPS && !group.isEmpty() && !trial.expired(); i++) {
      Chopper.of(goal.q(), subgroup(group, trial), trial)
          .flatMap(chopper -> start(goal, parent.get(), chopper, trial))
          .ifPresent(starts::add);
    }
    return starts;
  }

  /** Generators; none if the group is trivial or too dear. */
  private static List<Isometry> automorphisms(LinearCode code, Trial trial) {
    Budget budget = trial.effort().budget().withWork(1000 + trial.nanosLeft() / 500);
    try {
      return Equivalence.MONOMIAL
          .symmetry(code, budget)
          .<List<Isometry>>map(Symmetry::generators)
          .orElse(List.of());
    } catch (InputException tooManyWords) {
      return List.of();
    } finally {
      trial.absorb(budget);
    }
  }

  private static List<Isometry> subgroup(List<Isometry> group, Trial trial) {
    Effort effort = trial.effort();
    List<Isometry> generators = new ArrayList<>();
    for (int count = trial.oneIn(3) ? 2 : 1; count > 0; count--) {
      Isometry element = Isometries.randomElement(group, effort);
      generators.add(Isometries.power(element, trial.oneIn(2) ? 1 : 2 + trial.below(6)));
    }
    trial.absorb(effort.budget());
    return Chopper.orbitSizes(generators).size() <= 2 + group.get(0).n() / 3
        ? generators
        : List.of();
  }

  private static Optional<Summit> start(Shape goal, Find parent, Chopper chopper, Trial trial) {
    Basis code = Basis.of(parent.code().generator());
    int divisor = Duality.divisor(parent.code());
    int kept =
        divisor == Blueprint.selfOrthogonalDivisor(goal.q())
                && goal.d() % divisor == 0
                && trial.oneIn(2)
            ? divisor
            : goal.q() == 2 && divisor > 1 && goal.d() % 2 == 0 ? 2 : 1;
    List<Constituent> bottom = chopper.chopUpTo(code).orElse(List.of());
    return (bottom.isEmpty()
            ? Optional.<Action>empty()
            : chopper.action("a subgroup of the group of a " + parent.shape() + " code"))
        .map(action -> new Blueprint(goal, action, List.of(), kept, Optional.empty()))
        .flatMap(plan -> plan.completed(bottom, trial))
        .map(plan -> new Summit(plan, code, bottom.size()));
  }
}
