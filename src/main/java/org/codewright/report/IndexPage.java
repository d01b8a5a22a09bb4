package org.codewright.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.net.PercentEscaper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.codewright.format.AtomicFiles;
import org.codewright.format.Json;

/** The index.html of a folder of tables, made from the summaries at the top of their pages. */
public final class IndexPage {
  private static final String ID = "index";
  private static final int HEAD_BYTES = 4096;

  private IndexPage() {}

  /** Writes the page. From then on, each table keeps it up to date. */
  public static void write(Path root) {
    Html.checkMayWrite(root.resolve(Html.INDEX));
    StringBuilder body =
        new StringBuilder(
            """
            <main class="narrow">
            <div class="brand">Codewright</div>
            <h1>Tables of error-correcting codes</h1>
            <p>How large can a code be? Each lower bound here is a code that can be rebuilt, and each \
            upper bound has its evidence on file. Published values stand beside them for comparison only.</p>
            <div class="cards">
            """);
    for (String name : AtomicFiles.list(root)) {
      Html.ours(root.resolve(name).resolve(Html.INDEX), HEAD_BYTES)
          .flatMap(head -> Html.dataIn(head, TablePage.SUMMARY))
          .ifPresent(summary -> body.append(card(name, summary)));
    }
    body.append(
        "</div>\n<footer><p><code>codewright verify</code> on this folder checks every bound again.</p></footer>\n</main>\n");
    AtomicFiles.write(
        root.resolve(Html.INDEX),
        Html.page(
            "Tables of error-correcting codes",
            Html.data(ID, Json.object()),
            body.toString(),
            List.of()));
  }

  /** Whether the folder has such a page. */
  static boolean standsIn(Path root) {
    return Html.ours(root.resolve(Html.INDEX), HEAD_BYTES)
        .flatMap(head -> Html.dataIn(head, ID))
        .isPresent();
  }

  /** A run was asked to write a table, not the folder above it, so it does not fail for that. */
  static void refresh(Path root) {
    if (Files.isWritable(root)) {
      write(root);
    }
  }

  private static String card(String folder, JsonNode summary) {
    String facts =
        fact("Lengths", summary.path("lengths").asText())
            + fact(
                "Exact cells",
                summary.path("exact").asInt() + " of " + summary.path("cells").asInt());
    if (summary.path("published").asInt() > 0) {
      facts +=
          fact(
                  "= Codes that match",
                  summary.path("matched").asInt() + " of " + summary.path("published").asInt())
              + fact("▼ Codes that trail", summary.path("trailing").asText())
              + fact("▽ Upper bounds that trail", summary.path("weaker").asText())
              + fact("★ Better than published", summary.path("records").asText());
    }
    return "<a class=\"card\" href=\"./"
        + new PercentEscaper("-_.", false).escape(folder)
        + "/index.html\"><h2>"
        + Html.escape(summary.path("title").asText())
        + "</h2><span class=\"soft\">"
        + Html.escape(folder)
        + "/</span><table class=\"facts numbers\">"
        + facts
        + "</table></a>\n";
  }

  private static String fact(String label, String text) {
    return "<tr><th>" + label + "</th><td>" + Html.escape(text) + "</td></tr>";
  }
}
