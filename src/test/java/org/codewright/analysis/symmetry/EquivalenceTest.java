package org.codewright.analysis.symmetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.codewright.analysis.symmetry.Equivalence.ISOMETRY;
import static org.codewright.analysis.symmetry.Equivalence.MONOMIAL;
import static org.codewright.analysis.symmetry.Equivalence.PERMUTATION;
import static org.codewright.analysis.symmetry.Equivalence.SEMILINEAR;
import static org.codewright.analysis.symmetry.RandomCodes.image;
import static org.codewright.analysis.symmetry.RandomCodes.list;

import com.google.common.collect.Collections2;
import com.google.common.collect.Lists;
import com.google.common.math.BigIntegerMath;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.code.Isometry;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;
import org.codewright.work.Budget;
import org.codewright.work.InputException;
import org.junit.jupiter.api.Test;

class EquivalenceTest {
  private final RandomCodes random = new RandomCodes(1);

  private static Symmetry symmetry(Equivalence kind, Code code) {
    return kind.symmetry(code, Budget.unlimited()).orElseThrow();
  }

  /** The cyclic code with the polynomial, extended so that the symbols of each word add up to 0. */
  private static LinearCode extendedCyclic(int q, int n, String polynomial) {
    Field field = Field.of(q);
    int sum = polynomial.chars().map(c -> c - '0').reduce(0, field::add);
    int k = n + 1 - polynomial.length();
    String[] rows = new String[k];
    for (int i = 0; i < k; i++) {
      rows[i] = "0".repeat(i) + polynomial + "0".repeat(k - 1 - i) + field.negate(sum);
    }
    return LinearCode.generatedBy(Matrix.parse(q, rows));
  }

  @Test
  void classicalGroupsHaveTheirOrders() {
    LinearCode hamming = LinearCode.checkedBy(Matrix.parse(2, "0001111", "0110011", "1010101"));
    assertThat(symmetry(PERMUTATION, hamming).order()).isEqualTo(168);
    assertThat(symmetry(ISOMETRY, hamming).order()).isEqualTo(168 * 16);
    assertThat(symmetry(ISOMETRY, OrbitCode.ofWords(list(hamming))).order()).isEqualTo(168 * 16);
    LinearCode golay = extendedCyclic(2, 23, "110001110101");
    assertThat(symmetry(PERMUTATION, golay).order()).isEqualTo(244823040);
    assertThat(symmetry(MONOMIAL, extendedCyclic(3, 11, "201211")).order()).isEqualTo(190080);
    LinearCode hexacode = LinearCode.generatedBy(Matrix.parse(4, "100122", "010212", "001221"));
    assertThat(symmetry(MONOMIAL, hexacode).order()).isEqualTo(1080);
    assertThat(symmetry(SEMILINEAR, hexacode).order()).isEqualTo(2160);
    LinearCode repetition = LinearCode.generatedBy(Matrix.parse(2, "1".repeat(500)));
    assertThat(symmetry(PERMUTATION, repetition).order()).isEqualTo(BigIntegerMath.factorial(500));
  }

  @Test
  void groupsAreThoseThatTryingEveryMapFinds() {
    for (int[] shape : new int[][] {{2, 4}, {3, 3}, {4, 2}}) {
      for (Equivalence kind : List.of(PERMUTATION, ISOMETRY)) {
        List<Isometry> all = allMaps(kind, shape[0], shape[1]);
        for (int trial = 0; trial < 8; trial++) {
          checkGroup(kind, random.words(shape[0], shape[1], random.between(1, 9)), all);
          checkGroup(kind, random.linear(shape[0], shape[1], random.between(0, 3)), all);
        }
      }
    }
    for (int[] shape : new int[][] {{2, 6}, {3, 4}, {4, 3}, {5, 3}}) {
      for (Equivalence kind : List.of(PERMUTATION, MONOMIAL, SEMILINEAR)) {
        List<Isometry> all = allMaps(kind, shape[0], shape[1]);
        for (int rows = 0; rows <= shape[1]; rows++) {
          checkGroup(kind, random.linear(shape[0], shape[1], rows), all);
        }
      }
    }
  }

  private static void checkGroup(Equivalence kind, Code code, List<Isometry> all) {
    Set<Word> words = new HashSet<>(list(code));
    Set<Isometry> expected = new HashSet<>(all);
    expected.removeIf(map -> !words.stream().map(map::apply).allMatch(words::contains));
    Symmetry symmetry = symmetry(kind, code);
    List<Isometry> queue = new ArrayList<>(List.of(Isometry.identity(code.q(), code.n())));
    Set<Isometry> generated = new HashSet<>(queue);
    for (int i = 0; i < queue.size(); i++) {
      symmetry.generators().stream()
          .map(queue.get(i)::then)
          .filter(generated::add)
          .forEach(queue::add);
    }
    assertThat(generated).as("%s of %s", kind, words).isEqualTo(expected);
    assertThat(symmetry.order()).isEqualTo(BigInteger.valueOf(expected.size()));
  }

  private static List<Isometry> allMaps(Equivalence kind, int q, int n) {
    Field field = Field.of(q);
    List<Integer> symbols = IntStream.range(0, q).boxed().toList();
    List<Isometry> maps = new ArrayList<>();
    for (int power = 1; power < (kind == SEMILINEAR ? q : 2); power *= field.characteristic()) {
      int exponent = power;
      List<List<Integer>> local =
          kind == ISOMETRY
              ? List.copyOf(Collections2.permutations(symbols))
              : IntStream.range(1, kind == PERMUTATION ? 2 : q)
                  .mapToObj(
                      a ->
                          symbols.stream()
                              .map(s -> field.multiply(a, field.power(s, exponent)))
                              .toList())
                  .toList();
      for (List<Integer> targets :
          Collections2.permutations(IntStream.range(0, n).boxed().toList())) {
        for (List<List<Integer>> each : Lists.cartesianProduct(Collections.nCopies(n, local))) {
          maps.add(Isometry.of(q, Ints.toArray(targets), (i, s) -> each.get(i).get(s)));
        }
      }
    }
    return maps;
  }

  @Test
  void randomMapsKeepTheCanonicalFormAndAreFoundAgain() {
    for (int trial = 0; trial < 60; trial++) {
      int q = random.between(2, 6);
      Code code = random.symmetric(q, random.between(1, q == 2 ? 12 : 4));
      checkInvariance(trial % 3 == 0 ? PERMUTATION : ISOMETRY, code);
    }
    for (int q : new int[] {2, 3, 4, 5, 8, 9}) {
      for (int trial = 0; trial < 12; trial++) {
        int n = random.between(1, q == 2 ? 12 : q < 5 ? 6 : 4);
        Code code = random.linear(q, n, random.between(0, n - 1));
        checkInvariance(List.of(PERMUTATION, MONOMIAL, SEMILINEAR).get(trial % 3), code);
      }
    }
  }

  private void checkInvariance(Equivalence kind, Code code) {
    Code moved = image(code, random.map(kind, code.q(), code.n()));
    assertThat(list(canonicalForm(kind, moved))).isEqualTo(list(canonicalForm(kind, code)));
    assertThat(kind.compare(code, moved, Budget.unlimited()))
        .isInstanceOfSatisfying(
            Comparison.Equivalent.class,
            found -> assertThat(list(image(code, found.map()))).isEqualTo(list(moved)));
  }

  @Test
  void aTranslateOfALinearCodeIsIsometricToIt() {
    LinearCode code = random.linear(3, 6, 3);
    Code moved = image(OrbitCode.ofWords(list(code)), random.map(ISOMETRY, 3, 6));
    assertThat(ISOMETRY.compare(code, moved, Budget.unlimited()))
        .isInstanceOf(Comparison.Equivalent.class);
    assertThatThrownBy(() -> MONOMIAL.compare(code, moved, Budget.unlimited()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("for linear codes");
  }

  @Test
  void equalWeightsDoNotMakeCodesEquivalent() {
    LinearCode first = LinearCode.generatedBy(Matrix.parse(2, "110000", "001100", "000011"));
    LinearCode second = LinearCode.generatedBy(Matrix.parse(2, "110000", "101000", "111111"));
    for (Equivalence kind : Equivalence.values()) {
      assertThat(kind.compare(first, second, Budget.unlimited()))
          .isInstanceOf(Comparison.Inequivalent.class);
    }
  }

  @Test
  void anEndedBudgetDecidesNothingAndHugeCodesAreRefused() {
    LinearCode code = random.linear(2, 60, 30);
    assertThat(PERMUTATION.compare(code, code, Budget.unlimited().withWork(100)))
        .isInstanceOf(Comparison.Undecided.class);
    assertThatThrownBy(() -> symmetry(PERMUTATION, random.linear(2, 100, 50)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("out of reach");
  }

  private static Code canonicalForm(Equivalence kind, Code code) {
    return kind.image(code, kind.symmetry(code, Budget.unlimited()).orElseThrow().toCanonical());
  }
}
