package org.codewright.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.codewright.algebra.Field;
import org.codewright.algebra.Rational;
import org.codewright.algebra.Word;
import org.codewright.code.CheckDigitCode;
import org.codewright.code.Code;
import org.codewright.code.Cosets;
import org.codewright.code.LinearCode;
import org.codewright.code.WholeSpace;
import org.codewright.construct.Hamming;
import org.codewright.construct.Vasilev;
import org.codewright.construct.Z4;
import org.codewright.support.Combinatorics;
import org.codewright.work.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Distributions, covering radius, perfection and probabilities, against going through all words.
 */
class PropertiesTest {
  private static final Budget FREE = Budget.unlimited();

  private static List<Code> samples(Random random, int q, int n) {
    List<Code> codes = new ArrayList<>();
    for (int round = 0; round < 6; round++) {
      codes.add(Samples.nonlinear(random, q, n));
      if (Field.exists(q)) {
        codes.add(Samples.linear(random, q, n, random.nextInt(n - 1)));
      }
    }
    codes.add(new CheckDigitCode(q, 3, random.nextInt(2)));
    codes.add(new WholeSpace(q, 2));
    return codes;
  }

  private static void assertDistributions(Code code) {
    List<Word> words = Cosets.words(code);
    long[] weights = new long[code.n() + 1];
    long[] pairs = new long[code.n() + 1];
    List<Word> centres = code instanceof LinearCode ? words.subList(0, 1) : words;
    for (Word word : words) {
      weights[word.weight()]++;
      centres.forEach(centre -> pairs[word.distance(centre)]++);
    }
    assertThat(Distributions.weights(code, FREE).orElseThrow())
        .isEqualTo(Arrays.stream(weights).mapToObj(BigInteger::valueOf).toList());
    assertThat(Distributions.distances(code, FREE).orElseThrow())
        .isEqualTo(
            Arrays.stream(pairs).mapToObj(count -> Rational.of(count, centres.size())).toList());
  }

  @ParameterizedTest
  @CsvSource({"2,10", "3,6", "4,5", "5,4", "6,4", "9,3"})
  void agreeWithTheirDefinitions(int q, int n) {
    for (Code code : samples(new Random(q), q, n)) {
      assertDistributions(code);
      List<Word> words = Cosets.words(code);
      long[] atDistance = new long[code.n() + 1];
      new WholeSpace(q, code.n())
          .forEachWord(
              word -> atDistance[words.stream().mapToInt(word::distance).min().orElseThrow()]++);
      Covering covering = Covering.of(code, FREE).orElseThrow();
      long perCoset = words.size() / covering.cosets().get(0);
      assertThat(covering.cosets().stream().map(count -> count * perCoset).toList())
          .isEqualTo(Arrays.stream(atDistance).filter(count -> count > 0).boxed().toList());

      int radius = words.size() == 1 ? code.n() : (Samples.distance(code) - 1) / 2;
      assertThat(SpherePacking.of(code, MinimumDistance.of(code, FREE)).orElseThrow().perfect())
          .contains(covering.radius() == radius);

      double right = 0;
      for (int i = 0; i <= code.n(); i++) {
        right +=
            atDistance[i] * Math.pow(0.1 / (q - 1), i) * Math.pow(0.9, code.n() - i) / words.size();
      }
      assertThat(
              new SymmetricChannel(q, code.n(), new BigDecimal("0.1"))
                  .wronglyDecoded(covering)
                  .doubleValue())
          .isCloseTo(1 - right, within(1e-12));
    }
  }

  /** Long enough for each inner loop. */
  @ParameterizedTest
  @CsvSource({"2,64,14", "2,100,14", "2,200,12", "3,40,9", "7,70,5"})
  void weightsOfLongerCodes(int q, int n, int k) {
    assertDistributions(Samples.linear(new Random(n), q, n, k));
  }

  @ParameterizedTest
  @CsvSource({"2,50,25", "3,30,15"})
  void aCodeAndItsDualAgreeByMacWilliams(int q, int n, int k) {
    LinearCode code = LinearCode.generatedBy(Samples.matrix(new Random(n), q, k, n));
    List<BigInteger> weights = Distributions.weights(code, FREE).orElseThrow();
    List<BigInteger> dual = Distributions.weights(code.dual(), FREE).orElseThrow();
    for (int j = 0; j <= n; j++) {
      BigInteger sum = BigInteger.ZERO;
      for (int i = 0; i <= n; i++) {
        sum = sum.add(weights.get(i).multiply(Combinatorics.krawtchouk(q, n, j, i)));
      }
      assertThat(sum).isEqualTo(dual.get(j).multiply(code.size()));
    }
  }

  @Test
  void aGroupOrALargeKernelChangesNothing() {
    assertDistributions(Z4.nordstromRobinson().code());
    // All perfect codes of one length have the distances of the Hamming code.
    for (int[] qn : new int[][] {{2, 63}, {3, 40}}) {
      Field field = Field.of(qn[0]);
      assertThat(Distributions.distances(Vasilev.code(field, qn[1]).code(), FREE).orElseThrow())
          .isEqualTo(
              Distributions.distances(Hamming.systematic(field, qn[1]).code(), FREE).orElseThrow());
    }
  }

  @Test
  void anOpenDistanceLeavesPerfectionOpenOnlyIfTheCountAllowsIt() {
    Word zero = Word.zero(2, 23);
    var open = Optional.of(new Distance(3, zero, Word.generate(2, 23, i -> i < 8 ? 1 : 0)));
    assertThat(
            SpherePacking.of(LinearCode.generatedBy(Samples.matrix(new Random(1), 2, 12, 23)), open)
                .orElseThrow()
                .perfect())
        .isEmpty();
    assertThat(
            SpherePacking.of(LinearCode.generatedBy(Samples.matrix(new Random(1), 2, 11, 23)), open)
                .orElseThrow()
                .perfect())
        .contains(false);
  }
}
