package org.codewright.search.orbit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongUnaryOperator;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.code.Cosets;
import org.codewright.code.OrbitCode;
import org.codewright.code.Parameters;
import org.codewright.search.Ledger;
import org.codewright.work.Budget;

/**
 * Good even codes of other cells: those in the ledger, and those that a small search of their own
 * finds, so that constructions also work when nothing is stored.
 */
final class BinarySources {
  private static final int UNITS_PER_VISIT = 2000;

  private final Ledger ledger;
  private final Map<Parameters, BinaryCode> best = new ConcurrentHashMap<>();
  private final Map<Parameters, Code> read = new ConcurrentHashMap<>();
  private final Map<Parameters, Evolution> searches = new ConcurrentHashMap<>();

  /** A code that holds zero and has its whole kernel, and its symmetry. */
  record Source(BinaryCode code, BinarySymmetry symmetry) {}

  private final Map<Parameters, Source> sources = new ConcurrentHashMap<>();

  BinarySources(Ledger ledger) {
    this.ledger = ledger;
  }

  /** The best code known of a cell with an even distance, without searching. */
  Optional<BinaryCode> known(int n, int d, Effort effort) {
    if (n < 1 || n > BinaryGeometry.MAX_LENGTH || d < 2) {
      return Optional.empty();
    }
    if (d == 2 || d > n) {
      Subspace all = Subspace.even(d > n ? 0 : Subspace.positions(n));
      return BinaryCode.of(BinaryGroup.trivial(n).withKernel(all), new long[1], effort);
    }
    Parameters cell = Parameters.binary(n, d);
    ledger
        .witness(cell)
        .filter(witness -> !witness.code().equals(read.put(cell, witness.code())))
        .flatMap(witness -> convert(witness.code(), effort))
        .ifPresent(code -> keep(cell, code, effort));
    return Optional.ofNullable(best.get(cell));
  }

  /** The same, after a little more search. */
  Optional<BinaryCode> searched(int n, int d, Effort effort) {
    if (d > 2 && d <= n && n <= BinaryGeometry.MAX_LENGTH && !isStored(n, d)) {
      Evolution search = searches.computeIfAbsent(Parameters.binary(n, d), this::search);
      Budget budget = effort.budget();
      for (long end = budget.spent() + UNITS_PER_VISIT;
          budget.spent() < end && !budget.expired(); ) {
        search.trial(budget, effort.random(), effort.bytes());
      }
    }
    return known(n, d, effort);
  }

  /** Whether the ledger has a code of more than one word, which its own search then looks after. */
  private boolean isStored(int n, int d) {
    return ledger.lower(Parameters.binary(n, d)).bitLength() > 1;
  }

  private Evolution search(Parameters cell) {
    return new Evolution(
        BinaryGeometry.alone(cell.n(), cell.d()),
        (found, size, effort) ->
            BinaryCode.of(cell.n(), found, effort).ifPresent(code -> keep(cell, code, effort)));
  }

  private void keep(Parameters cell, BinaryCode code, Effort effort) {
    BinaryCode centred = code.seenFrom(code.cosets()[0], effort).withWholeKernel(effort);
    best.merge(cell, centred, (old, next) -> next.size() > old.size() ? next : old);
  }

  /** The symmetry of a code that this has given out for the distance. */
  BinarySymmetry symmetry(BinaryCode code, int d, Effort effort) {
    Parameters cell = Parameters.binary(code.group().n(), d);
    Source source = sources.get(cell);
    if (source == null || !source.code().equals(code)) {
      source = new Source(code, BinarySymmetry.of(code, d, effort));
      if (!effort.budget().expired()) {
        sources.put(cell, source);
      }
    }
    return source.symmetry();
  }

  /** A code with odd words gets a parity check in its last position, and loses its generators. */
  private static Optional<BinaryCode> convert(Code code, Effort effort) {
    Cosets cosets = Cosets.of(code);
    if (cosets.leaders().size() > BinaryCode.MAX_COSETS) {
      return Optional.empty();
    }
    int n = code.n();
    LongUnaryOperator even = word -> word ^ ((Long.bitCount(word) & 1L) << (n - 1));
    long origin = cosets.leaders().get(0).bits();
    long[] rows = cosets.kernel().stream().mapToLong(Word::bits).toArray();
    long[] words = cosets.leaders().stream().mapToLong(word -> word.bits() ^ origin).toArray();
    boolean wasEven = true;
    for (long[] list : List.of(rows, words)) {
      for (int i = 0; i < list.length; i++) {
        wasEven &= Long.bitCount(list[i]) % 2 == 0;
        list[i] = even.applyAsLong(list[i]);
      }
    }
    List<AffineMap> maps =
        wasEven && code instanceof OrbitCode orbits
            ? orbits.generators().stream().map(g -> AffineMap.of(g).seenFrom(origin)).toList()
            : List.of();
    return BinaryCode.of(
        BinaryGroup.generatedBy(n, maps, Subspace.span(rows), effort), words, effort);
  }
}
