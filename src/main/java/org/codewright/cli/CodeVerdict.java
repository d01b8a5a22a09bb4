package org.codewright.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.codewright.analysis.Distance;
import org.codewright.bound.Explanation;
import org.codewright.code.Code;
import org.codewright.format.Json;
import org.codewright.table.CodeAudit;
import org.codewright.table.HammingBound;
import org.codewright.table.Provenance;
import org.codewright.work.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a user may claim of one code, and what verify prints of it. */
final class CodeVerdict {
  @Option(
      names = "--d",
      paramLabel = "D",
      description = "For a code: fail unless its distance is at least D.")
  private @Nullable Integer d;

  @Option(
      names = "--size",
      paramLabel = "M",
      description = "For a code: fail unless it has exactly M words.")
  private @Nullable BigInteger size;

  @Option(names = "--perfect", description = "For a code: fail unless it is perfect.")
  private boolean perfect;

  void checkClaims() {
    InputException.check(d == null || d >= 1, "d must be at least 1, not %d", d);
    InputException.check(
        size == null || size.signum() > 0, "the size must be at least 1, not %s", size);
  }

  boolean claimsAnything() {
    return d != null || size != null || perfect;
  }

  Exit print(String name, CodeAudit audit, JsonOption json, Terminal terminal) {
    Code code = audit.code();
    List<String> failures = failures(audit);
    Exit exit =
        !failures.isEmpty()
            ? Exit.CHECK_FAILED
            : audit.confirmed() ? Exit.ANSWERED : Exit.UNSETTLED;
    PrintWriter out = terminal.out();
    if (json.wanted) {
      ObjectNode result =
          Json.object()
              .put("verified", exit == Exit.ANSWERED)
              .put("q", code.q())
              .put("n", code.n())
              .put("size", code.size());
      result.put("d", audit.distance().filter(Distance::isExact).map(Distance::lower).orElse(null));
      result.put("perfect", audit.confirmed() ? Boolean.valueOf(audit.isPerfect()) : null);
      failures.forEach(result.putArray("failures")::add);
      out.print(Json.print(result));
      return exit;
    }
    failures.forEach(failure -> out.println("FAILED " + name + ": " + failure));
    out.println(
        name
            + ": a "
            + Provenance.shape(code)
            + " code over "
            + code.q()
            + " symbols"
            + audit.distance().map(found -> ", of distance " + found).orElse(""));
    if (audit.confirmed()) {
      out.println("  " + (audit.isPerfect() ? "perfect: " : "not perfect: ") + cover(audit));
    }
    out.println(
        switch (exit) {
          case ANSWERED -> "verified";
          case UNSETTLED ->
              "not verified: the checker could not confirm the distance within the limits";
          default -> "not verified";
        });
    return exit;
  }

  private List<String> failures(CodeAudit audit) {
    List<String> failures = new ArrayList<>();
    if (size != null && !size.equals(audit.code().size())) {
      failures.add("it has " + audit.code().size() + " words, not " + size);
    }
    audit
        .distance()
        .filter(found -> d != null && found.upper() < d)
        .ifPresent(
            found ->
                failures.add(
                    "its words "
                        + found.first()
                        + " and "
                        + found.second()
                        + " are at distance "
                        + found.upper()
                        + ", not "
                        + d));
    if (perfect && audit.confirmed() && !audit.isPerfect()) {
      failures.add("it is not perfect");
    }
    return failures;
  }

  private static String cover(CodeAudit audit) {
    int q = audit.code().q();
    HammingBound packing = audit.packing();
    return Explanation.size(q, audit.code().size())
        + " spheres of radius "
        + audit.radius()
        + ", of "
        + Explanation.size(q, packing.sphere())
        + " words each, "
        + (audit.isPerfect() ? "cover all " : "do not cover all ")
        + Explanation.size(q, packing.space())
        + " words";
  }
}
