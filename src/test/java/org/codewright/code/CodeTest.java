package org.codewright.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.work.InputException;
import org.junit.jupiter.api.Test;

class CodeTest {
  private static List<Word> words(Code code) {
    List<Word> words = new ArrayList<>();
    code.forEachWord(words::add);
    return words;
  }

  @Property(seed = "1", tries = 200)
  void bothMatricesDescribeOneCodeWhicheverWasGiven(@ForAll long seed) {
    Random random = new Random(seed);
    int q = new int[] {2, 3, 4, 9}[random.nextInt(4)];
    int n = 1 + random.nextInt(q == 2 ? 9 : 4);
    Matrix rows =
        Matrix.generate(Field.of(q), random.nextInt(n + 2), n, (i, j) -> random.nextInt(q));
    for (LinearCode code : List.of(LinearCode.generatedBy(rows), LinearCode.checkedBy(rows))) {
      assertThat(code.generator().rank()).isEqualTo(code.k());
      assertThat(code.parityCheck().rank()).isEqualTo(n - code.k());
      assertThat(words(code))
          .doesNotHaveDuplicates()
          .hasSize(code.size().intValue())
          .allMatch(code::contains);
      Word message = Word.generate(q, code.k(), i -> random.nextInt(q));
      Word codeword = code.encode(message);
      assertThat(codeword).isEqualTo(code.generator().combine(message));
      assertThat(code.message(codeword)).isEqualTo(message);
      Word received = Word.generate(q, n, i -> random.nextInt(q));
      assertThat(code.syndrome(received)).isEqualTo(code.parityCheck().times(received));
      assertThat(code.dual().generator().rows()).allMatch(row -> row.dot(codeword) == 0);
      assertThat(code.dual().k()).isEqualTo(n - code.k());
    }
  }

  @Property(seed = "2", tries = 200)
  void packedWordsAgreeWithTheirSymbols(@ForAll long seed) {
    Random random = new Random(seed);
    int q = new int[] {2, 3, 10, 256}[random.nextInt(4)];
    int n = 1 + random.nextInt(140);
    int[] a = random.ints(n, 0, q).toArray();
    int[] b = random.ints(n, 0, q).toArray();
    System.arraycopy(a, 0, b, 0, random.nextInt(n));
    int differences = 0;
    for (int i = 0; i < n; i++) {
      differences += a[i] == b[i] ? 0 : 1;
    }
    Word word = Word.of(q, a);
    assertThat(word.distance(Word.of(q, b))).isEqualTo(differences);
    assertThat(Integer.signum(word.compareTo(Word.of(q, b))))
        .isEqualTo(Integer.signum(Arrays.compare(a, b)));
    assertThat(Word.parse(q, word.toString()).symbols()).isEqualTo(a);
  }

  @Test
  void orbitsAreClosedUnderTheKernelAndTheGroup() {
    Isometry rotation = Isometry.permutation(2, 1, 2, 3, 4, 5, 6, 0);
    OrbitCode hamming =
        OrbitCode.of(
            List.of(Word.parse(2, "1111111")),
            List.of(rotation),
            List.of(Word.zero(2, 7), Word.parse(2, "1101000"), Word.parse(2, "0110100")));
    assertThat(hamming.representatives()).hasSize(2);
    assertThat(words(hamming))
        .containsExactlyInAnyOrderElementsOf(
            words(
                LinearCode.generatedBy(
                    Matrix.parse(2, "1101000", "0110100", "0011010", "0001101"))));
  }

  @Test
  void aGroupThatMovesTheKernelIsRefused() {
    assertThatThrownBy(
            () ->
                OrbitCode.of(
                    List.of(Word.parse(2, "110")),
                    List.of(Isometry.permutation(2, 1, 2, 0)),
                    List.of(Word.zero(2, 3))))
        .isInstanceOf(InputException.class);
    Isometry notAffine = Isometry.of(5, new int[] {0, 1}, (i, s) -> s == 2 ? 3 : s == 3 ? 2 : s);
    assertThatThrownBy(
            () ->
                OrbitCode.of(
                    List.of(Word.of(5, 1, 1)), List.of(notAffine), List.of(Word.zero(5, 2))))
        .isInstanceOf(InputException.class);
  }
}
