package org.codewright.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.codewright.campaign.FolderAudit;
import org.codewright.campaign.Reports;
import org.codewright.evidence.Kind;
import org.codewright.format.CodeFile;
import org.codewright.format.Json;
import org.codewright.table.CodeAudit;
import org.codewright.table.Provenance;
import org.codewright.table.TableAudit;

/** What verify prints of one or more folders. */
final class AuditOutput {
  private final List<String> lines = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();
  private final Multiset<Kind> upperBounds = EnumMultiset.create(Kind.class);
  private int unchecked;
  private int replayed;

  void add(Path folder, FolderAudit audit) {
    audit.failures().forEach(failure -> failures.add(folder + ": " + failure));
    unchecked += audit.unchecked();
    add(folder, audit.table());
    audit.classifications().forEach(classified -> lines.add(folder + ": " + line(classified)));
    audit.code().ifPresent(code -> lines.add(folder.resolve(CodeFile.CODE) + ": " + line(code)));
  }

  private void add(Path folder, TableAudit.Report report) {
    Multiset<Kind> kinds = report.upperBounds();
    int passed = report.results().size();
    int rows = passed + report.failures().size() + report.unchecked();
    upperBounds.addAll(kinds);
    replayed += report.replayed();
    if (rows == 0) {
      return;
    }
    lines.add(folder + ": " + passed + " of " + rows + " cells hold");
    lines.add(
        "  checked in full:          "
            + (passed + kinds.count(Kind.CERTIFICATE))
            + " bounds ("
            + passed
            + " lower, "
            + kinds.count(Kind.CERTIFICATE)
            + " upper)");
    lines.add(
        "  on an exhaustive record:  "
            + kinds.count(Kind.EXHAUSTIVE)
            + (report.replayed() > 0
                ? " (searches run again: " + report.replayed() + ")"
                : kinds.contains(Kind.EXHAUSTIVE) ? " (--replay runs the searches again)" : ""));
    lines.add("  on a solver's word:       " + kinds.count(Kind.SOLVER));
  }

  private static String line(FolderAudit.Classified classified) {
    Reports reports = classified.reports();
    return classified
        .whole()
        .map(
            whole ->
                ClassificationOutput.count(whole.classes().size())
                    + " of codes "
                    + reports.goal()
                    + ", from all "
                    + reports.units()
                    + " units; the codes hold, and double counting agrees")
        .orElseGet(() -> FolderOutput.progress(reports));
  }

  private static String line(CodeAudit audit) {
    return "a "
        + Provenance.shape(audit.code())
        + " code"
        + audit.distance().map(found -> " of distance " + found).orElse("");
  }

  void fail(String cause) {
    failures.add(cause);
  }

  Exit print(JsonOption json, Terminal terminal) {
    Exit exit =
        !failures.isEmpty() ? Exit.CHECK_FAILED : unchecked > 0 ? Exit.UNSETTLED : Exit.ANSWERED;
    PrintWriter out = terminal.out();
    if (json.wanted) {
      ObjectNode result =
          Json.object().put("verified", exit == Exit.ANSWERED).put("cells", upperBounds.size());
      result.put("checked_in_full", upperBounds.size() + upperBounds.count(Kind.CERTIFICATE));
      result
          .put("exhaustive", upperBounds.count(Kind.EXHAUSTIVE))
          .put("solver", upperBounds.count(Kind.SOLVER));
      result.put("replayed", replayed).put("unchecked", unchecked);
      failures.forEach(result.putArray("failures")::add);
      out.print(Json.print(result));
      return exit;
    }
    failures.forEach(failure -> out.println("FAILED " + failure));
    lines.forEach(out::println);
    out.println(
        switch (exit) {
          case CHECK_FAILED -> "not verified";
          case UNSETTLED -> "not verified: the limit came with " + unchecked + " cells unchecked";
          default -> lines.isEmpty() ? "nothing to verify: there are no results yet" : "verified";
        });
    return exit;
  }
}
