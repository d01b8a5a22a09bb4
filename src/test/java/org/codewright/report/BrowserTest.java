package org.codewright.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.io.Resources;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Rational;
import org.codewright.algebra.Word;
import org.codewright.cli.Run;
import org.codewright.code.Code;
import org.codewright.code.LinearCode;
import org.codewright.format.Json;
import org.codewright.table.Row;
import org.codewright.table.Table;
import org.codewright.table.TableFolder;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens pages from disk in headless Chromium, which the variable CHROMIUM may name. */
@Tag("external")
class BrowserTest {
  private static final int DESKTOP = 1400;

  /** The narrowest window that Chromium opens, which gets the layout for phones. */
  private static final int PHONE = 500;

  @TempDir Path root;

  private JsonNode open(String page, String fragment, int width) throws Exception {
    String probe = Resources.toString(Resources.getResource(BrowserTest.class, "probe.js"), UTF_8);
    Path file = root.resolve("probed.html");
    Files.writeString(
        file,
        page.replace(
                "<head>",
                "<head><script>faults = []; onerror = fault => faults.push(fault);</script>")
            .replace("</body>", "<script>" + probe + "</script></body>"));
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getenv().getOrDefault("CHROMIUM", "chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + Files.createTempDirectory(root, "profile"),
                "--window-size=" + width + ",900",
                "--virtual-time-budget=60000",
                "--dump-dom",
                file.toUri() + fragment));
    if ("root".equals(System.getProperty("user.name"))) {
      command.add(1, "--no-sandbox");
    }
    Path out = root.resolve("dom");
    Path err = root.resolve("log");
    Process chromium =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(chromium.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      chromium.destroyForcibly();
    }
    String dom = Files.readString(out);
    assertThat(dom.contains("<title>%7B"))
        .as("the probe ran to its end; " + Files.readString(err))
        .isTrue();
    JsonNode seen =
        Json.parse(
            URLDecoder.decode(
                dom.substring(dom.indexOf("<title>") + 7, dom.indexOf("</title>")), UTF_8));
    assertThat(Json.texts(seen, "faults")).isEmpty();
    assertThat(seen.path("overflow").asBoolean()).as("the page is wider than its window").isFalse();
    assertThat(seen.path("images").asInt()).isZero();
    return seen;
  }

  private JsonNode openTable(String fragment, int width) throws Exception {
    Path folder = root.resolve("table");
    assertThat(Run.of("export", folder, "--to", "html").status()).isZero();
    JsonNode seen = open(Files.readString(folder.resolve("index.html")), fragment, width);
    Table table = new TableFolder(folder).read();
    assertThat(seen.path("cells").size()).isEqualTo(table.rows().size());
    for (Row row : table.rows()) {
      JsonNode cell = seen.path("cells").path(GridHtml.id(row.cell()));
      assertThat(cell.path("text").asText())
          .contains("codewright verify")
          .doesNotContain("undefined", "NaN", "not on this page");
      assertThat(Json.texts(cell, "files"))
          .isNotEmpty()
          .allSatisfy(file -> assertThat(folder.resolve(file)).exists());
      assertThat(Json.texts(cell, "bars")).contains("1 at distance 0");
      Code code = table.code(row.lower().code()).code();
      if (code instanceof LinearCode linear) {
        List<String> shown = Json.texts(cell, "matrices");
        Matrix g = matrix(code, shown.get(0));
        assertThat(LinearCode.of(g, matrix(code, linear.k() == code.n() ? "" : shown.get(1))).k())
            .isEqualTo(linear.k());
        assertThat(g.rows()).allMatch(code::contains);
      }
    }
    return seen;
  }

  private static Matrix matrix(Code code, String text) {
    return Matrix.of(
        Field.of(code.q()), code.n(), text.lines().map(row -> Word.parse(code.q(), row)).toList());
  }

  private void tabulate(String grid) {
    assertThat(
            Run.line(
                    "table " + grid + " --fresh --threads 1 --focus none --out",
                    root.resolve("table"))
                .status())
        .isZero();
  }

  @Test
  void everyCellOfAMixedTableOpensByClickAndByLink() throws Exception {
    tabulate("--n 6..9 --d 3..4");
    tabulate("--n 7..8 --d 4 --w 3..4");
    tabulate("--q 3 --n 4..5 --d 3");
    Path supplied =
        Files.writeString(
            root.resolve("<img src=x onerror=alert(1)>"),
            "words =\n00000\n12345\n23451\n34512\n45123\n51234\n01122\n");
    assertThat(Run.of("merge", supplied, "--q", 6, "--out", root.resolve("table")).err())
        .doesNotContain("codewright: ");
    JsonNode seen = openTable("#q2-n7-d3", DESKTOP);
    assertThat(Json.texts(seen, "opened")).containsExactly("A(7,3) = 16");
    JsonNode hamming = seen.path("cells").path("q2-n7-d3");
    assertThat(Json.texts(hamming, "bars"))
        .containsExactly(
            "1 at distance 0", "7 at distance 3", "7 at distance 4", "1 at distance 7");
    assertThat(hamming.path("bounds").path("Singleton").asText()).isEqualTo("32");
    assertThat(seen.path("perfect").path("q = 2, d = 3").asText())
        .isEqualTo("n = 7: 16 words, perfect");
    assertThat(seen.path("perfect").path("q = 3, d = 3").asText())
        .isEqualTo("n = 4: 9 words, perfect");
  }

  @Test
  void aLinearTableShowsItsMatricesOverEachFieldOnAPhone() throws Exception {
    tabulate("--linear --n 5..7");
    tabulate("--linear --n 5 --q 3..4");
    tabulate("--linear --n 4 --q 9");
    tabulate("--linear --n 3 --q 13");
    JsonNode seen = openTable("", PHONE);
    JsonNode bounds = seen.path("cells").path("q2-n7-k4").path("bounds");
    assertThat(bounds.path("Singleton").asText()).isEqualTo("4");
    assertThat(bounds.path("Griesmer").asText()).isEqualTo("3");
    assertThat(seen.path("perfect").path("q = 4, d = 3").asText())
        .isEqualTo("n = 5: 64 words, perfect");
  }

  @Test
  void thePageOfACodeShowsItsNameAsText() throws Exception {
    Code code = LinearCode.generatedBy(Matrix.parse(2, "111"));
    List<Rational> distances = IntStream.of(1, 0, 0, 1).mapToObj(Rational::of).toList();
    JsonNode seen =
        open(
            CodePage.of(PageTest.HOSTILE, code, Map.of("note", PageTest.HOSTILE), distances),
            "",
            PHONE);
    assertThat(Json.texts(seen, "heading")).containsExactly(PageTest.HOSTILE);
    assertThat(Json.texts(seen, "bars")).containsExactly("1 at distance 0", "1 at distance 3");
    assertThat(Json.texts(seen, "matrices")).startsWith("111");
  }
}
