package org.codewright.table;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.codewright.code.Parameters;
import org.codewright.search.Question;
import org.codewright.search.Strategy;
import org.codewright.work.Budget;

/** Seeks the greatest distance of a linear [n,k] code. */
record DistanceInquiry(Workbench bench, Cell.Distance cell) implements Inquiry {
  /**
   * The first value from low to high at which a monotone test holds; high if there is none before.
   */
  static int firstWhere(int low, int high, IntPredicate test) {
    while (low < high) {
      int middle = (low + high) / 2;
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  @Override
  public void prepare(Budget budget) {
    for (Row row : bench.stated(cell)) {
      bench.load(
          List.of(
              cell.at(row.lower().value().intValue()), cell.at(row.upper().value().intValue() + 1)),
          budget);
    }
    if (Result.of(cell, bench.ledger()).isPresent()) {
      return;
    }
    int singleton = cell.n() - cell.k() + 1;
    bench.prepareWholeSpace(cell.at(1), budget);
    int excluded =
        firstWhere(
            2,
            singleton + 1,
            d -> bench.ledger().upper(prepared(d, budget)).compareTo(cell.size()) < 0);
    prepared(excluded, budget);
    if (bench.settings().strategy() == Strategy.AUTO) {
      int unreached =
          firstWhere(
              2,
              excluded,
              d -> bench.ledger().lower(prepared(d, budget)).compareTo(cell.size()) < 0);
      prepared(unreached - 1, budget);
    }
  }

  private Parameters prepared(int d, Budget budget) {
    bench.prepare(List.of(cell.at(d)), budget);
    return cell.at(d);
  }

  private Result result() {
    return Result.of(cell, bench.ledger()).orElseThrow();
  }

  @Override
  public List<Question> frontier() {
    Result result = result();
    int lower = result.lower().intValue();
    int upper = result.upper().intValue();
    return IntStream.of(lower + 1, upper)
        .filter(d -> lower < upper)
        .distinct()
        .mapToObj(d -> Question.exists(cell.at(d), cell.size()))
        .toList();
  }

  @Override
  public List<Cell> rows() {
    return List.of(cell);
  }

  @Override
  public Answer answer() {
    Result result = result();
    return new Answer(
        result.lower().equals(result.upper()) ? Answer.Status.OPTIMAL : Answer.Status.OPEN,
        result.lower(),
        Optional.of(result.upper()),
        Optional.of(result.witness()),
        Optional.of(result.proof()),
        Optional.of(cell));
  }
}
