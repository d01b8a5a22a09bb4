package org.codewright.format;

import com.google.common.base.Splitter;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the MatrixMarket exchange format: coordinates counted from 1, or an array by columns. */
final class MatrixMarketReader {
  private static final Pattern BANNER =
      Pattern.compile("(?im)^[ \t\"]{0,20}%%?MatrixMarket\\b(.*)$");
  private static final Pattern FIELD =
      Pattern.compile("\\s*% Field: GF\\((\\d{1,9})(?:\\^(\\d))?\\)(.*)");

  private final Line banner;
  private final boolean coordinates;
  private final boolean pattern;
  private final boolean symmetric;

  private MatrixMarketReader(Line banner) {
    this.banner = banner;
    String kind =
        String.join(
            " ",
            Splitter.onPattern("[^a-z-]")
                .omitEmptyStrings()
                .split(banner.text().toLowerCase(Locale.ROOT)));
    if (!kind.matches(
        "matrix (coordinate pattern|(coordinate|array) ((unsigned-)?integer|real|double)) (general|symmetric)")) {
      throw banner.fault(
          "only a general or symmetric matrix of integers, reals or a pattern can be a code, not '%.60s'",
          kind);
    }
    coordinates = kind.contains("coordinate");
    pattern = kind.contains("pattern");
    symmetric = kind.contains("symmetric");
  }

  static boolean recognises(String text) {
    return text.indexOf('%') >= 0 && BANNER.matcher(text).find();
  }

  static Candidate read(String text, List<Line> lines) {
    Matcher found = BANNER.matcher(text);
    var unused = found.find();
    int number = 1 + (int) text.chars().limit(found.start()).filter(c -> c == '\n').count();
    List<Line> body =
        lines.stream()
            .filter(
                line ->
                    line.number() > number && Cells.ANY_GAP.split(line.text()).iterator().hasNext())
            .toList();
    Candidate rows =
        new Candidate(new MatrixMarketReader(new Line(number, found.group(1), false)).matrix(body));
    Matcher field = FIELD.matcher(text).region(found.end(), text.length());
    if (field.lookingAt()) {
      int q =
          SizeLine.alphabet(
              number + 1, field.group(1), field.group(2) == null ? "1" : field.group(2));
      if (Symbols.isExtension(q) && !field.group(3).strip().equals("Format: VectorInt")) {
        throw Line.fault(
            number + 1,
            "elements of GF(%d) are read only with 'Format: VectorInt' and the Conway polynomial",
            q);
      }
      rows.q = OptionalInt.of(q);
    }
    return rows;
  }

  private Sheet matrix(List<Line> body) {
    if (body.isEmpty()) {
      throw banner.fault("no size line follows: data is left out");
    }
    Line header = body.get(0);
    List<String> size =
        cells(
            header,
            coordinates ? 3 : 2,
            coordinates ? "rows, columns and entries" : "rows and columns");
    int height = header.count(size.get(0), "the number of rows");
    int width = header.count(size.get(1), "the number of columns");
    Sheet.checkSize(height, width, header.number());
    if (width == 0 || (symmetric && height != width)) {
      throw header.fault(
          "no %smatrix of a code is %d by %d", symmetric ? "symmetric " : "", height, width);
    }
    long entries =
        coordinates
            ? header.count(size.get(2), "the number of entries")
            : symmetric ? height * (height + 1L) / 2 : (long) height * width;
    if (entries != body.size() - 1) {
      throw header.fault(
          "%d entries are announced, and %d lines follow%s",
          entries, body.size() - 1, entries >= body.size() ? ": data is left out" : "");
    }
    Sheet sheet = Sheet.zeros(Math.max(1, height), width, header.number());
    BitSet given = new BitSet();
    int row = 0;
    int column = 0;
    for (Line line : body.subList(1, body.size())) {
      List<String> cells =
          !coordinates
              ? cells(line, 1, "one value")
              : pattern
                  ? cells(line, 2, "a row and a column")
                  : cells(line, 3, "a row, a column and a value");
      if (coordinates) {
        row = index(line, cells.get(0), "row", height);
        column = index(line, cells.get(1), "column", width);
      }
      if (given.get(row * width + column)) {
        throw line.fault("row %d, column %d is given twice", row + 1, column + 1);
      }
      String value = pattern ? "1" : cells.get(cells.size() - 1);
      sheet.set(row, column, value, line.number());
      given.set(row * width + column);
      if (symmetric) {
        sheet.set(column, row, value, line.number());
        given.set(column * width + row);
      }
      if (++row == height) {
        column++;
        row = symmetric ? column : 0;
      }
    }
    return sheet;
  }

  private static List<String> cells(Line line, int count, String what) {
    List<String> cells = Cells.ANY_GAP.splitToList(line.text());
    if (cells.size() != count) {
      throw line.fault("'%.40s' should give %s", line.text(), what);
    }
    return cells;
  }

  private static int index(Line line, String text, String kind, int greatest) {
    int index = line.count(text, "the " + kind);
    if (index < 1 || index > greatest) {
      throw line.fault("%s %d is outside 1 to %d", kind, index, greatest);
    }
    return index - 1;
  }
}
