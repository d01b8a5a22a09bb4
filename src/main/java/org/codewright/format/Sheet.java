package org.codewright.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.codewright.algebra.Word;
import org.codewright.code.Space;
import org.codewright.support.Memory;
import org.codewright.work.InputException;

/**
 * A rectangle of symbols as a file spells them. The alphabet may be known only later, so each entry
 * is a byte that points to its spelling, and each spelling is judged once.
 */
final class Sheet {
  /** The most rows times columns. */
  static final long MAX_ENTRIES = 1 << 28;

  static final int MAX_ROWS = 1 << 22;

  private record Spelling(String text, int line) {}

  @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
  private record Row(int line, byte[] entries) {}

  private final List<Spelling> spellings = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();

  /** A sheet to be filled by {@link #set}. */
  static Sheet zeros(int height, int width, int line) {
    checkSize(height, width, line);
    Sheet sheet = new Sheet();
    sheet.index("0", line);
    for (int i = 0; i < height; i++) {
      sheet.rows.add(new Row(line, new byte[width]));
    }
    return sheet;
  }

  /** Refuses a size, whether real or only claimed, before memory is taken for it. */
  static void checkSize(long height, long width, int line) {
    if (height > MAX_ROWS || width > Space.MAX_LENGTH || height * width > MAX_ENTRIES) {
      throw Line.fault(
          line,
          "%d rows of %d symbols are past the limit of 2^22 rows, 2^24 columns and 2^28 entries",
          height,
          width);
    }
    Memory.require(height * (100 + 1.5 * width), "a " + height + " x " + width + " matrix");
  }

  void add(int line, List<String> entries) {
    if (entries.isEmpty()) {
      throw Line.fault(line, "a row is empty");
    }
    if (!rows.isEmpty() && entries.size() != width()) {
      throw Line.fault(
          line,
          "this row has %d symbols, but the row on line %d has %d",
          entries.size(),
          line(0),
          width());
    }
    if (rows.size() % 1024 == 0 || (rows.size() + 1L) * entries.size() > MAX_ENTRIES) {
      checkSize(rows.size() + 1, entries.size(), line);
    }
    byte[] row = new byte[entries.size()];
    for (int i = 0; i < row.length; i++) {
      row[i] = index(entries.get(i), line);
    }
    rows.add(new Row(line, row));
  }

  void set(int row, int column, String entry, int line) {
    rows.get(row).entries()[column] = index(entry, line);
  }

  String get(int row, int column) {
    return spellings.get(rows.get(row).entries()[column] & 0xff).text();
  }

  /** Continues each row with that of another sheet of the same height. */
  void append(Sheet right) {
    int width = width();
    checkSize(height(), (long) width + right.width(), right.line(0));
    for (int r = 0; r < height(); r++) {
      rows.set(r, new Row(line(r), Arrays.copyOf(rows.get(r).entries(), width + right.width())));
      for (int c = 0; c < right.width(); c++) {
        set(r, width + c, right.get(r, c), right.line(r));
      }
    }
  }

  private byte index(String entry, int line) {
    Integer index = indices.get(entry);
    if (index == null) {
      if (spellings.size() == Word.MAX_Q) {
        throw Line.fault(line, "there are more than %d different symbols", Word.MAX_Q);
      }
      index = spellings.size();
      indices.put(entry, index);
      spellings.add(new Spelling(entry, line));
    }
    return index.byteValue();
  }

  int height() {
    return rows.size();
  }

  int width() {
    return rows.get(0).entries().length;
  }

  int line(int row) {
    return rows.get(row).line();
  }

  /** The field that the spellings name. */
  OptionalInt impliedField() {
    return Symbols.impliedField(indices.keySet());
  }

  List<Word> words(int q, Symbols.Integers integers) {
    int[] values = new int[spellings.size()];
    for (int i = 0; i < values.length; i++) {
      try {
        values[i] = Symbols.value(spellings.get(i).text(), q, integers);
      } catch (InputException e) {
        throw Line.fault(spellings.get(i).line(), "%s", e.getMessage());
      }
    }
    return IntStream.range(0, height())
        .mapToObj(r -> rows.get(r).entries())
        .map(row -> Word.generate(q, row.length, i -> values[row[i] & 0xff]))
        .toList();
  }
}
