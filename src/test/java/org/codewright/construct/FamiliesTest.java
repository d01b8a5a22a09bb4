package org.codewright.construct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.codewright.algebra.Field;
import org.codewright.algebra.Word;
import org.codewright.analysis.Samples;
import org.codewright.code.Cosets;
import org.codewright.code.LinearCode;
import org.codewright.code.Parameters;
import org.codewright.code.Space;
import org.codewright.code.WholeSpace;
import org.codewright.verify.WitnessChecker;
import org.codewright.work.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FamiliesTest {
  @ParameterizedTest
  @CsvSource({"2,10", "3,5", "6,3"})
  void aLexicodeIsWhatTheGreedyRuleGives(int q, int n) {
    for (int d = 1; d <= n + 1; d++) {
      int least = d;
      List<Word> greedy = new ArrayList<>();
      new WholeSpace(q, n)
          .forEachWord(
              word -> {
                if (greedy.stream().allMatch(other -> other.distance(word) >= least)) {
                  greedy.add(word);
                }
              });
      assertThat(
              Cosets.words(Lexicode.code(Space.hamming(q, n), d).code()).stream().sorted().toList())
          .isEqualTo(greedy);
    }
  }

  @Test
  void levenshteinCodesMeetThePlotkinBound() {
    for (int d = 2; d <= 20; d += 2) {
      for (int n = d; n <= 2 * d; n++) {
        Construction code = Hadamard.levenshtein(n, d);
        assertThat(code.code().size().intValue())
            .isEqualTo(n == 2 * d ? 4 * d : 2 * (d / (2 * d - n)));
        assertThat(Samples.distance(code.code())).isGreaterThanOrEqualTo(d);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"3,3", "3,6", "3,9", "3,18", "3,54", "4,8", "4,16", "5,10", "7,14", "9,18", "9,27"})
  void theRowsOfAGeneralisedHadamardMatrixAreEquidistant(int q, int n) {
    List<Word> words = Cosets.words(GeneralisedHadamard.code(Field.of(q), n).code());
    assertThat(words).hasSize(q * n);
    for (Word word : words) {
      assertThat(words.stream().map(word::distance).distinct()).containsOnly(0, n - n / q, n);
    }
  }

  @ParameterizedTest
  @CsvSource({"3,12", "4,12", "4,2", "9,6", "5,5000"})
  void otherOrdersOfGeneralisedHadamardMatricesAreRefused(int q, int n) {
    assertThatThrownBy(() -> GeneralisedHadamard.code(Field.of(q), n))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("n = " + n);
  }

  @Test
  void hsiaoRowsDifferByAtMostOne() {
    for (int k = 1; k <= 130; k++) {
      LinearCode code = (LinearCode) Hsiao.code(k).code();
      var weights = code.parityCheck().rows().stream().mapToInt(Word::weight).summaryStatistics();
      assertThat(weights.getMax() - weights.getMin()).isLessThanOrEqualTo(1);
      assertThat(code.k()).isEqualTo(k);
      WitnessChecker.check(Parameters.linear(2, code.n(), 4), code);
    }
  }

  @ParameterizedTest
  @CsvSource({"2,15", "3,13", "5,31"})
  void theCyclicLayoutIsCyclic(int q, int n) {
    LinearCode code = (LinearCode) Hamming.code(Field.of(q), n, Hamming.Layout.CYCLIC).code();
    assertThat(code.generator().rows())
        .allMatch(row -> code.contains(Word.generate(q, n, i -> row.get((i + 1) % n))));
  }
}
