package org.codewright.report;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.code.Cosets;

/** The two codes that have a picture: those in the cube, and the Hamming code of the Fano plane. */
final class Drawings {
  /** The corners, the midpoints of the sides opposite them, and the centre of the triangle. */
  private static final int[][] FANO = {
    {160, 24}, {24, 260}, {296, 260}, {160, 260}, {228, 142}, {92, 142}, {160, 181}
  };

  private Drawings() {}

  /** A figure, or nothing. */
  static String of(Code code) {
    if (code.q() == 2 && code.n() == 3) {
      return cube(code);
    }
    if (code.q() != 2 || code.n() != 7 || !code.size().equals(BigInteger.valueOf(16))) {
      return "";
    }
    List<Word> words = Cosets.words(code);
    boolean hamming =
        words.stream()
            .allMatch(a -> words.stream().allMatch(b -> a.equals(b) || a.distance(b) >= 3));
    Word zero = Word.zero(2, 7);
    return hamming ? fano(words, code.contains(zero) ? zero : words.get(0)) : "";
  }

  private static String cube(Code code) {
    StringBuilder svg = new StringBuilder();
    for (int corner = 0; corner < 8; corner++) {
      for (int bit = 1; bit < 8; bit *= 2) {
        svg.append((corner & bit) == 0 ? line(corner(corner), corner(corner | bit)) : "");
      }
    }
    for (int corner = 0; corner < 8; corner++) {
      Word word = Word.ofBits(3, corner);
      svg.append(
          point(corner(corner), 21, code.contains(word) ? "point word" : "point", word.toString()));
    }
    return figure(
        "The cube",
        svg,
        "The codewords are the filled corners. The distance of two words is the number of edges between them.");
  }

  private static int[] corner(int bits) {
    int depth = bits >> 2;
    return new int[] {30 + 180 * (bits & 1) + 80 * depth, 260 - 170 * (bits >> 1 & 1) - 64 * depth};
  }

  /** Labels the points so that the lines of the picture are those of this very code. */
  private static String fano(List<Word> words, Word origin) {
    List<Word> lines = words.stream().map(origin::plus).filter(word -> word.weight() == 3).toList();
    int ab = third(lines, 0, 1);
    int c = ab == 2 ? 3 : 2;
    int bc = third(lines, 1, c);
    int[] positions = {0, 1, c, bc, third(lines, 0, c), ab, third(lines, 0, bc)};
    StringBuilder svg =
        new StringBuilder("<circle class=\"edge\" cx=\"160\" cy=\"181\" r=\"79\"/>");
    for (int i = 0; i < 3; i++) {
      svg.append(line(FANO[i], FANO[(i + 1) % 3])).append(line(FANO[i], FANO[i + 3]));
    }
    for (int i = 0; i < positions.length; i++) {
      svg.append(point(FANO[i], 15, "point", Integer.toString(positions[i] + 1)));
    }
    return figure(
        "The Fano plane",
        svg,
        "The points are the positions. The seven lines, the circle among them, are "
            + (origin.weight() == 0
                ? "the codewords of weight 3."
                : "the positions in which the nearest codewords differ from " + origin + "."));
  }

  private static int third(List<Word> lines, int a, int b) {
    Word line =
        lines.stream().filter(word -> word.get(a) + word.get(b) == 2).findFirst().orElseThrow();
    return IntStream.of(line.support()).sum() - a - b;
  }

  private static String line(int[] from, int[] to) {
    return "<path class=\"edge\" d=\"M"
        + from[0]
        + " "
        + from[1]
        + "L"
        + to[0]
        + " "
        + to[1]
        + "\"/>";
  }

  private static String point(int[] at, int radius, String style, String label) {
    return "\n<circle class=\""
        + style
        + "\" cx=\""
        + at[0]
        + "\" cy=\""
        + at[1]
        + "\" r=\""
        + radius
        + "\"/><text x=\""
        + at[0]
        + "\" y=\""
        + at[1]
        + "\">"
        + label
        + "</text>";
  }

  private static String figure(String title, CharSequence svg, String caption) {
    return "<figure><h2>"
        + title
        + "</h2>\n<svg class=\"drawing\" viewBox=\"0 0 320 286\" role=\"img\" aria-label=\""
        + title
        + "\">"
        + svg
        + "</svg>\n<figcaption>"
        + caption
        + "</figcaption></figure>\n";
  }
}
