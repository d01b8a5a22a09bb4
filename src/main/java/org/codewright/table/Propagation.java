package org.codewright.table;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.function.UnaryOperator;
import org.codewright.algebra.Field;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;
import org.codewright.code.Parameters;
import org.codewright.construct.Operations;
import org.codewright.construct.StartingPoints;
import org.codewright.evidence.Operation;
import org.codewright.evidence.Witness;
import org.codewright.search.Ledger;
import org.codewright.work.Budget;

/**
 * Carries codes from cell to cell by shortening, puncturing, extending, padding and the Plotkin
 * sum, until no cell gains. The prover does the same for upper bounds.
 */
final class Propagation {
  private static final int MAX_COSETS_IN_SUM = 1 << 14;

  private record Edge(Parameters source, Parameters target) {}

  private final Ledger ledger;

  /** The size of the code that was last carried along each edge. */
  private final Map<Edge, BigInteger> carried = new HashMap<>();

  Propagation(Ledger ledger) {
    this.ledger = ledger;
  }

  void close(NavigableSet<Parameters> cells, Budget budget) {
    for (boolean gained = true; gained; ) {
      gained = false;
      // From long to short first: most codes come from shortening, and are then derived once.
      for (Parameters cell : cells.descendingSet()) {
        gained |= !budget.expired() && pull(cell, budget);
      }
    }
  }

  private boolean pull(Parameters p, Budget budget) {
    int n = p.n();
    int d = p.d();
    boolean gained = carry(p.with(n, d + 1), p, 1, w -> w);
    gained |= carry(p.with(n, d + 2), p, 1, w -> w);
    if (p.weight().isPresent()) {
      return pullWithWeight(p, p.weight().getAsInt()) || gained;
    }
    gained |= carry(p.with(n + 1, d + 1), p, 1, w -> derive(Operation.PUNCTURE, w, n));
    if (n > 1 && p.q() == 2 && d % 2 == 0) {
      gained |= carry(p.with(n - 1, d - 1), p, 1, w -> derive(Operation.EXTEND, w));
    }
    // The best position keeps at least the average share, and seldom much more.
    gained |=
        carry(p.with(n + 1, d), p, p.isLinear() ? p.q() : (p.q() + 1) / 2, Operations::shortenBest);
    gained |= n > 1 && carry(p.with(n - 1, d), p, 1, w -> derive(Operation.PAD, w, 0));
    return (!p.isLinear() && n % 2 == 0 && n > 2 && pullPlotkinSum(p, budget)) || gained;
  }

  /** (u|u+v) of a found code v. The constructions have tried their own codes already. */
  private boolean pullPlotkinSum(Parameters p, Budget budget) {
    Parameters half = p.with(p.n() / 2, (p.d() + 1) / 2);
    Parameters source = p.with(half.n(), p.d());
    Witness v = ledger.witness(source).orElse(null);
    if (v == null || v.code() instanceof LinearCode || !Field.exists(p.q())) {
      return false;
    }
    BigInteger sizes = v.size().add(ledger.lower(half));
    if (sizes.equals(carried.put(new Edge(source, p), sizes))) {
      return false;
    }
    Witness u = ledger.witness(half).orElseGet(() -> StartingPoints.best(half, budget));
    return u.size().multiply(v.size()).compareTo(ledger.lower(p)) > 0
        && cosets(u) * cosets(v) <= MAX_COSETS_IN_SUM
        && ledger.offer(p, Operations.derive(Operation.PLOTKIN_SUM, List.of(), List.of(u, v)));
  }

  private static long cosets(Witness witness) {
    return witness.code() instanceof OrbitCode orbits ? orbits.cosets().size() : 1;
  }

  private boolean pullWithWeight(Parameters p, int weight) {
    int n = p.n();
    boolean gained =
        carry(
            Parameters.constantWeight(n, p.d(), n - weight),
            p,
            1,
            w -> Operations.derive(Operation.TRANSLATE, Collections.nCopies(n, 1), List.of(w)));
    for (int symbol : new int[] {0, 1}) {
      gained |=
          carry(
              Parameters.constantWeight(n + 1, p.d(), weight + symbol),
              p,
              1,
              w -> shorten(w, symbol, p));
      if (n > 1 && weight - symbol >= 0 && weight - symbol < n) {
        Parameters shorter = Parameters.constantWeight(n - 1, p.d(), weight - symbol);
        gained |= carry(shorter, p, 1, w -> derive(Operation.PAD, w, symbol));
      }
    }
    return gained;
  }

  /** Shortens where most words have the symbol, unless that leaves too few for the target. */
  private Witness shorten(Witness witness, int symbol, Parameters target) {
    int[] counts = new int[witness.code().n()];
    witness
        .code()
        .forEachWord(
            word -> {
              for (int i = 0; i < counts.length; i++) {
                counts[i] += word.get(i) == symbol ? 1 : 0;
              }
            });
    int best = 0;
    for (int i = 1; i < counts.length; i++) {
      best = counts[i] > counts[best] ? i : best;
    }
    return BigInteger.valueOf(counts[best]).compareTo(ledger.lower(target)) > 0
        ? derive(Operation.SHORTEN, witness, best, symbol)
        : ledger.witness(target).orElseThrow();
  }

  /**
   * Applies the step to a new code of the source, if that divided by the loss beats the target's.
   */
  private boolean carry(
      Parameters source, Parameters target, int loss, UnaryOperator<Witness> step) {
    Witness witness = ledger.witness(source).orElse(null);
    if (witness == null) {
      return false;
    }
    BigInteger size = witness.size();
    BigInteger needed = ledger.lower(target).max(BigInteger.ONE).multiply(BigInteger.valueOf(loss));
    if (size.compareTo(needed) <= 0 || size.equals(carried.put(new Edge(source, target), size))) {
      return false;
    }
    Witness derived = step.apply(witness);
    return (!target.isLinear() || derived.code() instanceof LinearCode)
        && ledger.offer(target, derived);
  }

  private static Witness derive(Operation operation, Witness parent, Integer... arguments) {
    return Operations.derive(operation, List.of(arguments), List.of(parent));
  }
}
