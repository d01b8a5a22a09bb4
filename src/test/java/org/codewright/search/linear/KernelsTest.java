package org.codewright.search.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Polynomial;
import org.codewright.algebra.Word;
import org.codewright.code.LinearCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KernelsTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 7, 8, 9, 25, 27, 127, 243, 251, 256})
  void packedArithmeticAgreesWithWords(int q) {
    Packing packing = Packing.of(q);
    for (int round = 0; round < 30; round++) {
      int n = 1 + random.nextInt(140);
      Word a = Word.generate(q, n, i -> random.nextInt(q) * random.nextInt(2));
      Word b = Word.generate(q, n, i -> random.nextInt(q));
      int factor = random.nextInt(q);
      long[] sum = packing.pack(a);
      packing.addMultiple(sum, factor, packing.pack(b));
      assertThat(packing.unpack(sum, n)).isEqualTo(a.plusMultiple(factor, b));
      assertThat(packing.weight(sum)).isEqualTo(a.plusMultiple(factor, b).weight());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 9})
  void basesHaveTheRowSpaceAndTheNullSpaceOfTheirMatrix(int q) {
    for (int round = 0; round < 15; round++) {
      LinearCode code =
          Oracle.randomCode(q, 1 + random.nextInt(80), 1 + random.nextInt(12), random);
      Basis basis = Basis.of(code.generator());
      assertThat(basis.toMatrix().echelon().basis()).isEqualTo(code.generator().echelon().basis());
      long[][] checks = basis.nullSpace();
      Matrix dual =
          Matrix.ofRows(
              code.field(),
              checks.length,
              code.n(),
              i -> basis.packing.unpack(checks[i], code.n()));
      assertThat(dual.echelon().basis()).isEqualTo(code.parityCheck().echelon().basis());
    }
  }

  @ParameterizedTest
  @CsvSource({"2,13,40", "2,12,150", "3,8,24", "3,7,80", "4,7,20", "4,6,70", "5,6,20", "9,4,40"})
  void lightWordsAreThoseOfTheFullList(int q, int maxDimension, int maxLength) {
    for (int round = 0; round < 8; round++) {
      int k = round % 3 == 0 ? 1 + random.nextInt(maxDimension) : maxDimension;
      LinearCode code = Oracle.randomCode(q, k + random.nextInt(maxLength - k), k, random);
      int d = Oracle.distance(code);
      Basis basis = Basis.of(code.generator());
      LightWords light = LightWords.of(basis, Oracle.trial(1));
      assertThat(light.reaches(basis, d)).isTrue();
      assertThat(light.reaches(basis, d + 1)).isFalse();
      assertThat(code.contains(basis.packing.unpack(light.likelyLightest(basis), code.n())))
          .isTrue();
      List<Word> multiples = new ArrayList<>();
      for (Word word :
          LightWords.list(code.generator(), d + 3, 1 << 20, Oracle.trial(1)).orElseThrow()) {
        IntStream.range(1, q).forEach(factor -> multiples.add(word.times(factor)));
      }
      assertThat(multiples.stream().sorted().toList())
          .isEqualTo(Oracle.wordsBelow(code, d + 3).stream().sorted().toList());
    }
  }

  @ParameterizedTest
  @CsvSource({"2,21,1", "2,14,1", "3,20,2", "3,24,2", "4,15,2", "4,10,1", "5,12,1"})
  void multipliersKeepTheWeightsOfIrreducibleCodes(int q, int m, int a) {
    Binomial binomial = Binomial.of(q, m, a);
    Polynomial whole =
        Polynomial.monomial(binomial.field(), 1, m).minus(Polynomial.of(binomial.field(), a));
    List<List<Integer>> weights = new ArrayList<>();
    for (Polynomial factor : binomial.factors()) {
      Basis code = ShortenedCyclicHunt.shifts(whole.divide(factor).quotient(), factor.degree());
      weights.add(
          Oracle.wordsBelow(LinearCode.generatedBy(code.toMatrix()), m + 1).stream()
              .map(Word::weight)
              .sorted()
              .toList());
    }
    assertThat(binomial.multipliers()).hasSizeGreaterThan(1);
    for (int[] images : binomial.multipliers()) {
      assertThat(images).doesNotHaveDuplicates();
      assertThat(IntStream.of(images).mapToObj(weights::get).toList()).isEqualTo(weights);
    }
  }

  @Test
  void aBadCandidateIsDroppedAtItsFirstLightWord() {
    Basis basis =
        Basis.of(Matrix.generate(Packing.of(2).field, 60, 120, (i, j) -> random.nextInt(2)));
    Trial trial = Oracle.trial(1);
    assertThat(LightWords.of(basis, trial).reaches(basis, 24)).isFalse();
    assertThat(trial.nanos()).as("work, where a proof would take 10^11 sums").isLessThan(20_000);
  }

  @Test
  void anInterruptedCheckDoesNotPass() {
    Basis basis =
        Basis.of(Matrix.generate(Packing.of(2).field, 60, 240, (i, j) -> random.nextInt(2)));
    Trial trial = new Trial(Oracle.work(300), random, 1, 300);
    assertThat(LightWords.of(basis, trial).reaches(basis, 36)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"2,7,3", "2,9,5", "2,8,4", "2,10,6", "3,5,4", "3,6,5", "4,5,5", "5,3,3"})
  void theBallAdmitsTheColumnsThatKeepTheDistance(int q, int redundancy, int d) {
    Trial trial = Oracle.trial(1);
    PointGroup space = PointGroup.trivial(q, redundancy);
    List<int[]> points = space.orbits(trial);
    assertThat(points).hasSize((int) PointGroup.points(q, redundancy));
    Ball ball = new Ball(new Shape(q, 20 + redundancy, 20, d), 20, trial);
    List<Integer> columns = new ArrayList<>();
    for (int round = 0; round < 150; round++) {
      if (columns.size() > redundancy + 2) {
        ball.popTo(redundancy - 1);
        columns.subList(redundancy - 1, columns.size()).clear();
      }
      int[] point = trial.pick(points);
      columns.add(point[0]);
      LinearCode code =
          LinearCode.checkedBy(space.matrix(columns.stream().mapToInt(i -> i).toArray()));
      boolean keeps = Oracle.wordsBelow(code, d).isEmpty();
      assertThat(ball.tryPush(point)).isEqualTo(keeps);
      if (!keeps) {
        columns.remove(columns.size() - 1);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"2,8", "3,5", "4,4", "5,3"})
  void messagesOfOneOrbitWeighTheSameOnEachOrbitOfColumns(int q, int k) {
    Trial trial = Oracle.trial(2);
    for (int groups = 0; groups < 12; ) {
      for (PointGroup group : PointGroup.draw(q, k, 30, 2, trial).stream().toList()) {
        groups++;
        int[] columns = trial.pick(group.orbits(trial));
        Matrix rows = group.matrix(columns);
        for (int[] messages : group.transposed().orbits(trial)) {
          int weight = rows.combine(group.matrix(messages).column(0)).weight();
          assertThat(group.weights(columns, messages, trial)).containsOnly((byte) weight);
        }
      }
    }
  }
}
