package org.codewright.search.exhaustive;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.codewright.analysis.symmetry.Hashes;
import org.codewright.work.Budget;
import org.codewright.work.InputException;

/**
 * A classification cut into independent units, in the same way on every machine. The pieces of a
 * {@link Frontier} are dealt out, the heaviest first, each to the unit with the least work so far.
 * Any number of threads may run units of one division at once.
 */
public final class Division {
  /** The most units. */
  public static final int MAX_UNITS = 100_000;

  private static final long SURVEY = 200_000;

  private record Load(int unit, double work) {}

  private final Goal goal;
  private final Tree tree;
  private final ImmutableList<Level> shared;
  private final List<List<Subtree>> subtrees = new ArrayList<>();
  private final long fingerprint;

  private Division(Goal goal, Tree tree, Frontier frontier, int units) {
    this.goal = goal;
    this.tree = tree;
    this.shared = frontier.levels();
    Queue<Load> loads =
        new PriorityQueue<>(Comparator.comparingDouble(Load::work).thenComparingInt(Load::unit));
    for (int unit = 0; unit < units; unit++) {
      loads.add(new Load(unit, 0));
      subtrees.add(new ArrayList<>());
    }
    long hash = 0;
    for (Frontier.Piece piece : frontier.pieces(units)) {
      Load lightest = loads.remove();
      subtrees.get(lightest.unit).add(piece.subtree());
      loads.add(new Load(lightest.unit, lightest.work + piece.work()));
      hash = Hashes.mix(hash + piece.subtree().root().key()) + lightest.unit;
      hash = Hashes.mix(hash + piece.subtree().slice().index()) + piece.subtree().slice().count();
    }
    this.fingerprint = hash;
  }

  /** Does the work that all units share, on one thread; empty if the budget ends first. */
  public static Optional<Division> of(Goal goal, int units, Budget budget) {
    return of(goal, units, SURVEY, budget);
  }

  static Optional<Division> of(Goal goal, int units, long survey, Budget budget) {
    InputException.check(
        units >= 1 && units <= MAX_UNITS, "there may be 1 to %d units, not %d", MAX_UNITS, units);
    goal.checkInReach();
    Tree tree = goal.allClasses();
    Frontier frontier = new Frontier(tree);
    return frontier.open(units, survey, budget)
        ? Optional.of(new Division(goal, tree, frontier, units))
        : Optional.empty();
  }

  /** Runs a unit, counted from 0, on the budget's threads; empty if the budget ends first. */
  public Optional<Part> run(int unit, Budget budget) {
    List<CodeClass> classes = Collections.synchronizedList(new ArrayList<>());
    Traversal search =
        new Traversal(
            "classifying " + goal,
            tree,
            subtrees.get(unit),
            tree.height(),
            node -> classes.add(new CodeClass(node.code(), node.order())));
    Budget own = budget.until(() -> false);
    if (!search.advance(own)) {
      return Optional.empty();
    }
    ImmutableList<Level> levels = unit > 0 ? search.levels() : Level.sum(search.levels(), shared);
    ImmutableList<CodeClass> sorted = ImmutableList.sortedCopyOf(CodeClass.ORDER, classes);
    return Optional.of(
        new Part(goal, unit, subtrees.size(), fingerprint, own.spent(), sorted, levels));
  }
}
