package org.codewright.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.codewright.algebra.Rational;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.code.Cosets;
import org.codewright.code.LinearCode;
import org.codewright.format.Json;
import org.codewright.format.Span;

/**
 * The page of one code: its facts, its distances, its matrices or words, and a picture if it has
 * one.
 */
public final class CodePage {
  /** The most symbols in a matrix or a list that is shown. */
  private static final int MAX_SYMBOLS = 1 << 17;

  private CodePage() {}

  /**
   * The whole page. The name and the facts are shown as text, whatever they hold.
   *
   * @param facts label and text, in order
   * @param distances the distance distribution from distance 0 on, or nothing if it is not known
   */
  public static String of(
      String name, Code code, Map<String, String> facts, List<Rational> distances) {
    ObjectNode data = Json.object();
    distances.stream().map(Rational::toString).forEach(data.putArray("distances")::add);
    ObjectNode matrices = data.putObject("matrices");
    StringBuilder omitted = new StringBuilder();
    Optional<LinearCode> linear = Span.asLinear(code);
    if (linear.isPresent()) {
      LinearCode known = linear.get();
      omitted
          .append(
              show(
                  matrices,
                  "Generator matrix G",
                  BigInteger.valueOf(known.k()),
                  code.n(),
                  () -> known.generator().rows()))
          .append(
              show(
                  matrices,
                  "Parity-check matrix H",
                  BigInteger.valueOf(code.n() - known.k()),
                  code.n(),
                  () -> known.parityCheck().rows()));
    }
    if (linear.isEmpty() || code.size().bitLength() <= 6) {
      omitted.append(show(matrices, "Words", code.size(), code.n(), () -> Cosets.words(code)));
    }
    String title =
        linear
            .map(
                known -> "A linear [" + code.n() + "," + known.k() + "] code over " + known.field())
            .orElseGet(() -> "A code of length " + code.n() + " over " + code.q() + " symbols");
    StringBuilder body =
        new StringBuilder("<main class=\"narrow\">\n<div class=\"brand\">Codewright</div>\n");
    body.append(
        "<h1>"
            + Html.escape(name)
            + "</h1>\n<p>"
            + title
            + ".</p>\n<table class=\"facts lines\">\n");
    facts.forEach(
        (label, text) ->
            body.append(
                "<tr><th>"
                    + Html.escape(label)
                    + "</th><td>"
                    + Html.escape(text)
                    + "</td></tr>\n"));
    body.append(
            "</table>\n<div class=\"figures\">\n<figure id=\"distances\"><h2>Distance distribution</h2>\n")
        .append(distances.isEmpty() ? "<p class=\"soft\">It was not computed.</p>" : "")
        .append("</figure>\n")
        .append(Drawings.of(code))
        .append("</div>\n<section id=\"matrices\"><h2>The code</h2>\n" + omitted)
        .append(
            "<noscript><p>The plot and the matrices need JavaScript.</p></noscript></section>\n</main>\n")
        .append(Html.data("code", data));
    return Html.page(name, "", body.toString(), List.of("view.js", "code.js"));
  }

  /** Puts the rows into the data, or gives a remark in their place. */
  private static String show(
      ObjectNode matrices, String title, BigInteger height, int n, Supplier<List<Word>> rows) {
    if (height.doubleValue() * n > MAX_SYMBOLS) {
      return "<p class=\"soft\">"
          + title
          + ": too large for this page; <code>codewright export</code> writes it.</p>\n";
    }
    rows.get().stream().map(Word::toString).forEach(matrices.putArray(title)::add);
    return "";
  }
}
