package org.codewright.format;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The lines from the start of a statement or a list to where its brackets close. */
record Statement(List<Line> lines) {
  private static final String DATA =
      "[\\[({ \t\n]*+(?:[-\\d\"'$.]|Z\\(|(?:[awz]|True|False)\\b|z\\d|[A-Z]\\.1|$)";
  private static final Pattern LIST = Pattern.compile("[ \t]*+[\\[({]" + DATA);
  private static final Pattern START =
      Pattern.compile(
          "[ \t]*+(?:return |(?!\\d)[\\w$.]{1,80}(?:[(\\[<]|(?:\\.?<\\w{1,40}>)?[ \t]*+(?::=|[-+*%^]?=|\\*)))");
  private static final Pattern MATRIX =
      Pattern.compile("\\[" + DATA + "|\\{[ \t\n]*+[{(\"]|\\([ \t\n]*+\\(");
  private static final Pattern TITLE_PARAMETERS =
      Pattern.compile("\\[[^\\[\\];]{1,40}](?:_\\w{1,3})?[ -]*(?=\\p{L})");
  private static final Pattern CONTINUATION = Pattern.compile("\\*|(?:\\+|cat) ?\\[\\[");
  private static final Pattern GAP_ROOT = Pattern.compile("Z\\([\\d^]{1,5}\\)");
  private static final CharMatcher STRUCTURE = CharMatcher.anyOf("[](){};");

  static boolean opensList(Line line) {
    String text = line.text().strip();
    return LIST.matcher(text).lookingAt() && !text.startsWith("[--");
  }

  /** Whether a statement may start here. A title such as n = 7 or Hamming(7,4) looks like one. */
  static boolean opens(Line line) {
    return opensList(line) || START.matcher(line.text()).lookingAt();
  }

  /** The first line, and as many of the following as belong to it. */
  static Statement gather(Line first, List<Line> following) {
    List<Line> lines = new ArrayList<>(List.of(first));
    for (int depth = depth(first.text(), 0); lines.size() <= following.size(); ) {
      Line line = following.get(lines.size() - 1);
      String last = lines.get(lines.size() - 1).text();
      if (depth <= 0
          && !last.endsWith("*")
          && !last.endsWith("!")
          && !CONTINUATION.matcher(line.text()).lookingAt()) {
        break;
      }
      lines.add(line);
      depth = depth(line.text(), depth);
    }
    return new Statement(lines);
  }

  private static int depth(String text, int before) {
    int depth = before;
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      quoted ^= c == '"';
      if (!quoted) {
        depth += "[({<".indexOf(c) >= 0 ? 1 : "])}>".indexOf(c) >= 0 ? -1 : 0;
      }
    }
    return depth;
  }

  /** What stands inside the brackets, if the text is one list with no others in it. */
  static Optional<String> flatList(String text) {
    String list = CharMatcher.anyOf(" \t,").trimFrom(text);
    int kind = list.length() < 2 ? -1 : "[({".indexOf(list.charAt(0));
    if (kind < 0 || list.charAt(list.length() - 1) != "])}".charAt(kind)) {
      return Optional.empty();
    }
    String inside = list.substring(1, list.length() - 1).strip();
    return STRUCTURE.matchesAnyOf(GAP_ROOT.matcher(inside).replaceAll(""))
        ? Optional.empty()
        : Optional.of(inside);
  }

  String text() {
    return lines.stream().map(Line::text).collect(Collectors.joining("\n"));
  }

  /** Whether symbols would be lost if this were skipped as prose. */
  boolean holdsData() {
    return MATRIX.matcher(TITLE_PARAMETERS.matcher(text()).replaceAll("")).find()
        && !text().contains("GF2 vector");
  }
}
