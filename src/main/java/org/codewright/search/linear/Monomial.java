package org.codewright.search.linear;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Polynomial;

/**
 * A map that shifts blocks of positions cyclically, and multiplies the symbol that wraps round by a
 * constant. Its m-th power is a scalar a, so it is a root of x^m - a. With blocks of one length its
 * invariant codes are the quasi-cyclic and quasi-twisted ones.
 */
final class Monomial {
  private record Cycle(int length, int constant) {}

  private final Binomial binomial;
  private final Packing packing;
  private final List<Cycle> cycles;
  private final int length;

  /** For each position, the next in its cycle and the factor that a symbol picks up on its way. */
  private final int[] next;

  private final int[] factors;

  private Monomial(Binomial binomial, List<Cycle> cycles) {
    this.binomial = binomial;
    this.cycles = cycles;
    packing = Packing.of(binomial.field().order());
    length = cycles.stream().mapToInt(Cycle::length).sum();
    next = new int[length];
    factors = new int[length];
    int start = 0;
    for (Cycle cycle : cycles) {
      for (int i = 0; i < cycle.length(); i++) {
        next[start + i] = start + (i + 1) % cycle.length();
        factors[start + i] = i == cycle.length() - 1 ? cycle.constant() : 1;
      }
      start += cycle.length();
    }
  }

  /** A random map on n positions, most of them in full cycles; none if the draw does not fit. */
  static Optional<Monomial> draw(int q, int n, Trial trial) {
    int m = 2 + trial.below(Math.max(1, n / (1 + trial.below(4)) - 1));
    Binomial binomial = Binomial.random(q, m, trial);
    Field field = binomial.field();
    List<Cycle> cycles = new ArrayList<>();
    int full = Math.max(1, n / m - (trial.oneIn(4) ? 1 : 0));
    for (int i = 0; i < full; i++) {
      cycles.add(new Cycle(m, binomial.a()));
    }
    List<Cycle> shorter = new ArrayList<>();
    for (int length : IntStream.range(1, m).filter(i -> m % i == 0).toArray()) {
      for (int constant = 1; constant < q; constant++) {
        if (field.power(constant, m / length) == binomial.a()) {
          shorter.add(new Cycle(length, constant));
        }
      }
    }
    int left = n - full * m;
    for (int extra = 1 + trial.geometric() + trial.geometric(); left > 0 && extra > 0; extra--) {
      int room = left;
      shorter.removeIf(cycle -> cycle.length() > room);
      if (!shorter.isEmpty()) {
        int last = shorter.size() - 1;
        Cycle cycle = shorter.get(Math.max(trial.below(last + 1), trial.below(last + 1)));
        cycles.add(cycle);
        left -= cycle.length();
      }
    }
    trial.charge(500);
    return left == 0 ? Optional.of(new Monomial(binomial, cycles)) : Optional.empty();
  }

  int length() {
    return length;
  }

  /** The order of the map on the one-dimensional subspaces. */
  int order() {
    return binomial.m();
  }

  /** The irreducible factors of the characteristic polynomial, each as often as it divides it. */
  List<Polynomial> compositionFactors() {
    List<Polynomial> all = new ArrayList<>();
    for (Cycle cycle : cycles) {
      Binomial block = Binomial.of(packing.q, cycle.length(), cycle.constant());
      for (int i = 0; i < block.multiplicity(); i++) {
        all.addAll(block.factors());
      }
    }
    return all;
  }

  /** The images of the unit vectors under the polynomial in this map. */
  long[][] evaluate(Polynomial polynomial) {
    long[][] images = new long[length][packing.limbs(length)];
    for (int start = 0; start < length; start++) {
      for (int i = 0, at = start, factor = 1; i <= polynomial.degree(); i++, at = next[at]) {
        packing.add(images[start], at, packing.field.multiply(factor, polynomial.coefficient(i)));
        factor = packing.field.multiply(factor, factors[at]);
      }
    }
    return images;
  }

  /** Such as "cycles 3 x 7 + 1 x 1". */
  @Override
  public String toString() {
    Multiset<Cycle> counts = HashMultiset.create(cycles);
    return cycles.stream()
        .distinct()
        .map(
            cycle ->
                counts.count(cycle)
                    + " x "
                    + cycle.length()
                    + (cycle.constant() == 1 ? "" : " twisted by " + cycle.constant()))
        .collect(Collectors.joining(" + ", "cycles ", ""));
  }
}
