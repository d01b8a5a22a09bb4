package org.codewright.analysis;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The innermost loop of the distance search, in pairs of 96 positions to a nanosecond. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(SieveBenchmark.TILE)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class SieveBenchmark {
  static final int TILE = 2048;

  private final Random random = new Random(1);
  private final int[] a = random.ints(TILE).toArray();
  private final int[] b = random.ints(TILE).toArray();
  private final int[] c = random.ints(TILE).toArray();
  private final int[] flags = new int[TILE];
  private int word;

  private int[] sift(Sieve sieve) {
    word++;
    sieve.binary(a, b, c, word, 3 * word, 5 * word, 33, flags, TILE);
    return flags;
  }

  @Benchmark
  public int[] masks() {
    return sift(Sieve.MASKS);
  }

  /** Shows what the vector instructions gain: if nothing, the JIT has not vectorised the loop. */
  @Benchmark
  @Fork(value = 1, jvmArgsAppend = "-XX:-UseSuperWord")
  public int[] masksWithoutVectors() {
    return sift(Sieve.MASKS);
  }

  @Benchmark
  public int[] instruction() {
    return sift(Sieve.INSTRUCTION);
  }
}
