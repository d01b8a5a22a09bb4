package org.codewright.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Witness;
import org.codewright.format.Archive;
import org.codewright.format.CodeFile;
import org.codewright.format.ProofFile;

/** The committed tables, which the jar carries. Each is read when it is first needed. */
public final class Bundled implements Store {
  private static final Map<String, Source> SOURCES = new ConcurrentHashMap<>();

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
    return tableFor(cell.widest()).row(cell);
  }

  private static Table tableFor(Parameters cell) {
    return SOURCES.computeIfAbsent(Published.tableName(cell), Source::new).part(cell.q(), cell.n());
  }

  /** One table, parsed a length at a time, since one answer needs few of its thousands of rows. */
  private static final class Source {
    private final String name;
    private final String text;
    private final Archive<Witness> codes = CodeFile.archive(file -> file(Table.CODES + file));
    private final Archive<Proof> proofs =
        ProofFile.archive(file -> file(Table.CERTIFICATES + file));
    private final Map<List<Integer>, Table> parts = new ConcurrentHashMap<>();

    Source(String name) {
      this.name = name;
      text = file(TableCsv.NAME).orElse("");
    }

    private Optional<String> file(String path) {
      return resource("tables/" + name + "/" + path);
    }

    Table part(int q, int n) {
      return parts.computeIfAbsent(
          List.of(q, n),
          unused -> new Table(name, this::file, Csv.select(text, q, n), codes, proofs));
    }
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
