package org.codewright.table;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMultiset;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.codewright.code.LinearCode;
import org.codewright.code.Parameters;
import org.codewright.evidence.Kind;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Witness;
import org.codewright.format.Archive;
import org.codewright.support.Workers;
import org.codewright.verify.ProofChecker;
import org.codewright.verify.Refutation;
import org.codewright.verify.WitnessChecker;
import org.codewright.work.Budget;
import org.codewright.work.InputException;

/** Holds each row of table.csv against its evidence, from the folder's files alone. */
public final class TableAudit {
  /** Whether complete searches are run again. */
  public enum Depth {
    RECORDS,
    REPLAY
  }

  /**
   * What a check found.
   *
   * @param results the rows that passed, with their evidence
   * @param failures one line for each row that did not, which names the cell
   * @param unchecked the rows that the budget did not reach
   * @param replayed the complete searches that were run again
   */
  public record Report(
      ImmutableList<Result> results, ImmutableList<String> failures, int unchecked, int replayed) {
    /** How many upper bounds rest on each kind of evidence. */
    public ImmutableMultiset<Kind> upperBounds() {
      return results.stream()
          .map(r -> r.proof().restsOn())
          .collect(ImmutableMultiset.toImmutableMultiset());
    }
  }

  private final Table table;
  private final ProofChecker checker = new ProofChecker();

  private TableAudit(Table table) {
    this.table = table;
  }

  public static Report check(Table table, Depth depth, Budget budget) {
    TableAudit audit = new TableAudit(table);
    List<Csv.Line> lines = Csv.parse(table.file(TableCsv.NAME).orElse(""));
    // A table is written with its first row, so one without any is damaged.
    if (lines.isEmpty() && table.file(TableCsv.NAME).isPresent()) {
      return new Report(ImmutableList.of(), ImmutableList.of(TableCsv.NAME + " has no rows"), 0, 0);
    }
    Result[] results = new Result[lines.size()];
    String[] failures = new String[lines.size()];
    AtomicInteger done = new AtomicInteger();
    Workers.forEach(
        budget,
        lines.size(),
        i -> {
          Row row = TableCsv.row(lines.get(i));
          budget
              .progress()
              .status("checking " + row.cell() + ", row " + (i + 1) + " of " + lines.size());
          try {
            results[i] = audit.check(row, lines.get(i));
          } catch (Refutation | InputException e) {
            failures[i] = row.cell() + ": " + e.getMessage();
          }
          done.incrementAndGet();
        });
    Records records = new Records(depth, budget);
    int unchecked = lines.size() - done.get();
    for (int i = 0; i < results.length; i++) {
      try {
        if (results[i] != null && !records.confirm(results[i].proof())) {
          results[i] = null;
          unchecked++;
        }
      } catch (Refutation e) {
        failures[i] = lines.get(i).cell() + ": " + e.getMessage();
        results[i] = null;
      }
    }
    return new Report(present(results), present(failures), unchecked, records.replayed());
  }

  private static <T> ImmutableList<T> present(T[] values) {
    return Arrays.stream(values).filter(Objects::nonNull).collect(ImmutableList.toImmutableList());
  }

  private Result check(Row row, Csv.Line line) {
    Witness witness = table.code(row.lower().code());
    Proof proof = table.certificate(row.upper().certificate());
    BigInteger lower = row.lower().value();
    BigInteger upper = row.upper().value();
    Refutation.unless(
        lower.compareTo(upper) <= 0,
        "its lower bound %s is above its upper bound %s",
        lower,
        upper);
    Optional<Witness> linear = Optional.empty();
    if (row.cell() instanceof Cell.Size size) {
      Parameters cell = size.parameters();
      Refutation.unless(
          witness.size().equals(lower),
          "the table says at least %s, but its code has %s words",
          lower,
          witness.size());
      WitnessChecker.check(cell, witness.code());
      Refutation.unless(
          proof.parameters().equals(cell) && proof.atMost().equals(upper),
          "the table says at most %s, but its certificate says %s",
          upper,
          proof.claim());
      linear = row.linear().map(best -> checkLinear(cell, best));
    } else {
      checkDistance(
          (Cell.Distance) row.cell(), line.integer("lower"), line.integer("upper"), witness, proof);
    }
    checker.check(proof);
    checkComputed(row, line);
    Refutation.unless(
        proof.restsOn() == row.upper().restsOn(),
        "the table says that its upper bound rests on %s evidence, but it rests on %s evidence",
        row.upper().restsOn(),
        proof.restsOn());
    checkUnaltered(table.codes, Table.CODES, row.lower().code());
    checkUnaltered(table.proofs, Table.CERTIFICATES, row.upper().certificate());
    return new Result(row.cell(), lower, witness, upper, proof, linear);
  }

  private static void checkComputed(Row row, Csv.Line line) {
    Map<String, String> expected = TableCsv.fields(row, Optional.empty());
    for (String column : TableCsv.COMPUTED) {
      if (expected.containsKey(column) && line.header().contains(column)) {
        Refutation.unless(
            line.text(column).equalsIgnoreCase(expected.get(column)),
            "its row was edited: the column %s says '%s', but the other columns give '%s'",
            column,
            line.text(column),
            expected.get(column));
      }
    }
  }

  private static void checkDistance(
      Cell.Distance cell, int lower, int upper, Witness witness, Proof proof) {
    Refutation.unless(
        witness.size().equals(cell.size()),
        "its code has %s words, not %s",
        witness.size(),
        cell.size());
    WitnessChecker.check(cell.at(lower), witness.code());
    Refutation.unless(
        proof.parameters().equals(cell.at(upper + 1)) && proof.atMost().compareTo(cell.size()) < 0,
        "the table says at most %d, but its certificate says %s",
        upper,
        proof.claim());
  }

  private Witness checkLinear(Parameters cell, Row.Linear row) {
    Refutation.unless(cell.weight().isEmpty(), "a linear code cannot have constant weight");
    Witness witness = table.code(row.code());
    WitnessChecker.check(Parameters.linear(cell.q(), cell.n(), cell.d()), witness.code());
    LinearCode code = (LinearCode) witness.code();
    Refutation.unless(
        code.k() == row.k(), "its linear code has dimension %d, not %d", code.k(), row.k());
    MatrixAudit.checkGenerator(code, row.generator(), text(row.generator()));
    MatrixAudit.checkParityCheck(code, row.parityCheck(), text(row.parityCheck()));
    checkUnaltered(table.codes, Table.CODES, row.code());
    return witness;
  }

  private String text(String file) {
    return table.file(file).orElseThrow(() -> new Refutation("%s is missing", file));
  }

  /** An edit that leaves the evidence valid is still an edit. */
  private static void checkUnaltered(Archive<?> archive, String folder, String reference) {
    Optional<String> altered = archive.altered(Table.within(folder, reference));
    if (altered.isPresent()) {
      throw new Refutation("%s%s was changed after it was written", folder, altered.get());
    }
  }
}
