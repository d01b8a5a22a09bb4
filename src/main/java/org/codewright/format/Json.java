package org.codewright.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.codewright.work.InputException;

/**
 * JSON trees, and strict access to their fields. It drives Jackson's streams itself, because
 * setting up an ObjectMapper takes longer than most commands do.
 */
public final class Json {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final JsonFactory STREAMS =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(32).maxNumberLength(100_000).build())
          .build();

  private Json() {}

  public static ObjectNode object() {
    return NODES.objectNode();
  }

  public static ArrayNode array() {
    return NODES.arrayNode();
  }

  /** Parses one value. A fault is reported with its line. */
  public static JsonNode parse(String text) {
    try (JsonParser parser = STREAMS.createParser(text)) {
      InputException.check(parser.nextToken() != null, "there is no JSON in it");
      JsonNode value = read(parser);
      InputException.check(
          parser.nextToken() == null,
          "line %d: more follows the end of the JSON",
          parser.currentLocation().getLineNr());
      return value;
    } catch (JsonProcessingException e) {
      JsonLocation where = e.getLocation();
      throw new InputException(
          "%snot valid JSON: %s",
          where == null ? "" : "line " + where.getLineNr() + ": ",
          e.getOriginalMessage().replaceAll("(?s)\\s*(\\(start marker|\\(for |\\n).*", ""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonNode read(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        ObjectNode object = object();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
          String name = parser.currentName();
          parser.nextToken();
          object.set(name, read(parser));
        }
        yield object;
      }
      case START_ARRAY -> {
        ArrayNode array = array();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          array.add(read(parser));
        }
        yield array;
      }
      case VALUE_NUMBER_INT ->
          parser.getNumberType() == JsonParser.NumberType.INT
              ? NODES.numberNode(parser.getIntValue())
              : NODES.numberNode(parser.getBigIntegerValue());
      case VALUE_NUMBER_FLOAT -> NODES.numberNode(parser.getDoubleValue());
      case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
      case VALUE_STRING -> NODES.textNode(parser.getText());
      default -> NODES.nullNode();
    };
  }

  /** The value with one field to a line, and a line break at the end. */
  public static String print(JsonNode value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = STREAMS.createGenerator(text)) {
      Separators separators =
          Separators.createDefaultInstance()
              .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
              .withArrayEmptySeparator("");
      DefaultPrettyPrinter printer =
          new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter(" ", "\n"));
      printer.indentArraysWith(DefaultPrettyPrinter.NopIndenter.instance);
      out.setPrettyPrinter(printer);
      write(value, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private static void write(JsonNode value, JsonGenerator out) throws IOException {
    switch (value.getNodeType()) {
      case OBJECT -> {
        out.writeStartObject();
        for (Map.Entry<String, JsonNode> field : value.properties()) {
          out.writeFieldName(field.getKey());
          write(field.getValue(), out);
        }
        out.writeEndObject();
      }
      case ARRAY -> {
        out.writeStartArray();
        for (JsonNode element : value) {
          write(element, out);
        }
        out.writeEndArray();
      }
      case NUMBER -> out.writeNumber(value.asText());
      case BOOLEAN -> out.writeBoolean(value.booleanValue());
      case STRING -> out.writeString(value.textValue());
      default -> out.writeNull();
    }
  }

  /** Refuses a document that is not of the given format, or is of a later version. */
  public static void checkFormat(JsonNode document, String format, int latestVersion) {
    InputException.check(
        format.equals(document.path("format").textValue()), "its \"format\" is not \"%s\"", format);
    int version = integer(document, "version");
    InputException.check(
        version >= 1 && version <= latestVersion,
        "it has format version %d, and this release reads up to version %d",
        version,
        latestVersion);
  }

  /** A new document that names its format and version. */
  public static ObjectNode document(String format, int version) {
    return object().put("format", format).put("version", version);
  }

  public static String text(JsonNode object, String field) {
    return asText(object.path(field), field);
  }

  public static int integer(JsonNode object, String field) {
    return asInteger(object.path(field), field);
  }

  public static BigInteger bigInteger(JsonNode object, String field) {
    JsonNode value = object.path(field);
    InputException.check(value.isIntegralNumber(), "\"%s\" must hold a whole number", field);
    return value.bigIntegerValue();
  }

  /** The constant whose toString is the text of the field. */
  public static <E> E constant(JsonNode object, String field, E[] constants) {
    String label = text(object, field);
    return Arrays.stream(constants)
        .filter(constant -> label.equals(String.valueOf(constant)))
        .findFirst()
        .orElseThrow(() -> new InputException("this release knows no %s '%.40s'", field, label));
  }

  /** The elements of an array, of which there are none if the field is absent. */
  public static List<JsonNode> elements(JsonNode object, String field) {
    JsonNode array = object.path(field);
    InputException.check(array.isArray() || array.isMissingNode(), "\"%s\" must be a list", field);
    List<JsonNode> elements = new ArrayList<>();
    array.forEach(elements::add);
    return elements;
  }

  public static List<String> texts(JsonNode object, String field) {
    return elements(object, field).stream().map(element -> asText(element, field)).toList();
  }

  public static List<Integer> integers(JsonNode object, String field) {
    return elements(object, field).stream().map(element -> asInteger(element, field)).toList();
  }

  private static String asText(JsonNode value, String field) {
    InputException.check(value.isTextual(), "\"%s\" must hold text", field);
    return value.textValue();
  }

  private static int asInteger(JsonNode value, String field) {
    InputException.check(
        value.isIntegralNumber() && value.canConvertToInt(),
        "\"%s\" must hold a whole number",
        field);
    return value.intValue();
  }
}
