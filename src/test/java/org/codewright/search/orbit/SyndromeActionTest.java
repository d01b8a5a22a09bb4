package org.codewright.search.orbit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.codewright.algebra.Word;
import org.codewright.code.Isometry;
import org.codewright.code.Parameters;
import org.codewright.search.Incumbent;
import org.codewright.search.Ledger;
import org.codewright.search.Question;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds additive kernels, and the action on their cosets, against plain sets of words. */
class SyndromeActionTest {
  private static Set<Word> span(List<Word> basis, Word zero) {
    Set<Word> words = new HashSet<>(Set.of(zero));
    for (Word row : basis) {
      for (Word word : List.copyOf(words)) {
        for (Word sum = word.plus(row); words.add(sum); ) {
          sum = sum.plus(row);
        }
      }
    }
    return words;
  }

  @ParameterizedTest
  @CsvSource({"3,8,3,3", "3,12,6,3", "4,7,4,4", "5,6,3,2", "7,5,3,2", "8,4,3,4", "9,4,3,3"})
  void aGrownKernelKeepsTheDistanceAndItsCosetsFollowTheWords(int q, int n, int d, int rank) {
    Effort effort = WordActionTest.effort(q + n);
    Digits digits = new Digits(q, n);
    PackedWords space = new PackedWords(Parameters.of(q, n, d));
    GroupSupply supply = new GroupSupply(n, SymbolMaps.affine(q));
    int largest = 0;
    for (int round = 0; round < 8; round++) {
      List<Isometry> maps =
          new ArrayList<>(
              supply.draw(GroupSupply.Source.CYCLIC, 6, effort).orElseThrow().group().generators());
      InvariantKernel kernel =
          new InvariantKernel(digits, d, maps, List.of(), effort)
              .grow(rank, round % 2 == 0 ? 1 : 16);
      maps.replaceAll(kernel::twisted);
      largest = Math.max(largest, kernel.basis().size());
      Set<Word> words = span(kernel.basis(), Word.zero(q, n));
      assertThat(words.stream().filter(word -> word.weight() < d)).hasSize(1);
      Syndromes syndromes =
          new Syndromes(digits, new AdditiveCode(digits, kernel.basis()), d, effort);
      assertThat(syndromes.keepsDistance()).isTrue();
      Action action = new SyndromeAction(digits, syndromes, maps, effort);
      assertThat(action.wordsPerPoint()).isEqualTo(words.size());
      long[] ball = new long[action.ballSize()];
      for (int i = 0; i < 10; i++) {
        Word a = space.unpack(space.random(effort.random()));
        Word b = space.unpack(space.random(effort.random()));
        boolean close = words.stream().anyMatch(word -> word.plus(a).distance(b) < d);
        assertThat(action.close(action.point(a), action.point(b))).isEqualTo(close);
        action.ball(action.point(a), ball);
        long target = action.point(b);
        assertThat(Arrays.stream(ball).anyMatch(point -> point == target)).isEqualTo(close);
        for (int g = 0; g < maps.size(); g++) {
          Word image = action.word(action.image(g, action.point(a)));
          assertThat(words.contains(image.minus(maps.get(g).apply(a)))).isTrue();
        }
      }
    }
    assertThat(largest).isGreaterThanOrEqualTo(rank);
  }

  @Test
  void tightKernelsLeaveFewerLightCosets() {
    Digits digits = new Digits(3, 12);
    Effort effort = WordActionTest.effort(1);
    int[] light = new int[2];
    for (int round = 0; round < 20; round++) {
      List<Word> basis =
          new InvariantKernel(digits, 4, List.of(), List.of(), effort)
              .grow(5, round % 2 == 0 ? 1 : 32)
              .basis();
      assertThat(basis).hasSize(5);
      light[round % 2] +=
          new Syndromes(digits, new AdditiveCode(digits, basis), 4, effort).lightCount();
    }
    assertThat(light[1]).isLessThan(light[0] * 9 / 10);
  }

  @ParameterizedTest
  @CsvSource({"3,8,3,4", "4,6,3,5", "5,7,3,2", "9,4,3,3"})
  void theSymmetriesOfAKernelPermuteItsCosets(int q, int n, int d, int rank) {
    Effort effort = WordActionTest.effort(q);
    Digits digits = new Digits(q, n);
    Parameters cell = Parameters.of(q, n, d);
    PackedWords space = new PackedWords(cell);
    KernelSymmetry symmetry =
        new KernelSymmetry(
            digits, new Relatives(new Incumbent(Question.largest(cell), new Ledger())));
    int found = 0;
    for (int round = 0; round < 6; round++) {
      List<Word> basis =
          new InvariantKernel(digits, d, List.of(), List.of(), effort).grow(rank, 16).basis();
      Set<Word> kernel = span(basis, Word.zero(q, n));
      for (Isometry map : symmetry.generators(basis, effort)) {
        found++;
        Word shift = space.unpack(space.random(effort.random()));
        assertThat(kernel.stream().map(word -> map.apply(word.plus(shift)).minus(map.apply(shift))))
            .allMatch(kernel::contains);
      }
    }
    assertThat(found).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"3,11100,true", "3,12000,false", "4,01230,true", "5,00041,false"})
  void aKernelWithALightWordIsNoticed(int q, String row, boolean keeps) {
    Digits digits = new Digits(q, 5);
    AdditiveCode kernel = new AdditiveCode(digits, List.of(Word.parse(q, row)));
    assertThat(new Syndromes(digits, kernel, 3, WordActionTest.effort(1)).keepsDistance())
        .isEqualTo(keeps);
  }
}
