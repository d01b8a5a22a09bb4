package org.codewright.table;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.codewright.code.Parameters;

/**
 * The best published bounds on a cell. They are for comparison, and may tell a search when to stop;
 * they are never a result or a premise.
 */
public record Published(BigInteger lower, Optional<BigInteger> upper, String source, String date) {
  private enum Source {
    BINARY("binary", "A. E. Brouwer's table of A(n,d)", "October 2026"),
    DISTANCE_3(
        "distance-3", "A. E. Brouwer's table of A(n,d); Best and Brouwer (1977)", "October 2026"),
    CONSTANT_WEIGHT("constant-weight", "A. E. Brouwer's table of A(n,d,w)", "August 2026"),
    Q_ARY("q-ary", "A. E. Brouwer's tables for q = 3, 4, 5", "2026"),
    LINEAR("linear", "A. E. Brouwer's bounds on linear codes, as shipped with GAP GUAVA", "2006");

    final String file;
    final String credit;
    final String date;

    Source(String file, String credit, String date) {
      this.file = file;
      this.credit = credit;
      this.date = date;
    }
  }

  private static final Map<Source, String> TEXTS = new ConcurrentHashMap<>();

  /** By source, q and n: one answer needs few of the thousands of values. */
  private static final Map<List<Object>, Map<Cell, Published>> LOADED = new ConcurrentHashMap<>();

  /** The values for the cell, or for one that is known to equal it. */
  public static Optional<Published> of(Cell cell) {
    if (cell instanceof Cell.Size size && cell.q() == 2) {
      return listed(cell)
          .or(() -> listed(new Cell.Size(Neighbours.standardForm(size.parameters()))));
    }
    return listed(cell);
  }

  /** The values, if a published table lists this very cell. */
  public static Optional<Published> listed(Cell cell) {
    Source source = source(cell.widest());
    return Optional.ofNullable(
        LOADED
            .computeIfAbsent(
                List.of(source, cell.q(), cell.n()), unused -> load(source, cell.q(), cell.n()))
            .get(cell));
  }

  /** The name of the published table for the cell, which our own table of such cells shares. */
  static String tableName(Parameters cell) {
    return source(cell).file;
  }

  private static Source source(Parameters p) {
    if (p.isLinear()) {
      return Source.LINEAR;
    }
    if (p.weight().isPresent()) {
      return Source.CONSTANT_WEIGHT;
    }
    return p.q() > 2 ? Source.Q_ARY : p.d() == 3 ? Source.DISTANCE_3 : Source.BINARY;
  }

  private static Map<Cell, Published> load(Source source, int q, int n) {
    String text =
        TEXTS.computeIfAbsent(
            source, unused -> Bundled.resource("published/" + source.file + ".csv").orElseThrow());
    Map<Cell, Published> values = new HashMap<>();
    for (Csv.Line line : Csv.parse(Csv.select(text, q, n))) {
      Optional<BigInteger> upper =
          line.text("upper").isEmpty() ? Optional.empty() : Optional.of(line.bigInteger("upper"));
      values.put(
          line.cell(), new Published(line.bigInteger("lower"), upper, source.credit, source.date));
    }
    return values;
  }

  /** Whether the row's code is better than the published one. */
  public boolean isBeatenBy(Row row) {
    return row.lower().value().compareTo(lower) > 0;
  }
}
