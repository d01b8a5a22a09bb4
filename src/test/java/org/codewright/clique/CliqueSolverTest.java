package org.codewright.clique;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import org.codewright.work.Budget;
import org.junit.jupiter.api.Test;

class CliqueSolverTest {
  private static final Budget ONE_THREAD = Budget.unlimited().withThreads(1);

  static Graph random(Random random, int size, double density, int maxWeight) {
    int[] weights = random.ints(size, 0, maxWeight).map(w -> w + 1).toArray();
    return Graph.of(weights, (u, v) -> random.nextDouble() < density);
  }

  /** Visits every clique. */
  static long heaviest(Graph graph) {
    BitSet all = new BitSet();
    all.set(0, graph.size());
    return heaviest(graph, all);
  }

  private static long heaviest(Graph graph, BitSet candidates) {
    long best = 0;
    for (int v; (v = candidates.nextSetBit(0)) >= 0; ) {
      candidates.clear(v);
      BitSet next = graph.neighbours(v);
      next.and(candidates);
      best = Math.max(best, graph.weight(v) + heaviest(graph, next));
    }
    return best;
  }

  @Test
  void agreesWithListingAllCliques() {
    Random random = new Random(1);
    int[] maxWeights = {1, 3, 200, Integer.MAX_VALUE};
    for (int trial = 0; trial < 400; trial++) {
      int size = trial % 10 == 0 ? random.nextInt(200) : random.nextInt(22);
      double density = random.nextDouble() * (size > 22 ? 0.35 : 0.95);
      Graph graph = random(random, size, density, maxWeights[random.nextInt(4)]);
      long expected = heaviest(graph);
      Budget budget = Budget.unlimited().withThreads(1 + trial % 3);
      for (long toBeat : new long[] {-1, expected - 1}) {
        assertThat(CliqueSolver.solve(graph, toBeat, budget))
            .isInstanceOfSatisfying(
                Outcome.Optimal.class,
                found -> assertThat(found.clique().weight()).isEqualTo(expected));
      }
      assertThat(CliqueSolver.solve(graph, expected, budget))
          .isInstanceOf(Outcome.NoneHeavier.class);
    }
  }

  @Test
  void aSearchThatRunsOutProvesNothingAndRepeatsExactly() {
    Graph graph = random(new Random(2), 400, 0.9, 10);
    Outcome first = CliqueSolver.solve(graph, 0, ONE_THREAD.withWork(20_000));
    Outcome second = CliqueSolver.solve(graph, 0, ONE_THREAD.withWork(20_000));
    assertThat(first).isInstanceOf(Outcome.Stopped.class);
    assertThat(first.best()).isPresent();
    assertThat(second).hasToString(first.toString());
  }
}
