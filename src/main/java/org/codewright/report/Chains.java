package org.codewright.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.codewright.bound.Explanation;
import org.codewright.evidence.Proof;
import org.codewright.format.Json;
import org.codewright.table.Published;
import org.codewright.table.Row;
import org.codewright.table.Table;

/**
 * The cells of a table with the evidence beneath them, as data for chain.js. Steps are shared
 * between cells, and codes are described from their entries without being rebuilt. Large integers
 * are strings, since JavaScript would round them.
 */
final class Chains {
  private final Table table;
  private final ObjectNode data = Json.object();
  private final ObjectNode cells = data.putObject("cells");
  private final ObjectNode codes = data.putObject("codes");
  private final ObjectNode proofs = data.putObject("proofs");
  private final ArrayNode reasons = data.putArray("reasons");
  private final ArrayNode sources = data.putArray("sources");
  private final IdentityHashMap<Proof, String> proofNames = new IdentityHashMap<>();
  private final Map<String, Integer> indices = new HashMap<>();

  private Chains(Table table) {
    this.table = table;
  }

  static ObjectNode of(Table table) {
    Chains chains = new Chains(table);
    table.rows().forEach(chains::addCell);
    return chains.data;
  }

  /** A reference as the entries of the folder name each other. */
  static String local(String reference) {
    return reference.substring(reference.indexOf('/') + 1);
  }

  /** [lower, upper, code, proof, published, file of the proof, best linear code]. */
  private void addCell(Row row) {
    ArrayNode cell = cells.putArray(GridHtml.id(row.cell()));
    cell.add(row.lower().value().toString()).add(row.upper().value().toString());
    cell.add(addCode(local(row.lower().code())));
    String certificate = row.upper().certificate();
    cell.add(addProof(table.certificate(certificate)));
    ArrayNode published = cell.addArray();
    Published.of(row.cell())
        .ifPresent(
            known ->
                published
                    .add(known.lower().toString())
                    .add(known.upper().map(String::valueOf).orElse(""))
                    .add(index(sources, known.source() + "|" + known.date())));
    cell.add(certificate.replaceFirst("#.*", ""));
    row.linear()
        .ifPresent(
            best ->
                cell.addArray()
                    .add(addCode(local(best.code())))
                    .add(best.generator())
                    .add(best.parityCheck()));
  }

  /**
   * [kind of step, its details, parents...]. The reference itself shows the length and the size.
   */
  private String addCode(String reference) {
    if (!codes.has(reference)) {
      ArrayNode step = codes.putArray(reference);
      JsonNode entry = table.codeEntry(reference);
      JsonNode origin = entry.path("origin");
      if (entry.has("operation")) {
        List<JsonNode> arguments = Json.elements(entry, "arguments");
        step.add(entry.path("operation").asText())
            .add(arguments.stream().map(JsonNode::asText).collect(Collectors.joining(" ")));
        Json.texts(entry, "parents").forEach(parent -> step.add(addCode(parent)));
      } else if (origin.has("construct")) {
        step.add("construct").add(origin.path("construct"));
      } else if (origin.has("method")) {
        step.add("search")
            .addArray()
            .add(origin.path("method").asText())
            .add(origin.path("seed").asText())
            .add(origin.path("recipe").asText());
      } else {
        step.add("supplied").add(origin.path("supplied").asText());
      }
    }
    return reference;
  }

  /** [cell, bound, reason, premises...]. */
  private String addProof(Proof proof) {
    String name = proofNames.get(proof);
    if (name == null) {
      name = Integer.toString(proofNames.size());
      proofNames.put(proof, name);
      ArrayNode step = proofs.putArray(name);
      step.add(proof.parameters().toString())
          .add(Explanation.size(proof.parameters(), proof.atMost()));
      step.add(
          index(
              reasons,
              proof.rule().kind()
                  + "|"
                  + proof.restsOn()
                  + "|"
                  + proof.rule()
                  + "|"
                  + Explanation.step(proof)));
      proof.premises().forEach(premise -> step.add(addProof(premise)));
    }
    return name;
  }

  private int index(ArrayNode texts, String text) {
    return indices.computeIfAbsent(text, fresh -> texts.add(fresh).size() - 1);
  }
}
