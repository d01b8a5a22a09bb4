package org.codewright.clique;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.codewright.work.Budget;
import org.codewright.work.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Finds a clique of maximum weight, by branch and bound on all the budget's threads.
 *
 * <p>The vertices are put in a fixed order. A task holds the cliques whose last vertex is a given
 * one, and the threads share the tasks and the best weight. The time is exponential at worst.
 */
public final class CliqueSolver {
  private final Graph original;
  private final int[] order;
  private final Consumer<Clique> listener;
  private volatile long record;
  private @Nullable Clique best;

  private CliqueSolver(Graph graph, long toBeat, Consumer<Clique> listener) {
    this.original = graph;
    this.order = VertexOrder.smallestLast(graph);
    this.listener = listener;
    this.record = toBeat;
  }

  /** Looks only at cliques heavier than toBeat; -1 admits even the empty one. */
  public static Outcome solve(Graph graph, long toBeat, Budget budget) {
    return solve(graph, toBeat, budget, clique -> {});
  }

  /** The same, and tells the listener of each improvement, one at a time. */
  public static Outcome solve(Graph graph, long toBeat, Budget budget, Consumer<Clique> listener) {
    return new CliqueSolver(graph, toBeat, listener).run(budget);
  }

  private Outcome run(Budget budget) {
    Graph graph = original.induced(order);
    budget.spend(1 + (long) order.length * order.length / 300);
    offer(new int[0], 0, 0);
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    AtomicLong nodes = new AtomicLong();
    Workers.run(
        order.length < 64 ? budget.withThreads(1) : budget,
        (shared, worker) -> {
          Branching search = new Branching(graph, this, shared);
          for (int v; (v = next.getAndIncrement()) < order.length && search.endingIn(v); ) {
            done.incrementAndGet();
          }
          nodes.addAndGet(search.finish());
        });
    if (done.get() < order.length) {
      return new Outcome.Stopped(Optional.ofNullable(best), nodes.get());
    }
    return best == null
        ? new Outcome.NoneHeavier(nodes.get())
        : new Outcome.Optimal(best, nodes.get());
  }

  long record() {
    return record;
  }

  synchronized void offer(int[] path, int length, long weight) {
    if (weight > record) {
      best = original.clique(Arrays.stream(path, 0, length).map(v -> order[v]).toArray());
      record = weight;
      listener.accept(best);
    }
  }
}
