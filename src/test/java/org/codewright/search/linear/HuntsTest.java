package org.codewright.search.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.codewright.algebra.Matrix;
import org.codewright.code.LinearCode;
import org.codewright.code.Parameters;
import org.codewright.evidence.Operation;
import org.codewright.evidence.Origin;
import org.codewright.verify.WitnessChecker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each technique alone finds an optimal code, and its claims hold without the stock's check. */
class HuntsTest {
  private static void assertGenuine(Find find) {
    Shape shape = find.shape();
    assertThat(find.code().k()).isGreaterThanOrEqualTo(shape.k());
    WitnessChecker.check(Parameters.linear(shape.q(), shape.n(), shape.d()), find.code());
  }

  private static Find assertFinds(Hunt hunt, Shape goal) {
    assertThat(hunt.share(goal)).isPositive();
    Find find =
        IntStream.range(0, 2000)
            .mapToObj(seed -> hunt.attempt(goal, Oracle.trial(seed)))
            .flatMap(Optional::stream)
            .findFirst()
            .orElseThrow();
    assertThat(find.shape().implies(goal)).isTrue();
    assertGenuine(find);
    return find;
  }

  private static Stock emptyStock(int q, int maxLength) {
    return new Stock(q, maxLength, shape -> true);
  }

  private static Stock withCyclicCodes(int q, int maxLength, int... lengths) {
    Stock stock = emptyStock(q, maxLength);
    for (int n : lengths) {
      for (int a : Binomial.constants(q, n)) {
        CyclicFamily family = new CyclicFamily(Binomial.of(q, n, a), stock);
        while (family.advance(Oracle.trial(1))) {}
      }
    }
    return stock;
  }

  private static Operation operation(Find find) {
    return ((Origin.Derived) find.witness().origin()).operation();
  }

  @ParameterizedTest
  @CsvSource({
    "2,24,12,8",
    "2,28,10,10",
    "2,70,7,32",
    "3,12,6,6",
    "3,20,10,6",
    "4,18,9,8",
    "5,12,6,6",
    "9,10,5,6"
  })
  void invariantCodes(int q, int n, int k, int d) {
    assertFinds(InvariantHunt.quasiTwisted(emptyStock(q, n)), new Shape(q, n, k, d));
  }

  @ParameterizedTest
  @CsvSource({"2,24,12,8", "2,32,16,8", "3,12,6,6", "4,12,6,6"})
  void codesWithLargerGroups(int q, int n, int k, int d) {
    assertFinds(InvariantHunt.withLargerGroups(emptyStock(q, n)), new Shape(q, n, k, d));
  }

  @ParameterizedTest
  @CsvSource({"2,21,24,12,8", "3,8,12,6,6", "4,9,12,6,6"})
  void codesThatInheritAGroup(int q, int parentLength, int n, int k, int d) {
    Stock stock = withCyclicCodes(q, n, parentLength);
    new Closure(stock).step(Oracle.trial(1));
    assertThat(stock.dimension(n, d)).isLessThan(k);
    assertFinds(InvariantHunt.nearKnownCodes(stock), new Shape(q, n, k, d));
  }

  @ParameterizedTest
  @CsvSource({"2,24,7,10", "2,40,5,20", "3,20,5,12", "4,17,4,12", "7,16,3,12"})
  void orbitsOfGeneratorColumns(int q, int n, int k, int d) {
    assertFinds(new GeneratorOrbitHunt(), new Shape(q, n, k, d));
  }

  @ParameterizedTest
  @CsvSource({"2,23,14,5", "2,24,12,8", "3,20,15,4", "4,17,13,4", "5,12,8,4"})
  void orbitsOfParityCheckColumns(int q, int n, int k, int d) {
    assertFinds(new ParityOrbitHunt(), new Shape(q, n, k, d));
  }

  @ParameterizedTest
  @CsvSource({"2,17,9,5", "3,10,5,5"})
  void shortenedCyclicCodes(int q, int n, int k, int d) {
    assertFinds(new ShortenedCyclicHunt(), new Shape(q, n, k, d));
  }

  @Test
  void concatenation() {
    Find find = assertFinds(new ConcatenationHunt(emptyStock(2, 18)), new Shape(2, 18, 4, 8));
    assertThat(operation(find)).isEqualTo(Operation.CONCATENATE);
  }

  @Test
  void goppaCodes() {
    Stock stock = emptyStock(2, 33);
    for (int seed = 0; seed < 3; seed++) {
      new GoppaHunt(stock).attempt(new Shape(2, 32, 17, 7), Oracle.trial(seed));
    }
    assertThat(stock.dimension(32, 7)).isEqualTo(17);
    assertGenuine(stock.best(32, 7));
  }

  @ParameterizedTest
  @CsvSource({
    "2,23,12,7",
    "2,31,11,11",
    "3,11,6,5",
    "3,10,6,4",
    "4,17,4,12",
    "4,21,18,3",
    "8,9,4,6"
  })
  void constacyclicCodes(int q, int n, int k, int d) {
    Stock stock = withCyclicCodes(q, n, n);
    assertThat(stock.dimension(n, d)).isEqualTo(k);
    assertGenuine(stock.best(n, d));
  }

  @Test
  void constructionsXAndXxOnCyclicCodes() {
    Stock stock = withCyclicCodes(2, 44, 7, 15, 31);
    // [31,21,5] has the subcode [31,16,7]; [31,11,11] has [31,6,15] and [31,10,12].
    assertThat(stock.dimension(37, 7)).isEqualTo(21);
    assertThat(stock.dimension(42, 16)).isGreaterThanOrEqualTo(9);
    for (int n = 32; n <= 44; n++) {
      for (int d = 2; d <= n; d++) {
        assertGenuine(stock.best(n, d));
      }
    }
  }

  @Test
  void constructionY1MakesAnOptimalCodeFromTheGolayCode() {
    Find golay = withCyclicCodes(2, 24, 23).best(23, 7);
    Find shortened = Closure.constructionY1(golay, Oracle.trial(1)).orElseThrow();
    assertThat(shortened.shape()).isEqualTo(new Shape(2, 16, 5, 8));
    assertGenuine(shortened);
  }

  @Test
  void sumsAloneMakeTheReedMullerCodes() {
    Stock stock = emptyStock(2, 32);
    Closure closure = new Closure(stock);
    IntStream.range(0, 500).forEach(seed -> closure.step(Oracle.trial(seed)));
    assertThat(List.of(4, 8, 16).stream().map(d -> stock.dimension(32, d)))
        .containsExactly(26, 16, 6);
    assertGenuine(stock.best(32, 8));
  }

  @ParameterizedTest
  @CsvSource({"2,15,12,4,6", "2,15,18,5,8", "3,13,9,3,6", "4,17,12,4,7"})
  void alterationsBeatPlainPuncturingAndPadding(int q, int parentLength, int n, int k, int d) {
    Stock stock = withCyclicCodes(q, 24, parentLength);
    assertFinds(new AlterationHunt(stock), new Shape(q, n, k, d));
  }

  @Test
  void theStockLowersAnOverstatedDistance() {
    Matrix hamming = Matrix.parse(2, "1000110", "0100011", "0010111", "0001101");
    Stock stock = emptyStock(2, 8);
    Trial trial = Oracle.trial(1);
    assertThat(stock.offer(Find.of(trial.witness(hamming, "forged"), 5), trial)).isTrue();
    assertThat(stock.dimension(7, 3)).isEqualTo(4);
    assertThat(stock.dimension(7, 5)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"2", "3"})
  void aCodeGivesWhatItsShapeImplies(int q) {
    SplittableRandom random = new SplittableRandom(q);
    for (int round = 0; round < 6; round++) {
      LinearCode code =
          LinearCode.generatedBy(
              Matrix.generate(Packing.of(q).field, 4, 13, (i, j) -> random.nextInt(q)));
      Find find =
          Find.of(Oracle.trial(1).witness(code.generator(), "random"), Oracle.distance(code));
      for (int n = 1; n <= 15; n++) {
        for (int d = 1; d <= n; d++) {
          if (find.shape().dimensionAt(n, d) > 0) {
            assertGenuine(find.at(n, d));
            assertGenuine(find.randomlyAt(n, d, Oracle.trial(n)));
          }
        }
      }
    }
  }
}
