package org.codewright.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.CheckDigitCode;
import org.codewright.code.Code;
import org.codewright.code.Isometry;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;
import org.codewright.code.Space;
import org.codewright.construct.Operations;
import org.codewright.evidence.Operation;
import org.codewright.evidence.Origin;
import org.codewright.evidence.Witness;
import org.codewright.work.InputException;

/** A code with its origin, as an entry of a code file. docs/files.md lists the fields. */
final class WitnessCodec implements Archive.Codec<Witness> {
  @Override
  public String format() {
    return "codewright-code";
  }

  @Override
  public String entriesField() {
    return "codes";
  }

  @Override
  public String linksField() {
    return "parents";
  }

  @Override
  public String file(Witness witness) {
    return "q" + witness.code().q() + "-n" + witness.code().n() + ".json";
  }

  @Override
  public String label(Witness witness) {
    return witness.code() instanceof LinearCode linear
        ? "k" + linear.k()
        : witness.size().bitLength() < Long.SIZE ? "m" + witness.size() : "large";
  }

  @Override
  public List<Witness> links(Witness witness) {
    return witness.origin() instanceof Origin.Derived derived ? derived.parents() : List.of();
  }

  @Override
  public ObjectNode encode(Witness witness) {
    Code code = witness.code();
    ObjectNode entry = Json.object().put("q", code.q()).put("n", code.n());
    if (witness.origin() instanceof Origin.Derived derived) {
      entry.put("kind", "derived").put("operation", derived.operation().toString());
      derived.arguments().forEach(entry.putArray("arguments")::add);
      return entry;
    }
    encodeOrigin(witness.origin(), entry.putObject("origin"));
    if (code instanceof LinearCode linear) {
      entry.put("kind", "linear");
      linear.givenGenerator().ifPresent(g -> putWords(entry, "generator", g.rows()));
      linear.givenParityCheck().ifPresent(h -> putWords(entry, "parity_check", h.rows()));
      if (linear.givenGenerator().isEmpty()) {
        Ints.asList(linear.checkPositions()).forEach(entry.putArray("check_positions")::add);
      }
    } else if (code instanceof OrbitCode orbits) {
      entry.put("kind", "orbits");
      putWords(entry, "kernel", orbits.kernel());
      ArrayNode group = entry.putArray("group");
      orbits.generators().forEach(g -> group.add(Ints.join(" ", g.pairs())));
      putWords(entry, "representatives", orbits.representatives());
    } else {
      entry.put("kind", "check-digit").put("offset", ((CheckDigitCode) code).offset());
    }
    return entry;
  }

  private static void encodeOrigin(Origin origin, ObjectNode node) {
    if (origin instanceof Origin.Constructed constructed) {
      constructed.arguments().forEach(node.putArray("construct")::add);
    } else if (origin instanceof Origin.Searched searched) {
      node.put("method", searched.method())
          .put("seed", searched.seed())
          .put("recipe", searched.recipe());
    } else {
      node.put("supplied", ((Origin.Supplied) origin).name());
    }
  }

  private static void putWords(ObjectNode entry, String field, List<Word> words) {
    ArrayNode array = entry.putArray(field);
    words.forEach(word -> array.add(word.toString()));
  }

  @Override
  public Witness decode(JsonNode entry, List<Witness> parents) {
    Space space = Space.hamming(Json.integer(entry, "q"), Json.integer(entry, "n"));
    String kind = Json.text(entry, "kind");
    if (kind.equals("derived")) {
      Operation operation = Json.constant(entry, "operation", Operation.values());
      Witness derived = Operations.derive(operation, Json.integers(entry, "arguments"), parents);
      InputException.check(
          derived.code().q() == space.q() && derived.code().n() == space.n(),
          "its derivation gives a %s, not one of length %d",
          derived.code(),
          space.n());
      return derived;
    }
    Code code =
        switch (kind) {
          case "linear" -> linear(entry, space);
          case "orbits" ->
              OrbitCode.of(
                  words(entry, "kernel", space),
                  Json.texts(entry, "group").stream().map(g -> isometry(g, space)).toList(),
                  words(entry, "representatives", space));
          case "check-digit" ->
              new CheckDigitCode(space.q(), space.n(), Json.integer(entry, "offset"));
          default -> throw new InputException("'%.40s' is no kind of code", kind);
        };
    return new Witness(code, origin(entry.path("origin")));
  }

  private static LinearCode linear(JsonNode entry, Space space) {
    Field field = Field.of(space.q());
    Matrix generator = Matrix.of(field, space.n(), words(entry, "generator", space));
    Matrix parityCheck = Matrix.of(field, space.n(), words(entry, "parity_check", space));
    if (entry.has("generator")) {
      return entry.has("parity_check")
          ? LinearCode.of(generator, parityCheck)
          : LinearCode.generatedBy(generator);
    }
    InputException.check(
        entry.has("parity_check"), "it has no \"generator\" and no \"parity_check\"");
    return LinearCode.checkedBy(parityCheck, Ints.toArray(Json.integers(entry, "check_positions")));
  }

  private static List<Word> words(JsonNode entry, String field, Space space) {
    List<Word> words = new ArrayList<>();
    for (String text : Json.texts(entry, field)) {
      try {
        Word word = Word.parse(space.q(), text);
        InputException.check(
            space.contains(word), "it has %d symbols, not %d", word.length(), space.n());
        words.add(word);
      } catch (InputException e) {
        throw new InputException("row %d of \"%s\": %s", words.size() + 1, field, e.getMessage());
      }
    }
    return words;
  }

  private static Isometry isometry(String text, Space space) {
    List<Integer> images = new ArrayList<>();
    for (String part : text.split(" ", -1)) {
      Integer image = Ints.tryParse(part);
      if (image == null) {
        throw new InputException("'%.20s' in \"group\" is not a number", part);
      }
      images.add(image);
    }
    return Isometry.ofPairs(space.q(), Ints.toArray(images));
  }

  private static Origin origin(JsonNode node) {
    if (node.has("construct")) {
      return new Origin.Constructed(ImmutableList.copyOf(Json.texts(node, "construct")));
    }
    if (node.has("method")) {
      return new Origin.Searched(
          Json.text(node, "method"),
          Json.bigInteger(node, "seed").longValue(),
          Json.text(node, "recipe"));
    }
    InputException.check(node.has("supplied"), "it has no \"origin\"");
    return new Origin.Supplied(Json.text(node, "supplied"));
  }
}
