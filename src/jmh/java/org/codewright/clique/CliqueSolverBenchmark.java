package org.codewright.clique;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.codewright.work.Budget;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The exact solver on one thread: the kernel alone on random graphs, and with symmetry. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class CliqueSolverBenchmark {
  private final Graph dense = random(150, 0.8, 1);
  private final Graph weighted = random(150, 0.9, 200);
  private final Graph sparse = random(1000, 0.3, 1);

  /** Its heaviest clique is A(9,5) = 6. */
  private final Graph hamming =
      Graph.of(
          IntStream.range(0, 512).map(v -> 1).toArray(), (u, v) -> Integer.bitCount(u ^ v) >= 5);

  private static Graph random(int size, double density, int maxWeight) {
    Random random = new Random(1);
    return Graph.of(
        random.ints(size, 1, maxWeight + 1).toArray(), (u, v) -> random.nextDouble() < density);
  }

  private static Outcome solve(Graph graph) {
    return CliqueSolver.solve(graph, 0, Budget.unlimited().withThreads(1));
  }

  @Benchmark
  public Outcome dense() {
    return solve(dense);
  }

  @Benchmark
  public Outcome weighted() {
    return solve(weighted);
  }

  @Benchmark
  public Outcome sparse() {
    return solve(sparse);
  }

  @Benchmark
  public Outcome hamming() {
    return solve(hamming);
  }
}
