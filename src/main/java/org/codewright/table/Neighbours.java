package org.codewright.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.codewright.algebra.Field;
import org.codewright.code.Parameters;

/** Cells whose values are tied to that of a given cell. */
final class Neighbours {
  private Neighbours() {}

  /** The cell of equal value that tables list: binary with even d, and w at most n / 2. */
  static Parameters standardForm(Parameters p) {
    if (p.weight().isPresent()) {
      int w = p.weight().getAsInt();
      return Parameters.constantWeight(p.n(), p.d() + p.d() % 2, Math.min(w, p.n() - w));
    }
    return p.q() == 2 && p.d() % 2 == 1 ? p.with(p.n() + 1, p.d() + 1) : p;
  }

  /** The cell itself and those of equal value, with any that a code passes through on its way. */
  static Set<Parameters> equalTo(Parameters p) {
    Set<Parameters> cells = new LinkedHashSet<>();
    cells.add(p);
    cells.add(standardForm(p));
    if (p.weight().isPresent()) {
      cells.add(p.with(p.n(), standardForm(p).d()));
    } else if (p.q() == 2 && p.d() % 2 == 0 && p.n() > 1) {
      cells.add(p.with(p.n() - 1, p.d() - 1));
    }
    return cells;
  }

  /** The cells one position longer or shorter, whose codes a search can start from. */
  static Set<Parameters> around(Parameters p) {
    Set<Parameters> cells = new LinkedHashSet<>();
    for (int step = -1; step <= 1; step += 2) {
      int n = p.n() + step;
      if (n >= 1 && p.weight().isEmpty()) {
        cells.add(p.with(n, p.d()));
      } else if (n >= 1) {
        for (int w : new int[] {p.weight().getAsInt(), p.weight().getAsInt() + step}) {
          if (w >= 0 && w <= n) {
            cells.add(Parameters.constantWeight(n, p.d(), w));
          }
        }
      }
    }
    return cells;
  }

  /** The cells of another kind whose codes a search cuts its first codes from. */
  static List<Parameters> sources(Parameters p) {
    if (p.weight().isPresent()) {
      int d = standardForm(p).d();
      return List.of(Parameters.binary(p.n(), d), Parameters.binary(p.n() + 1, d));
    }
    return p.q() > 2 && !p.isLinear() ? List.of(p.with(p.n() + 1, p.d() + 1)) : List.of();
  }

  /** Whether the store has worked on the cell, or on one of equal value. */
  static boolean isIn(Store store, Parameters p) {
    return p.isLinear()
        ? store.row(new Cell.Distance(p.q(), p.n(), 1)).isPresent()
        : Stream.of(p, standardForm(p))
            .anyMatch(cell -> store.row(new Cell.Size(cell)).isPresent());
  }

  /** The linear codes of an unrestricted cell, if its alphabet is a field. */
  static Optional<Parameters> linearIn(Parameters p) {
    return !p.isLinear() && p.weight().isEmpty() && Field.exists(p.q())
        ? Optional.of(Parameters.linear(p.q(), p.n(), p.d()))
        : Optional.empty();
  }
}
