package org.codewright.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.code.Cosets;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;
import org.codewright.work.Budget;
import org.junit.jupiter.api.Test;

class CodeWriterTest {
  /** The forms that say by themselves what their rows are, and over which alphabet. */
  private static final Set<Form> COMPLETE =
      Set.of(Form.GAP, Form.MAGMA, Form.SAGE, Form.MATLAB, Form.NUMPY, Form.LATEX, Form.JSON);

  private final Random random = new Random(2);

  private static Code read(String text, Hints hints) {
    try {
      return CodeReader.read(new TextInput("export", text), Optional.empty(), hints)
          .witness()
          .code();
    } catch (RuntimeException e) {
      throw new AssertionError(text, e);
    }
  }

  private LinearCode randomLinear(int q) {
    int n = 1 + random.nextInt(random.nextInt(8) == 0 ? 70 : 6);
    return LinearCode.generatedBy(
        Matrix.generate(
            Field.of(q), random.nextInt(Math.min(n, 8) + 1), n, (i, j) -> random.nextInt(q)));
  }

  @Test
  void linearCodesComeBackInTheirOwnBasis() {
    for (int round = 0; round < 96; round++) {
      int q = List.of(2, 2, 2, 3, 4, 5, 8, 9, 11, 16, 251, 256).get(round % 12);
      LinearCode code = randomLinear(q);
      for (Form form : COMPLETE) {
        CodeWriter writer = CodeWriter.of(code);
        String text = writer.text(form);
        assertThat(((LinearCode) read(text, Hints.NONE)).generator())
            .as(text)
            .isEqualTo(code.generator());
        text = writer.only(Meaning.PARITY_CHECK).text(form);
        assertThat(((LinearCode) read(text, Hints.NONE)).parityCheck())
            .as(text)
            .isEqualTo(code.parityCheck());
      }
      for (Form form :
          code.k() == 0
              ? List.of(Form.CSV, Form.MTX)
              : List.of(Form.CSV, Form.MTX, Form.GENERATOR)) {
        String text = CodeWriter.of(code).text(form);
        Hints hints = form == Form.MTX ? Hints.NONE : Hints.NONE.withQ(q);
        assertThat(((LinearCode) read(text, hints.as(Meaning.GENERATOR))).generator())
            .as(text)
            .isEqualTo(code.generator());
      }
      if (q == 2) {
        String text = CodeWriter.of(code).text(Form.ALIST);
        assertThat(((LinearCode) read(text, Hints.NONE)).parityCheck())
            .as(text)
            .isEqualTo(code.parityCheck());
      }
    }
  }

  @Test
  void wordsComeBackInTheirOrder() {
    for (int round = 0; round < 96; round++) {
      int q = List.of(2, 2, 3, 4, 6, 10, 12, 13).get(round % 8);
      int n = 1 + random.nextInt(7);
      List<Word> words =
          Stream.generate(() -> Word.generate(q, n, i -> random.nextInt(q)))
              .limit(1 + random.nextInt(9))
              .distinct()
              .toList();
      CodeWriter writer = CodeWriter.of(OrbitCode.ofWords(words)).only(Meaning.WORDS);
      for (Form form : Form.values()) {
        if (!Set.of(Form.GENERATOR, Form.PARITY_CHECK, Form.ALIST).contains(form)) {
          String text = writer.text(form);
          Hints hints =
              COMPLETE.contains(form) ? Hints.NONE : Hints.NONE.withQ(q).as(Meaning.WORDS);
          assertThat(Cosets.words(read(text, hints))).as(text).isEqualTo(words);
        }
      }
    }
  }

  @Test
  void aListOfWordsHasMatricesOnlyIfItIsASubspace() {
    List<Word> words = Matrix.parse(2, "000", "011", "110", "101", "111").rows();
    assertThat(CodeWriter.of(OrbitCode.ofWords(words.subList(0, 4))).text(Form.PARITY_CHECK))
        .isEqualTo("111\n");
    for (List<Word> other : List.of(words, words.subList(0, 3), words.subList(1, 5))) {
      assertThatThrownBy(() -> CodeWriter.of(OrbitCode.ofWords(other)).text(Form.GENERATOR))
          .hasMessageContaining("not linear");
    }
  }

  @Test
  void aLongListStopsWithItsBudgetAndAnEndlessOneIsRefused() {
    Budget ended = Budget.unlimited();
    ended.cancel();
    CodeWriter large = CodeWriter.of(LinearCode.generatedBy(Matrix.identity(Field.of(2), 32)));
    assertThatThrownBy(() -> large.within(ended).text(Form.WORDS))
        .isInstanceOf(CancellationException.class);
    CodeWriter endless = CodeWriter.of(LinearCode.generatedBy(Matrix.identity(Field.of(2), 33)));
    assertThatThrownBy(() -> endless.text(Form.WORDS)).hasMessageContaining("past the limit");
  }
}
