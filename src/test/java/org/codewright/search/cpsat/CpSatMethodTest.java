package org.codewright.search.cpsat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.ortools.sat.CpModel;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.codewright.algebra.Word;
import org.codewright.clique.CliqueSolver;
import org.codewright.clique.Graph;
import org.codewright.code.LinearCode;
import org.codewright.code.Parameters;
import org.codewright.evidence.Rule;
import org.codewright.search.Incumbent;
import org.codewright.search.Ledger;
import org.codewright.search.Question;
import org.codewright.verify.WitnessChecker;
import org.codewright.work.Budget;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CpSatMethodTest {
  private static final Budget ONE_THREAD = Budget.unlimited().withThreads(1);

  @BeforeAll
  static void load() {
    assertThat(CpSat.load()).isEmpty();
  }

  private static Incumbent run(Question question, long work) {
    Incumbent incumbent = new Incumbent(question, new Ledger());
    new CpSatMethod().start(incumbent, 1).advance(ONE_THREAD.withWork(work));
    return incumbent;
  }

  private static List<Parameters> smallCells() {
    List<Parameters> cells = new ArrayList<>();
    for (int n = 1; n <= 7; n++) {
      for (int d = 1; d <= n + 1; d++) {
        for (int q = 2; q <= 6 && Math.pow(q, n) <= 81; q++) {
          cells.add(Parameters.of(q, n, d));
        }
        for (int w = n % 2; w <= n; w += 2) {
          cells.add(Parameters.constantWeight(n, d, w));
        }
      }
    }
    return cells;
  }

  @Test
  void anticodesCoverExactlyTheClosePairs() {
    for (Parameters cell : smallCells()) {
      Packing packing = Packing.of(cell);
      List<Word> words = packing.words();
      boolean[][] covered = new boolean[words.size()][words.size()];
      for (int[] anticode : packing.anticodes()) {
        for (int u : anticode) {
          for (int v : anticode) {
            covered[u][v] = true;
          }
        }
      }
      int wrong = 0;
      for (int u = 0; u < words.size(); u++) {
        for (int v = 0; v < u; v++) {
          wrong += covered[u][v] == (words.get(u).distance(words.get(v)) < cell.d()) ? 0 : 1;
        }
      }
      assertThat(wrong).as("%s", cell).isZero();
    }
  }

  @Test
  void agreesWithACliqueSearchOnAllWords() {
    for (Parameters cell : smallCells()) {
      List<Word> words = new ArrayList<>();
      for (int i = 0; i < Math.pow(cell.q(), cell.n()); i++) {
        int index = i;
        words.add(
            Word.generate(cell.q(), cell.n(), j -> index / (int) Math.pow(cell.q(), j) % cell.q()));
      }
      words.removeIf(word -> !cell.space().contains(word));
      Graph graph =
          Graph.of(
              words.stream().mapToInt(word -> 1).toArray(),
              (u, v) -> words.get(u).distance(words.get(v)) >= cell.d());
      long expected = CliqueSolver.solve(graph, 0, ONE_THREAD).best().orElseThrow().weight();
      Incumbent result = run(Question.largest(cell), 10_000_000);
      assertThat(result.lower()).as("%s", cell).isEqualTo(result.upper()).isEqualTo(expected);
    }
  }

  @Test
  void findsTheCodeOfFortyWordsTheSameWayEachTime() {
    Question question = Question.exists(Parameters.binary(9, 3), BigInteger.valueOf(40));
    Incumbent first = run(question, 20_000_000);
    assertThat(first.lower()).isEqualTo(40);
    assertThat(run(question, 20_000_000).witness().orElseThrow().origin())
        .isEqualTo(first.witness().orElseThrow().origin());
  }

  @Test
  void aSearchThatRunsOutProvesNothing() {
    Incumbent result = run(Question.largest(Parameters.binary(10, 3)), 250_000);
    assertThat(result.lower()).isGreaterThan(BigInteger.ONE);
    assertThat(result.ledger().proofs()).isEmpty();
  }

  @Test
  void decidesLinearCodes() {
    Parameters hamming = Parameters.linear(2, 12, 3);
    assertThat(run(Question.exists(hamming, BigInteger.valueOf(256)), 10_000_000).lower())
        .isEqualTo(256);
    Parameters absent = Parameters.linear(2, 7, 5);
    Incumbent result = run(Question.exists(absent, BigInteger.valueOf(16)), 10_000_000);
    assertThat(result.upper()).isEqualTo(8);
    assertThat(result.ledger().proof(absent).orElseThrow().rule()).isEqualTo(Rule.CP_SAT);
  }

  /** Hamming codes, the hexacode and others whose greatest dimension is classical. */
  @ParameterizedTest
  @CsvSource({
    "2,7,3,4", "2,8,4,4", "2,8,5,2", "2,5,2,4", "3,4,3,2", "3,6,4,2", "4,6,4,3", "5,4,3,2"
  })
  void bothLinearModelsReachTheGreatestDimensionAndNoMore(int q, int n, int d, int k) {
    Parameters cell = Parameters.linear(q, n, d);
    for (LinearModel model :
        List.of(new MultiplicityModel(cell, k), new SystematicModel(cell, k))) {
      List<LinearCode> codes = new ArrayList<>();
      CpSat.solve(
          model.model(), 1, ONE_THREAD, s -> codes.add(LinearCode.generatedBy(model.generator(s))));
      assertThat(codes.get(0).k()).isEqualTo(k);
      WitnessChecker.check(cell, codes.get(0));
    }
    for (LinearModel model :
        List.of(new MultiplicityModel(cell, k + 1), new SystematicModel(cell, k + 1))) {
      assertThat(CpSat.solve(model.model(), 1, ONE_THREAD, solution -> {}))
          .isEqualTo(CpSat.Verdict.INFEASIBLE);
    }
  }

  @Test
  void aFailureOfTheListenerReachesTheCaller() {
    CpModel model = new CpModel();
    model.maximize(model.newBoolVar(""));
    assertThatThrownBy(
            () ->
                CpSat.solve(
                    model,
                    1,
                    ONE_THREAD,
                    solution -> {
                      throw new ArithmeticException();
                    }))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void refusesWhatItCannotHold() {
    CpSatMethod method = new CpSatMethod();
    assertThat(method.refusal(Parameters.binary(1 << 24, 3)).orElseThrow()).contains("65,536");
    assertThat(method.refusal(Parameters.binary(16, 7)).orElseThrow()).contains("entries");
    assertThat(method.refusal(Parameters.linear(2, 300, 3)).orElseThrow()).contains("256");
  }
}
