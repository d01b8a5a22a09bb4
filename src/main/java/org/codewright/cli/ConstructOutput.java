package org.codewright.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.codewright.algebra.Word;
import org.codewright.analysis.Distance;
import org.codewright.code.Code;
import org.codewright.code.Cosets;
import org.codewright.code.LinearCode;
import org.codewright.code.Parameters;
import org.codewright.construct.Construction;
import org.codewright.format.Json;
import org.codewright.table.Provenance;
import org.codewright.verify.WitnessChecker;

/** What construct prints: the parameters, the origin, and G and H or the words if they are few. */
record ConstructOutput(Construction built, Facts facts) {
  private static final double QUICK_CHECK = 1e7;
  private static final int MAX_PRINTED = 1 << 15;

  void print(Optional<Distance> distance, Optional<Path> saved, JsonOption json, PrintWriter out) {
    distance.ifPresent(this::describe);
    String origin = Provenance.of(built.witness());
    facts.add("origin", origin);
    facts.json.put("origin", origin).put("code", saved.map(Path::toString).orElse(null));
    saved.ifPresent(file -> facts.add("written to", file.toString()));
    printWithRows(json, out);
  }

  private void describe(Distance distance) {
    Code code = built.code();
    int designed = built.designedDistance();
    if (designed > distance.upper()) {
      throw new IllegalStateException("the code falls short of its designed distance " + designed);
    }
    // The plain checker gets the last word wherever it is quick.
    if (code.n() <= 256 && WitnessChecker.cost(code, distance.lower()) <= QUICK_CHECK) {
      WitnessChecker.check(Parameters.of(code.q(), code.n(), distance.lower()), code);
    }
    String design = designed > 1 ? "; designed: " + designed : "";
    if (designed > 1) {
      facts.json.put("designed_distance", designed);
    }
    facts.add(
        "distance",
        distance.isExact()
            ? distance + ", checked" + (designed < distance.lower() ? design : "")
            : "checked only to lie from "
                + distance.lower()
                + " to "
                + distance.upper()
                + design
                + " (--time-limit allows longer)");
  }

  private void printWithRows(JsonOption json, PrintWriter text) {
    Code code = built.code();
    Map<String, List<Word>> listings = new LinkedHashMap<>();
    boolean whole;
    if (code instanceof LinearCode linear) {
      if ((long) linear.k() * code.n() <= MAX_PRINTED) {
        listings.put("generator", linear.generator().rows());
      }
      if ((long) (code.n() - linear.k()) * code.n() <= MAX_PRINTED) {
        listings.put("parity_check", linear.parityCheck().rows());
      }
      whole = listings.size() == 2;
    } else {
      whole = code.size().doubleValue() * code.n() <= MAX_PRINTED;
      if (whole) {
        listings.put("words", Cosets.words(code));
      }
    }
    if (json.wanted) {
      listings.forEach(
          (field, rows) -> {
            ArrayNode array = facts.json.putArray(field);
            rows.forEach(row -> array.add(row.toString()));
          });
      text.print(Json.print(facts.json));
      return;
    }
    if (!whole) {
      facts.add(
          "not shown",
          code instanceof LinearCode
              ? "a large matrix: --to generator or --to parity-check prints it"
              : "the words: --to words prints them");
    }
    facts.print(text);
    listings.forEach(
        (field, rows) -> {
          String title = field.equals("words") ? field : field.equals("generator") ? "G" : "H";
          text.println("\n" + title + " (" + rows.size() + " x " + code.n() + ")");
          rows.forEach(text::println);
        });
  }
}
