package org.codewright.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.codewright.algebra.Word;
import org.codewright.code.Isometry;
import org.codewright.work.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GroupFileTest {
  private static List<Isometry> parse(String text, int q) {
    return GroupFile.parse(new TextInput("g.txt", text), q, 4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(1,2,3)\n(1,2)(3,4)",
        "# two generators\n\n(1 2 3)  # a cycle\n(1, 2) * (3, 4)\n",
        "(1,2,3), (1,2)(3,4)",
        "[ (1,2,3), (1,2)(3,4) ]",
        "Group((1,2,3), (1,2)(3,4))",
        "G := Group([ (1,2,\n3), (1,2)\n(3,4) ]);;\n"
      })
  void readsPermutationsAsPeopleWriteThem(String text) {
    assertThat(parse(text, 2))
        .containsExactly(Isometry.permutation(2, 1, 2, 0, 3), Isometry.permutation(2, 1, 0, 3, 2));
  }

  @Test
  void appliesFactorsFromLeftToRight() {
    assertThat(parse("(1,2) +1000", 2).get(0).apply(Word.parse(2, "1001"))).hasToString("1101");
    assertThat(parse("+1000 (1,2)", 2).get(0).apply(Word.parse(2, "1001"))).hasToString("0001");
    assertThat(parse("{2: 0 2 1}{*: 1 2 0}", 3).get(0).apply(Word.parse(3, "1120")))
        .hasToString("2001");
    assertThat(parse("+0151", 6).get(0).apply(Word.parse(6, "5555"))).hasToString("5040");
    assertThat(parse("()", 2)).containsExactly(Isometry.identity(2, 4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "(1,2)~(0,1)|line 2: a position must be from 1 to 4, not '0'",
        "(1,2,1)|the position 1 comes twice",
        "(1,x)|not 'x'",
        "(1,2|expected a cycle",
        "~~+011|line 3: the word has 3 symbols, not 4",
        "{1: 0}|2 symbols need 2 images, not 1",
        "{1: 0 2}|a symbol must be from 0 to 1",
        "Group([(1,2))|does not end with ]",
        "\"# nothing\"|holds no generator"
      })
  void namesWhatIsWrong(String text, String message) {
    assertThatThrownBy(() -> parse(text.replace('~', '\n'), 2))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("g.txt")
        .hasMessageContaining(message);
  }
}
