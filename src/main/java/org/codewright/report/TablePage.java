package org.codewright.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.codewright.format.AtomicFiles;
import org.codewright.format.Json;
import org.codewright.table.Published;
import org.codewright.table.Row;
import org.codewright.table.Table;
import org.codewright.table.TableFolder;
import org.codewright.work.Budget;

/** The index.html of a table. */
public final class TablePage {
  static final String SUMMARY = "summary";

  private static final List<String> SCRIPTS =
      List.of("view.js", "chain.js", "cell.js", "growth.js");
  private static final int RECORDS_UNFOLDED = 6;

  private TablePage() {}

  /**
   * Writes the page within a second or two, as the end of every run does. What takes longer to
   * compute is kept from the old page, or left out. A user's own index.html stays.
   */
  static void write(Path folder, Table table) {
    Path file = folder.resolve(Html.INDEX);
    if (Html.mayWrite(file)) {
      Extras extras = Extras.keptFrom(file);
      extras.addQuickly(table);
      write(folder, table, extras);
    }
  }

  /**
   * Writes the page with all that the budget allows.
   *
   * @return whether nothing is left to compute
   */
  public static boolean complete(TableFolder folder, Budget budget) {
    Path file = folder.path().resolve(Html.INDEX);
    Html.checkMayWrite(file);
    Extras extras = Extras.keptFrom(file);
    boolean complete = extras.addAll(folder::read, budget);
    folder.tidy(
        table -> {
          if (!table.rows().isEmpty()) {
            write(folder.path(), table, extras);
          }
        });
    return complete;
  }

  private static void write(Path folder, Table table, Extras extras) {
    Optional<Path> root =
        Optional.ofNullable(folder.toAbsolutePath().normalize().getParent())
            .filter(parent -> IndexPage.standsIn(parent));
    List<Row> rows = table.rows();
    List<Panel> panels = Panel.of(rows);
    String title = Panel.title(panels);
    ObjectNode summary = summary(title, rows);
    StringBuilder body = new StringBuilder("<main>\n<div class=\"brand\">");
    body.append(
            root.isPresent()
                ? "<a href=\"../index.html\">Codewright: all tables</a>"
                : "Codewright")
        .append("</div>\n<h1>" + title + "</h1>\n")
        .append("<p>Every bound has evidence. Choose a cell to see it.</p>\n")
        .append(counts(summary))
        .append(records(rows))
        .append(GridHtml.LEGEND)
        .append(jumps(panels))
        .append("<div class=\"sections\">\n");
    for (int i = 0; i < panels.size(); i++) {
      body.append(GridHtml.section(panels.get(i), i + 1));
    }
    body.append("<section id=\"growth\">\n<h2>The best size against the Hamming bound</h2>\n")
        .append(
            "<noscript><p>The plots and the evidence need JavaScript.</p></noscript>\n</section>\n</div>\n")
        .append(footer(rows))
        .append(
            "</main>\n<aside id=\"cell\" tabindex=\"-1\" aria-label=\"The chosen cell\" hidden></aside>\n")
        .append(Html.data("table", Chains.of(table)))
        .append(Html.data(Extras.ID, extras.forTable(table)));
    AtomicFiles.write(
        folder.resolve(Html.INDEX),
        Html.page(title, Html.data(SUMMARY, summary), body.toString(), SCRIPTS));
    root.ifPresent(IndexPage::refresh);
  }

  /** It stands at the top of the page, where the index of all tables reads it. */
  private static ObjectNode summary(String title, List<Row> rows) {
    IntSummaryStatistics lengths =
        rows.stream().mapToInt(row -> row.cell().n()).summaryStatistics();
    Standing standing = Standing.of(rows);
    return Json.object()
        .put("title", title)
        .put(
            "lengths",
            lengths.getMin()
                + (lengths.getMax() > lengths.getMin() ? " to " + lengths.getMax() : ""))
        .put("cells", standing.cells())
        .put("exact", standing.exact())
        .put("published", standing.matched() + standing.beaten() + standing.trailing())
        .put("matched", standing.matched())
        .put("trailing", standing.trailing())
        .put("weaker", count(rows, row -> Verdict.ofUpper(row) == Verdict.TRAILS))
        .put("records", count(rows, TablePage::isRecord));
  }

  private static int count(List<Row> rows, Predicate<Row> condition) {
    return (int) rows.stream().filter(condition).count();
  }

  private static boolean isRecord(Row row) {
    return Verdict.ofLower(row) == Verdict.BEATS || Verdict.ofUpper(row) == Verdict.BEATS;
  }

  private static String counts(ObjectNode summary) {
    int cells = summary.path("cells").asInt();
    int exact = summary.path("exact").asInt();
    String html =
        button("", "" + cells, "cells")
            + button("x", "" + exact, "exact")
            + button("o", "" + (cells - exact), "open");
    if (summary.path("published").asInt() > 0) {
      html +=
          button("M", "= " + summary.path("matched").asInt(), "codes match")
              + button("T", "▼ " + summary.path("trailing").asInt(), "codes trail")
              + button("U", "▽ " + summary.path("weaker").asInt(), "upper bounds trail")
              + button("R", "★ " + summary.path("records").asInt(), "beat the published");
    }
    return "<div class=\"counts\">\n" + html + "</div>\n";
  }

  private static String button(String kind, String count, String label) {
    return "<button value=\""
        + kind
        + "\" title=\"Show these cells\"><b>"
        + count
        + "</b> "
        + label
        + "</button>\n";
  }

  private static String records(List<Row> rows) {
    Map<String, List<Row>> byDate =
        rows.stream()
            .filter(TablePage::isRecord)
            .collect(
                Collectors.groupingBy(
                    row -> Published.of(row.cell()).orElseThrow().date(),
                    TreeMap::new,
                    Collectors.toList()));
    StringBuilder html = new StringBuilder();
    byDate.forEach(
        (date, better) ->
            html.append(
                    "<details class=\"records\""
                        + (better.size() <= RECORDS_UNFOLDED ? " open" : "")
                        + "><summary>★ Better than the table of "
                        + date
                        + ": "
                        + tally(better)
                        + "</summary>")
                .append(
                    better.stream().map(TablePage::recordLink).collect(Collectors.joining(", ")))
                .append(". Newer results may exist.</details>\n"));
    return html.toString();
  }

  private static String tally(List<Row> records) {
    int codes = count(records, row -> Verdict.ofLower(row) == Verdict.BEATS);
    int bounds = count(records, row -> Verdict.ofUpper(row) == Verdict.BEATS);
    return (codes == 0 ? "" : codes + (codes == 1 ? " code" : " codes"))
        + (codes > 0 && bounds > 0 ? " and " : "")
        + (bounds == 0 ? "" : bounds + (bounds == 1 ? " upper bound" : " upper bounds"));
  }

  private static String recordLink(Row row) {
    boolean lower = Verdict.ofLower(row) == Verdict.BEATS;
    return "<a href=\"#"
        + GridHtml.id(row.cell())
        + "\">"
        + row.cell().toString().replaceFirst("_(\\d+)", "<sub>$1</sub>")
        + (lower ? "&nbsp;≥&nbsp;" : "&nbsp;≤&nbsp;")
        + GridHtml.number(row.cell().q(), lower ? row.lower().value() : row.upper().value())
        + "</a>";
  }

  private static String jumps(List<Panel> panels) {
    StringBuilder html = new StringBuilder("<nav class=\"jump\">");
    for (int i = 0; panels.size() > 1 && i < panels.size(); i++) {
      html.append(
          "<a href=\"#grid-"
              + (i + 1)
              + "\">"
              + panels.get(i).quantity("<sub>", "</sub>")
              + "</a>");
    }
    return html.append("<a href=\"#growth\">Plot</a><a href=\"table.csv\">table.csv</a></nav>\n")
        .toString();
  }

  private static String footer(List<Row> rows) {
    return rows.stream()
        .flatMap(row -> Published.of(row.cell()).stream())
        .map(known -> known.source() + " (" + known.date() + ")")
        .distinct()
        .map(
            source ->
                "<p>Published values, for comparison only: " + Html.escape(source) + ".</p>\n")
        .collect(
            Collectors.joining(
                "",
                "<footer>\n",
                "<p>This page is a view. The evidence is in the files beside it, and <code>codewright verify</code> checks those.</p>\n</footer>\n"));
  }
}
