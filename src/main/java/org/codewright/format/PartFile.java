package org.codewright.format;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Rational;
import org.codewright.algebra.Word;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;
import org.codewright.code.Parameters;
import org.codewright.search.exhaustive.CodeClass;
import org.codewright.search.exhaustive.Goal;
import org.codewright.search.exhaustive.Level;
import org.codewright.search.exhaustive.Part;
import org.codewright.work.InputException;

/** The report of one unit of a classification, as JSON. Units count from 1 in the file. */
public final class PartFile {
  private static final String FORMAT = "codewright-classification-part";
  private static final int VERSION = 1;

  private PartFile() {}

  public static String print(Part part) {
    ObjectNode document = describe(part.goal(), Json.document(FORMAT, VERSION));
    document
        .put("unit", part.unit() + 1)
        .put("units", part.units())
        .put("division", part.division())
        .put("work", part.work());
    describe(part.levels(), document);
    ArrayNode classes = document.putArray("classes");
    for (CodeClass found : part.classes()) {
      ArrayNode rows = classes.addObject().put("group_order", found.order()).putArray("rows");
      for (Word row : found.rows()) {
        rows.add(row.toString());
      }
    }
    return Json.print(document);
  }

  /** Adds the fields q, n, d, w if there is one, linear and size. */
  public static ObjectNode describe(Goal goal, ObjectNode node) {
    Parameters p = goal.parameters();
    node.put("q", p.q()).put("n", p.n()).put("d", p.d());
    p.weight().ifPresent(w -> node.put("w", w));
    return node.put("linear", p.isLinear()).put("size", goal.size());
  }

  /** Adds the field levels. */
  public static void describe(List<Level> levels, ObjectNode node) {
    ArrayNode array = node.putArray("levels");
    for (Level level : levels) {
      array
          .addObject()
          .put("length", level.length())
          .put("even", level.even())
          .put("least_size", level.least())
          .put("classes", level.classes())
          .put("labelled", level.labelled())
          .put("by_classes", level.byClasses())
          .put("by_extensions", level.byExtensions().toString());
    }
  }

  /** Throws an {@link InputException} if the text is malformed. {@link Part#join} checks more. */
  public static Part parse(String text) {
    JsonNode document = Json.parse(text);
    Json.checkFormat(document, FORMAT, VERSION);
    Parameters p = ProofFile.decodeParameters(document);
    return new Part(
        new Goal(p, Json.bigInteger(document, "size")),
        Json.integer(document, "unit") - 1,
        Json.integer(document, "units"),
        Json.bigInteger(document, "division").longValue(),
        Json.bigInteger(document, "work").longValue(),
        Json.elements(document, "classes").stream()
            .map(entry -> codeClass(p, entry))
            .collect(toImmutableList()),
        Json.elements(document, "levels").stream().map(PartFile::level).collect(toImmutableList()));
  }

  private static CodeClass codeClass(Parameters p, JsonNode entry) {
    List<Word> rows = Json.texts(entry, "rows").stream().map(r -> Word.parse(p.q(), r)).toList();
    return new CodeClass(
        p.isLinear()
            ? LinearCode.generatedBy(Matrix.of(Field.of(p.q()), p.n(), rows))
            : OrbitCode.ofWords(rows),
        Json.bigInteger(entry, "group_order"));
  }

  private static Level level(JsonNode entry) {
    return new Level(
        Json.integer(entry, "length"),
        entry.path("even").asBoolean(),
        Json.bigInteger(entry, "least_size"),
        Json.bigInteger(entry, "classes").longValue(),
        Json.bigInteger(entry, "labelled"),
        Json.bigInteger(entry, "by_classes"),
        Rational.parse(Json.text(entry, "by_extensions")));
  }
}
