package org.codewright.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.hash.Hashing;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.codewright.work.InputException;

/**
 * Values that build on one another, such as derived codes or proofs, as named entries in sibling
 * JSON files. A reference is FILE#NAME, or #NAME within a file that stands alone.
 *
 * <p>A name ends in a fingerprint of its entry. So an entry is never changed, only added or
 * dropped: a reference stays good while the files around it are replaced one by one, and equal
 * entries from different runs merge.
 */
public final class Archive<T> {
  /** How one kind of value is stored. */
  interface Codec<T> {
    String format();

    /** The field of a file that holds the entries. */
    String entriesField();

    /** The field of an entry that refers to those it builds on. */
    String linksField();

    String file(T value);

    /** The readable start of the name. */
    String label(T value);

    List<T> links(T value);

    ObjectNode encode(T value);

    T decode(JsonNode entry, List<T> links);
  }

  /** Whether new entries are spread over files by their kind and length, or kept in one. */
  enum Layout {
    FOLDER,
    SINGLE_FILE
  }

  static final int VERSION = 1;
  private static final int MAX_DEPTH = 1000;
  private static final Pattern REFERENCE = Pattern.compile("([\\w-]+\\.json)?#[^#]+");

  private final Codec<T> codec;
  private final Layout layout;
  private final Function<String, Optional<String>> texts;
  private final Map<String, SortedMap<String, JsonNode>> files = new HashMap<>();
  private final Set<String> changed = new TreeSet<>();
  private final Map<String, T> values = new HashMap<>();
  private final IdentityHashMap<T, String> references = new IdentityHashMap<>();
  private final Set<String> unaltered = new HashSet<>();

  /** An archive that asks the function for the text of a file, once, when it needs it. */
  Archive(Codec<T> codec, Layout layout, Function<String, Optional<String>> texts) {
    this.codec = codec;
    this.layout = layout;
    this.texts = texts;
  }

  /** Rebuilds the value, and all that it builds on. */
  public synchronized T get(String reference) {
    return get(reference, new HashSet<>());
  }

  private T get(String reference, Set<String> path) {
    T value = values.get(reference);
    if (value != null) {
      return value;
    }
    InputException.check(path.add(reference), "the derivation of %s is circular", reference);
    InputException.check(path.size() <= MAX_DEPTH, "a derivation is over %d steps long", MAX_DEPTH);
    JsonNode entry = entry(reference);
    List<T> links = new ArrayList<>();
    for (String link : Json.texts(entry, codec.linksField())) {
      links.add(get(link, path));
    }
    try {
      value = codec.decode(entry, links);
    } catch (InputException e) {
      throw new InputException("%s: %s", reference, e.getMessage());
    }
    path.remove(reference);
    values.put(reference, value);
    return value;
  }

  /** An entry at or beneath the reference that no longer fits the fingerprint in its name. */
  public synchronized Optional<String> altered(String reference) {
    Deque<String> pending = new ArrayDeque<>(List.of(reference));
    Set<String> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      String next = pending.pop();
      if (!unaltered.contains(next) && seen.add(next)) {
        JsonNode entry = entry(next);
        if (!next.endsWith(fingerprint(entry))) {
          return Optional.of(next);
        }
        pending.addAll(Json.texts(entry, codec.linksField()));
      }
    }
    unaltered.addAll(seen);
    return Optional.empty();
  }

  /** Adds the value and all that it builds on, and gives its reference. */
  public synchronized String add(T value) {
    String reference = references.get(value);
    if (reference != null) {
      return reference;
    }
    ObjectNode entry = codec.encode(value);
    for (T link : codec.links(value)) {
      entry.withArrayProperty(codec.linksField()).add(add(link));
    }
    String file = layout == Layout.FOLDER ? codec.file(value) : "";
    String name = codec.label(value) + fingerprint(entry);
    JsonNode old = entries(file).put(name, entry);
    if (old == null || !name.endsWith(fingerprint(old))) {
      changed.add(file);
    }
    reference = file + "#" + name;
    references.put(value, reference);
    return reference;
  }

  /** Drops from the named files each entry that none of the roots builds on. */
  public synchronized void retain(Collection<String> roots, Collection<String> fileNames) {
    Set<String> needed = new HashSet<>();
    for (Deque<String> pending = new ArrayDeque<>(roots); !pending.isEmpty(); ) {
      String next = pending.pop();
      if (needed.add(next)) {
        pending.addAll(Json.texts(entry(next), codec.linksField()));
      }
    }
    for (String file : fileNames) {
      if (entries(file).keySet().removeIf(name -> !needed.contains(file + "#" + name))) {
        changed.add(file);
      }
    }
    references.clear();
  }

  /** The new text of each file that has changed since the last call; none if it is now empty. */
  public synchronized SortedMap<String, Optional<String>> takeChanges() {
    SortedMap<String, Optional<String>> changes = new TreeMap<>();
    for (String file : changed) {
      changes.put(
          file,
          entries(file).isEmpty() ? Optional.empty() : Optional.of(Json.print(document(file))));
    }
    changed.clear();
    return changes;
  }

  ObjectNode document(String file) {
    ObjectNode document = Json.document(codec.format(), VERSION);
    document.putObject(codec.entriesField()).setAll(entries(file));
    return document;
  }

  /** The entry as it is stored, with nothing rebuilt. */
  public synchronized JsonNode entry(String reference) {
    InputException.check(
        REFERENCE.matcher(reference).matches(), "'%.80s' is no reference to an entry", reference);
    int mark = reference.indexOf('#');
    JsonNode entry = entries(reference.substring(0, mark)).get(reference.substring(mark + 1));
    if (entry == null) {
      throw new InputException("there is no entry %.120s", reference);
    }
    return entry;
  }

  SortedMap<String, JsonNode> entries(String file) {
    return files.computeIfAbsent(file, this::parse);
  }

  private SortedMap<String, JsonNode> parse(String file) {
    SortedMap<String, JsonNode> entries = new TreeMap<>();
    Optional<String> text = texts.apply(file);
    try {
      if (text.isPresent()) {
        JsonNode document = Json.parse(text.get());
        Json.checkFormat(document, codec.format(), VERSION);
        document
            .path(codec.entriesField())
            .properties()
            .forEach(e -> entries.put(e.getKey(), e.getValue()));
      }
    } catch (InputException e) {
      throw file.isEmpty() ? e : new InputException("%s: %s", file, e.getMessage());
    }
    return entries;
  }

  /** Hashes the names and values in order, so that it does not depend on how JSON is laid out. */
  private static String fingerprint(JsonNode entry) {
    StringBuilder text = new StringBuilder();
    flatten(entry, text);
    return "-" + Hashing.murmur3_128().hashString(text, UTF_8).toString().substring(0, 10);
  }

  private static void flatten(JsonNode node, StringBuilder text) {
    node.fieldNames().forEachRemaining(name -> text.append(name).append(':'));
    node.forEach(child -> flatten(child, text));
    text.append(node.asText()).append(';');
  }
}
