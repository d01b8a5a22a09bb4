package org.codewright.search.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.codewright.algebra.Word;
import org.codewright.clique.Clique;
import org.codewright.clique.CliqueSolver;
import org.codewright.code.Isometry;
import org.codewright.code.OrbitCode;
import org.codewright.code.Parameters;
import org.codewright.verify.WitnessChecker;
import org.codewright.work.Budget;
import org.codewright.work.InputException;
import org.junit.jupiter.api.Test;

class SearchGraphTest {
  private static final Budget ONE_THREAD = Budget.unlimited().withThreads(1);

  @Test
  void withoutAGroupTheVerticesAreTheWords() {
    for (Parameters cell :
        List.of(
            Parameters.binary(7, 3), Parameters.of(3, 4, 3), Parameters.constantWeight(8, 4, 3))) {
      SearchGraph found = SearchGraph.of(cell, List.of(), ONE_THREAD).orElseThrow();
      List<Word> words = WordActionTest.allWords(cell).stream().sorted().toList();
      assertThat(found.representatives()).isEqualTo(words);
      int wrong = 0;
      for (int u = 0; u < words.size(); u++) {
        for (int v = 0; v < words.size(); v++) {
          boolean far = words.get(u).distance(words.get(v)) >= cell.d();
          wrong += found.graph().adjacent(u, v) == far ? 0 : 1;
        }
      }
      assertThat(wrong).isZero();
    }
  }

  @Test
  void theHeaviestCyclicCliqueIsTheHammingCode() {
    Parameters cell = Parameters.binary(7, 3);
    List<Isometry> shift = List.of(Isometry.permutation(2, 1, 2, 3, 4, 5, 6, 0));
    SearchGraph found = SearchGraph.of(cell, shift, ONE_THREAD).orElseThrow();
    Clique clique = CliqueSolver.solve(found.graph(), 0, ONE_THREAD).best().orElseThrow();
    List<Word> words =
        Arrays.stream(clique.vertices()).mapToObj(found.representatives()::get).toList();
    OrbitCode code = OrbitCode.of(List.of(), shift, words);
    WitnessChecker.check(cell, code);
    assertThat(code.size()).isEqualTo(clique.weight()).isEqualTo(16);
  }

  @Test
  void refusesWhatIsTooLargeOrNoSymmetry() {
    assertThatThrownBy(() -> SearchGraph.of(Parameters.binary(15, 3), List.of(), ONE_THREAD))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("16,384 vertices");
    List<Isometry> flip = List.of(Isometry.translation(Word.unit(2, 6, 0)));
    assertThatThrownBy(() -> SearchGraph.of(Parameters.constantWeight(6, 4, 3), flip, ONE_THREAD))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("does not map the space");
  }
}
