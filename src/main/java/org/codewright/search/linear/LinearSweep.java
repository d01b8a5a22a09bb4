package org.codewright.search.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.codewright.code.Parameters;
import org.codewright.search.Attempt;
import org.codewright.search.Ledger;
import org.codewright.search.Question;
import org.codewright.work.Budget;

/** Looks for linear codes in all cells of a table over one field at once. */
public final class LinearSweep implements Attempt {
  /** Goals may be this much longer than the table, for the sake of their descendants. */
  private static final int OVERHANG = 6;

  private final Workshop workshop;

  /**
   * Lengths past the limit of {@link LinearMethod} are left alone.
   *
   * @param target the size at which work on a cell may stop, if there is one; it only steers
   */
  public LinearSweep(
      Ledger ledger,
      int q,
      int maxLength,
      long seed,
      Function<Parameters, Optional<BigInteger>> target) {
    int length = Math.min(maxLength, Workshop.maxLength(q));
    Map<Parameters, Integer> targets = new HashMap<>();
    List<Agenda.Request> requests = new ArrayList<>();
    for (int n = 1; n <= length; n++) {
      for (int d = 1; d <= n; d++) {
        Parameters cell = Parameters.linear(q, n, d);
        target.apply(cell).ifPresent(size -> targets.put(cell, Question.leastDimension(q, size)));
        requests.add(new Agenda.Request(cell, targets.getOrDefault(cell, n)));
      }
    }
    Function<Parameters, OptionalInt> ceiling =
        cell -> {
          // A longer code shortens and punctures to codes of the table, which limit it.
          int excess = Math.max(0, cell.n() - length);
          return excess > OVERHANG
              ? OptionalInt.of(0)
              : IntStream.rangeClosed(0, Math.min(excess, cell.d() - 1))
                  .filter(p -> targets.containsKey(cell.with(cell.n() - excess, cell.d() - p)))
                  .map(
                      p ->
                          targets.getOrDefault(cell.with(cell.n() - excess, cell.d() - p), 0)
                              + excess
                              - p)
                  .min();
        };
    workshop = new Workshop(ledger, new Agenda(ledger, requests, ceiling), q, 1, length, seed);
  }

  @Override
  public State advance(Budget budget) {
    return workshop.advance(budget);
  }
}
