package org.codewright.clique;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.codewright.work.Budget;
import org.junit.jupiter.api.Test;

class TabuSearchTest {
  private static final Budget BUDGET = Budget.unlimited().withThreads(1);

  private record Rows(Graph graph) implements Conflicts {
    @Override
    public int size() {
      return graph.size();
    }

    @Override
    public int weight(int vertex) {
      return graph.weight(vertex);
    }

    @Override
    public long fill(int vertex, long[] row) {
      Arrays.fill(row, -1);
      graph.neighbours(vertex).stream().forEach(v -> row[v >>> 6] &= ~(1L << v));
      return 1;
    }
  }

  private static Graph random(int size, SplittableRandom random) {
    Graph.Builder builder = new Graph.Builder(size);
    int unit = 1 + random.nextInt(3);
    double density = 0.2 + 0.6 * random.nextDouble();
    for (int v = 0; v < size; v++) {
      builder.weigh(v, unit * (1 + random.nextInt(12)));
      for (int u = 0; u < v; u++) {
        if (random.nextDouble() < density) {
          builder.join(u, v);
        }
      }
    }
    return builder.build();
  }

  @Test
  void findsTheOptimumOfSmallGraphsWhateverTheCache() {
    SplittableRandom random = new SplittableRandom(1);
    for (int size = 1; size < 90; size += 4) {
      Graph graph = random(size, random);
      long optimum = CliqueSolver.solve(graph, -1, BUDGET).best().orElseThrow().weight();
      for (long bytes : new long[] {0, 64, 1 << 20}) {
        TabuSearch search = new TabuSearch(new Rows(graph), bytes, new SplittableRandom(size));
        search.run(3000, BUDGET);
        assertThat(search.best().weight()).isEqualTo(optimum);
        assertThat(graph.clique(search.best().vertices()).weight()).isEqualTo(optimum);
      }
    }
  }

  @Test
  void startsFromAGivenClique() {
    Graph graph = random(80, new SplittableRandom(2));
    Clique optimum = CliqueSolver.solve(graph, -1, BUDGET).best().orElseThrow();
    TabuSearch search = new TabuSearch(new Rows(graph), 1 << 20, new SplittableRandom(0));
    search.include(optimum.vertices(), BUDGET);
    assertThat(search.best().vertices()).containsExactlyInAnyOrder(optimum.vertices());
  }

  @Test
  void slicedCountersAgreeWithPlainOnes() {
    SplittableRandom random = new SplittableRandom(3);
    int size = 192;
    long[] plain = random.longs(size, 0, 50).toArray();
    SlicedCounters sliced = new SlicedCounters(size, 1 << 14);
    sliced.allow(1 << 14);
    IntStream.range(0, size).forEach(i -> sliced.initialise(i, plain[i]));
    for (int round = 0; round < 300; round++) {
      long[] set = random.longs(size / 64).toArray();
      int[] members = BitSet.valueOf(set).stream().toArray();
      long least = Arrays.stream(members).mapToLong(i -> plain[i]).min().orElseThrow();
      assertThat(plain[sliced.least(set, random)]).isEqualTo(least);
      int amount =
          least > 0 && random.nextBoolean()
              ? -random.nextInt(1, (int) least + 1)
              : random.nextInt(1, 40);
      sliced.add(set, amount);
      Arrays.stream(members).forEach(i -> plain[i] += amount);
    }
  }
}
