package org.codewright.format;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive rows of a print-out or a spreadsheet. It puts MATLAB's blocks of columns side by
 * side, drops a row or a column that only numbers the others, and keeps the rows of a sheet in
 * line.
 */
final class Block {
  private record Panel(Line heading, int width) {}

  private static final CharMatcher DELIMITER = CharMatcher.anyOf(",;\t");
  private static final Pattern INDEX_HEADER =
      Pattern.compile("(?i)\"?(?:index|row|id|no\\.?|unnamed: 0)?\"?[,;\t]");
  private static final Pattern COLUMN_NAME = Pattern.compile("\\p{L}{1,10}[ _]?\\d{1,8}");

  private final int q;
  private final List<String> notes;
  private Sheet current = new Sheet();
  private @Nullable Sheet finished;
  private @Nullable Panel panel;
  private @Nullable Margins margins;
  private int headerWidth;
  private int headerStart;
  private int namedColumns;
  private boolean indexed;
  private int nextIndex = -1;

  Block(int q, List<String> notes) {
    this.q = q;
    this.notes = notes;
  }

  boolean isEmpty() {
    return current.height() == 0 && panel == null;
  }

  /** A line of text before the rows may name their columns, and may leave one for their numbers. */
  void considerHeader(String header, String firstRow) {
    List<String> names = Cells.of(header);
    indexed =
        INDEX_HEADER.matcher(header).lookingAt()
            && names.size() > 1
            && Symbols.DIGIT.matches(firstRow.charAt(0))
            && DELIMITER.matchesAnyOf(firstRow);
    if (names.stream().allMatch(name -> COLUMN_NAME.matcher(name).matches())) {
      namedColumns = names.size();
    }
  }

  /** Takes the line if it is a first row that numbers the columns, and so cannot be symbols. */
  boolean takeHeader(Line line) {
    if (!isEmpty() || headerWidth > 0) {
      return false;
    }
    List<String> cells = Cells.of(line.text());
    int first = cells.indexOf("0") == 0 ? 0 : 1;
    if (first + cells.size() <= Math.max(q, 3)
        || !IntStream.range(0, cells.size())
            .allMatch(i -> cells.get(i).equals(String.valueOf(first + i)))) {
      return false;
    }
    headerWidth = cells.size();
    headerStart = Cells.margins(line.text(), headerWidth).map(Margins::start).orElse(0);
    notes.add("Line " + line.number() + " numbers the columns, and is skipped.");
    return true;
  }

  /** Refuses a row that starts in another column than those before it. */
  void align(Line line, Margins row) {
    if (margins != null && margins.start() != row.start()) {
      throw line.fault(
          "this row starts in column %d, and the one before it in column %d: a cell is empty",
          row.start() + 1, margins.start() + 1);
    }
    margins = margins == null ? row : margins.and(row);
  }

  void add(Line line, List<String> row) {
    if (current.height() == 0 && headerWidth > 0) {
      indexed = row.size() == headerWidth + 1 || (margins != null && margins.start() < headerStart);
      int symbols = row.size() - (indexed ? 1 : 0);
      if (symbols != headerWidth) {
        throw line.fault(
            "this row has %d symbols, but the header numbers %d", symbols, headerWidth);
      }
    }
    if (row.size() < namedColumns) {
      throw line.fault(
          "this row has %d symbols, but the header names %d columns: data is left out",
          row.size(), namedColumns);
    }
    if (!indexed) {
      current.add(line.number(), row);
      return;
    }
    if (nextIndex < 0) {
      nextIndex = row.get(0).equals("0") ? 0 : 1;
      notes.add("The first column numbers the rows, and is skipped.");
    }
    if (!row.get(0).equals(String.valueOf(nextIndex))) {
      throw line.fault(
          "the header says that the first column numbers the rows, but it has '%.20s' where %d is due",
          row.get(0), nextIndex);
    }
    nextIndex++;
    current.add(line.number(), row.subList(1, row.size()));
  }

  /** The rows that follow are these columns, counted from 1. */
  void startColumns(Line heading, int first, int last) {
    endPanel();
    int done = finished == null ? 0 : finished.width();
    if (first != done + 1) {
      throw heading.fault("column %d is due, not column %d: data is left out", done + 1, first);
    }
    panel = new Panel(heading, last - first + 1);
  }

  boolean hasColumns() {
    return panel != null;
  }

  Optional<Sheet> finish() {
    endPanel();
    if (finished != null && margins != null && (margins.emptyBefore() || margins.emptyAfter())) {
      notes.add(
          "Columns that are empty in every row are skipped, which leaves "
              + finished.width()
              + "; an empty cell is never read as 0.");
    }
    return Optional.ofNullable(finished);
  }

  private void endPanel() {
    if (panel != null) {
      int height = finished == null ? Math.max(1, current.height()) : finished.height();
      if (current.height() != height) {
        throw panel
            .heading()
            .fault(
                "these columns have %d rows, not %d: data is left out", current.height(), height);
      }
      if (current.width() != panel.width()) {
        throw panel
            .heading()
            .fault("%d columns are announced, and %d follow", panel.width(), current.width());
      }
    }
    if (finished != null) {
      finished.append(current);
    } else if (current.height() > 0) {
      finished = current;
    }
    current = new Sheet();
  }
}
