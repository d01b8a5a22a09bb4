package org.codewright.search.orbit;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.codewright.code.Isometry;
import org.codewright.code.Parameters;
import org.codewright.construct.StartingPoints;
import org.codewright.evidence.Origin;
import org.codewright.search.Attempt;
import org.codewright.search.Incumbent;
import org.codewright.search.Ledger;
import org.codewright.search.Question;
import org.codewright.work.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole searches in constant-weight and q-ary spaces. The ledger checks each code. */
class GeometriesTest {
  private static final Budget ONE_THREAD = Budget.unlimited().withThreads(1);

  private static Incumbent search(Parameters cell, long size, long work) {
    Incumbent incumbent =
        new Incumbent(Question.exists(cell, BigInteger.valueOf(size)), new Ledger());
    new OrbitMethod().start(incumbent, 1).advance(ONE_THREAD.withWork(work));
    return incumbent;
  }

  @ParameterizedTest
  @CsvSource({"12,4,6,132", "16,6,6,112", "12,5,6,22", "64,14,8,40"})
  void findsConstantWeightCodesFromNothing(int n, int d, int w, int size) {
    assertThat(search(Parameters.constantWeight(n, d, w), size, 10_000_000).lower())
        .isGreaterThanOrEqualTo(BigInteger.valueOf(size));
  }

  @ParameterizedTest
  @CsvSource({"3,6,3,37", "3,10,4,729", "4,6,4,64", "6,4,3,34", "9,4,3,81", "10,3,3,10"})
  void findsQaryCodesFromNothing(int q, int n, int d, int size) {
    assertThat(search(Parameters.of(q, n, d), size, 10_000_000).lower())
        .isGreaterThanOrEqualTo(BigInteger.valueOf(size));
  }

  @Test
  void theSurveyKnowsAConjugateFromAnotherGroup() {
    Effort effort = WordActionTest.effort(1);
    Isometry cycle = Isometry.permutation(2, 1, 2, 3, 0, 5, 4, 6, 7);
    Isometry other = Isometry.permutation(2, 1, 2, 3, 0, 5, 6, 7, 4);
    Isometry renaming = Isometry.permutation(2, effort.shuffled(8));
    Isometry conjugate = renaming.inverse().then(cycle).then(renaming);
    Survey survey = new Survey();
    assertThat(survey.claim(Survey.kind(List.of(cycle), 4, effort), effort.within(100))).isTrue();
    long kind = Survey.kind(List.of(conjugate.inverse()), 4, effort);
    assertThat(survey.claim(kind, effort.within(399))).isFalse();
    assertThat(survey.claim(kind, effort.within(400))).isTrue();
    assertThat(survey.claim(Survey.kind(List.of(other), 4, effort), effort.within(100))).isTrue();
  }

  @Test
  void theSmallestSpacesHaveGroupsToo() {
    for (int n = 1; n <= 4; n++) {
      for (Parameters cell :
          List.of(
              Parameters.constantWeight(n, 2, n / 2),
              Parameters.constantWeight(n, 9, n),
              Parameters.of(n + 2, n, n))) {
        BigInteger best = cell.weight().isEmpty() ? BigInteger.valueOf(n + 2) : cell.space().size();
        assertThat(search(cell, best.longValue(), 200_000).lower()).as("%s", cell).isEqualTo(best);
      }
    }
  }

  @Test
  void oneSeedAndAWorkLimitRepeat() {
    Parameters cell = Parameters.of(4, 7, 4);
    assertThat(search(cell, 1000, 60_000).witness().orElseThrow().origin())
        .isEqualTo(search(cell, 1000, 60_000).witness().orElseThrow().origin());
  }

  @Test
  void aSearchThatForgetsItsPoolsGoesOnWithNewGroups() {
    BigInteger size = BigInteger.valueOf(37);
    Incumbent incumbent =
        new Incumbent(Question.exists(Parameters.of(3, 6, 3), size), new Ledger());
    Attempt attempt = new OrbitMethod().start(incumbent, 1);
    int slices = 0;
    for (; slices < 5000 && !incumbent.settled(); slices++) {
      attempt.advance(ONE_THREAD.withWork(2000));
      attempt.forget();
    }
    assertThat(slices).isGreaterThan(1);
    assertThat(incumbent.lower()).isGreaterThanOrEqualTo(size);
  }

  @Test
  void theBestShellOfATranslateIsStoredAsADerivation() {
    Ledger ledger = new Ledger();
    Parameters whole = Parameters.binary(16, 6);
    ledger.offer(whole, StartingPoints.best(whole, ONE_THREAD));
    Incumbent incumbent =
        new Incumbent(Question.largest(Parameters.constantWeight(16, 6, 8)), ledger);
    Shells shells = new Shells(incumbent, new UnrestrictedCodes(incumbent));
    for (int seed = 0; seed < 20; seed++) {
      shells.draw(WordActionTest.effort(seed));
    }
    // The Nordstrom-Robinson code itself has only 30 words of weight 8.
    assertThat(incumbent.lower()).isEqualTo(120);
    assertThat(incumbent.witness().orElseThrow().origin()).isInstanceOf(Origin.Derived.class);
  }

  @Test
  void refusesWordsThatDoNotFitALong() {
    OrbitMethod method = new OrbitMethod();
    assertThat(method.refusal(Parameters.constantWeight(65, 4, 3)).orElseThrow()).contains("64");
    assertThat(method.refusal(Parameters.of(10, 17, 9)).orElseThrow()).contains("16");
    assertThat(method.refusal(Parameters.of(10, 16, 9))).isEmpty();
  }
}
