package org.codewright.verify;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * A matrix that is linear in the unknowns of the orbits, and positive semidefinite for every code.
 * Its terms are worked out when they are first asked for.
 */
public record Block(String name, int size, Supplier<List<Term>> terms) {
  /** A summand of the entries (row, column) and (column, row), where column ≤ row. */
  public record Term(int row, int column, Orbit orbit, BigInteger coefficient) {}

  /** The block with these rows, whose entries map orbits to their coefficients. */
  static <R> Block of(String name, List<R> rows, BiFunction<R, R, Map<Orbit, BigInteger>> entry) {
    return new Block(name, rows.size(), Suppliers.memoize(() -> terms(rows, entry)));
  }

  private static <R> List<Term> terms(
      List<R> rows, BiFunction<R, R, Map<Orbit, BigInteger>> entry) {
    List<Term> terms = new ArrayList<>();
    for (int r = 0; r < rows.size(); r++) {
      for (int c = 0; c <= r; c++) {
        for (Map.Entry<Orbit, BigInteger> each : entry.apply(rows.get(r), rows.get(c)).entrySet()) {
          if (each.getValue().signum() != 0) {
            terms.add(new Term(r, c, each.getKey(), each.getValue()));
          }
        }
      }
    }
    return terms;
  }
}
