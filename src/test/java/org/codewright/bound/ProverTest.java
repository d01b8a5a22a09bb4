package org.codewright.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.codewright.code.Parameters.binary;
import static org.codewright.code.Parameters.constantWeight;
import static org.codewright.code.Parameters.linear;
import static org.codewright.support.Combinatorics.power;

import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.codewright.algebra.Word;
import org.codewright.code.Parameters;
import org.codewright.code.Space;
import org.codewright.evidence.Kind;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;
import org.codewright.table.Cell;
import org.codewright.table.Published;
import org.codewright.table.Row;
import org.codewright.table.TableFolder;
import org.codewright.verify.ProofChecker;
import org.codewright.work.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No bound may fall below a code that exists, and the known bounds must be reached. */
class ProverTest {
  private static final Budget BUDGET = Budget.unlimited();
  private static final Prover PROVER = new Prover();
  private static final ProofChecker CHECKER = new ProofChecker();

  private static BigInteger checked(Proof proof) {
    CHECKER.check(proof);
    return proof.atMost();
  }

  @Test
  void everyBoundAllowsTheOptimumOfEverySmallSpace() {
    List<Space> spaces =
        new ArrayList<>(List.of(Space.hamming(3, 3), Space.hamming(4, 2), Space.hamming(6, 2)));
    for (int n = 1; n <= 6; n++) {
      spaces.add(Space.hamming(2, n));
      for (int w = 0; w <= n; w++) {
        spaces.add(Space.johnson(n, w));
      }
    }
    for (Space space : spaces) {
      List<Word> words = words(space);
      for (int d = 1; d <= space.n() + 1; d++) {
        Parameters cell = new Parameters(space, d, Parameters.Linearity.ANY);
        // Plain search is too slow at distance 2, where a greedy code is optimal in these spaces.
        BigInteger optimum = BigInteger.valueOf(largest(words, d, d <= 2 ? 1 : words.size()));
        Comparison comparison = Comparison.all(cell, PROVER, BUDGET);
        assertThat(comparison.lower()).as("%s", cell).isLessThanOrEqualTo(optimum);
        assertThat(comparison.bounds().values())
            .allSatisfy(proof -> assertThat(checked(proof)).isGreaterThanOrEqualTo(optimum));
        assertThat(checked(comparison.best())).as("%s", cell).isEqualTo(optimum);
      }
    }
  }

  private static List<Word> words(Space space) {
    int q = space.q();
    return IntStream.range(0, IntMath.pow(q, space.n()))
        .mapToObj(x -> Word.generate(q, space.n(), i -> x / IntMath.pow(q, i) % q))
        .filter(space::contains)
        .sorted(Comparator.comparingInt(word -> IntStream.of(word.symbols()).sum() % q))
        .toList();
  }

  /** The largest code among the words, trying so many of them as its first. */
  private static int largest(List<Word> words, int d, int tries) {
    int best = 0;
    for (int i = 0; i < Math.min(tries, words.size() - best); i++) {
      Word first = words.get(i);
      List<Word> rest = words.stream().skip(i).filter(word -> word.distance(first) >= d).toList();
      best = Math.max(best, 1 + largest(rest, d, tries));
    }
    return best;
  }

  @Test
  void noQuickBoundFallsBelowAPublishedCode() {
    int compared = 0;
    for (int n = 3; n <= 20; n++) {
      for (int d = 3; d <= n; d++) {
        List<Parameters> cells = new ArrayList<>();
        for (int q = 2; q <= 5; q++) {
          cells.add(Parameters.of(q, n, d));
        }
        for (int w = 0; w <= n / 2; w++) {
          cells.add(constantWeight(n, d, w));
        }
        for (Parameters cell : cells) {
          Optional<Published> published = Published.listed(new Cell.Size(cell));
          published.ifPresent(known -> assertAllow(cell, known.lower()));
          compared += published.isPresent() ? 1 : 0;
        }
      }
    }
    assertThat(compared).isGreaterThan(300);
  }

  private static void assertAllow(Parameters cell, BigInteger size) {
    assertThat(checked(PROVER.prove(cell, BUDGET))).as("%s", cell).isGreaterThanOrEqualTo(size);
    Comparison.formulas(cell)
        .bounds()
        .forEach(
            (name, proof) ->
                assertThat(proof.atMost()).as("%s", proof).isGreaterThanOrEqualTo(size));
  }

  @ParameterizedTest
  @CsvSource({"2,26,23", "3,16,14", "4,17,17"})
  void linearBoundsAllowThePublishedCodesAndCloseTheShortCells(int q, int longest, int closed) {
    for (int n = 1; n <= longest; n++) {
      for (int k = 1; k <= n; k++) {
        int d = Published.listed(new Cell.Distance(q, n, k)).orElseThrow().lower().intValue();
        assertThat(checked(PROVER.prove(linear(q, n, d), BUDGET)))
            .isGreaterThanOrEqualTo(power(q, k));
        if (n <= closed) {
          assertThat(checked(PROVER.prove(linear(q, n, d + 1), BUDGET)))
              .as("[%d,%d,%d]", n, k, d + 1)
              .isLessThan(power(q, k));
        }
      }
    }
  }

  @Test
  void noQuickBoundFallsBelowACodeInTheTables() {
    Path tables = Path.of("tables");
    for (TableFolder folder : TableFolder.within(tables)) {
      assertThat(folder.read().rows()).isNotEmpty();
      for (Row row : folder.read().rows()) {
        if (row.cell() instanceof Cell.Distance cell) {
          assertAllow(cell.at(row.lower().value().intValue()), cell.size());
        } else if (row.cell() instanceof Cell.Size cell) {
          assertAllow(cell.parameters(), row.lower().value());
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "8,3,20",
    "9,3,40",
    "12,3,256",
    "13,6,32",
    "16,6,256",
    "17,6,340",
    "21,4,43688",
    "24,8,4096",
    "60,3,18014398509481984"
  })
  void reachesTheKnownBinaryBounds(int n, int d, BigInteger atMost) {
    assertThat(checked(PROVER.prove(binary(n, d), BUDGET))).isEqualTo(atMost);
  }

  @Test
  void aLearntBoundSpreadsAndSaysWhatItRestsOn() {
    Prover prover = new Prover();
    assertThat(prover.prove(binary(11, 3), BUDGET).atMost()).isGreaterThan(BigInteger.valueOf(144));
    prover.learn(Proof.of(binary(10, 3), BigInteger.valueOf(72), Rule.LENGTHENING));
    Proof proof = prover.prove(binary(11, 3), BUDGET);
    assertThat(checked(proof)).isEqualTo(144);
    assertThat(proof.restsOn()).isEqualTo(Kind.EXHAUSTIVE);
    assertThat(Explanation.of(proof)).startsWith("A(11,3) <= 144 ").contains("classification");
  }

  @Test
  void anEndedBudgetStillGivesAProofAndSpoilsNothing() {
    Prover prover = new Prover();
    Budget ended = BUDGET.withWork(0);
    assertThat(checked(prover.strengthen(binary(13, 4), ended)))
        .isGreaterThan(BigInteger.valueOf(256));
    assertThat(checked(prover.prove(binary(13, 4), BUDGET))).isEqualTo(256);
  }

  @Test
  void oneWorkLimitGivesOneResult() {
    Supplier<Proof> run = () -> new Prover().prove(binary(14, 4), BUDGET.withWork(1500));
    assertThat(run.get())
        .usingRecursiveComparison()
        .comparingOnlyFields("claim", "rule", "data")
        .isEqualTo(run.get());
  }
}
