package org.codewright.format;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the matrices of a LaTeX text: amsmath's environments, array and tabular. */
final class LatexReader {
  private static final Pattern BEGIN =
      Pattern.compile("\\\\begin ?\\{((?:[bpBvV]|[bp]?small)?matrix\\*?|array|tabular)}");
  private static final Pattern ROW_END =
      Pattern.compile("\\\\\\\\(?:\\[[^\\]&]{0,20}])?|\\\\cr\\b");
  private static final Pattern DECORATION =
      Pattern.compile(
          "\\\\(?:cline|color|textcolor|cellcolor)\\{[^{}]{0,30}}|\\\\(?:h(?:dash)?line|(?:top|mid|bottom)rule|vline"
              + "|math(?:bf|rm|tt|sf)|text(?:bf|tt)?|b[fm]|boldsymbol|q?quad)\\b|\\\\[,;! ]|[{}~]|\\$(?!\\.1)");
  private static final Pattern DOTS = Pattern.compile("\\\\[cvdl]?dots|\\.\\.\\.");
  private static final String LEFT = "\\\\(?:left|[bB]igg?l?) ?";
  private static final String RIGHT = "\\\\(?:right|[bB]igg?r?) ?";
  private static final String OPENING =
      "(?:" + LEFT + "(?:[\\[(.|]|\\\\(?:\\||l[a-zV]{4,5})?)|[\\[(])?";
  private static final String CLOSING =
      "(?:" + RIGHT + "(?:[\\]).|]|\\\\(?:\\||r[a-zV]{4,5})?)|[\\])])?+";
  private static final String OPERATOR = "[+|]|\\\\(?:mid|middle|vert|o?times|oplus|cdot)\\b";
  private static final Pattern NAME =
      Pattern.compile("(?<![\\w^\\\\])(\\p{L}\\w{0,20})[\\s&]*=[\\s&]*" + OPENING + "\\s*$");

  /** More inside the same bracket, an operator, or a transposed name. */
  private static final Pattern PART_BEFORE =
      Pattern.compile(
          (LEFT + "[\\[(](?![\\s\\S]*" + RIGHT + ")\\s*\\S")
              + ("|(?:(?<!\\\\left ?\\\\?)(?:"
                  + OPERATOR
                  + ")|\\^ ?(?:[Tt]|\\\\top|\\\\intercal)\\s*=)")
              + ("\\s*" + OPENING + "\\s*$"));

  /** A superscript, a prime, an operator, or more inside the same bracket. */
  private static final Pattern PART_AFTER =
      Pattern.compile(
          ("\\s*+" + CLOSING + "\\s*+(?:_[\\w\\\\ ]{1,30})?(?:[\\^']|" + OPERATOR + ")")
              + "|(?s)\\s*+(?:(?!\\\\(?:left|right|begin)).)++\\\\right\\b");

  private static final Pattern ALPHABET =
      Pattern.compile("(?m)^(?:\\\\\\[|\\$) ?q ?= ?(\\d{1,9}) ?(?:\\\\]|\\$)$");
  private static final Pattern BARE_ROW = Pattern.compile("\\d++ ?& ?\\d");
  private static final int CONTEXT = 120;

  private final List<Line> lines;
  private final String text;
  private final OptionalInt declaredQ;
  private int counted;
  private int lineIndex;

  private LatexReader(List<Line> lines) {
    this.lines = lines;
    this.text = new Statement(lines).text();
    Matcher q = ALPHABET.matcher(text);
    declaredQ =
        q.find()
            ? OptionalInt.of(SizeLine.alphabet(lineAt(q.start()), q.group(1), "1"))
            : OptionalInt.empty();
    counted = 0;
    lineIndex = 0;
  }

  static boolean recognises(List<Line> lines) {
    return lines.stream().anyMatch(line -> opensMatrix(line) || isBareRow(line));
  }

  private static boolean opensMatrix(Line line) {
    return line.text().contains("\\begin") && BEGIN.matcher(line.text()).find();
  }

  private static boolean isBareRow(Line line) {
    return line.text().contains("\\\\") && BARE_ROW.matcher(line.text()).lookingAt();
  }

  /** Rows that were copied without their environment get one. */
  static List<Candidate> read(List<Line> lines, Hints hints) {
    List<Line> whole = new ArrayList<>(lines);
    if (lines.stream().noneMatch(LatexReader::opensMatrix)) {
      whole =
          new ArrayList<>(
              lines.stream()
                  .dropWhile(
                      line ->
                          !line.text().contains("&") && Character.isLetter(line.text().charAt(0)))
                  .toList());
      whole.add(0, new Line(lines.get(0).number(), "\\begin{matrix}", false));
      whole.add(new Line(lines.get(lines.size() - 1).number(), "\\end{matrix}", false));
    }
    return new LatexReader(whole).matrices(hints);
  }

  private List<Candidate> matrices(Hints hints) {
    List<Candidate> found = new ArrayList<>();
    Matcher begin = BEGIN.matcher(text);
    for (int from = 0; begin.find(from); ) {
      int line = lineAt(begin.start());
      String closing = "\\end{" + begin.group(1) + "}";
      int end = text.indexOf(closing, begin.end());
      if (end < 0) {
        throw Line.fault(line, "%s is missing: data is left out", closing);
      }
      String before = plain(text.substring(Math.max(from, begin.start() - CONTEXT), begin.start()));
      from = end + closing.length();
      if (PART_BEFORE.matcher(before).find()
          || PART_AFTER
              .matcher(plain(text.substring(from, Math.min(text.length(), from + CONTEXT))))
              .lookingAt()) {
        throw Line.fault(
            line, "this matrix is transposed or part of a larger one; write the whole matrix out");
      }
      int start =
          begin.group(1).matches("array|tabular|.*\\*")
              ? afterColumnFormat(begin.end(), end)
              : begin.end();
      Sheet sheet = rows(start, end, declaredQ.orElse(hints.q().orElse(2)));
      if (sheet.height() == 0) {
        throw Line.fault(line, "the matrix has no rows");
      }
      Matcher name = NAME.matcher(before);
      Candidate rows = new Candidate(sheet).named(name.find() ? name.group(1) : "");
      rows.q = declaredQ;
      found.add(rows);
    }
    return found;
  }

  /** Skips [t] and {cc|c}. */
  private int afterColumnFormat(int start, int end) {
    int position = start;
    for (char open : new char[] {'[', '{'}) {
      position = Math.min(end, CharMatcher.whitespace().negate().indexIn(text, position));
      for (int depth = 0; position < end && (depth > 0 || text.charAt(position) == open); ) {
        char c = text.charAt(position++);
        depth += c == open ? 1 : c == (open == '[' ? ']' : '}') ? -1 : 0;
        if (depth == 0) {
          break;
        }
      }
    }
    return position;
  }

  private Sheet rows(int start, int end, int q) {
    Sheet sheet = new Sheet();
    Matcher rowEnd = ROW_END.matcher(text).region(start, end);
    for (int from = start; from < end; ) {
      boolean more = rowEnd.find();
      String raw = text.substring(from, more ? rowEnd.start() : end);
      int line = lineAt(from + Math.max(0, CharMatcher.anyOf("0123456789&").indexIn(raw)));
      from = more ? rowEnd.end() : end;
      if (DOTS.matcher(raw).find()) {
        throw Line.leftOut(line);
      }
      String row = plain(raw);
      if (row.isBlank()) {
        continue;
      }
      List<String> cells =
          Splitter.on('&')
              .splitToStream(row)
              .map(CharMatcher.whitespace()::removeFrom)
              .filter(cell -> !cell.equals("|"))
              .toList();
      boolean header =
          sheet.height() == 0
              && cells.size() > 1
              && cells.stream().noneMatch(Symbols::isSymbol)
              && more;
      if (!header) {
        boolean packed =
            q <= 10
                && cells.stream()
                    .allMatch(cell -> cell.length() > 1 && Symbols.DIGIT.matchesAllOf(cell));
        if (!packed && row.matches("(?s).*\\d\\s+\\d.*")) {
          throw Line.fault(line, "two symbols stand in one cell: a & or a \\\\ is missing");
        }
        sheet.add(line, packed ? Cells.packed(String.join("", cells)) : cells);
      }
    }
    return sheet;
  }

  private static String plain(String latex) {
    return DECORATION.matcher(latex).replaceAll("");
  }

  /** Positions must be asked for in order. */
  private int lineAt(int position) {
    for (; counted < position; counted++) {
      lineIndex += text.charAt(counted) == '\n' ? 1 : 0;
    }
    return lines.get(lineIndex).number();
  }
}
