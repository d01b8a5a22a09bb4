package org.codewright.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.codewright.format.Value.Atom;
import org.codewright.format.Value.Items;
import org.codewright.support.Memory;
import org.codewright.work.InputException;

/**
 * Recursive descent over the expressions that GAP, Magma, Python, MATLAB, Julia and JSON share:
 * lists, calls, products and assignments. It parses all of a statement or refuses it, since what
 * stands beside a matrix may change its meaning.
 */
final class ScriptParser {
  static final int MAX_DEPTH = 32;

  private static final Pattern NUMBER =
      Pattern.compile("\\d++(?:\\.(?!\\.)\\d*+)?(?:[eE][-+]?\\d++)?");
  private static final Pattern NAME = Pattern.compile("[\\p{L}_$][\\p{L}\\w]*+");
  private static final Pattern MEMBER = Pattern.compile("\\.(\\w++)");
  private static final Pattern TARGET =
      Pattern.compile("(?:return )?(?:(\\w++)(?:\\.?<(\\w++)>)?[ \t]*+(:=|=(?!=)))?");
  private static final Pattern KEYWORD = Pattern.compile("(\\w++)[ \t]*+:?=(?!=)");
  private static final Pattern KEY = Pattern.compile("\"([^\"\n]*+)\"[ \t\n]*+:");
  private static final Pattern STRING = Pattern.compile("\"([^\"\n]*+)\"|'([^'\n]*+)'");
  private static final Pattern CONTINUATION = Pattern.compile("(?:\\.\\.\\.|\\\\)[ \t]*+\n");

  /** Text that is no statement, which may be harmless prose. */
  static final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1;
    final InputException fault;

    Unreadable(InputException fault) {
      super(fault);
      this.fault = fault;
    }
  }

  private final Script script;
  private final Functions functions;
  private final List<Line> lines;
  private final String text;
  private final Matcher matcher;
  private final Map<String, String> spellings = new HashMap<>();
  private int position;
  private int lineIndex;
  private int depth;

  ScriptParser(Statement statement, Script script, int q) {
    this.script = script;
    this.lines = statement.lines();
    this.text = statement.text();
    this.matcher = NUMBER.matcher(text);
    this.functions =
        new Functions(
            text.contains(":=") || text.endsWith(";")
                ? Functions.Dialect.MAGMA
                : Functions.Dialect.SAGE,
            q);
    Memory.require(32.0 * text.length(), "a statement of " + text.length() + " characters");
  }

  /** Runs the statements. The first takes the label as its name if it assigns to no other. */
  void run(String label) {
    String fallback = label;
    for (skip(" \t\n;,"); position < text.length(); skip(" \t\n;,"), fallback = "") {
      int line = line();
      accept(TARGET);
      String name = matcher.group(1) == null ? fallback : matcher.group(1);
      Optional<String> generator = Optional.ofNullable(matcher.group(2));
      Value value = sum(" \t\n");
      skip(" \t");
      if (position < text.length() && ";,\n".indexOf(peek()) < 0) {
        throw new Unreadable(unexpected());
      }
      script.assign(name, value, line);
      generator.ifPresent(root -> script.nameGenerator(root, value, line));
    }
  }

  /** The blanks are those that may stand between an operand and its operator. */
  private Value sum(String blanks) {
    Value value = product(blanks);
    while (true) {
      // In a MATLAB list, 1 -1 is two entries and 1 - 1 is one.
      boolean spaced = text.startsWith(" + ", position) || text.startsWith(" - ", position);
      int sign = position + (spaced ? 1 : 0);
      if (sign >= text.length() || "+-/@".indexOf(text.charAt(sign)) < 0) {
        return value;
      }
      position = sign + 1;
      value = functions.operate(text.charAt(sign), value, product(blanks), line());
    }
  }

  private Value product(String blanks) {
    Value value = power(blanks);
    for (char operator; (operator = operator("*!", blanks)) != 0; ) {
      value = functions.operate(operator, value, power(blanks), line());
    }
    return value;
  }

  private Value power(String blanks) {
    skip(" \t\n");
    boolean negative = accept('-');
    Value value = postfix();
    if (operator("^", blanks) != 0) {
      skip(" ");
      String sign = accept('-') ? "-" : "";
      Value exponent = postfix();
      value =
          functions.operate(
              '^', value, exponent instanceof Atom a ? atom(sign + a.text()) : exponent, line());
    }
    if (!negative) {
      return value;
    }
    return value instanceof Atom a && !a.text().contains("+")
        ? atom("-" + a.text())
        : Functions.unknown("-", line(), List.of(value));
  }

  private char operator(String operators, String blanks) {
    int ahead = position;
    while (ahead < text.length() && blanks.indexOf(text.charAt(ahead)) >= 0) {
      ahead++;
    }
    if (ahead == text.length() || operators.indexOf(text.charAt(ahead)) < 0) {
      return 0;
    }
    skip(blanks);
    return text.charAt(position++);
  }

  private Value postfix() {
    Value value = primary();
    for (int steps = 0; steps < MAX_DEPTH && !(value instanceof Atom); steps++) {
      if (accept('\'')) {
        value = Functions.unknown("a transpose", line(), List.of(value));
      } else if (peek() == '.' && accept(MEMBER)) {
        String member = matcher.group(1);
        List<Value> arguments = new ArrayList<>(List.of(value));
        arguments.addAll(accept('(') ? arguments(')') : List.of());
        value = functions.call(member, arguments, line());
      } else if (!(value instanceof Items) && (peek() == '(' || peek() == '[')) {
        value =
            functions.apply(value, arguments(text.charAt(position++) == '(' ? ')' : ']'), line());
      } else {
        break;
      }
    }
    return value;
  }

  private Value primary() {
    position += text.startsWith("\\[", position) ? 1 : 0;
    int kind = "[({".indexOf(peek());
    if (kind >= 0) {
      position++;
      return list("])}".charAt(kind));
    }
    if (accept(NUMBER)) {
      return atom(matcher.group());
    }
    if (accept(STRING)) {
      return new Value.Text(matcher.group(matcher.group(1) == null ? 2 : 1), line());
    }
    if (!accept(NAME)) {
      throw new Unreadable(unexpected());
    }
    String name = matcher.group();
    Optional<Value> known = script.lookUp(name, line());
    if (known.isPresent()) {
      return known.get();
    }
    if (name.equals("LinearCode") && operator("<", " ") != 0) {
      return functions.call("LinearCode<>", arguments('>'), line());
    }
    if (accept('(')) {
      return functions.call(name, arguments(')'), line());
    }
    if (Functions.isElementType(name) && peek() == '[') {
      return primary();
    }
    return Symbols.isSymbol(name) ? atom(name) : new Value.Unknown(name, line(), Set.of());
  }

  private List<Value> arguments(char close) {
    int opened = descend();
    List<Value> arguments = new ArrayList<>();
    for (skip(" \t\n,|"); !closes(close, opened); skip(" \t\n,|")) {
      Optional<String> keyword = accept(KEYWORD) ? Optional.of(matcher.group(1)) : Optional.empty();
      Value argument = sum(" \t\n");
      if (keyword.isEmpty()) {
        arguments.add(argument);
      } else if (!Functions.isHarmlessKeyword(keyword.get())) {
        arguments.add(Functions.unknown(keyword.get() + "=", line(), List.of(argument)));
      }
    }
    return arguments;
  }

  private Value list(char close) {
    int opened = descend();
    List<Value> items = new ArrayList<>();
    List<Integer> breaks = new ArrayList<>();
    Items.Layout layout = Items.Layout.LINES;
    boolean comma = false;
    for (skip(" \t|"); !closes(close, opened); skip(" \t|")) {
      char c = peek();
      if (c == ',') {
        if (comma || items.isEmpty()) {
          throw Line.fault(line(), "nothing stands before a comma: data is left out");
        }
        position++;
        comma = true;
      } else if (c == ';' || c == '\n') {
        layout =
            c == ';'
                ? Items.Layout.SEMICOLONS
                : comma && layout == Items.Layout.LINES ? Items.Layout.WRAPPED : layout;
        breaks.add(items.size());
        position++;
        lineIndex += c == '\n' ? 1 : 0;
      } else if (continuesLine(items)) {
        lineIndex++;
      } else {
        comma = false;
        if (close == '}' && accept(KEY)) {
          String key = matcher.group(1);
          lineIndex += (int) matcher.group().chars().filter(end -> end == '\n').count();
          script.assign(key, sum(" \t"), line());
          items.add(new Value.Unknown("an object", opened, Set.of()));
        } else {
          items.add(sum(" \t"));
        }
      }
    }
    if (!items.isEmpty() && items.get(0) instanceof Value.FiniteField field) {
      // Magma's [GF(2) | 1, 0, 1].
      Items rest =
          new Items(items.subList(1, items.size()), opened, List.of(), Items.Layout.WRAPPED);
      return functions.call("vector", List.of(field, rest), opened);
    }
    return new Items(items, opened, breaks, layout);
  }

  /**
   * MATLAB ends a line with three dots to go on; NumPy puts them, in nested lists, for lost data.
   */
  private boolean continuesLine(List<Value> items) {
    boolean flat =
        depth <= 2
            && !text.startsWith("[[")
            && (items.isEmpty() || items.get(items.size() - 1) instanceof Atom);
    return (peek() == '\\' || (peek() == '.' && flat && text.charAt(position - 1) != '\n'))
        && accept(CONTINUATION);
  }

  private int descend() {
    if (++depth > MAX_DEPTH) {
      throw Line.fault(line(), "brackets are nested past the limit of %d", MAX_DEPTH);
    }
    return line();
  }

  private boolean closes(char close, int opened) {
    if (position == text.length()) {
      throw new Unreadable(
          Line.fault(opened, "the bracket that opens here is never closed: data is left out"));
    }
    boolean closed = accept(close);
    depth -= closed ? 1 : 0;
    return closed;
  }

  private Atom atom(String spelling) {
    return new Atom(spellings.computeIfAbsent(spelling, same -> same), line());
  }

  private InputException unexpected() {
    if (text.startsWith("...", position)) {
      return Line.leftOut(line());
    }
    String rest =
        text.substring(position, Math.min(text.length(), position + 20))
            .lines()
            .findFirst()
            .orElse("");
    return rest.isEmpty()
        ? Line.fault(line(), "the statement breaks off: data is left out")
        : Line.fault(line(), "cannot read '%s' as part of a matrix", rest);
  }

  private char peek() {
    return position < text.length() ? text.charAt(position) : 0;
  }

  private boolean accept(char c) {
    boolean there = peek() == c;
    position += there ? 1 : 0;
    return there;
  }

  private boolean accept(Pattern pattern) {
    boolean there = matcher.usePattern(pattern).region(position, text.length()).lookingAt();
    position = there ? matcher.end() : position;
    return there;
  }

  private void skip(String blanks) {
    for (; position < text.length() && blanks.indexOf(peek()) >= 0; position++) {
      lineIndex += peek() == '\n' ? 1 : 0;
    }
  }

  private int line() {
    return lines.get(lineIndex).number();
  }
}
