package org.codewright.table;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.codewright.code.Parameters;
import org.codewright.search.Question;
import org.codewright.support.Combinatorics;
import org.codewright.support.Labels;

/** What the time for a table is spent on. */
public enum Focus {
  /** Both bounds of every open cell. */
  ALL,
  /** Larger codes for every open cell. */
  LOWER,
  /** Larger codes where the published lower bound is not yet reached. */
  SHORT,
  /** The slow certificates. */
  UPPER,
  /** Nothing: only what is stored, constructed or quickly bounded. */
  NONE;

  /** The focus with the label, such as short. */
  public static Focus parse(String label) {
    return Labels.parse(values(), "the focus", label);
  }

  /** What to ask of the cell. */
  public Question question(Parameters cell) {
    return new Question(cell, target(cell));
  }

  /** The size at which work on the cell stops, if there is one short of the upper bound. */
  public Optional<BigInteger> target(Parameters cell) {
    if (this != SHORT) {
      return Optional.empty();
    }
    if (!cell.isLinear()) {
      return Optional.of(
          Published.of(new Cell.Size(cell)).map(Published::lower).orElse(BigInteger.ONE));
    }
    int dimension =
        IntStream.rangeClosed(1, cell.n())
            .filter(
                k ->
                    Published.of(new Cell.Distance(cell.q(), cell.n(), k))
                        .filter(published -> published.lower().intValue() >= cell.d())
                        .isPresent())
            .max()
            .orElse(0);
    return Optional.of(Combinatorics.power(cell.q(), dimension));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
