package org.codewright.table;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.codewright.code.Parameters;
import org.codewright.code.Space;
import org.codewright.work.InputException;

/** The cells of a table, all of one kind. */
public record Grid(ImmutableList<Cell> cells) {
  /** The greatest length in a table. */
  public static final int MAX_LENGTH = 256;

  private static final int MAX_CELLS = 40_000;

  public Grid {
    InputException.check(!cells.isEmpty(), "the table would have no cells");
    cells = ImmutableList.sortedCopyOf(Cell.ORDER, cells);
  }

  /** The grid for ranges as {@link Range} reads them. */
  public static Grid parse(
      String q,
      String n,
      Optional<String> d,
      Optional<String> w,
      Optional<String> k,
      Parameters.Linearity linearity) {
    if (linearity == Parameters.Linearity.LINEAR) {
      InputException.check(
          d.isEmpty() && w.isEmpty(),
          "a linear table gives the best d for each n and k, so it takes no d or w");
      return ofLinear(Range.parse("q", q), Range.parse("n", n), values("k", k));
    }
    InputException.check(k.isEmpty(), "k is for a linear table only");
    InputException.check(d.isPresent(), "a table needs the distances d, unless it is linear");
    return ofSizes(Range.parse("q", q), Range.parse("n", n), values("d", d), values("w", w));
  }

  private static Set<Integer> values(String name, Optional<String> range) {
    return range.isPresent() ? Range.parse(name, range.get()) : Set.of();
  }

  /** A_q(n,d) for all the values; or A(n,d,w), with w at most n, if there are weights. */
  private static Grid ofSizes(Set<Integer> qs, Set<Integer> ns, Set<Integer> ds, Set<Integer> ws) {
    checkSize(ns, (double) qs.size() * ns.size() * ds.size() * Math.max(1, ws.size()));
    List<Cell> cells = new ArrayList<>();
    for (int q : qs) {
      for (int n : ns) {
        List<Space> spaces =
            ws.isEmpty()
                ? List.of(Space.hamming(q, n))
                : ws.stream()
                    .filter(w -> w <= n)
                    .map(w -> new Space(q, n, OptionalInt.of(w)))
                    .toList();
        for (Space space : spaces) {
          ds.forEach(
              d -> cells.add(new Cell.Size(new Parameters(space, d, Parameters.Linearity.ANY))));
        }
      }
    }
    return new Grid(ImmutableList.copyOf(cells));
  }

  /** The best distance of linear codes for each n and k; for every k if none is given. */
  private static Grid ofLinear(Set<Integer> qs, Set<Integer> ns, Set<Integer> ks) {
    checkSize(ns, qs.size() * ns.stream().mapToDouble(n -> n).sum());
    List<Cell> cells = new ArrayList<>();
    for (int q : qs) {
      for (int n : ns) {
        IntStream.rangeClosed(1, Space.hamming(q, n).n())
            .filter(k -> ks.isEmpty() || ks.contains(k))
            .forEach(k -> cells.add(new Cell.Distance(q, n, k)));
      }
    }
    return new Grid(ImmutableList.copyOf(cells));
  }

  private static void checkSize(Collection<Integer> lengths, double cells) {
    for (int n : lengths) {
      InputException.check(
          n <= MAX_LENGTH, "a table holds lengths up to %d, not %d", MAX_LENGTH, n);
    }
    InputException.check(
        cells <= MAX_CELLS, "a table holds up to %d cells, not %.0f", MAX_CELLS, cells);
  }

  /** Only the cells that a published table lists. */
  public Grid published() {
    return new Grid(
        ImmutableList.copyOf(cells.stream().filter(c -> Published.listed(c).isPresent()).toList()));
  }

  /** The alphabet sizes, from the least. */
  public List<Integer> alphabets() {
    return cells.stream().map(Cell::q).distinct().toList();
  }

  /** The greatest length over one of the alphabets. */
  public int longest(int q) {
    return cells.stream().filter(cell -> cell.q() == q).mapToInt(Cell::n).max().orElseThrow();
  }

  public boolean isLinear() {
    return cells.get(0) instanceof Cell.Distance;
  }

  /** The ledger's cells that decide these: for a linear table, every distance at each length. */
  public List<Parameters> parameters() {
    Set<Parameters> all = new TreeSet<>();
    for (Cell cell : cells) {
      if (cell instanceof Cell.Distance distance) {
        IntStream.rangeClosed(1, cell.n() - distance.k() + 2).forEach(d -> all.add(distance.at(d)));
      } else {
        all.add(((Cell.Size) cell).parameters());
      }
    }
    return List.copyOf(all);
  }
}
