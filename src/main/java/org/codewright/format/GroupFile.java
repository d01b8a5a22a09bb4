package org.codewright.format;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Ints;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Word;
import org.codewright.code.Isometry;
import org.codewright.work.InputException;

/**
 * Reads the generators of a group of isometries, one to a line or between commas. A generator is a
 * product of factors, applied from left to right:
 *
 * <ul>
 *   <li>{@code (1,2,3)} is a cycle of positions, which count from 1;
 *   <li>{@code +0110} adds a word;
 *   <li>{@code {3: 1 2 0}} gives the images of the symbols at one position, or with * at all.
 * </ul>
 *
 * <p>Text after # is a comment. A group or a list of permutations as GAP prints it is read too.
 */
public final class GroupFile {
  /** The greatest length. */
  public static final int MAX_LENGTH = 1 << 12;

  private static final int MAX_GENERATORS = 1 << 10;
  private static final Pattern COMMENT = Pattern.compile("#[^\n]*+");
  private static final Pattern GAP_LIST =
      Pattern.compile("\\s*+(?:\\w++\\s*+:=\\s*+)?+(?:Group\\s*+\\(\\s*+(\\[)?+|\\[)");
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\((?<cycle>[^()]*+)\\)|\\+[ \t]*+(?<word>\\d[\\d \t]*+)"
              + "|\\{(?<position>[^:{}]*+):(?<images>[^{}]*+)\\}|(?<end>[,;\n])|[ \t*]++");
  private static final Splitter NUMBERS =
      Splitter.on(CharMatcher.whitespace().or(CharMatcher.is(','))).omitEmptyStrings();

  private final int q;
  private final int n;

  private GroupFile(int q, int n) {
    this.q = q;
    this.n = n;
  }

  /** The generators in the file, for words of length n over q symbols. */
  public static ImmutableList<Isometry> read(Path file, int q, int n) {
    return parse(TextInput.read(file), q, n);
  }

  public static ImmutableList<Isometry> parse(TextInput input, int q, int n) {
    InputException.check(n <= MAX_LENGTH, "a group may act on %d positions, not %d", MAX_LENGTH, n);
    String text = COMMENT.matcher(input.text()).replaceAll("");
    Matcher list = GAP_LIST.matcher(text);
    boolean listed = list.lookingAt();
    int end = listed ? endOfList(text, list.group(), input.name()) : text.length();
    Matcher token = TOKEN.matcher(text).region(listed ? list.end() : 0, end);
    ImmutableList.Builder<Isometry> generators = ImmutableList.builder();
    GroupFile reader = new GroupFile(q, n);
    Isometry product = null;
    int count = 0;
    for (int at = token.regionStart(); at < end; at = token.end()) {
      try {
        InputException.check(
            token.region(at, end).lookingAt(),
            "expected a cycle such as (1,2,3), +WORD or {POSITION: IMAGES}, not '%s'",
            text.substring(at, Math.min(end, at + 20)).lines().findFirst().orElse(""));
        if (token.group("end") == null && !CharMatcher.anyOf(" \t*").matchesAllOf(token.group())) {
          count += product == null ? 1 : 0;
          InputException.check(
              count <= MAX_GENERATORS, "there are more than %d generators", MAX_GENERATORS);
          product = product == null ? reader.factor(token) : product.then(reader.factor(token));
        } else if (product != null
            && token.group("end") != null
            && !(listed && token.group().equals("\n"))) {
          generators.add(product);
          product = null;
        }
      } catch (InputException e) {
        int line = 1 + CharMatcher.is('\n').countIn(text.substring(0, at));
        throw new InputException("%s, line %d: %s", input.name(), line, e.getMessage());
      }
    }
    InputException.check(
        count > 0, "%s holds no generator; write () for the trivial group", input.name());
    return (product == null ? generators : generators.add(product)).build();
  }

  /** Where the brackets that the opening has opened begin to close. */
  private static int endOfList(String text, String opening, String name) {
    String rest = CharMatcher.whitespace().or(CharMatcher.is(';')).trimTrailingFrom(text);
    for (char bracket : CharMatcher.anyOf("([").retainFrom(opening).toCharArray()) {
      String closing = bracket == '(' ? ")" : "]";
      InputException.check(
          rest.endsWith(closing), "%s: the list does not end with %s", name, closing);
      rest = rest.substring(0, rest.length() - 1).stripTrailing();
    }
    return Math.max(rest.length(), opening.length());
  }

  private Isometry factor(Matcher token) {
    int[] targets = IntStream.range(0, n).toArray();
    if (token.group("cycle") != null) {
      int[] cycle = distinct(token.group("cycle"), "position", 1, n);
      for (int i = 0; i < cycle.length; i++) {
        targets[cycle[i] - 1] = cycle[(i + 1) % cycle.length] - 1;
      }
      return Isometry.permutation(q, targets);
    }
    if (token.group("word") != null) {
      Word word = Word.parse(q, token.group("word").strip());
      InputException.check(word.length() == n, "the word has %d symbols, not %d", word.length(), n);
      return Field.exists(q)
          ? Isometry.translation(word)
          : Isometry.of(q, targets, (i, symbol) -> (symbol + word.get(i)) % q);
    }
    String where = token.group("position").strip();
    int[] positions =
        where.equals("*")
            ? IntStream.rangeClosed(1, n).toArray()
            : distinct(where, "position", 1, n);
    int[] images = distinct(token.group("images"), "symbol", 0, q - 1);
    InputException.check(
        images.length == q, "%d symbols need %d images, not %d", q, q, images.length);
    return Isometry.of(
        q, targets, (i, symbol) -> Ints.contains(positions, i + 1) ? images[symbol] : symbol);
  }

  private static int[] distinct(String text, String what, int least, int most) {
    List<String> fields = NUMBERS.splitToList(text);
    int[] numbers = new int[fields.size()];
    boolean[] seen = new boolean[most + 1];
    for (int i = 0; i < numbers.length; i++) {
      Integer number = Ints.tryParse(fields.get(i));
      if (number == null || number < least || number > most) {
        throw new InputException(
            "a %s must be from %d to %d, not '%.20s'", what, least, most, fields.get(i));
      }
      InputException.check(!seen[number], "the %s %d comes twice", what, number);
      seen[number] = true;
      numbers[i] = number;
    }
    return numbers;
  }
}
