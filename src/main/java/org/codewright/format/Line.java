package org.codewright.format;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.errorprone.annotations.FormatMethod;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.codewright.support.Memory;
import org.codewright.work.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A line of a file without what surrounds its content: comments, a prompt, typographic variants.
 *
 * @param number counted from 1
 * @param typed whether it stood after a prompt
 */
record Line(int number, String text, boolean typed) {
  /** The line, its row and the word made of that, beside their symbols. */
  private static final int BYTES_PER_LINE = 250;

  private static final CharMatcher PLAIN = CharMatcher.anyOf("0123456789 ,;-").precomputed();
  private static final CharMatcher INVISIBLE =
      CharMatcher.anyOf("\u200B\u200C\u200D\u200E\u200F\u2060\u00AD");
  private static final CharMatcher CONTROL =
      CharMatcher.javaIsoControl().and(CharMatcher.isNot('\t'));
  private static final Pattern COLOUR = Pattern.compile("\33\\[[\\d;]{0,20}m");
  private static final Pattern PROMPT =
      Pattern.compile(
          " {0,8}(?:(?:gap|brk|magma|julia|octave(?::\\d{1,6})?)>|sage:|\\.{3,4}:|>{1,3}"
              + "|(?:In |Out)\\[\\d{1,6}]:) ?");
  private static final Pattern SHELL =
      Pattern.compile("(?:[\\w.@:~/-]{0,80}\\$|PS [^>]{1,80}>) [a-zA-Z./]|```|~~~");
  private static final Pattern CELL_ERROR = Pattern.compile("#(?:N/A|[A-Z/0]{3,5}[!?])");

  /** The lines that have content. */
  static List<Line> of(String text) {
    Memory.require(
        4.0 * text.length() + (double) BYTES_PER_LINE * CharMatcher.is('\n').countIn(text),
        "reading it");
    boolean python = text.contains(">>>");
    List<Line> lines = new ArrayList<>();
    int number = 0;
    int openComment = 0;
    for (String raw : Splitter.on('\n').split(text)) {
      number++;
      boolean typed = false;
      if (openComment > 0 || !PLAIN.matchesAllOf(raw)) {
        raw = ordinary(raw);
        Matcher prompt = PROMPT.matcher(raw);
        typed = prompt.lookingAt();
        raw = raw.substring(typed ? prompt.end() : python && raw.startsWith("... ") ? 4 : 0);
        StringBuilder kept = new StringBuilder();
        openComment = dropComments(raw, kept, number, openComment);
        raw = SHELL.matcher(kept).lookingAt() ? "" : kept.toString();
      }
      if (!raw.isBlank()) {
        lines.add(new Line(number, CharMatcher.is(' ').trimFrom(raw), typed));
      }
    }
    if (openComment > 0) {
      throw fault(openComment, "the comment that opens here is never closed");
    }
    return lines;
  }

  private static String ordinary(String raw) {
    String text = raw.indexOf('\33') < 0 ? raw : COLOUR.matcher(raw).replaceAll("");
    if (!CharMatcher.ascii().matchesAllOf(text)) {
      text = Normalizer.normalize(text.replace("²", "^2").replace("³", "^3"), Normalizer.Form.NFKC);
      text = INVISIBLE.removeFrom(text);
      text = CharMatcher.anyOf("\u2212\u2010\u2013").replaceFrom(text, '-');
      text = CharMatcher.anyOf("“”„").replaceFrom(text, '"');
      text = CharMatcher.anyOf("‘’").replaceFrom(text, '\'');
      text = CharMatcher.anyOf("⋅·").replaceFrom(text, '.');
      text = CharMatcher.anyOf("⎡⎢⎣⎤⎥⎦⎛⎜⎝⎞⎟⎠│").replaceFrom(text, '|');
      text = CharMatcher.anyOf("⋮⋯⋱").replaceFrom(text, "...");
    }
    return CONTROL.replaceFrom(text, '?');
  }

  /** Gives the line on which a block comment opened, if it is still open, and else 0. */
  private static int dropComments(String raw, StringBuilder kept, int number, int openComment) {
    if (raw.strip().equals("%{") || (openComment > 0 && raw.strip().equals("%}"))) {
      return raw.contains("{") ? number : 0;
    }
    int open = openComment;
    boolean quoted = false;
    for (int i = 0; i < raw.length(); i++) {
      char c = raw.charAt(i);
      if (open > 0 ? raw.startsWith("*/", i) : !quoted && raw.startsWith("/*", i)) {
        open = open > 0 ? 0 : number;
        i++;
      } else if (open == 0) {
        // A spreadsheet's #N/A is a lost symbol, and hiding it would hide its row.
        boolean hash = c == '#' && !CELL_ERROR.matcher(raw).region(i, raw.length()).lookingAt();
        if (!quoted && (hash || c == '%' || raw.startsWith("//", i))) {
          break;
        }
        quoted ^= c == '"';
        kept.append(c);
      }
    }
    return open;
  }

  @FormatMethod
  InputException fault(String format, @Nullable Object... arguments) {
    return fault(number, format, arguments);
  }

  @FormatMethod
  static InputException fault(int line, String format, @Nullable Object... arguments) {
    return new InputException("line %d: %s", line, String.format(Locale.ROOT, format, arguments));
  }

  static InputException leftOut(int line) {
    return fault(
        line,
        "data is left out as '...'; print the whole matrix (in NumPy, write it with numpy.savetxt)");
  }

  /** The digits as a count, or a fault if they are none or it is absurdly large. */
  int count(String digits, String what) {
    if (digits.isEmpty() || !Symbols.DIGIT.matchesAllOf(digits)) {
      throw fault("%s must be a whole number, not '%.30s'", what, digits);
    }
    if (CharMatcher.is('0').trimLeadingFrom(digits).length() > 9) {
      throw fault("%s, %.30s, is past the limit", what, digits);
    }
    return Integer.parseInt(digits);
  }
}
