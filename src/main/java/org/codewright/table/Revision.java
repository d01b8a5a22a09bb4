package org.codewright.table;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.codewright.code.LinearCode;
import org.codewright.evidence.Witness;
import org.codewright.format.CodeFile;
import org.codewright.work.InputException;

/** A change to a table in the making. Each part of a row can only get better. */
final class Revision {
  // Among equals the first reference wins, so that the order of a merge does not matter.
  private static final Comparator<Row.Lower> LOWER =
      Comparator.comparing(Row.Lower::value).reversed().thenComparing(Row.Lower::code);
  private static final Comparator<Row.Upper> UPPER =
      Comparator.comparing(Row.Upper::value)
          .thenComparing(Row.Upper::restsOn)
          .thenComparing(Row.Upper::certificate);

  private final Table table;
  private final Map<String, String> matrices = new TreeMap<>();

  Revision(Table table) {
    this.table = table;
  }

  /** The matrix files to write, by their paths. */
  Map<String, String> matrices() {
    return matrices;
  }

  /** Takes the parts of the result that are strictly better than what is stored. */
  void improve(Result result) {
    Optional<Row> old = stored(result.cell());
    Row.Lower lower =
        old.map(Row::lower)
            .filter(bound -> bound.value().compareTo(result.lower()) >= 0)
            .orElseGet(() -> lower(result));
    Row.Upper upper =
        old.map(Row::upper)
            .filter(bound -> !isBetter(result, bound))
            .orElseGet(() -> upper(result));
    put(result, lower, upper, old.flatMap(Row::linear));
  }

  /** The same, but equal bounds are decided by their evidence, not by which came first. */
  void join(Result result) {
    Optional<Row> old = stored(result.cell());
    Row.Lower lower = lower(result);
    Row.Upper upper = upper(result);
    put(
        result,
        old.map(Row::lower).filter(bound -> LOWER.compare(bound, lower) <= 0).orElse(lower),
        old.map(Row::upper).filter(bound -> UPPER.compare(bound, upper) <= 0).orElse(upper),
        old.flatMap(Row::linear)
            .filter(linear -> result.linear().filter(rival -> winsTie(rival, linear)).isEmpty()));
  }

  private boolean winsTie(Witness rival, Row.Linear linear) {
    return ((LinearCode) rival.code()).k() == linear.k()
        && store(rival).compareTo(linear.code()) < 0;
  }

  private static boolean isBetter(Result result, Row.Upper bound) {
    int order = result.upper().compareTo(bound.value());
    return order < 0 || (order == 0 && result.proof().restsOn().compareTo(bound.restsOn()) < 0);
  }

  /** Refuses a cell of the other kind than those stored. */
  void checkTakes(Cell cell) {
    InputException.check(
        table.rows.isEmpty() || table.rows.firstKey().getClass() == cell.getClass(),
        "a table of linear codes and a table of A(n,d) cannot share a folder");
  }

  private Optional<Row> stored(Cell cell) {
    checkTakes(cell);
    return table.row(cell);
  }

  private void put(Result result, Row.Lower lower, Row.Upper upper, Optional<Row.Linear> kept) {
    InputException.check(
        lower.value().compareTo(upper.value()) <= 0,
        "%s: the folder holds a bound that contradicts a checked one; run verify on it",
        result.cell());
    Optional<Row.Linear> linear =
        result
            .linear()
            .filter(w -> kept.isEmpty() || ((LinearCode) w.code()).k() > kept.get().k())
            .map(w -> linear(((Cell.Size) result.cell()).parameters().d(), w))
            .or(() -> kept);
    table.rows.put(result.cell(), new Row(result.cell(), lower, upper, linear));
  }

  private Row.Lower lower(Result result) {
    Witness witness = result.witness();
    return new Row.Lower(result.lower(), store(witness), Provenance.of(witness));
  }

  private Row.Upper upper(Result result) {
    return new Row.Upper(
        result.upper(),
        Table.CERTIFICATES + table.proofs.add(result.proof()),
        result.proof().restsOn(),
        Provenance.of(result.proof()));
  }

  private Row.Linear linear(int d, Witness witness) {
    LinearCode code = (LinearCode) witness.code();
    String reference = store(witness);
    // The code's fingerprint in the name keeps the pair of files whole while it is replaced.
    String stem =
        Table.MATRICES
            + "q"
            + code.q()
            + "-n"
            + code.n()
            + "-d"
            + d
            + "-"
            + reference.substring(reference.indexOf('#') + 1);
    matrices.put(stem + ".G.txt", CodeFile.lines(code.generator()));
    matrices.put(stem + ".H.txt", CodeFile.lines(code.parityCheck()));
    return new Row.Linear(code.k(), reference, stem + ".G.txt", stem + ".H.txt");
  }

  private String store(Witness witness) {
    return Table.CODES + table.codes.add(witness);
  }
}
