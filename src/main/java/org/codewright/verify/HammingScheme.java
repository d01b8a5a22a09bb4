package org.codewright.verify;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.math.BigInteger.ZERO;
import static org.codewright.support.Combinatorics.binomial;

import com.google.common.collect.ImmutableList;
import java.math.BigInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.codewright.code.Parameters;
import org.codewright.verify.Program.Family;

/** Delsarte's inequalities in the Hamming scheme, and those that bounds on other cells add. */
final class HammingScheme {
  /** The words of full weight are a code over one symbol fewer, which gains little for large q. */
  private static final int MOST_SYMBOLS_WITH_PREMISE = 5;

  private final Parameters cell;
  private final Function<Parameters, BigInteger> premises;
  private final ImmutableList<Integer> distances;

  private HammingScheme(Parameters cell, Function<Parameters, BigInteger> premises) {
    this.cell = cell;
    this.premises = premises;
    this.distances = distances(cell);
  }

  static ImmutableList<Integer> distances(Parameters cell) {
    return IntStream.rangeClosed(cell.d(), cell.n())
        .filter(i -> !isEven(cell) || i % 2 == 0)
        .boxed()
        .collect(toImmutableList());
  }

  /**
   * Whether all weights may be taken to be even. A binary code of even distance keeps its size and
   * distance when its last bit is replaced by a parity bit.
   */
  static boolean isEven(Parameters cell) {
    return cell.q() == 2 && cell.d() % 2 == 0;
  }

  static Program program(Parameters cell, Function<Parameters, BigInteger> premises) {
    return new HammingScheme(cell, premises).program();
  }

  private Program program() {
    int n = cell.n();
    Krawtchouk values = Krawtchouk.of(cell.space());
    ImmutableList.Builder<Family> families = ImmutableList.builder();
    families.add(
        new Family(
            "delsarte", n + 1, k -> Inequality.atLeast(distances, i -> values.at(k, i), ZERO)));
    families.add(new Family("weight", distances.size(), j -> weightCap(distances.get(j))));
    if (isEven(cell)) {
      int half = cell.d() / 2;
      for (int u = half; u <= Math.min(n, half + 2); u++) {
        int radius = u;
        families.add(
            new Family("ring-" + u, (n - u % 2) / 2 + 1, j -> ring(radius, 2 * j + radius % 2)));
      }
    }
    return new Program(distances, i -> values.at(i, 0), families.build());
  }

  /** The codewords at one distance from a codeword form a code of constant weight. */
  private Inequality weightCap(int i) {
    int n = cell.n();
    BigInteger limit;
    if (cell.q() == 2) {
      limit = premises.apply(Parameters.constantWeight(n, cell.d(), i));
    } else if (i == n && cell.q() <= MOST_SYMBOLS_WITH_PREMISE) {
      limit = premises.apply(Parameters.of(cell.q() - 1, n, cell.d()));
    } else {
      limit = JohnsonFormulas.nestedFloors(cell.q(), n, cell.d(), i);
    }
    return Inequality.cap(distances, i, limit);
  }

  /** A ring's inequality, summed over the words at one distance from a codeword. */
  private Inequality ring(int radius, int shell) {
    int n = cell.n();
    Ring ring = Ring.of(cell, radius, premises);
    return Inequality.atMost(
        distances, i -> ring.overShell(n, shell, i), ring.limit().multiply(binomial(n, shell)));
  }
}
