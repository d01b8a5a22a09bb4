package org.codewright.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.codewright.support.Combinatorics.binomial;
import static org.codewright.support.Combinatorics.power;

import com.google.common.collect.Lists;
import com.google.common.math.BigIntegerMath;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.codewright.algebra.Rational;
import org.codewright.algebra.Word;
import org.codewright.code.Parameters;
import org.codewright.evidence.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The blocks of the semidefinite programs, with the orbits of real codes counted one by one. */
class SemidefiniteTest {
  static Stream<Parameters> cells() {
    return RealCodes.cells().filter(cell -> cell.space().size().bitLength() <= 15);
  }

  @ParameterizedTest
  @MethodSource("cells")
  void everyBlockIsPositiveSemidefinite(Parameters cell) {
    List<List<Word>> codes = RealCodes.of(cell);
    Semidefinite constraints = new Semidefinite(Rule.SCHRIJVER, cell);
    for (List<Word> code : List.of(codes.get(0), codes.get(codes.size() - 1))) {
      Map<Orbit, Rational> chances = chances(cell, code.subList(0, Math.min(40, code.size())));
      for (Block block : constraints.blocks()) {
        assertThat(isSemidefinite(block, chances)).as(block.name()).isTrue();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"8,4", "9,4", "7,3", "11,6", "14,8"})
  void soIsEveryBlockOnQuadruples(int n, int d) {
    Parameters cell = Parameters.binary(n, d);
    List<List<Word>> codes = RealCodes.of(cell);
    List<Block> blocks = new Semidefinite(Rule.QUADRUPLES, cell).blocks();
    for (List<Word> code : List.of(codes.get(0), codes.get(codes.size() - 1))) {
      Map<Orbit, Rational> chances = quadrupleChances(n, code);
      assertThat(chances).containsAllEntriesOf(chances(cell, code));
      assertThat(blocks).allMatch(block -> isSemidefinite(block, chances));
    }
  }

  private static Map<Orbit, Rational> quadrupleChances(int n, List<Word> code) {
    Map<List<Integer>, Long> counts = new HashMap<>();
    List<Long> bits = code.stream().map(Word::bits).toList();
    for (List<Long> words : Lists.cartesianProduct(bits, bits, bits, bits)) {
      // How often each set of the other three words differs from the first.
      int[] columns = new int[8];
      for (int p = 0; p < n; p++) {
        int column = 0;
        for (int other = 1; other < 4; other++) {
          column |= (int) ((words.get(0) ^ words.get(other)) >> p & 1) << (other - 1);
        }
        columns[column]++;
      }
      counts.merge(Ints.asList(columns), 1L, Long::sum);
    }
    Map<Orbit, Rational> chances = new HashMap<>();
    counts.forEach(
        (c, count) -> {
          BigInteger all =
              c.stream()
                  .map(BigIntegerMath::factorial)
                  .reduce(BigIntegerMath.factorial(n), BigInteger::divide);
          Rational chance = Rational.of(count, code.size()).dividedBy(Rational.of(all));
          Orbit orbit =
              Orbit.quadruple(
                  new int[] {c.get(7), c.get(1), c.get(2), c.get(4)},
                  new int[] {c.get(6), c.get(5), c.get(3)});
          assertThat(chances.put(orbit, chance)).isIn(null, chance);
        });
    return chances;
  }

  @Test
  void tooManyTriplesBreakSomeBlock() {
    Parameters cell = Parameters.binary(8, 4);
    Map<Orbit, Rational> chances = chances(cell, RealCodes.constructed(cell));
    chances.compute(Orbit.triple(4, 4, 4, 0), (orbit, x) -> x.plus(Rational.of(1, 1000)));
    assertThat(new Semidefinite(Rule.SCHRIJVER, cell).blocks())
        .anyMatch(block -> !isSemidefinite(block, chances));
  }

  /** For each orbit, the share of its triples through a codeword that lie in the code. */
  private static Map<Orbit, Rational> chances(Parameters cell, List<Word> code) {
    Map<List<Integer>, Long> counts = new HashMap<>();
    for (Word base : code) {
      for (Word u : code) {
        for (Word v : code) {
          // Positions where u and v both leave the base, by what they do there.
          int[] shared = new int[3];
          for (int p = 0; p < cell.n(); p++) {
            if (u.get(p) != base.get(p) && v.get(p) != base.get(p)) {
              shared[u.get(p) != v.get(p) ? 2 : cell.weight().isPresent() ? base.get(p) : 0]++;
            }
          }
          counts.merge(
              List.of(base.distance(u), base.distance(v), shared[0], shared[1], shared[2]),
              1L,
              Long::sum);
        }
      }
    }
    Map<Orbit, Rational> chances = new HashMap<>();
    counts.forEach(
        (key, count) -> {
          int i = key.get(0);
          int j = key.get(1);
          int same = key.get(2);
          int onOnes = key.get(3);
          int different = key.get(4);
          int w = cell.weight().orElse(0);
          BigInteger all =
              cell.weight().isPresent()
                  ? supports(w, i / 2, j / 2, onOnes)
                      .multiply(supports(cell.n() - w, i / 2, j / 2, same))
                  : supports(cell.n(), i, j, same + different)
                      .multiply(binomial(same + different, same))
                      .multiply(power(cell.q() - 1, i + j - same - different))
                      .multiply(power(cell.q() - 2, different));
          int apart = i + j - 2 * (same + onOnes) - different;
          int shape = cell.weight().isPresent() ? onOnes - same : different;
          Rational chance =
              new Rational(
                  BigInteger.valueOf(count), all.multiply(BigInteger.valueOf(code.size())));
          Rational earlier = chances.put(Orbit.triple(i, j, apart, shape), chance);
          assertThat(earlier).as("the order of the words does not matter").isIn(null, chance);
        });
    return chances;
  }

  /** The pairs of an i-set and a j-set of n points that share t. */
  private static BigInteger supports(int n, int i, int j, int t) {
    return binomial(n, i).multiply(binomial(i, t)).multiply(binomial(n - i, j - t));
  }

  /** Exact elimination: no pivot is negative, and a zero pivot has a zero column. */
  private static boolean isSemidefinite(Block block, Map<Orbit, Rational> chances) {
    Rational[][] lower = new Rational[block.size()][block.size()];
    Stream.of(lower).forEach(row -> Arrays.fill(row, Rational.ZERO));
    for (Block.Term term : block.terms().get()) {
      Rational value =
          chances.getOrDefault(term.orbit(), Rational.ZERO).times(Rational.of(term.coefficient()));
      lower[term.row()][term.column()] = lower[term.row()][term.column()].plus(value);
    }
    for (int k = 0; k < lower.length; k++) {
      if (lower[k][k].signum() < 0) {
        return false;
      }
      for (int r = k + 1; r < lower.length; r++) {
        if (lower[r][k].signum() != 0 && lower[k][k].signum() == 0) {
          return false;
        }
        for (int c = k + 1; c <= r && lower[r][k].signum() != 0; c++) {
          lower[r][c] = lower[r][c].minus(lower[r][k].times(lower[c][k]).dividedBy(lower[k][k]));
        }
      }
    }
    return true;
  }
}
