package org.codewright.search.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.codewright.code.LinearCode;
import org.codewright.code.Parameters;
import org.codewright.construct.StartingPoints;
import org.codewright.search.Attempt;
import org.codewright.search.Incumbent;
import org.codewright.search.Ledger;
import org.codewright.search.Question;
import org.codewright.support.Combinatorics;
import org.codewright.work.Budget;
import org.codewright.work.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinearSearchTest {
  private static Ledger find(Parameters cell, int k, Budget budget) {
    Ledger ledger = new Ledger();
    Incumbent incumbent =
        new Incumbent(Question.exists(cell, Combinatorics.power(cell.q(), k)), ledger);
    assertThat(new LinearMethod().start(incumbent, 1).advance(budget))
        .isEqualTo(Attempt.State.FINISHED);
    assertThat(incumbent.lower()).isGreaterThanOrEqualTo(Combinatorics.power(cell.q(), k));
    return ledger;
  }

  @ParameterizedTest
  @CsvSource({
    "2,1,1,1",
    "2,2,1,2",
    "2,100,80,5",
    "2,23,14,5",
    "2,23,7,9",
    "2,27,10,9",
    "3,14,7,6",
    "4,12,6,6",
    "5,26,22,4",
    "49,6,3,4"
  })
  void findsOptimalCodesFromNothing(int q, int n, int k, int d) {
    find(Parameters.linear(q, n, d), k, Oracle.work(20_000_000));
  }

  @Test
  void worksOnSeveralThreads() {
    find(Parameters.linear(2, 24, 10), 7, Oracle.work(20_000_000).withThreads(3));
  }

  @Test
  void refusesWhatItCannotDo() {
    assertThat(new LinearMethod().refusal(Parameters.binary(10, 3))).isPresent();
    assertThat(new LinearMethod().refusal(Parameters.linear(2, 257, 3)).orElseThrow())
        .contains("256");
    assertThat(new LinearMethod().refusal(Parameters.linear(9, 256, 3))).isEmpty();
  }

  /** The greatest dimension, by trying all parity-check matrices whose columns do not descend. */
  private static int bestDimension(int n, int d) {
    int r = 0;
    while (!hasColumns(new boolean[d][1 << r], n, r, 0)) {
      r++;
    }
    return n - r;
  }

  /** sums[j][s] says that s is a sum of at most j columns; H starts with the identity. */
  private static boolean hasColumns(boolean[][] sums, int left, int r, int last) {
    int d = sums.length;
    if (left == 0 || d == 1) {
      return true;
    }
    for (boolean[] level : sums) {
      level[0] = true;
    }
    int unit = 0;
    while (unit < r && sums[1][1 << unit]) {
      unit++;
    }
    for (int column = unit < r ? 1 << unit : last; column < 1 << r; column++) {
      if (!sums[d - 2][column]) {
        boolean[][] next = new boolean[d][1 << r];
        for (int j = 1; j < d; j++) {
          for (int s = 0; s < 1 << r; s++) {
            next[j][s] = sums[j][s] || sums[j - 1][s ^ column];
          }
        }
        if (hasColumns(next, left - 1, r, unit < r ? 0 : column)) {
          return true;
        }
      }
      if (unit < r) {
        break;
      }
    }
    return false;
  }

  @Test
  void aSweepReachesTheOptimaOfPlainEnumeration() {
    Ledger ledger = new Ledger();
    new LinearSweep(ledger, 2, 10, 1, cell -> Optional.empty()).advance(Oracle.work(60_000));
    for (int n = 1; n <= 10; n++) {
      for (int d = 1; d <= n; d++) {
        Parameters cell = Parameters.linear(2, n, d);
        assertThat(ledger.lower(cell))
            .as("%s", cell)
            .isEqualTo(BigInteger.ONE.shiftLeft(bestDimension(n, d)));
      }
    }
  }

  @Test
  void aTargetStopsTheWorkButIsNeverAResult() {
    Ledger modest = new Ledger();
    Attempt sweep = new LinearSweep(modest, 3, 12, 1, cell -> Optional.of(BigInteger.valueOf(3)));
    assertThat(sweep.advance(Oracle.work(1000))).isEqualTo(Attempt.State.FINISHED);
    Ledger greedy = new Ledger();
    new LinearSweep(greedy, 2, 12, 1, cell -> Optional.of(BigInteger.valueOf(32)))
        .advance(Oracle.work(50_000));
    assertThat(greedy.lower(Parameters.linear(2, 12, 6))).isEqualTo(16);
  }

  @Test
  void oneSeedAndAWorkLimitRepeatExactly() {
    assertThat(sweepOrigins()).isEqualTo(sweepOrigins()).isNotEmpty();
  }

  private static List<String> sweepOrigins() {
    Ledger ledger = new Ledger();
    new LinearSweep(ledger, 3, 16, 7, cell -> Optional.empty()).advance(Oracle.work(40_000));
    return ledger.witnesses().values().stream()
        .map(w -> ((LinearCode) w.code()).generator().toString())
        .toList();
  }

  /** The least number of dependent triples among n points, times the multiples of each. */
  private static int fewestWordsOfWeightThree(int q, int n, int k) {
    PointGroup space = PointGroup.trivial(q, n - k);
    Set<Integer> points =
        space.orbits(Oracle.trial(1)).stream().map(o -> o[0]).collect(Collectors.toSet());
    Set<Set<Integer>> dependent =
        Sets.combinations(points, 3).stream()
            .filter(triple -> space.matrix(Ints.toArray(triple)).rank() < 3)
            .collect(Collectors.toSet());
    return (q - 1)
        * Sets.combinations(points, n).stream()
            .mapToInt(columns -> (int) dependent.stream().filter(columns::containsAll).count())
            .min()
            .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"2,7,4", "2,6,2", "2,10,6", "3,7,4"})
  void fewestWordsAreThoseOfPlainEnumeration(int q, int n, int k) {
    int d = 3;
    Parameters cell = Parameters.linear(q, n, d);
    Ledger ledger = find(cell, k, Oracle.work(1_000_000));
    FewestWords.Result result =
        FewestWords.search(ledger, cell, k, 1, Oracle.work(80_000)).orElseThrow();
    LinearCode code = (LinearCode) result.witness().code();
    assertThat(List.of(code.n(), code.k())).containsExactly(n, k);
    assertThat(Oracle.wordsBelow(code, d)).isEmpty();
    assertThat(Oracle.wordsBelow(code, d + 1))
        .hasSize((int) result.count())
        .hasSize(fewestWordsOfWeightThree(q, n, k));
  }

  @Test
  void fewestWordsRefusesACodeThatIsTooLong() {
    Parameters cell = Parameters.linear(2, 300, 3);
    Ledger ledger = new Ledger();
    ledger.offer(cell, StartingPoints.best(cell, Oracle.work(1000)));
    assertThatThrownBy(() -> FewestWords.search(ledger, cell, 5, 1, Oracle.work(1000)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("256");
  }
}
