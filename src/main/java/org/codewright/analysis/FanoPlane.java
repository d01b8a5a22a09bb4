package org.codewright.analysis;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.code.Cosets;
import org.codewright.code.LinearCode;
import org.codewright.work.InputException;

/**
 * A [7,4,3] code as the Fano plane. Positions are points, and words are sets of points. The
 * codewords are the empty set, the seven lines, their complements and the plane.
 */
public record FanoPlane(ImmutableList<Word> lines) {
  private static final Word PLANE = Word.generate(2, 7, i -> 1);

  public static FanoPlane of(Code code) {
    boolean fits =
        code instanceof LinearCode linear && code.q() == 2 && code.n() == 7 && linear.k() == 4;
    InputException.check(
        fits && Cosets.words(code).stream().filter(word -> word.weight() < 3).count() == 1,
        "only a binary [7,4,3] code is the Fano plane, and this %s is not",
        code);
    return new FanoPlane(
        ImmutableList.sortedCopyOf(
            Comparator.reverseOrder(),
            Cosets.words(code).stream().filter(word -> word.weight() == 3).toList()));
  }

  /** Reads a set of points, such as {2,7}. */
  public static Word parse(String set) {
    String points = CharMatcher.anyOf("{}, ").removeFrom(set);
    InputException.check(points.matches("[1-7]*"), "the points of the plane are 1 to 7");
    return Word.generate(2, 7, i -> points.indexOf('1' + i) >= 0 ? 1 : 0);
  }

  /** Such as 123, 145, 167, 246, 257, 347, 356. */
  @Override
  public String toString() {
    return String.join(", ", lines.stream().map(FanoPlane::name).toList());
  }

  /** Why the received set is corrected as it is. */
  public String explain(Word received, Word codeword) {
    List<Integer> changed = Ints.asList(received.plus(codeword).support());
    if (changed.isEmpty()) {
      return set(received) + " is " + describe(codeword);
    }
    int point = changed.get(0) + 1;
    String line = name(codeword.weight() == 4 ? codeword.plus(PLANE) : codeword);
    String reason =
        switch (received.weight()) {
          case 1 -> "is one point";
          case 2 -> "lies on one line, " + line;
          case 3 -> "is no line, and misses one line, " + line;
          case 4 -> "holds one line, " + line;
          case 5 -> "leaves out two points of the line " + line;
          default -> "leaves out one point";
        };
    String action = codeword.weight() > received.weight() ? "add " : "drop ";
    return set(received)
        + " "
        + reason
        + ": "
        + action
        + point
        + ", which gives "
        + describe(codeword);
  }

  private static String describe(Word codeword) {
    return switch (codeword.weight()) {
      case 0 -> "the empty set";
      case 3 -> "the line " + name(codeword);
      case 4 -> "the complement of the line " + name(codeword.plus(PLANE));
      default -> "the whole plane";
    };
  }

  private static String name(Word line) {
    return Ints.join("", points(line));
  }

  private static String set(Word word) {
    return "{" + Ints.join(",", points(word)) + "}";
  }

  private static int[] points(Word word) {
    return Arrays.stream(word.support()).map(i -> i + 1).toArray();
  }
}
