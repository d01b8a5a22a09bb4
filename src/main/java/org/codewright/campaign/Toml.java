package org.codewright.campaign;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.codewright.work.InputException;

/**
 * The top of a TOML file or one of its blocks, whose every fault is told with its line. The parser
 * keeps no positions, so the line of a key is looked up in the text.
 */
final class Toml {
  private final String file;
  private final List<String> lines;
  private final JsonNode values;

  /** The index of the block's first line; -1 for the top, which has no heading. */
  private final int heading;

  private Toml(String file, List<String> lines, JsonNode values, int heading) {
    this.file = file;
    this.lines = lines;
    this.values = values;
    this.heading = heading;
  }

  static Toml parse(String file, String text) {
    try {
      return new Toml(file, text.lines().toList(), new TomlMapper().readTree(text), -1);
    } catch (JsonProcessingException e) {
      JsonLocation where = e.getLocation();
      int line = where == null ? 1 : faultyLine(text, where.getLineNr());
      String shown = text.lines().skip(line - 1L).findFirst().orElse("").strip();
      throw new InputException(
          "%s: line %d: '%.60s' is not valid TOML: %s (text and ranges need quotes, as in n = \"3..15\")",
          file, line, shown, e.getOriginalMessage().lines().findFirst().orElse(""));
    }
  }

  /** The parser reads ahead, and may so report a fault on a later line than its own. */
  private static int faultyLine(String text, int reported) {
    List<String> lines = text.lines().limit(reported).toList();
    int line = lines.size();
    while (line > 1 && !isValid(String.join("\n", lines.subList(0, line - 1)))) {
      line--;
    }
    return Math.max(1, line);
  }

  private static boolean isValid(String text) {
    try {
      return new TomlMapper().readTree(text) != null;
    } catch (JsonProcessingException e) {
      return false;
    }
  }

  /** The blocks headed [[name]], or the one headed [name]. */
  List<Toml> blocks(String name) {
    JsonNode found = values.path(name);
    List<JsonNode> nodes = found.isObject() ? List.of(found) : ImmutableList.copyOf(found);
    if (found.isValueNode() || !nodes.stream().allMatch(JsonNode::isObject)) {
      throw fault(name, name + " must be a block that starts with [[" + name + "]]");
    }
    List<Toml> blocks = new ArrayList<>();
    Pattern start = Pattern.compile("\\s*\\[+\\s*[\"']?" + name + "\\b.*");
    int line = heading;
    for (JsonNode node : nodes) {
      line =
          IntStream.range(line + 1, lines.size())
              .filter(i -> start.matcher(lines.get(i)).matches())
              .findFirst()
              .orElse(lineOf(name));
      blocks.add(new Toml(file, lines, node, line));
    }
    return blocks;
  }

  /** Refuses any other key, since a misspelt one would silently change the campaign. */
  void allow(String... keys) {
    for (Map.Entry<String, JsonNode> entry : values.properties()) {
      if (!List.of(keys).contains(entry.getKey())) {
        throw fault(
            entry.getKey(),
            "unknown key '" + entry.getKey() + "'; here the keys are " + String.join(", ", keys));
      }
    }
  }

  /** Refuses a key that the other keys leave without a meaning. */
  void refuse(String key, String reason) {
    if (values.has(key)) {
      throw fault(key, reason);
    }
  }

  /** The value, as the parser reads its text. A list is given to it with commas. */
  <T> Optional<T> get(String key, Function<String, T> parser) {
    JsonNode value = values.path(key);
    if (value.isMissingNode()) {
      return Optional.empty();
    }
    List<JsonNode> parts = value.isArray() ? ImmutableList.copyOf(value) : List.of(value);
    try {
      InputException.check(
          parts.stream().allMatch(JsonNode::isValueNode), "%s must be a plain value", key);
      return Optional.of(
          parser.apply(parts.stream().map(JsonNode::asText).collect(Collectors.joining(","))));
    } catch (InputException e) {
      throw fault(key, String.valueOf(e.getMessage()));
    }
  }

  Optional<Long> number(String key, long least, long most) {
    return get(
        key,
        text -> {
          Long value = Longs.tryParse(text);
          if (value == null || value < least || value > most) {
            throw new InputException(
                "%s must be a whole number from %d to %d, not '%.40s'", key, least, most, text);
          }
          return value;
        });
  }

  Optional<Integer> count(String key, int least, int most) {
    return number(key, least, most).map(Long::intValue);
  }

  boolean isTrue(String key) {
    return get(
            key,
            text -> {
              InputException.check(
                  text.equals("true") || text.equals("false"),
                  "%s must be true or false, not '%.40s'",
                  key,
                  text);
              return text.equals("true");
            })
        .orElse(false);
  }

  /** The fault of a key that is needed and not there. */
  InputException missing(String key) {
    return at(heading, "the key " + key + " is missing");
  }

  /** Builds a value from several keys. A fault is laid to the block's first line. */
  <T> T combine(Supplier<T> builder) {
    try {
      return builder.get();
    } catch (InputException e) {
      throw at(heading, String.valueOf(e.getMessage()));
    }
  }

  private InputException fault(String key, String message) {
    return at(lineOf(key), message);
  }

  private int lineOf(String key) {
    Pattern start = Pattern.compile("[\\s\\[\"']*" + Pattern.quote(key) + "[\"']?\\s*[=.\\]].*");
    return IntStream.range(heading + 1, lines.size())
        .filter(i -> start.matcher(lines.get(i)).matches())
        .findFirst()
        .orElse(heading);
  }

  private InputException at(int index, String message) {
    return new InputException("%s: line %d: %s", file, Math.max(0, index) + 1, message);
  }
}
