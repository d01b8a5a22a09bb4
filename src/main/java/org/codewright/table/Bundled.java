package org.codewright.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Witness;

/** The committed tables, which the jar carries. Each is read when it is first needed. */
public final class Bundled implements Store {
  private static final Map<String, Table> TABLES = new ConcurrentHashMap<>();

  @Override
  public Optional<Witness> witness(Parameters cell) {
    return tableFor(cell).witness(cell);
  }

  @Override
  public Optional<Proof> proof(Parameters cell) {
    return tableFor(cell).proof(cell);
  }

  @Override
  public Optional<Row> row(Cell cell) {
    return tableFor(
            cell instanceof Cell.Size size ? size.parameters() : ((Cell.Distance) cell).at(1))
        .row(cell);
  }

  private static Table tableFor(Parameters cell) {
    String name;
    if (cell.isLinear()) {
      name = "linear";
    } else if (cell.weight().isPresent()) {
      name = "constant-weight";
    } else {
      name = cell.q() > 2 ? "q-ary" : cell.d() == 3 ? "distance-3" : "binary";
    }
    return TABLES.computeIfAbsent(
        name, unused -> new Table(name, file -> resource("tables/" + name + "/" + file)));
  }

  /** The text of a resource beneath org/codewright. */
  static Optional<String> resource(String path) {
    try (InputStream in = Bundled.class.getResourceAsStream("/org/codewright/" + path)) {
      return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
