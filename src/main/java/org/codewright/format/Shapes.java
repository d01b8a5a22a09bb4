package org.codewright.format;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.codewright.format.Value.Atom;
import org.codewright.format.Value.Items;

/** Cuts the lists of a script into the rows of a matrix. */
final class Shapes {
  private Shapes() {}

  /** The rows of a list that is given with no, one or both of its sizes. */
  static List<Items> rows(
      Items list, List<Integer> sizes, Functions.Dialect dialect, int q, int line) {
    if (sizes.isEmpty()) {
      return rows(list, q);
    }
    boolean flat = list.isFlat() && list.layout() != Items.Layout.SEMICOLONS;
    List<Items> nested = flat ? List.of() : rows(list, q);
    long entries =
        flat ? list.items().size() : nested.stream().mapToLong(row -> row.items().size()).sum();
    boolean byColumns = sizes.size() == 2 || dialect == Functions.Dialect.MAGMA;
    int width =
        byColumns ? sizes.get(sizes.size() - 1) : (int) (entries / Math.max(1, sizes.get(0)));
    long height = sizes.size() == 2 || !byColumns ? sizes.get(0) : entries / Math.max(1, width);
    for (Items row : nested) {
      if (row.items().size() != width) {
        throw Line.fault(
            row.line(),
            "this row has %d symbols, but line %d gives the length %d",
            row.items().size(),
            line,
            width);
      }
    }
    if (width == 0 || height * width != entries) {
      throw Line.fault(
          line,
          "%d rows of %d symbols are announced, but %d symbols are given",
          height,
          width,
          entries);
    }
    if (height == 0) {
      Sheet.checkSize(1, width, line);
      return List.of(row(Collections.nCopies(width, new Atom("0", line)), line));
    }
    return flat
        ? Lists.partition(list.items(), width).stream().map(row -> row(row, line)).toList()
        : nested;
  }

  /** The rows as the brackets, semicolons or lines show them. */
  static List<Items> rows(Items list, int q) {
    List<Items> rows = new ArrayList<>();
    List<Value> items = list.items();
    if (q <= 10
        && list.isFlat()
        && Cells.isWordList(Lists.transform(items, item -> ((Atom) item).text()))) {
      items.forEach(item -> rows.add(word(((Atom) item).text(), ((Atom) item).line(), q)));
    } else if (items.stream()
        .noneMatch(item -> Functions.bare(item) instanceof Items || item instanceof Value.Text)) {
      checkSymbols(list);
      cutAtBreaks(list, rows);
    } else {
      boolean stacked =
          list.layout() != Items.Layout.SEMICOLONS
              || list.breaks().stream().distinct().filter(i -> i > 0 && i < items.size()).count()
                  == items.size() - 1;
      for (Value item : items) {
        if (item instanceof Value.Text word) {
          rows.add(word(word.text(), word.line(), q));
        } else if (stacked
            && Functions.bare(item) instanceof Items row
            && row.layout() != Items.Layout.SEMICOLONS) {
          Items symbols = unquoted(row);
          checkSymbols(symbols);
          rows.add(symbols);
        } else {
          throw notASymbol(item, list.line());
        }
      }
    }
    return rows;
  }

  private static void cutAtBreaks(Items list, List<Items> rows) {
    List<Integer> ends = new ArrayList<>(list.breaks());
    ends.add(list.items().size());
    int start = 0;
    for (int end : ends) {
      if (end > start) {
        rows.add(row(list.items().subList(start, end), list.line()));
      }
      start = end;
    }
    if (rows.size() > 1 && list.layout() == Items.Layout.WRAPPED) {
      throw Line.fault(
          list.line(),
          "this flat list may be one row or one to a line; put brackets or semicolons between its rows");
    }
  }

  private static Items unquoted(Items row) {
    List<Value> items =
        Lists.transform(
            row.items(),
            item -> item instanceof Value.Text text ? new Atom(text.text(), text.line()) : item);
    return new Items(items, row.line(), row.breaks(), row.layout());
  }

  private static void checkSymbols(Items row) {
    for (Value item : row.items()) {
      if (!(item instanceof Atom)) {
        throw notASymbol(item, row.line());
      }
    }
  }

  private static RuntimeException notASymbol(Value item, int line) {
    if (item instanceof Value.Unknown unknown) {
      return Line.fault(
          unknown.line(), "'%.30s' is not a symbol, and scripts are not run", unknown.what());
    }
    return Line.fault(
        item instanceof Atom atom ? atom.line() : item instanceof Items list ? list.line() : line,
        "a matrix must be a list of rows, and a row a list of symbols; blocks are not put together");
  }

  private static Items word(String text, int line, int q) {
    List<List<String>> rows = Cells.rows(text, q);
    if (rows.size() != 1) {
      throw Line.fault(line, "'%.40s' is not a word", text);
    }
    return row(rows.get(0).stream().<Value>map(symbol -> new Atom(symbol, line)).toList(), line);
  }

  private static Items row(List<Value> symbols, int line) {
    return new Items(
        symbols,
        symbols.isEmpty() ? line : ((Atom) symbols.get(0)).line(),
        List.of(),
        Items.Layout.LINES);
  }

  static Sheet sheet(List<Items> rows) {
    Sheet sheet = new Sheet();
    rows.forEach(
        row -> sheet.add(row.line(), Lists.transform(row.items(), item -> ((Atom) item).text())));
    return sheet;
  }
}
