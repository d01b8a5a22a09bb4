package org.codewright.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.codewright.format.Json;
import org.codewright.table.Table;

/** Estimates from their entries, in microseconds, what it takes to rebuild the codes of a table. */
final class Rebuilding {
  private static final Pattern LABEL = Pattern.compile("#([km])(\\d{1,19})-");

  /**
   * The size of a stored code.
   *
   * @param kernel a dimension that its kernel is likely to have at least
   * @param orbits the number of its orbits, at most
   */
  record Outline(
      int q,
      int n,
      boolean isLinear,
      double size,
      int kernel,
      double orbits,
      List<String> parents) {
    double cosets() {
      return Math.max(1, size / Math.pow(q, kernel));
    }

    /** Of its generator matrix if it is linear, and else of all its words. */
    double symbols() {
      return n * (isLinear ? kernel : size);
    }

    double work() {
      return 60
          + cosets() * (1 + n / 8.0)
          + n * (double) kernel * (q == 2 ? 0.05 : 0.1 + 0.01 * kernel);
    }

    double distancesWork() {
      double pairs = isLinear ? Math.pow(q, Math.min(kernel, n - kernel)) : size * orbits;
      return 100 + n * n / 4.0 + pairs * (1 + n / 64) * (q == 2 ? 0.002 : 0.005);
    }
  }

  private final Table table;
  private final Map<String, Outline> outlines = new HashMap<>();
  private final Set<String> rebuilt = new HashSet<>();

  Rebuilding(Table table) {
    this.table = table;
  }

  Outline outline(String reference) {
    String name = Chains.local(reference);
    Outline known = outlines.get(name);
    if (known != null) {
      return known;
    }
    JsonNode entry = table.codeEntry(name);
    int q = entry.path("q").asInt();
    Matcher label = LABEL.matcher(name);
    boolean labelled = label.find();
    boolean linear = labelled && label.group(1).equals("k");
    double number = labelled ? Double.parseDouble(label.group(2)) : Double.POSITIVE_INFINITY;
    List<String> parents = Json.texts(entry, "parents");
    // A damaged file may be circular; verify says so, and this must only end.
    outlines.put(name, new Outline(q, 1, false, Double.POSITIVE_INFINITY, 0, 1, List.of()));
    int kernel = entry.path("kernel").size();
    if (!parents.isEmpty() && !entry.path("operation").asText().equals("shell")) {
      IntSummaryStatistics kernels =
          parents.stream().mapToInt(parent -> outline(parent).kernel()).summaryStatistics();
      boolean sum = entry.path("operation").asText().endsWith("-sum");
      kernel =
          Math.max(
              0,
              (sum ? (int) kernels.getSum() : kernels.getMin())
                  - entry.path("arguments").size() / 2);
    }
    double size = linear ? Math.pow(q, number) : number;
    double orbits =
        entry.has("representatives")
            ? entry.path("representatives").size()
            : Math.max(1, size / Math.pow(q, kernel));
    Outline outline =
        new Outline(
            q,
            entry.path("n").asInt(),
            linear,
            size,
            linear ? (int) number : kernel,
            orbits,
            parents);
    outlines.put(name, outline);
    return outline;
  }

  /** For the code and for those beneath it that have not been rebuilt yet. */
  double work(String reference) {
    return pending(reference).stream().mapToDouble(name -> outline(name).work()).sum();
  }

  void done(String reference) {
    rebuilt.addAll(pending(reference));
  }

  /** The rebuilt codes have been let go. */
  void forget() {
    rebuilt.clear();
  }

  private Set<String> pending(String reference) {
    Set<String> pending = new HashSet<>();
    for (Deque<String> next = new ArrayDeque<>(List.of(Chains.local(reference)));
        !next.isEmpty(); ) {
      String name = next.pop();
      if (!rebuilt.contains(name) && pending.add(name)) {
        next.addAll(outline(name).parents());
      }
    }
    return pending;
  }
}
