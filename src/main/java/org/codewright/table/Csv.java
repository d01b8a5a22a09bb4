package org.codewright.table;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.codewright.code.Parameters;
import org.codewright.code.Space;
import org.codewright.work.InputException;

/** Comma-separated files with a header row, whose first columns name a cell. */
final class Csv {
  private static final CsvFactory STREAMS =
      new CsvFactory()
          .enable(CsvParser.Feature.SKIP_EMPTY_LINES)
          .enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING);

  private Csv() {}

  /** One line after the header, with its number in the file. */
  record Line(int number, List<String> header, List<String> fields) {
    String text(String column) {
      int index = header.indexOf(column);
      InputException.check(index >= 0, "the column %s is missing", column);
      InputException.check(
          fields.size() == header.size(), "it has %d fields, not %d", fields.size(), header.size());
      return fields.get(index);
    }

    BigInteger bigInteger(String column) {
      String text = text(column);
      try {
        return new BigInteger(text);
      } catch (NumberFormatException e) {
        throw new InputException("%s is '%.40s', not a whole number", column, text);
      }
    }

    int integer(String column) {
      BigInteger value = bigInteger(column);
      InputException.check(
          value.bitLength() < Integer.SIZE, "%s is too large: %.40s", column, value);
      return value.intValue();
    }

    Cell cell() {
      if (!header.contains("d")) {
        return new Cell.Distance(integer("q"), integer("n"), integer("k"));
      }
      OptionalInt weight = text("w").isEmpty() ? OptionalInt.empty() : OptionalInt.of(integer("w"));
      return new Cell.Size(
          new Parameters(
              new Space(integer("q"), integer("n"), weight),
              integer("d"),
              Parameters.Linearity.ANY));
    }
  }

  /** The header and the lines of one alphabet and length, of a file that we wrote ourselves. */
  static String select(String text, int q, int n) {
    StringBuilder lines = new StringBuilder(text.substring(0, text.indexOf('\n') + 1));
    String start = "\n" + q + "," + n + ",";
    for (int at = text.indexOf(start); at >= 0; at = text.indexOf(start, at + 1)) {
      lines.append(text, at + 1, text.indexOf('\n', at + 1) + 1);
    }
    return lines.toString();
  }

  static List<Line> parse(String text) {
    List<Line> lines = new ArrayList<>();
    List<String> header = List.of();
    try (CsvParser parser = STREAMS.createParser(text)) {
      while (parser.nextToken() == JsonToken.START_ARRAY) {
        int number = parser.currentLocation().getLineNr();
        List<String> fields = new ArrayList<>();
        while (parser.nextToken() == JsonToken.VALUE_STRING) {
          fields.add(parser.getText());
        }
        if (header.isEmpty()) {
          checkDistinct(fields);
          header = fields;
        } else {
          lines.add(new Line(number, header, fields));
        }
      }
    } catch (JsonProcessingException e) {
      throw new InputException("after %d rows: %s", lines.size(), e.getOriginalMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return lines;
  }

  /** Other programs would read another of two columns than the one that is checked. */
  private static void checkDistinct(List<String> header) {
    Set<String> seen = new HashSet<>();
    for (String column : header) {
      InputException.check(
          column.isEmpty() || seen.add(column), "the column %.40s stands twice", column);
    }
  }

  static String print(List<List<String>> rows) {
    StringWriter text = new StringWriter();
    try (CsvGenerator out = STREAMS.createGenerator(text)) {
      for (List<String> row : rows) {
        out.writeArray(row.toArray(new String[0]), 0, row.size());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
