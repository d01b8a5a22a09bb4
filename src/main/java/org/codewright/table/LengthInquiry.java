package org.codewright.table;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.codewright.code.Parameters;
import org.codewright.evidence.Witness;
import org.codewright.search.Question;
import org.codewright.search.Strategy;
import org.codewright.support.Combinatorics;
import org.codewright.work.Budget;

/** Seeks the shortest linear code with a given dimension and distance. */
record LengthInquiry(Workbench bench, Query.Length query) implements Inquiry {
  private Parameters at(int n) {
    return Parameters.linear(query.q(), n, query.d());
  }

  private BigInteger size() {
    return Combinatorics.power(query.q(), query.k());
  }

  private boolean excluded(int n) {
    return bench
        .ledger()
        .proof(at(n))
        .filter(proof -> proof.atMost().compareTo(size()) < 0)
        .isPresent();
  }

  private boolean reached(int n) {
    return bench.ledger().lower(at(n)).compareTo(size()) >= 0;
  }

  /** Repeating each of k symbols d times always does. */
  private int longest() {
    return Math.min(Query.MAX_LENGTH, query.k() * query.d());
  }

  @Override
  public void prepare(Budget budget) {
    if (loadStored(budget)) {
      return;
    }
    int possible = gallop(query.k(), n -> !excluded(n), budget);
    if (bench.settings().strategy() == Strategy.AUTO) {
      gallop(possible, this::reached, budget);
    }
  }

  /** Checks the two stored rows that bound the length, and says whether there were such. */
  private boolean loadStored(Budget budget) {
    BigInteger d = BigInteger.valueOf(query.d());
    int shortest = query.k();
    for (int n = query.k(); n <= Math.min(longest(), Grid.MAX_LENGTH); n++) {
      List<Row> rows = bench.stated(new Cell.Distance(query.q(), n, query.k()));
      if (rows.stream().anyMatch(row -> row.upper().value().compareTo(d) < 0)) {
        shortest = n + 1;
      } else if (rows.stream().anyMatch(row -> row.lower().value().compareTo(d) >= 0)) {
        if (shortest == query.k()) {
          return false;
        }
        // A stored proof may be for a smaller d, and so leave this cell without one.
        bench.load(List.of(at(shortest - 1), at(n)), budget);
        return excluded(shortest - 1) && reached(n);
      }
    }
    return false;
  }

  /** The first length that passes the test. Long cells are dear, so it probes upward from below. */
  private int gallop(int from, IntPredicate test, Budget budget) {
    IntPredicate prepared =
        n -> {
          if (n > Grid.MAX_LENGTH && budget.expired()) {
            return true;
          }
          bench.prepare(List.of(at(n)), budget);
          return test.test(n);
        };
    int low = from;
    int high = from;
    for (int step = 1; !prepared.test(high) && high < longest(); step *= 2) {
      low = high + 1;
      high = Math.min(longest(), high + step);
    }
    return DistanceInquiry.firstWhere(low, high, prepared);
  }

  private int lower() {
    return IntStream.range(query.k(), longest()).filter(this::excluded).max().orElse(query.k() - 1)
        + 1;
  }

  private OptionalInt upper() {
    return IntStream.rangeClosed(query.k(), longest()).filter(this::reached).findFirst();
  }

  @Override
  public List<Question> frontier() {
    int lower = lower();
    int upper = upper().orElse(Math.min(longest() + 1, lower + 3));
    return IntStream.of(upper - 1, (lower + upper) / 2, lower)
        .filter(n -> n >= lower && n < upper)
        .distinct()
        .mapToObj(n -> Question.exists(at(n), size()))
        .toList();
  }

  @Override
  public List<Cell> rows() {
    return IntStream.concat(upper().stream(), IntStream.of(lower() - 1))
        .filter(n -> n >= query.k())
        .<Cell>mapToObj(n -> new Cell.Distance(query.q(), n, query.k()))
        .toList();
  }

  @Override
  public Answer answer() {
    int lower = lower();
    Optional<Integer> upper = upper().stream().boxed().findFirst();
    Optional<Witness> witness =
        upper.flatMap(n -> bench.ledger().witness(at(n))).map(w -> Result.subcode(w, query.k()));
    return new Answer(
        upper.equals(Optional.of(lower)) ? Answer.Status.OPTIMAL : Answer.Status.OPEN,
        BigInteger.valueOf(lower),
        upper.map(BigInteger::valueOf),
        witness,
        lower > query.k() ? bench.ledger().proof(at(lower - 1)) : Optional.empty(),
        upper.map(n -> new Cell.Distance(query.q(), n, query.k())));
  }
}
