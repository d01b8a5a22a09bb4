package org.codewright.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.CheckDigitCode;
import org.codewright.code.Code;
import org.codewright.code.Isometry;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;
import org.codewright.code.Parameters;
import org.codewright.work.InputException;
import org.junit.jupiter.api.Test;

class WitnessCheckerTest {
  private static final int[] FIELDS = {2, 2, 2, 3, 4, 5, 9};

  private static int distanceByAllPairs(Code code) {
    List<Word> words = new ArrayList<>();
    code.forEachWord(words::add);
    int least = code.n() + 1;
    for (int i = 0; i < words.size(); i++) {
      for (int j = 0; j < i; j++) {
        least = Math.min(least, words.get(i).distance(words.get(j)));
      }
    }
    return least;
  }

  private static void assertDistanceIsExactly(Code code, int d) {
    WitnessChecker.check(Parameters.of(code.q(), code.n(), d), code);
    if (d <= code.n()) {
      assertThatThrownBy(() -> WitnessChecker.check(Parameters.of(code.q(), code.n(), d + 1), code))
          .isInstanceOf(Refutation.class);
    }
  }

  @Property(seed = "1", tries = 300)
  void eachCheckOfALinearCodeAgreesWithAllPairs(@ForAll long seed) {
    Random random = new Random(seed);
    int q = FIELDS[random.nextInt(FIELDS.length)];
    int k = 1 + random.nextInt(q == 2 ? 9 : q < 5 ? 5 : 3);
    int n = k + 1 + random.nextInt(q == 2 ? 14 : 5);
    LinearCode code =
        LinearCode.generatedBy(Matrix.generate(Field.of(q), k, n, (i, j) -> random.nextInt(q)));
    int d = distanceByAllPairs(code);
    assertDistanceIsExactly(code, d);
    List<Word> zero = List.of(Word.zero(q, n));
    for (int claim = d; claim <= Math.min(d + 1, 7) && code.k() > 0; claim++) {
      assertThat(new InformationSetCheck(code, claim).holds()).isEqualTo(claim == d);
      assertThat(new SphereCheck(code.parityCheck(), zero, zero, claim).holds())
          .isEqualTo(claim == d);
    }
  }

  @Property(seed = "2", tries = 300)
  void eachCheckOfOrbitsAgreesWithAllPairs(@ForAll long seed) {
    Random random = new Random(seed);
    int q = FIELDS[random.nextInt(FIELDS.length)];
    int n = 3 + random.nextInt(q == 2 ? 12 : 4);
    List<Word> kernel = random.nextBoolean() ? List.of(Word.generate(q, n, i -> 1)) : List.of();
    List<Isometry> group =
        random.nextBoolean()
            ? List.of(
                Isometry.permutation(q, IntStream.range(0, n).map(i -> (i + 1) % n).toArray()))
            : List.of();
    List<Word> seeds =
        IntStream.rangeClosed(0, random.nextInt(4))
            .mapToObj(i -> Word.generate(q, n, j -> random.nextInt(q)))
            .toList();
    OrbitCode code = OrbitCode.of(kernel, group, seeds);
    int d = distanceByAllPairs(code);
    assertDistanceIsExactly(code, d);
    Matrix parityCheck = Matrix.of(Field.of(q), n, kernel).echelon().nullSpace();
    for (int claim = d; claim <= Math.min(d + 1, 6) && d <= n; claim++) {
      assertThat(new PairCheck(code, claim).holds()).isEqualTo(claim == d);
      assertThat(new SphereCheck(parityCheck, code.cosets(), code.representatives(), claim).holds())
          .isEqualTo(claim == d);
    }
  }

  @Test
  void aCheckDigitGivesDistanceTwo() {
    CheckDigitCode code = new CheckDigitCode(6, 4, 1);
    assertDistanceIsExactly(code, distanceByAllPairs(code));
  }

  @Test
  void aCodeFromAnotherSpaceIsRefused() {
    OrbitCode code = OrbitCode.ofWords(List.of(Word.parse(2, "1100"), Word.parse(2, "0111")));
    for (Parameters wrong :
        List.of(
            Parameters.binary(5, 2),
            Parameters.of(3, 4, 2),
            Parameters.constantWeight(4, 2, 2),
            Parameters.linear(2, 4, 2))) {
      assertThatThrownBy(() -> WitnessChecker.check(wrong, code)).isInstanceOf(Refutation.class);
    }
  }

  @Property(seed = "3", tries = 100)
  void bothKindsOfMarksAgreeWithASet(@ForAll long seed) {
    Random random = new Random(seed);
    int bits = random.nextInt(12);
    int count = 1 + random.nextInt(300);
    for (Marks marks : List.of(new Marks.Bits(bits), new Marks.Hashed(count))) {
      Set<Long> expected = new HashSet<>();
      for (int i = 0; i < count; i++) {
        long syndrome = random.nextInt(1 << bits);
        assertThat(marks.contains(syndrome)).isEqualTo(expected.contains(syndrome));
        assertThat(marks.add(syndrome)).isEqualTo(expected.add(syndrome));
      }
    }
  }

  @Test
  void aConstantWeightCodeTooLargeToListIsRefusedAtOnce() {
    List<Word> swaps =
        IntStream.range(0, 50)
            .mapToObj(i -> Word.generate(2, 100, j -> j / 2 == i ? 1 : 0))
            .toList();
    OrbitCode code = OrbitCode.of(swaps, List.of(), List.of(Word.generate(2, 100, j -> j % 2)));
    assertThatThrownBy(() -> WitnessChecker.check(Parameters.constantWeight(100, 2, 50), code))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("limit");
  }
}
