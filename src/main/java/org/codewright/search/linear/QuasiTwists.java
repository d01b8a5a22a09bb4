package org.codewright.search.linear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.codewright.algebra.Polynomial;

/**
 * Draws maps that shift blocks of positions cyclically, and multiply the symbol that wraps round by
 * a constant. The m-th power of such a map is a scalar a, so its constituents are the factors of
 * x^m - a. With blocks of one length its invariant codes are the quasi-cyclic and quasi-twisted
 * ones.
 */
final class QuasiTwists {
  private record Cycle(int length, int constant) {}

  private QuasiTwists() {}

  /** A random map on n positions, most of them in full cycles; none if the draw does not fit. */
  static Optional<Action> draw(int q, int n, Trial trial) {
    if (n < 2) {
      return Optional.empty();
    }
    int m = 2 + trial.below(Math.max(1, n / (1 + trial.below(4)) - 1));
    Binomial binomial = Binomial.random(q, m, trial);
    int full = Math.max(1, n / m - (trial.oneIn(4) ? 1 : 0));
    List<Cycle> cycles = new ArrayList<>(Collections.nCopies(full, new Cycle(m, binomial.a())));
    List<Cycle> shorter = new ArrayList<>();
    for (int length : IntStream.range(1, m).filter(i -> m % i == 0).toArray()) {
      for (int constant = 1; constant < q; constant++) {
        if (binomial.field().power(constant, m / length) == binomial.a()) {
          shorter.add(new Cycle(length, constant));
        }
      }
    }
    int left = n - full * m;
    for (int extra = 1 + trial.geometric() + trial.geometric(); left > 0 && extra > 0; extra--) {
      int room = left;
      shorter.removeIf(cycle -> cycle.length() > room);
      if (!shorter.isEmpty()) {
        Cycle cycle =
            shorter.get(Math.max(trial.below(shorter.size()), trial.below(shorter.size())));
        cycles.add(cycle);
        left -= cycle.length();
      }
    }
    trial.charge(left == 0 ? 2500 : 300);
    return left == 0 ? Optional.of(action(Packing.of(q), n, m, cycles)) : Optional.empty();
  }

  private static Action action(Packing packing, int n, int m, List<Cycle> cycles) {
    int[] targets = new int[n];
    int[] factors = new int[n];
    int start = 0;
    for (Cycle cycle : cycles) {
      for (int i = 0; i < cycle.length(); i++) {
        targets[start + i] = start + (i + 1) % cycle.length();
        factors[start + i] = i == cycle.length() - 1 ? cycle.constant() : 1;
      }
      start += cycle.length();
    }
    Monomial map = new Monomial(packing, targets, factors);
    Map<Polynomial, Constituent> modules = new HashMap<>();
    List<Constituent> constituents = new ArrayList<>();
    StringJoiner name = new StringJoiner(" + ", "cycles ", "");
    for (Cycle cycle : new LinkedHashSet<>(cycles)) {
      int count = Collections.frequency(cycles, cycle);
      Binomial block = Binomial.of(packing.q, cycle.length(), cycle.constant());
      for (Polynomial factor : block.factors()) {
        Constituent module = modules.computeIfAbsent(factor, f -> Constituent.cyclic(map, f));
        constituents.addAll(Collections.nCopies(count * block.multiplicity(), module));
      }
      String twist = cycle.constant() == 1 ? "" : " twisted by " + cycle.constant();
      name.add(count + " x " + cycle.length() + twist);
    }
    return new Action(n, m, constituents, name.toString());
  }
}
