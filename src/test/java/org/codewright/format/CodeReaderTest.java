package org.codewright.format;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.codewright.work.InputException;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class CodeReaderTest {
  private static final List<Example> EXAMPLES = Example.all();
  private static final List<Example> GOOD = EXAMPLES.stream().filter(e -> !e.isRefused()).toList();

  private static String outcome(Example example, byte[] bytes) {
    try {
      return Example.describe(example.read(bytes).witness().code());
    } catch (InputException e) {
      return "! " + e.getMessage();
    }
  }

  @TestFactory
  List<DynamicTest> eachExampleGivesItsCodeOrItsMessage() {
    return EXAMPLES.stream()
        .map(
            example ->
                DynamicTest.dynamicTest(
                    example.title(),
                    () -> {
                      String outcome = outcome(example, example.text().getBytes(UTF_8));
                      if (example.isRefused()) {
                        assertThat(outcome)
                            .startsWith("! file: ")
                            .contains(example.expected().substring(2));
                      } else {
                        assertThat(outcome).isEqualTo(example.expected());
                      }
                    }))
        .toList();
  }

  @Test
  void theWayOfSavingChangesNothing() {
    for (Example example : GOOD) {
      String text = example.text();
      List<byte[]> savings =
          List.of(
              ("\uFEFF" + text).getBytes(UTF_8),
              ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE),
              text.getBytes(UTF_16LE),
              text.getBytes(UTF_16BE),
              ("\uFEFF" + text).getBytes(Charset.forName("UTF-32LE")),
              ("# für Zoë\n" + text).getBytes(Charset.forName("windows-1252")),
              ("Prüfung des Codes\n\n" + text).getBytes(UTF_8),
              ("```\n" + text + "```\n").getBytes(UTF_8),
              text.replace('\n', '\r').getBytes(UTF_8),
              text.replace("\n", "  \n\n").getBytes(UTF_8),
              text.replace(' ', '\u00A0').getBytes(UTF_8),
              text.stripTrailing().getBytes(UTF_8));
      for (int i = 0; i < savings.size(); i++) {
        assertThat(outcome(example, savings.get(i)))
            .as("%s, saving %d", example, i)
            .isEqualTo(example.expected());
      }
    }
  }

  @Test
  void noMutationGivesAnythingButACodeOrAMessage() {
    Random random = new Random(8);
    String noise = "0129 \n\n,;.[](){}<>|&\\$#%*^-+=:'\"?Zwxe";
    for (int round = 0; round < Integer.getInteger("mutations", 3000); round++) {
      Example example = EXAMPLES.get(random.nextInt(EXAMPLES.size()));
      StringBuilder text = new StringBuilder(example.text());
      for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
        int at = random.nextInt(text.length());
        int end = Math.min(text.length(), at + 1 + random.nextInt(12));
        String other = EXAMPLES.get(random.nextInt(EXAMPLES.size())).text();
        switch (random.nextInt(7)) {
          case 0 -> text.deleteCharAt(at);
          case 1 -> text.delete(at, end);
          case 2 -> text.insert(at, text.substring(at, end));
          case 3 -> text.insert(at, noise.charAt(random.nextInt(noise.length())));
          case 4 -> text.setCharAt(at, noise.charAt(random.nextInt(noise.length())));
          case 5 -> text.insert(at, "99999999999");
          default ->
              text.replace(at, text.length(), other.substring(random.nextInt(other.length())));
        }
      }
      try {
        assertThat(outcome(example, text.toString().getBytes(UTF_8)))
            .matches("! file: .+|[GHW]\\d.*");
      } catch (RuntimeException e) {
        throw new AssertionError(text.toString(), e);
      }
    }
  }

  @Test
  void aLetterInPlaceOfASymbolIsNeverSkipped() {
    for (String gap : List.of("", " ", ",", ";", "\t")) {
      for (String wrap : List.of("%s", "[%s]")) {
        String text =
            String.join(
                "\n",
                List.of("1000110", "0100101", "0010011").stream()
                    .map(row -> wrap.formatted(String.join(gap, Cells.packed(row))))
                    .toList());
        for (int at = 0; at < text.length(); at++) {
          for (char typo :
              Character.isDigit(text.charAt(at)) ? "Ox?:=*".toCharArray() : new char[0]) {
            String damaged = text.substring(0, at) + typo + text.substring(at + 1);
            assertThat(outcome(GOOD.get(0), damaged.getBytes(UTF_8)))
                .as(damaged)
                .startsWith("! file: ");
          }
        }
      }
    }
  }

  @Test
  void whatIsAssumedIsSaid() {
    Example plain = GOOD.get(0);
    assertThat(plain.read("10\n01".getBytes(UTF_8)).notes())
        .singleElement()
        .asString()
        .contains("read as a generator matrix");
    assertThat(plain.read("H = [1 1]".getBytes(UTF_8)).notes())
        .singleElement()
        .asString()
        .contains("read as a parity-check matrix");
    assertThat(plain.read("? 1 2 2 a\n11".getBytes(UTF_8)).notes()).isEmpty();
  }

  @Test
  void anEmptyColumnIsNeverSkippedInSilence() {
    for (String gap : List.of(",", ";", "\t")) {
      for (String text : List.of("1,0,1,\n0,1,1,", ",1,0,1\n,0,1,1", "g1,,1,0,1\ng2,,0,1,1")) {
        assertThat(notes(text.replace(",", gap)))
            .contains("in every row are skipped, which leaves 3");
      }
      for (String text : List.of("1,0,1,\n0,1,1", "g1,1,0,1\ng2,0,1,1", "101,\n011,")) {
        assertThat(notes(text.replace(",", gap))).doesNotContain("skipped");
      }
    }
  }

  @Test
  void aStatementThatChangesTheRowsIsNeverSkipped() {
    String start = "G = [[1,0,1],[0,1,0]]";
    for (String change :
        List.of(
            "\nG.append([0,1,1])",
            "; G.pop()",
            "\nG[0].reverse()",
            "\nG.swap_columns(0, 1)",
            "\nAdd(G, [1,1,0]);",
            "\nnp.random.shuffle(G.T)",
            "\nreverse!(G, dims=2)",
            "\ndel G[0]",
            "\nfor row in G:\n    row.append(sum(row) % 2)",
            "\nfor row in G:\n    row[0] = 1",
            "\n[G, p] = standard(G)",
            "\np, G = standard(G)",
            "\nG |= 1",
            "\nG cat:= [[1,1,1]];",
            "\n + [[1,1,1],[0,0,1]];")) {
      assertThat(outcome(GOOD.get(0), (start + change).getBytes(UTF_8)))
          .as(change)
          .startsWith("! file: line ");
    }
    for (String query :
        List.of(
            "print(G)",
            "G.set_immutable()",
            "ranks.append(rank(G))",
            "[k, n] = size(G)",
            "for row in G:\n    print(row)")) {
      assertThat(outcome(GOOD.get(0), (start + "\n" + query).getBytes(UTF_8)))
          .as(query)
          .isEqualTo("G2 101 010");
    }
  }

  @Test
  void aMatrixOfLatexCountsOnlyIfItStandsAlone() {
    String matrix = "\\begin{matrix}1&0&1\\\\0&1&0\\end{matrix}";
    for (String formula :
        List.of(
            "M'",
            "M^\\perp",
            "M_{2\\times3}^T",
            "\\Bigl(M\\Bigr)^T",
            "\\left\\lbrack M\\right\\rbrack^T",
            "(I_2 \\mid M)",
            "\\Big[I_2 \\; M\\Big]",
            "\\left[M \\; I_2\\right]",
            "[M | I_2]",
            "J + M",
            "I_2 \\otimes \\left(M\\right)",
            "M \\cdot P",
            "H^\\intercal = M")) {
      assertThat(outcome(GOOD.get(0), formula.replace("M", matrix).getBytes(UTF_8)))
          .as(formula)
          .contains("transposed or part of a larger one");
    }
    for (String formula :
        List.of(
            "$H = \\Bigl(M\\Bigr)$, and $\\left(x\\right)^2$",
            "$\\big(x\\big)$ and $H = \\left\\lbrack M\\right\\rbrack_{2\\times3}$.",
            "H = \\left\\|M\\right\\|",
            "H = \\left|M\\right| \\pmod 2",
            "H = \\left\\{M\\right\\}",
            "H = M \\rightarrow x")) {
      assertThat(outcome(GOOD.get(0), formula.replace("M", matrix).getBytes(UTF_8)))
          .as(formula)
          .isEqualTo("H2 101 010");
    }
  }

  private static String notes(String text) {
    return String.join("\n", GOOD.get(0).read(text.getBytes(UTF_8)).notes());
  }

  @Test
  void longLinesOfOneThingAreRefusedWithoutADeepStack() {
    for (String unit :
        List.of(
            "[", "(", "1+", "1*", "-", "a.", "f(", "\\begin{matrix}", "[1]", "x=", "'", "Z(2)^")) {
      for (String start : List.of("", "G = ", "G = [")) {
        assertThat(outcome(GOOD.get(0), (start + unit.repeat(20_000)).getBytes(UTF_8)))
            .as(start + unit)
            .startsWith("! file: ");
      }
    }
  }

  @Test
  void filesThatAreNoTextAreNamed() {
    assertThatThrownBy(() -> TextInput.decode("PK\3\4...".getBytes(UTF_8), "a.xlsx"))
        .hasMessageContaining("a.xlsx is a spreadsheet");
    assertThatThrownBy(() -> TextInput.decode("101\n1\0001\n".getBytes(UTF_8), "a"))
        .hasMessageContaining("a: line 2: a zero byte");
  }

  @Test
  void anEndlessStreamIsRefused() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return '1';
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            Arrays.fill(bytes, offset, offset + length, (byte) '1');
            return length;
          }
        };
    assertThatThrownBy(() -> TextInput.read(endless, "input"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("MB");
  }
}
