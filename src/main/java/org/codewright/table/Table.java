package org.codewright.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.ImmutableList;
import java.util.Collection;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Witness;
import org.codewright.format.Archive;
import org.codewright.format.CodeFile;
import org.codewright.format.ProofFile;
import org.codewright.work.InputException;

/** A table as it stood when it was read. Codes and proofs are rebuilt when they are asked for. */
public final class Table implements Store {
  static final String CODES = "codes/";
  static final String CERTIFICATES = "certificates/";
  static final String MATRICES = "matrices/";

  private final String name;
  private final Function<String, Optional<String>> files;
  final SortedMap<Cell, Row> rows;
  final Archive<Witness> codes;
  final Archive<Proof> proofs;

  /** The table whose files the function reads, by their paths within the folder. */
  Table(String name, Function<String, Optional<String>> files) {
    this(
        name,
        files,
        files.apply(TableCsv.NAME).orElse(""),
        CodeFile.archive(file -> files.apply(CODES + file)),
        ProofFile.archive(file -> files.apply(CERTIFICATES + file)));
  }

  /** Some rows of a table, as the text of a table.csv, with archives that other rows may share. */
  Table(
      String name,
      Function<String, Optional<String>> files,
      String text,
      Archive<Witness> codes,
      Archive<Proof> proofs) {
    this.name = name;
    this.files = files;
    this.codes = codes;
    this.proofs = proofs;
    try {
      rows = TableCsv.parse(text);
    } catch (InputException e) {
      throw new InputException("%s/%s: %s", name, TableCsv.NAME, e.getMessage());
    }
  }

  /** The rows, by q, n, and then d and w or k. */
  public ImmutableList<Row> rows() {
    return ImmutableList.copyOf(rows.values());
  }

  @Override
  public Optional<Row> row(Cell cell) {
    return Optional.ofNullable(rows.get(cell));
  }

  /** The code behind a reference of a row. */
  public Witness code(String reference) {
    return fetch(codes, CODES, reference);
  }

  /** The stored entry behind a reference of a row. Its parents are named without the folder. */
  public JsonNode codeEntry(String reference) {
    return codes.entry(reference.startsWith(CODES) ? within(CODES, reference) : reference);
  }

  /** The proof behind a reference of a row. */
  public Proof certificate(String reference) {
    return fetch(proofs, CERTIFICATES, reference);
  }

  private <T> T fetch(Archive<T> archive, String folder, String reference) {
    try {
      return archive.get(within(folder, reference));
    } catch (InputException e) {
      throw new InputException("%s/%s %s", name, folder, e.getMessage());
    }
  }

  /** A reference as the archive in the folder knows it. */
  static String within(String folder, String reference) {
    InputException.check(reference.startsWith(folder), "'%.80s' is not in %s", reference, folder);
    return reference.substring(folder.length());
  }

  Optional<String> file(String path) {
    return files.apply(path);
  }

  @Override
  public Optional<Witness> witness(Parameters cell) {
    if (!cell.isLinear()) {
      return row(new Cell.Size(cell)).map(row -> code(row.lower().code()));
    }
    Optional<String> best =
        row(new Cell.Size(Parameters.of(cell.q(), cell.n(), cell.d())))
            .flatMap(Row::linear)
            .map(Row.Linear::code);
    for (Row row : linearRows(cell)) {
      if (row.lower().value().intValue() >= cell.d()) {
        best = Optional.of(row.lower().code());
      }
    }
    return best.map(this::code);
  }

  @Override
  public Optional<Proof> proof(Parameters cell) {
    Optional<Row> source =
        cell.isLinear()
            ? linearRows(cell).stream()
                .filter(row -> row.upper().value().intValue() < cell.d())
                .findFirst()
            : row(new Cell.Size(cell));
    return source.map(row -> certificate(row.upper().certificate()));
  }

  /** The rows of a linear table that have the cell's length, by increasing k. */
  private Collection<Row> linearRows(Parameters cell) {
    return rows.subMap(
            new Cell.Distance(cell.q(), cell.n(), 1), new Cell.Distance(cell.q(), cell.n() + 1, 1))
        .values();
  }
}
