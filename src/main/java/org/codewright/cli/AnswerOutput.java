package org.codewright.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.math.BigInteger;
import java.util.Optional;
import org.codewright.bound.Explanation;
import org.codewright.code.Parameters;
import org.codewright.evidence.Kind;
import org.codewright.evidence.Proof;
import org.codewright.format.Json;
import org.codewright.search.Question;
import org.codewright.table.Answer;
import org.codewright.table.Cell;
import org.codewright.table.Provenance;
import org.codewright.table.Published;
import org.codewright.table.Query;

/** What a search prints. The code is a CODE argument, if the code was saved. */
record AnswerOutput(Query query, Answer answer, Optional<String> code) {
  void print(JsonOption json, Terminal terminal) {
    PrintWriter out = terminal.out();
    if (json.wanted) {
      out.print(Json.print(json()));
      return;
    }
    out.println(answer.status() + ": " + headline());
    answer
        .witness()
        .ifPresent(
            w ->
                out.println("best code:  " + Provenance.shape(w.code()) + ", " + Provenance.of(w)));
    answer
        .proof()
        .ifPresent(proof -> out.println("bound:      " + Explanation.of(proof) + caveat(proof)));
    published()
        .ifPresent(
            p ->
                out.println(
                    "published:  "
                        + interval(p.lower(), p.upper())
                        + " ("
                        + p.date()
                        + ")"
                        + (answer.lower().compareTo(p.lower()) > 0
                            ? ", which this code beats"
                            : "")));
    code.ifPresent(reference -> out.println("saved as:   " + reference));
  }

  ObjectNode json() {
    ObjectNode result =
        Json.object().put("status", answer.status().toString()).put("quantity", quantity());
    result.put("lower", answer.lower()).put("upper", answer.upper().orElse(null));
    code.ifPresent(reference -> result.put("code", reference));
    answer.witness().ifPresent(witness -> result.put("origin", Provenance.of(witness)));
    answer
        .proof()
        .ifPresent(
            proof ->
                result
                    .put("reason", Explanation.of(proof))
                    .put("rests_on", proof.restsOn().toString()));
    return result;
  }

  private String quantity() {
    if (query instanceof Query.Size size) {
      return size.question().parameters().isLinear() ? "k" : "size";
    }
    return query instanceof Query.Distance ? "d" : "n";
  }

  private Optional<Published> published() {
    if (query instanceof Query.Size size && !size.question().parameters().isLinear()) {
      return Published.of(new Cell.Size(size.question().parameters()));
    }
    return query instanceof Query.Distance distance
        ? Published.of(distance.cell())
        : Optional.empty();
  }

  private String headline() {
    String value = interval(answer.lower(), answer.upper());
    if (query instanceof Query.Distance distance) {
      Cell.Distance cell = distance.cell();
      return "the greatest d of a linear ["
          + cell.n()
          + ","
          + cell.k()
          + "] code"
          + over(cell.q())
          + " is "
          + value;
    }
    if (query instanceof Query.Length length) {
      return "the least n of a linear [n,"
          + length.k()
          + ","
          + length.d()
          + "] code"
          + over(length.q())
          + " is "
          + value;
    }
    Parameters cell = ((Query.Size) query).question().parameters();
    String bounds =
        cell.isLinear()
            ? "the greatest k of a linear ["
                + cell.n()
                + ",k,"
                + cell.d()
                + "] code"
                + over(cell.q())
                + " is "
                + value
            : cell + (answer.upper().equals(Optional.of(answer.lower())) ? " = " : " is ") + value;
    return ((Query.Size) query).question().size().map(size -> verdict(cell, size) + "; ").orElse("")
        + bounds;
  }

  private String verdict(Parameters cell, BigInteger size) {
    int k = Question.leastDimension(cell.q(), size);
    String name =
        cell.isLinear()
            ? "[" + cell.n() + "," + k + "," + cell.d() + "]"
            : "(" + cell.n() + "," + size + "," + cell.d() + ")";
    String code =
        name
            + " code"
            + (cell.weight().isPresent()
                ? " of weight " + cell.weight().getAsInt()
                : cell.isLinear() || cell.q() == 2
                    ? over(cell.q())
                    : " over " + cell.q() + " symbols");
    return switch (answer.status()) {
      case IMPOSSIBLE -> "no " + code + " exists";
      case OPEN -> "a " + code + " was neither found nor ruled out";
      case FOUND, OPTIMAL -> "a " + code + " exists";
    };
  }

  private static String over(int q) {
    return q == 2 ? "" : " over GF(" + q + ")";
  }

  private static String interval(BigInteger lower, Optional<BigInteger> upper) {
    return upper
        .map(u -> u.equals(lower) ? lower.toString() : lower + " to " + u)
        .orElse("at least " + lower);
  }

  private static String caveat(Proof proof) {
    return proof.restsOn() == Kind.SOLVER
        ? " (rests on the solver's word alone)"
        : proof.restsOn() == Kind.EXHAUSTIVE && proof.rule().kind() != Kind.EXHAUSTIVE
            ? " (rests on an exhaustive search)"
            : "";
  }
}
