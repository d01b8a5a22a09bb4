package org.codewright.verify;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.codewright.support.Combinatorics.binomial;

import com.google.common.collect.ImmutableList;
import java.math.BigInteger;
import java.util.Collections;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.codewright.code.Parameters;
import org.codewright.verify.Program.Family;

/**
 * The argument for a binary code whose size M is 1 modulo 4. Let s be the sum of all codewords. The
 * character sum of any word u, times the character's value at s, is a number t ≡ 1 (mod 4), so that
 * t² ≥ 3 - 2t. The t of one weight add up to Σ W_i K_k(i), where W_i counts the codewords at
 * distance i from s. The W_i join the unknowns, and obey the inequalities of the rings.
 */
final class WordSum {
  private final Parameters cell;
  private final Program base;
  private final Krawtchouk values;

  /** The A_i under their distances, and then the W_i under -1 - i. */
  private final ImmutableList<Integer> unknowns;

  private WordSum(Parameters cell, Program base) {
    this.cell = cell;
    this.base = base;
    values = Krawtchouk.of(cell.space());
    unknowns =
        Stream.concat(
                base.distances().stream(),
                IntStream.rangeClosed(0, cell.n() / 2).mapToObj(j -> -1 - 2 * j))
            .collect(toImmutableList());
  }

  static boolean applies(Parameters cell, BigInteger size) {
    return HammingScheme.isEven(cell) && cell.weight().isEmpty() && (size.intValue() & 3) == 1;
  }

  /** The unknowns add up to 2M - 1, as if they were the distribution of 2M words. */
  static Residues.Case of(
      Parameters cell, Program base, BigInteger size, Function<Parameters, BigInteger> premises) {
    return new Residues.Case(new WordSum(cell, base).program(size, premises), size.shiftLeft(1));
  }

  private Program program(BigInteger size, Function<Parameters, BigInteger> premises) {
    int n = cell.n();
    ImmutableList.Builder<Family> families = ImmutableList.builder();
    for (Family family : base.families()) {
      families.add(new Family(family.name(), family.size(), j -> padded(family.member().apply(j))));
    }
    IntFunction<BigInteger> all = aboutSum(i -> ONE);
    families.add(
        new Family(
            "total",
            2,
            j ->
                j == 0
                    ? Inequality.atMost(unknowns, all, size)
                    : Inequality.atLeast(unknowns, all, size)));
    families.add(new Family("residue", n + 1, k -> squares(k, size)));
    for (int u = cell.d() / 2 - 1; u <= Math.min(n, cell.d() / 2 + 2); u++) {
      int radius = u;
      families.add(
          new Family(
              "around-" + u,
              (n - u % 2) / 2 + 1,
              j -> around(Ring.of(cell, radius, premises), 2 * j + radius % 2)));
    }
    return new Program(unknowns, i -> values.at(i < 0 ? -1 - i : i, 0), families.build());
  }

  private Inequality padded(Inequality inequality) {
    return new Inequality(
        ImmutableList.<BigInteger>builder()
            .addAll(inequality.coefficients())
            .addAll(Collections.nCopies(unknowns.size() - base.distances().size(), ZERO))
            .build(),
        inequality.limit());
  }

  private Inequality squares(int k, BigInteger size) {
    return Inequality.atLeast(
        unknowns,
        i -> i < 0 ? values.at(k, -1 - i).shiftLeft(1) : values.at(k, i).multiply(size),
        values.at(k, 0).multiply(BigInteger.valueOf(3)));
  }

  private Inequality around(Ring ring, int shell) {
    int n = cell.n();
    return Inequality.atMost(
        unknowns,
        aboutSum(i -> ring.overShell(n, shell, i)),
        ring.limit().multiply(binomial(n, shell)));
  }

  private static IntFunction<BigInteger> aboutSum(IntFunction<BigInteger> term) {
    return i -> i < 0 ? term.apply(-1 - i) : ZERO;
  }
}
