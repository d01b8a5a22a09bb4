package org.codewright.search.orbit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.codewright.algebra.Word;
import org.codewright.analysis.Samples;
import org.codewright.code.OrbitCode;
import org.codewright.code.Parameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RestrictionsTest {
  /** Each size is above the average q^n / s^(d - 1) for the next field GF(s), or rounds it up. */
  @ParameterizedTest
  @CsvSource({"4,6,3,164", "5,7,3,1600", "6,5,3,160", "5,7,4,229", "6,6,5,22", "7,5,4,34"})
  void chosenSymbolsKeepTheDistanceAndBeatTheAverage(int q, int n, int d, int size) {
    Restrictions restrictions = new Restrictions(new PackedWords(Parameters.of(q, n, d)));
    Effort effort = WordActionTest.effort(1);
    int largest = 0;
    for (int round = 0; round < 40 && largest < size; round++) {
      List<Word> words = restrictions.draw(size, effort).map(Specimen::words).orElse(null);
      if (words != null) {
        assertThat(Samples.distance(OrbitCode.ofWords(words))).isGreaterThanOrEqualTo(d);
        assertThat(words).doesNotHaveDuplicates().allMatch(w -> w.q() == q && w.length() == n);
        largest = words.size();
      }
    }
    assertThat(largest).isGreaterThanOrEqualTo(size);
  }

  @Test
  void cellsThatNoFieldSuitsAreLeftAlone() {
    assertThat(new Restrictions(new PackedWords(Parameters.of(5, 7, 3))).mayReach(5000)).isFalse();
    assertThat(new Restrictions(new PackedWords(Parameters.constantWeight(8, 4, 4))).mayReach(1))
        .isFalse();
  }
}
