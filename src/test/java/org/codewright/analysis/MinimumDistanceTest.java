package org.codewright.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.code.LinearCode;
import org.codewright.code.Parameters;
import org.codewright.verify.Refutation;
import org.codewright.verify.WitnessChecker;
import org.codewright.work.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MinimumDistanceTest {
  private static final Budget FREE = Budget.unlimited();

  private static void assertExact(Code code, Distance found, int expected) {
    assertThat(found.lower()).as("%s", code).isEqualTo(expected).isEqualTo(found.upper());
    assertThat(code.contains(found.first()) && code.contains(found.second())).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"2,11,150", "3,7,70", "4,5,70", "5,4,40", "8,3,20", "9,3,70", "13,3,12", "256,1,9"})
  void agreesWithListingAllWords(int q, int maxK, int maxN) {
    Random random = new Random(q);
    for (int round = 0; round < 40; round++) {
      int k = 1 + random.nextInt(maxK);
      LinearCode code =
          Samples.linear(random, q, k + random.nextInt(round % 2 == 0 ? maxN : 3 * k), k);
      if (code.k() > 0) {
        int d = Samples.distance(code);
        assertExact(code, MinimumDistance.of(code, FREE).orElseThrow(), d);
        assertThat(MinimumDistance.reaches(code, d, FREE)).isTrue();
        assertThat(MinimumDistance.against(code, d + 1, FREE).orElseThrow().upper()).isEqualTo(d);
      }
    }
  }

  /**
   * The lightest word of a random code is usually alone, so a filter that loses words shows here.
   */
  @ParameterizedTest
  @CsvSource({"2,17,24", "2,17,50", "2,18,70", "2,19,130", "3,11,30", "4,9,40", "7,6,20"})
  void theWindowsMissNoWord(int q, int k, int n) {
    Random random = new Random(n);
    for (int round = 0; round < 12; round++) {
      LinearCode code = LinearCode.generatedBy(Samples.matrix(random, q, k, n + round % 7));
      Bracket bracket = new Bracket(Word.zero(q, code.n()), code.generator().row(0), 1, 0);
      BrouwerZimmermann windows = new BrouwerZimmermann(code, bracket, FREE);
      int d = MinimumDistance.of(code, FREE).orElseThrow().upper();
      while (!bracket.closed()) {
        windows.advance(FREE);
        assertThat(bracket.lower()).isLessThanOrEqualTo(d);
      }
      assertExact(code, bracket.result(), d);
      WitnessChecker.check(Parameters.linear(q, code.n(), d), code);
      assertThatThrownBy(() -> WitnessChecker.check(Parameters.linear(q, code.n(), d + 1), code))
          .isInstanceOf(Refutation.class);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 6, 9})
  void handlesNonlinearCodes(int q) {
    Random random = new Random(q);
    for (int round = 0; round < 40; round++) {
      Code code = Samples.nonlinear(random, q, 4 + random.nextInt(round % 2 == 0 ? 5 : 80));
      int d = Samples.distance(code);
      MinimumDistance.of(code, FREE).ifPresent(found -> assertExact(code, found, d));
    }
  }

  @ParameterizedTest
  @CsvSource({"2,80,5", "2,14,7", "3,30,3", "4,8,3", "25,7,2"})
  void syndromesFindExactlyTheWordsAtADistance(int q, int n, int k) {
    Random random = new Random(n);
    for (Code code : List.of(Samples.linear(random, q, n, k), Samples.nonlinear(random, q, n))) {
      List<Word> words = new ArrayList<>();
      code.forEachWord(words::add);
      SyndromeSearch search = new SyndromeSearch(code);
      Word centre = words.get(words.size() / 2).with(0, 1).with(3, 0).with(5, 1);
      for (int distance = 0; distance <= 4; distance++) {
        Set<Word> found = new HashSet<>();
        assertThat(
                search.run(List.of(centre), distance, (c, w) -> found.add(w), FREE.withThreads(1)))
            .isTrue();
        int wanted = distance;
        assertThat(found)
            .containsExactlyInAnyOrderElementsOf(
                words.stream().filter(word -> word.distance(centre) == wanted).toList());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"2,130,100,9", "2,50,40,7", "3,70,45,5", "8,20,12,3"})
  void noJoinLosesAPairWithinItsAllowance(int q, int n, int positions, int weight) {
    Random random = new Random(n);
    Packing packing = new Packing(q, n);
    List<Word> entries = Stream.generate(() -> Samples.word(random, q, n)).limit(5000).toList();
    List<Word> batch = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      Word word = entries.get(47 * i);
      // Changes are spread evenly, to leave few chunks clean, and cover all that does not count.
      for (int j = 0; j < n; j++) {
        int gap = positions / (weight + 1);
        boolean change =
            j >= positions
                || (j % gap == i % gap && j / gap <= weight && j / gap != i % (weight + 1));
        word = change ? word.with(j, (word.get(j) + 1) % q) : word;
      }
      batch.add(word);
    }
    long[] table = packing.pack(entries);
    Allowance allowance = new Allowance(List.of(new Allowance.Step(positions, weight)));
    for (Join join :
        List.of(
            new SweepJoin(packing, table, allowance, Sieve.MASKS),
            new SweepJoin(packing, table, allowance, Sieve.INSTRUCTION),
            new BucketJoin(packing, table, allowance, weight + 1, positions / (weight + 1)))) {
      // Threads may come with their counts in any order. Some leave a tile too short to sieve.
      for (int count : new int[] {4700, 95, 2163, 5000}) {
        Set<List<Integer>> pairs = new HashSet<>();
        join.run(packing.pack(batch), 100, count, (i, j) -> pairs.add(List.of(i, j)));
        for (int i = 0; i < 100 && 47 * i < count; i++) {
          assertThat(pairs).contains(List.of(i, 47 * i));
        }
        assertThat(pairs).hasSizeLessThan(5000).allMatch(pair -> pair.get(1) < count);
      }
    }
  }

  @Test
  void aLimitLeavesASoundInterval() {
    LinearCode code = LinearCode.generatedBy(Samples.matrix(new Random(1), 2, 40, 100));
    int d = MinimumDistance.of(code, FREE).orElseThrow().lower();
    Distance early = MinimumDistance.of(code, FREE.withThreads(1).withWork(300)).orElseThrow();
    assertThat(early.isExact()).isFalse();
    assertThat(d).isBetween(early.lower(), early.upper());
  }
}
