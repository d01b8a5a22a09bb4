package org.codewright.table;

import com.google.common.collect.ImmutableList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.code.Cosets;
import org.codewright.code.LinearCode;
import org.codewright.code.Parameters;
import org.codewright.evidence.Witness;
import org.codewright.format.Span;
import org.codewright.search.Strategy;
import org.codewright.work.Budget;
import org.codewright.work.InputException;

/**
 * Finds the place of a user's code in a table: the cell of its own parameters, and the cells that
 * it improves by shortening, puncturing or extending.
 *
 * @param cells those that the table has, whose kind decides what the code counts as
 */
record Insertion(CodeAudit audit, List<Cell> cells) {
  /** The rows that the code gives, which may be worse than those stored. */
  List<Result> results(Table table, Budget budget) {
    Code code = audit.code();
    boolean linear = !cells.isEmpty() && cells.get(0) instanceof Cell.Distance;
    Witness witness = linear ? asLinear() : audit.witness();
    Parameters own =
        linear ? Parameters.linear(code.q(), code.n(), audit.parameters().d()) : sizeCell();
    InputException.check(
        code.n() <= Grid.MAX_LENGTH,
        "a table holds lengths up to %d, not %d",
        Grid.MAX_LENGTH,
        code.n());
    // A named method keeps constructions out, so that the rows show what the code itself gives.
    Workbench bench =
        new Workbench(new Settings(Strategy.CLIQUE, 0, ImmutableList.of(table), Optional.empty()));
    InputException.check(
        bench.ledger().offer(own, witness),
        "a table takes codes that can be checked within seconds, and this %s code cannot",
        Provenance.shape(code));

    Set<Cell> rows =
        new LinkedHashSet<>(cells.stream().filter(cell -> cell.q() == code.q()).toList());
    if (linear) {
      rows.add(new Cell.Distance(code.q(), code.n(), ((LinearCode) witness.code()).k()));
    } else if (Neighbours.equalTo(own).stream()
        .noneMatch(cell -> rows.contains(new Cell.Size(cell)))) {
      rows.add(new Cell.Size(own));
    }
    Set<Parameters> wanted = new TreeSet<>(new Grid(ImmutableList.copyOf(rows)).parameters());
    wanted.add(own);
    bench.prepare(wanted, budget);
    return rows.stream().flatMap(cell -> Result.of(cell, bench.ledger()).stream()).toList();
  }

  private Witness asLinear() {
    LinearCode code =
        Span.asLinear(audit.code())
            .filter(linear -> linear.k() > 0)
            .orElseThrow(
                () ->
                    new InputException(
                        "the table is of linear codes, and this %s code is not one",
                        Provenance.shape(audit.code())));
    return code.equals(audit.code())
        ? audit.witness()
        : new Witness(code, audit.witness().origin());
  }

  /** A code counts as one of constant weight only in a table that has nothing else. */
  private Parameters sizeCell() {
    Parameters own = audit.parameters();
    if (cells.isEmpty() || cells.stream().anyMatch(cell -> cell.widest().weight().isEmpty())) {
      return own;
    }
    List<Integer> weights =
        Cosets.words(audit.code()).stream().map(Word::weight).distinct().sorted().toList();
    InputException.check(
        own.q() == 2 && weights.size() == 1,
        "the table is of binary constant-weight codes, and this code has the weights %s",
        weights);
    return Parameters.constantWeight(own.n(), own.d(), weights.get(0));
  }
}
