package org.codewright.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.cli.Run;
import org.codewright.code.Code;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;
import org.codewright.code.Parameters;
import org.codewright.evidence.Kind;
import org.codewright.table.Cell;
import org.codewright.table.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
  static final String HOSTILE = "</script><img src=x onerror=alert(1)><!--";

  @TempDir Path root;

  private String table(String name, String grid) throws IOException {
    assertThat(
            Run.line(
                    "table " + grid + " --fresh --threads 1 --focus none --out", root.resolve(name))
                .status())
        .isZero();
    return Files.readString(root.resolve(name).resolve("index.html"));
  }

  private static Row row(int n, int lower, int upper) {
    return new Row(
        new Cell.Size(Parameters.binary(n, 3)),
        new Row.Lower(BigInteger.valueOf(lower), "", HOSTILE),
        new Row.Upper(BigInteger.valueOf(upper), "", Kind.CERTIFICATE, ""),
        Optional.empty());
  }

  @Test
  void eachBoundIsMarkedAgainstThePublishedOne() {
    List<Row> rows =
        List.of(
            row(7, 16, 16), row(8, 18, 25), row(9, 40, 41), row(16, 3200, 3276), row(200, 5, 6));
    assertThat(GridHtml.section(Panel.of(rows).get(0), 1))
        .contains(
            "<td class=\"x M\"><a href=\"#q2-n7-d3\"><b class=\"m\">16</b></a>",
            "<td class=\"o T U\"><a href=\"#q2-n8-d3\"><b class=\"t\">18</b> <i class=\"t\">25</i>",
            "<td class=\"o M U\"><a href=\"#q2-n9-d3\"><b class=\"m\">40</b>",
            "<td class=\"o R\"><a href=\"#q2-n16-d3\"><b class=\"r\">3200</b> <i class=\"m\">3276</i>",
            "<td class=\"o\"><a href=\"#q2-n200-d3\"><b>5</b> <i>6</i>")
        .doesNotContain("<img");
    assertThat(TableLatex.of(rows))
        .contains("16 & 3200$^*$--3276 \\\\", "A star beats the published table of October 2026.");
  }

  @Test
  void aPageHoldsTheDistancesAndBoundsOfItsCellsAndAsksForNothing() throws IOException {
    String page = table("t", "--n 5..7 --d 3");
    JsonNode extras = Html.dataIn(page, Extras.ID).orElseThrow();
    String code =
        Html.dataIn(page, "table").orElseThrow().path("cells").path("q2-n7-d3").get(2).asText();
    assertThat(extras.path("distances").path(code).asText()).isEqualTo("1   7 7   1");
    assertThat(extras.path("bounds").path("q2-n6-d3").path("hamming").asText()).isEqualTo("9");
    assertThat(page.replace("http://www.w3.org/2000/svg", ""))
        .doesNotContain("http:", "https:", " src=");
  }

  @Test
  void whatWasComputedIsKeptAndADamagedPageIsRebuilt() throws IOException {
    String first = table("t", "--n 7 --d 3");
    Path file = root.resolve("t/index.html");
    Files.writeString(file, first.replace("1   7 7   1", "from the old page"));
    assertThat(table("t", "--n 7 --d 3")).contains("from the old page");
    Files.writeString(file, first.replace("\"distances\": {", "\"distances\": "));
    assertThat(table("t", "--n 7 --d 3")).isEqualTo(first);
  }

  @Test
  void aUsersOwnPageIsLeftAlone() throws IOException {
    Files.writeString(Files.createDirectory(root.resolve("t")).resolve("index.html"), "mine");
    assertThat(table("t", "--n 7 --d 3")).isEqualTo("mine");
    assertThat(Run.of("export", root.resolve("t"), "--to", "html").err())
        .contains("not written by codewright");
    assertThat(root.resolve("t/index.html")).hasContent("mine");
  }

  @Test
  void theIndexLeadsToEachTableAndFollowsIt() throws IOException {
    table("a & b", "--n 7 --d 3");
    assertThat(root.resolve("index.html")).doesNotExist();
    assertThat(Run.of("export", root, "--to", "html").status()).isZero();
    assertThat(table("linear", "--linear --n 3")).contains("href=\"../index.html\"");
    assertThat(root.resolve("index.html"))
        .content()
        .contains(
            "href=\"./a%20%26%20b/index.html\"",
            "a &amp; b/", "href=\"./linear/index.html\"", "3 of 3");
  }

  @Test
  void namesStayTextAndTheCubeShowsTheCodewords() {
    Code code = OrbitCode.ofWords(Matrix.parse(2, "001", "110").rows());
    String page = CodePage.of(HOSTILE, code, Map.of(HOSTILE, HOSTILE), List.of());
    assertThat(page).doesNotContain("<img").contains("&lt;img");
    assertThat(
            Pattern.compile("point word\"[^>]*><text[^>]*>(\\d+)")
                .matcher(page)
                .results()
                .map(m -> m.group(1)))
        .containsExactlyInAnyOrder("001", "110");
  }

  @Test
  void theLinesOfTheFanoPlaneAreCodewordsInAnyOrderOfColumns() {
    Random random = new Random(7);
    int[][] drawn = {{0, 1, 5}, {1, 2, 3}, {0, 2, 4}, {0, 3, 6}, {1, 4, 6}, {2, 5, 6}, {3, 4, 5}};
    for (int round = 0; round < 30; round++) {
      int[] order = random.ints(0, 7).distinct().limit(7).toArray();
      Code code =
          LinearCode.generatedBy(
              Matrix.parse(2, "1101000", "0110100", "0011010", "0001101").selectColumns(order));
      int[] labels =
          Pattern.compile(">(\\d)</text>")
              .matcher(Drawings.of(code))
              .results()
              .mapToInt(m -> Integer.parseInt(m.group(1)) - 1)
              .toArray();
      for (int[] line : drawn) {
        Word word =
            Word.generate(
                2, 7, i -> IntStream.of(line).anyMatch(point -> labels[point] == i) ? 1 : 0);
        assertThat(word.weight()).isEqualTo(3);
        assertThat(code.contains(word)).isTrue();
      }
    }
    assertThat(
            Drawings.of(
                LinearCode.generatedBy(
                    Matrix.parse(2, "1100000", "0110100", "0011010", "0001101"))))
        .isEmpty();
  }
}
