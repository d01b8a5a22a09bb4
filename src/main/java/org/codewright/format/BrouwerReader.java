package org.codewright.format;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.codewright.code.Isometry;
import org.codewright.support.Memory;

/**
 * Reads the code files of Brouwer's tables: directives that start with $, then words in binary or
 * hexadecimal. After $EXEC orbit come permutations, a line of two dots, and a word of each orbit. A
 * word is a number, so coordinate 0 is its rightmost bit.
 */
final class BrouwerReader {
  private static final Pattern DIRECTIVE =
      Pattern.compile("(?i)\\$(?:([a-z]{1,10}) ?= ?([^$]*)|exec\\b(.*))");
  private static final CharMatcher PADDING = CharMatcher.anyOf(" \t,;\"");
  private static final CharMatcher HEX = CharMatcher.anyOf("0123456789abcdefABCDEF");

  private enum Part {
    GENERATORS,
    WORDS,
    END
  }

  private final Sheet sheet = new Sheet();
  private final List<Line> generators = new ArrayList<>();
  private OptionalInt n;
  private int base = 2;
  private Part part = Part.WORDS;

  private BrouwerReader(Hints hints) {
    n = hints.n();
  }

  static boolean recognises(List<Line> lines) {
    return lines.stream()
        .limit(20)
        .anyMatch(
            line ->
                line.text().matches("\"?\\$(?:[A-Z]{1,10}[ =]|(?i:base ?=|n ?=|exec\\b))[^$]*"));
  }

  static Candidate read(List<Line> lines, Hints hints) {
    BrouwerReader reader = new BrouwerReader(hints);
    boolean started = false;
    for (Line line : lines) {
      String text = PADDING.trimFrom(line.text());
      started |= text.startsWith("$");
      if (started
          ? !text.isEmpty()
          : !text.isEmpty() && !text.chars().anyMatch(Character::isLetter)) {
        reader.take(line, text);
      }
    }
    return reader.finish(lines.get(lines.size() - 1));
  }

  private void take(Line line, String text) {
    if (text.startsWith("$")) {
      directive(line, text);
    } else if (text.equals("..")) {
      part = part == Part.GENERATORS ? Part.WORDS : Part.END;
    } else if (part == Part.GENERATORS) {
      generators.add(new Line(line.number(), text, false));
    } else if (part == Part.END) {
      throw line.fault("more follows the closing '..'");
    } else {
      word(line, CharMatcher.anyOf(" \t").removeFrom(text));
    }
  }

  private void directive(Line line, String text) {
    Matcher m = DIRECTIVE.matcher(text);
    if (!m.matches() || sheet.height() > 0) {
      throw line.fault(
          "cannot read '%.40s' here: $BASE=, $N= and $EXEC orbit must come before the words", text);
    }
    if (m.group(1) == null) {
      if (!m.group(3).strip().equalsIgnoreCase("orbit")) {
        throw line.fault(
            "of the $EXEC commands only orbit is known, not '%.40s'", m.group(3).strip());
      }
      part = Part.GENERATORS;
    } else if (m.group(1).equalsIgnoreCase("base")) {
      base = line.count(m.group(2), "$BASE");
      if (base != 2 && base != 16) {
        throw line.fault("$BASE must be 2 or 16, not %d", base);
      }
    } else if (m.group(1).toLowerCase(Locale.ROOT).equals("n")) {
      int length = line.count(m.group(2), "$N");
      Sheet.checkSize(1, length, line.number());
      if (n.orElse(length) != length) {
        throw line.fault("the length is %d here, but was given as %d", length, n.getAsInt());
      }
      n = OptionalInt.of(length);
    }
  }

  private void word(Line line, String digits) {
    if (base == 2) {
      if (n.orElse(digits.length()) != digits.length()) {
        throw line.fault("this word has %d symbols, not %d", digits.length(), n.getAsInt());
      }
      sheet.add(line.number(), Cells.packed(digits));
      return;
    }
    if (n.isEmpty()) {
      throw line.fault(
          "words in hexadecimal do not show their length; give it with --n, or with a line $N=");
    }
    if (!HEX.matchesAllOf(digits)) {
      throw line.fault("'%.40s' is not a word in hexadecimal", digits);
    }
    StringBuilder bits = new StringBuilder();
    digits
        .chars()
        .forEach(c -> bits.append(Integer.toBinaryString(16 + Character.digit(c, 16)), 1, 5));
    String word = CharMatcher.is('0').trimLeadingFrom(bits);
    if (word.length() > n.getAsInt()) {
      throw line.fault("the word %.40s has more than n = %d bits", digits, n.getAsInt());
    }
    Sheet.checkSize(sheet.height() + 1, n.getAsInt(), line.number());
    sheet.add(line.number(), Cells.packed(Strings.padStart(word, n.getAsInt(), '0')));
  }

  private Candidate finish(Line last) {
    if (sheet.height() == 0) {
      throw last.fault(
          "the file ends before %s: data is left out",
          part == Part.GENERATORS ? "the '..' after the generators" : "any word");
    }
    Memory.require(8.0 * generators.size() * sheet.width(), "the generators");
    Candidate words = new Candidate(sheet).declaredAs(Meaning.WORDS);
    words.q = OptionalInt.of(2);
    words.group = generators.stream().map(line -> permutation(line, sheet.width())).toList();
    return words;
  }

  private static Isometry permutation(Line line, int n) {
    int[] targets = IntStream.range(0, n).toArray();
    BitSet moved = new BitSet();
    if (!line.text().endsWith(")")) {
      throw line.fault(
          "'%.40s' is no permutation in cycles; a line '..' must come before the words",
          line.text());
    }
    for (String cycle : Splitter.on(')').trimResults().omitEmptyStrings().split(line.text())) {
      if (!cycle.startsWith("(")) {
        throw line.fault("'%.40s' is no cycle; put one permutation on a line", cycle);
      }
      int[] points =
          Cells.ANY_GAP
              .splitToStream(cycle.substring(1))
              .mapToInt(point -> line.count(point, "a coordinate"))
              .toArray();
      for (int i = 0; i < points.length; i++) {
        if (points[i] >= n || moved.get(points[i])) {
          throw line.fault(
              "coordinate %d %s",
              points[i],
              points[i] >= n ? "is outside 0 to " + (n - 1) : "stands twice in the permutation");
        }
        moved.set(points[i]);
        targets[n - 1 - points[i]] = n - 1 - points[(i + 1) % points.length];
      }
    }
    return Isometry.permutation(2, targets);
  }
}
