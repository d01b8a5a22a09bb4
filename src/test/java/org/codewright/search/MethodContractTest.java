package org.codewright.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.codewright.algebra.Word;
import org.codewright.code.Parameters;
import org.codewright.format.CodeFile;
import org.codewright.work.Budget;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What every method must do, held against brute force. */
class MethodContractTest {
  private static final List<Strategy> METHODS =
      List.of(Strategy.EXHAUSTIVE, Strategy.CP_SAT, Strategy.CLIQUE);

  static Stream<Arguments> smallCells() {
    List<Parameters> cells = new ArrayList<>();
    for (int n = 1; n <= 6; n++) {
      for (int d = n == 6 ? 3 : 2; d <= n; d++) {
        cells.add(Parameters.binary(n, d));
        cells.add(Parameters.linear(2, n, d));
      }
    }
    cells.addAll(
        List.of(
            Parameters.binary(3, 1),
            Parameters.binary(3, 4),
            Parameters.binary(7, 4),
            Parameters.of(3, 4, 3),
            Parameters.of(3, 3, 2),
            Parameters.of(6, 2, 2),
            Parameters.linear(3, 4, 3),
            Parameters.linear(4, 4, 3),
            Parameters.constantWeight(7, 4, 3),
            Parameters.constantWeight(8, 6, 4),
            Parameters.constantWeight(6, 3, 2)));
    return METHODS.stream()
        .flatMap(method -> cells.stream().map(cell -> Arguments.of(method, cell)));
  }

  static List<Strategy> methods() {
    return METHODS;
  }

  @ParameterizedTest
  @MethodSource("smallCells")
  void findsTheLargestCodeAndNeverRulesItOut(Strategy method, Parameters cell) {
    BigInteger largest = BigInteger.valueOf(bruteForce(cell));
    Incumbent incumbent = new Incumbent(Question.exists(cell, largest), new Ledger());
    work(method, incumbent, 1, 20_000_000);
    assertThat(incumbent.lower()).isEqualTo(largest);
    assertThat(incumbent.upper()).isGreaterThanOrEqualTo(largest);
  }

  @ParameterizedTest
  @MethodSource("smallCells")
  void neverFindsMoreAndIfCompleteProvesIt(Strategy method, Parameters cell) {
    BigInteger largest = BigInteger.valueOf(bruteForce(cell));
    Incumbent incumbent = new Incumbent(Question.largest(cell), new Ledger());
    work(method, incumbent, 1, method == Strategy.CLIQUE ? 10_000 : 20_000_000);
    assertThat(incumbent.lower()).isLessThanOrEqualTo(largest);
    assertThat(incumbent.upper()).isGreaterThanOrEqualTo(largest);
    if (method != Strategy.CLIQUE) {
      assertThat(incumbent.upper()).isEqualTo(largest);
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void runningOutOfWorkProvesNothing(Strategy method) {
    Incumbent incumbent =
        new Incumbent(
            Question.exists(Parameters.binary(11, 3), BigInteger.valueOf(144)), new Ledger());
    work(method, incumbent, 1, 50_000);
    assertThat(incumbent.upper()).isGreaterThanOrEqualTo(BigInteger.valueOf(144));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void oneSeedAndAWorkLimitRepeatExactly(Strategy method) {
    List<Optional<String>> codes = new ArrayList<>();
    for (int run = 0; run < 2; run++) {
      Incumbent incumbent = new Incumbent(Question.largest(Parameters.binary(8, 3)), new Ledger());
      work(method, incumbent, 7, 300_000);
      codes.add(incumbent.witness().map(CodeFile::print));
    }
    assertThat(codes.get(0)).isPresent().isEqualTo(codes.get(1));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void refusesWhatItCannotHold(Strategy method) {
    Parameters cell = Parameters.binary(300, 3);
    assertThat(method.method(cell).refusal(cell)).isPresent();
  }

  private static void work(Strategy method, Incumbent incumbent, long seed, long units) {
    Budget budget = Budget.unlimited().withThreads(1).withWork(units).until(incumbent::settled);
    Attempt attempt = method.method(incumbent.parameters()).start(incumbent, seed);
    Attempt.State state = Attempt.State.PAUSED;
    while (state == Attempt.State.PAUSED && !budget.expired()) {
      state = attempt.advance(budget);
    }
  }

  private static int bruteForce(Parameters cell) {
    List<Word> words = new ArrayList<>();
    for (List<Integer> symbols :
        Lists.cartesianProduct(
            Collections.nCopies(cell.n(), IntStream.range(0, cell.q()).boxed().toList()))) {
      Word word = Word.of(cell.q(), Ints.toArray(symbols));
      if (cell.space().contains(word)) {
        words.add(word);
      }
    }
    Word first = words.get(0);
    List<Word> rest = words.stream().filter(word -> word.distance(first) >= cell.d()).toList();
    return cell.isLinear()
        ? largestSpan(List.of(first), rest, cell)
        : 1 + largestSet(rest, cell.d(), 0);
  }

  /** The most of the candidates that keep the distance, if that is more than the floor. */
  private static int largestSet(List<Word> candidates, int d, int floor) {
    int best = Math.max(0, floor);
    for (int i = 0; candidates.size() - i > best; i++) {
      Word word = candidates.get(i);
      List<Word> rest =
          candidates.subList(i, candidates.size()).stream()
              .filter(other -> other.distance(word) >= d)
              .toList();
      best = Math.max(best, 1 + largestSet(rest, d, best - 1));
    }
    return best;
  }

  private static int largestSpan(List<Word> code, List<Word> candidates, Parameters cell) {
    int best = code.size();
    for (int i = 0; candidates.size() - i + code.size() > best; i++) {
      List<Word> larger = new ArrayList<>();
      for (int factor = 0; factor < cell.q(); factor++) {
        for (Word word : code) {
          larger.add(word.plusMultiple(factor, candidates.get(i)));
        }
      }
      List<Word> rest =
          candidates.subList(i, candidates.size()).stream()
              .filter(other -> larger.stream().allMatch(word -> word.distance(other) >= cell.d()))
              .toList();
      best = Math.max(best, largestSpan(larger, rest, cell));
    }
    return best;
  }
}
