package org.codewright.search.orbit;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.codewright.clique.TabuSearch;
import org.codewright.work.Budget;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One move of the tabu search, on the even words of a length at distance 6: 2^(n-1) vertices. With
 * {@code -prof gc} it shows that a move allocates nothing.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class LocalSearchBenchmark {
  private static final int MOVES = 1000;
  private static final long BYTES = 1 << 26;

  @Param({"12", "15", "18"})
  public int n;

  private final Budget budget = Budget.unlimited();
  private TabuSearch search;

  @Setup
  public void listOrbits() {
    Effort effort = new Effort(budget, new SplittableRandom(1), BYTES, 0);
    Action action = BinaryGeometry.alone(n, 6).act(Group.TRIVIAL, effort).orElseThrow();
    search =
        new TabuSearch(new OrbitGraph(action, List.of(), 1 << n, effort), BYTES, effort.random());
  }

  @Benchmark
  @OperationsPerInvocation(MOVES)
  public void move() {
    search.run(MOVES, budget);
  }
}
