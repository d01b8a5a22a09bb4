package org.codewright.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.codewright.algebra.Rational;
import org.codewright.code.Parameters;
import org.codewright.code.Parameters.Linearity;
import org.codewright.code.Space;
import org.codewright.evidence.Claim;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;
import org.codewright.work.InputException;

/** A proof as an entry of a certificate file. docs/files.md lists the fields. */
public final class ProofFile implements Archive.Codec<Proof> {
  private static final int MAX_DIGITS = 100_000;

  private ProofFile() {}

  /** The proofs of a table, whose files the function reads by name. */
  public static Archive<Proof> archive(Function<String, Optional<String>> files) {
    return new Archive<>(new ProofFile(), Archive.Layout.FOLDER, files);
  }

  @Override
  public String format() {
    return "codewright-certificates";
  }

  @Override
  public String entriesField() {
    return "proofs";
  }

  @Override
  public String linksField() {
    return "premises";
  }

  @Override
  public String file(Proof proof) {
    Parameters p = proof.parameters();
    return "q" + p.q() + "-n" + p.n() + ".json";
  }

  @Override
  public String label(Proof proof) {
    Parameters p = proof.parameters();
    return "d" + p.d() + (p.weight().isPresent() ? "w" + p.weight().getAsInt() : "");
  }

  @Override
  public List<Proof> links(Proof proof) {
    return proof.premises();
  }

  @Override
  public ObjectNode encode(Proof proof) {
    ObjectNode entry = encodeParameters(proof.parameters());
    entry.put("at_most", proof.atMost()).put("rule", proof.rule().toString());
    proof
        .data()
        .forEach(
            (name, numbers) ->
                entry.withObjectProperty("data").put(name, Joiner.on(' ').join(numbers)));
    return entry;
  }

  @Override
  public Proof decode(JsonNode entry, List<Proof> premises) {
    Map<String, List<Rational>> data = new HashMap<>();
    JsonNode lists = entry.path("data");
    for (Map.Entry<String, JsonNode> list : lists.properties()) {
      data.put(
          list.getKey(),
          Splitter.on(' ')
              .omitEmptyStrings()
              .splitToStream(Json.text(lists, list.getKey()))
              .map(ProofFile::number)
              .toList());
    }
    BigInteger atMost = Json.bigInteger(entry, "at_most");
    return new Proof(
        new Claim(decodeParameters(entry), atMost),
        Json.constant(entry, "rule", Rule.values()),
        premises,
        data);
  }

  private static Rational number(String text) {
    InputException.check(text.length() <= MAX_DIGITS, "a number has over %d digits", MAX_DIGITS);
    return Rational.parse(text);
  }

  /** The fields q, n, d, and where they apply w and linear. */
  public static ObjectNode encodeParameters(Parameters p) {
    ObjectNode node = Json.object().put("q", p.q()).put("n", p.n()).put("d", p.d());
    p.weight().ifPresent(w -> node.put("w", w));
    return p.isLinear() ? node.put("linear", true) : node;
  }

  static Parameters decodeParameters(JsonNode node) {
    OptionalInt weight =
        node.has("w") ? OptionalInt.of(Json.integer(node, "w")) : OptionalInt.empty();
    return new Parameters(
        new Space(Json.integer(node, "q"), Json.integer(node, "n"), weight),
        Json.integer(node, "d"),
        node.path("linear").booleanValue() ? Linearity.LINEAR : Linearity.ANY);
  }
}
