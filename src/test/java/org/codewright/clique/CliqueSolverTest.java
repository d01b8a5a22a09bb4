package org.codewright.clique;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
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

  /** Copies of a cycle, with edges and weights that a rotation and a multiplier keep. */
  private static Graph symmetric(Random random, int length, int copies, double density) {
    int multiplier = random.nextBoolean() ? 1 : length - 1;
    boolean[][][] joined = new boolean[copies][copies][length];
    for (int a = 0; a < copies; a++) {
      for (int b = a; b < copies; b++) {
        for (int step = 0; step < length; step++) {
          boolean edge = random.nextDouble() < density;
          for (int image : new int[] {step, step * multiplier % length}) {
            joined[a][b][image] = edge;
            joined[b][a][(length - image) % length] = edge;
          }
        }
      }
    }
    int[] weights = random.ints(copies, 1, 5).toArray();
    return Graph.of(
        IntStream.range(0, copies * length).map(v -> weights[v / length]).toArray(),
        (u, v) -> joined[u / length][v / length][Math.floorMod(v - u, length)]);
  }

  @Test
  void splittingLargeAndSymmetricGraphsLosesNothing() {
    Random random = new Random(3);
    for (int trial = 0; trial < 40; trial++) {
      int length = 1 + random.nextInt(30);
      Graph graph = symmetric(random, length, 260 / length + 1, 0.25 * random.nextDouble());
      Outcome outcome = CliqueSolver.solve(graph, 0, Budget.unlimited().withThreads(1 + trial % 3));
      assertThat(outcome).isInstanceOf(Outcome.Optimal.class);
      assertThat(outcome.best().orElseThrow().weight()).isEqualTo(heaviest(graph));
    }
  }

  @Test
  void threadsThatShareBranchesAgreeWithOneThread() {
    Graph graph = random(new Random(4), 170, 0.8, 5);
    long expected = CliqueSolver.solve(graph, 0, ONE_THREAD).best().orElseThrow().weight();
    Outcome outcome = CliqueSolver.solve(graph, expected - 1, Budget.unlimited().withThreads(4));
    assertThat(outcome).isInstanceOf(Outcome.Optimal.class);
    assertThat(outcome.best().orElseThrow().weight()).isEqualTo(expected);
  }

  @Test
  void findsTheWholeGroupOfAHammingGraphAndItsLargestCode() {
    int[] ones = IntStream.range(0, 256).map(v -> 1).toArray();
    Graph graph = Graph.of(ones, (u, v) -> Integer.bitCount(u ^ v) >= 5);
    // A parity bit changes no edge, so all nine positions may be permuted.
    assertThat(Automorphisms.of(graph, ONE_THREAD).order()).isEqualTo(256.0 * 362880);
    assertThat(CliqueSolver.solve(graph, 0, ONE_THREAD).best().orElseThrow().weight()).isEqualTo(4);
  }

  @Test
  void solvesACompleteGraph() {
    Graph complete = Graph.of(IntStream.range(0, 700).map(v -> 1).toArray(), (u, v) -> true);
    assertThat(CliqueSolver.solve(complete, 0, ONE_THREAD).best().orElseThrow().weight())
        .isEqualTo(700);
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
