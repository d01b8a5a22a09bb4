package org.codewright.analysis;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.code.Code;
import org.codewright.code.LinearCode;
import org.codewright.construct.Cyclic;
import org.codewright.construct.PolynomialText;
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

/** The kernels of analysis on one thread, each on a code that is typical for it. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class KernelBenchmark {
  private final Budget oneThread = Budget.unlimited().withThreads(1);
  private final Code highRate = random(2, 124, 58);
  private final Code lowRate = random(2, 220, 32);
  private final Code ternary = random(3, 70, 24);
  private final Code small = random(2, 48, 20);
  private final Code listed = random(2, 64, 28);
  private final Code covered = random(2, 48, 24);
  private final Code crc =
      Cyclic.code(PolynomialText.parse(Field.of(2), "0x104C11DB7"), 3006).code();

  private static Code random(int q, int n, int k) {
    Random random = new Random(1);
    return LinearCode.generatedBy(Matrix.generate(Field.of(q), k, n, (i, j) -> random.nextInt(q)));
  }

  @Benchmark
  public Optional<Distance> distanceByBuckets() {
    return MinimumDistance.of(highRate, oneThread);
  }

  @Benchmark
  public Optional<Distance> distanceBySweeps() {
    return MinimumDistance.of(lowRate, oneThread);
  }

  @Benchmark
  public Optional<Distance> distanceOverThreeSymbols() {
    return MinimumDistance.of(ternary, oneThread);
  }

  @Benchmark
  public Optional<Distance> distanceOfASmallCode() {
    return MinimumDistance.of(small, oneThread);
  }

  @Benchmark
  public Optional<Distance> distanceBySyndromes() {
    return MinimumDistance.of(crc, oneThread);
  }

  @Benchmark
  public Optional<? extends List<BigInteger>> weights() {
    return Distributions.weights(listed, oneThread);
  }

  @Benchmark
  public Optional<Covering> coveringRadius() {
    return Covering.of(covered, oneThread);
  }
}
