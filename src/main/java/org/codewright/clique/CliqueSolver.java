package org.codewright.clique;

import com.google.common.collect.Iterators;
import java.util.Optional;
import java.util.function.Consumer;
import org.codewright.support.Workers;
import org.codewright.work.Budget;

/**
 * Finds a clique of maximum weight, by branch and bound on all the budget's threads.
 *
 * <p>A small graph first gets a short plain search, which settles most. Otherwise the graph is
 * split by its {@link Automorphisms}, and so is each part that is still symmetric; the threads
 * share the parts and the best weight. The time is exponential at worst.
 */
public final class CliqueSolver {
  /** Larger graphs are split even without symmetry, because their parts have shorter rows. */
  private static final int SMALL = 256;

  private static final int PLAIN_WORK = 5_000;

  /** A part is searched for automorphisms if it is this large, and likely to have so many. */
  private static final int MIN_SIZE_TO_SPLIT = 64;

  private static final int MIN_ORDER_TO_SPLIT = 8;
  private static final int MAX_SYMMETRY_WORK = 2_000_000;

  private final Tally tally;
  private final Agenda agenda = new Agenda();

  private CliqueSolver(Tally tally) {
    this.tally = tally;
  }

  /** Looks only at cliques heavier than toBeat; -1 admits even the empty one. */
  public static Outcome solve(Graph graph, long toBeat, Budget budget) {
    return solve(graph, toBeat, budget, clique -> {});
  }

  /** The same, and tells the listener of each improvement, one at a time. */
  public static Outcome solve(Graph graph, long toBeat, Budget budget, Consumer<Clique> listener) {
    CliqueSolver solver = new CliqueSolver(new Tally(graph, toBeat, listener));
    boolean complete = solver.search(Subproblem.whole(graph), budget);
    Optional<Clique> best = solver.tally.clique();
    long nodes = solver.tally.nodes();
    if (!complete) {
      return new Outcome.Stopped(best, nodes);
    }
    return best.isPresent()
        ? new Outcome.Optimal(best.get(), nodes)
        : new Outcome.NoneHeavier(nodes);
  }

  private boolean search(Subproblem whole, Budget budget) {
    if (whole.graph().size() <= SMALL && branch(whole, budget.withWork(PLAIN_WORK))) {
      return true;
    }
    agenda.add(Iterators.singletonIterator(whole));
    Workers.run(budget, (shared, worker) -> work(shared));
    return agenda.isComplete();
  }

  private void work(Budget budget) {
    for (var next = agenda.take(budget); next.isPresent(); next = agenda.take(budget)) {
      if (split(next.get(), budget) || branch(next.get(), budget)) {
        agenda.done();
      }
    }
  }

  /** Says whether the subproblem was replaced by parts. */
  private boolean split(Subproblem problem, Budget budget) {
    long size = problem.graph().size();
    if (size < MIN_SIZE_TO_SPLIT || problem.symmetry() < MIN_ORDER_TO_SPLIT) {
      return false;
    }
    Automorphisms group =
        Automorphisms.of(
            problem.graph(), budget.withWork(Math.min(MAX_SYMMETRY_WORK, size * size / 2)));
    if (group.generators().isEmpty() && size <= SMALL) {
      return false;
    }
    agenda.add(new Splitter(problem, group));
    return true;
  }

  private boolean branch(Subproblem problem, Budget budget) {
    return new Branching(problem.smallestLast(), tally, agenda, budget).run();
  }
}
