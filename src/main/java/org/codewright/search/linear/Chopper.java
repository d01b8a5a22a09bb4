package org.codewright.search.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Polynomial;
import org.codewright.analysis.symmetry.Orbits;
import org.codewright.code.Isometry;
import org.codewright.search.linear.Constituent.Link;
import org.codewright.search.linear.Constituent.Relation;
import org.codewright.search.orbit.Effort;
import org.codewright.search.orbit.Isometries;

/**
 * Chops the space of words into the constituents of a small group, from the bottom up, in the
 * manner of Parker's Meataxe.
 *
 * <p>A vector in the kernels of f(g) for several elements g and irreducible f generates a small
 * module. That it is irreducible is likely, and not needed: a reducible one only hides some codes.
 */
final class Chopper {
  private static final int ELEMENTS = 6;

  /** A larger constituent has too many relations, and leaves too few codes to choose from. */
  private static final int MAX_DIMENSION = 24;

  private final Packing packing;
  private final int n;
  private final Trial trial;
  private final List<Monomial> generators;

  /** For some elements g of the group, the maps f(g). */
  private final List<List<Endomorphism>> sieves = new ArrayList<>();

  private final Basis bottom;

  private final List<Constituent> constituents = new ArrayList<>();
  private final List<Integer> orbits;

  private Chopper(Packing packing, List<Isometry> group, List<Isometry> elements, Trial trial) {
    orbits = orbitSizes(group);
    this.packing = packing;
    this.trial = trial;
    n = group.get(0).n();
    generators = group.stream().map(map -> Monomial.of(packing, map)).toList();
    bottom = new Basis(packing, n, n);
    for (Isometry element : elements) {
      Monomial map = Monomial.of(packing, element);
      List<Endomorphism> sieve = new ArrayList<>();
      for (Polynomial f : Binomial.of(packing.q, (int) Isometries.order(element), 1).factors()) {
        sieve.addAll(Constituent.cyclic(map, f).conditions(trial));
      }
      sieves.add(sieve);
    }
  }

  /** None if there are no generators, or an element turns up whose order is far above n. */
  static Optional<Chopper> of(int q, List<Isometry> group, Trial trial) {
    List<Isometry> elements = new ArrayList<>(group);
    Effort effort = trial.effort();
    for (int i = 0; i < ELEMENTS && group.size() > 1; i++) {
      elements.add(Isometries.randomElement(group, effort));
    }
    trial.absorb(effort.budget());
    return group.isEmpty()
            || elements.stream().anyMatch(map -> Isometries.order(map) > 3L * map.n())
        ? Optional.empty()
        : Optional.of(new Chopper(Packing.of(q), group, elements, trial));
  }

  static List<Integer> orbitSizes(List<Isometry> group) {
    int n = group.get(0).n();
    Orbits orbits = new Orbits(n);
    group.forEach(map -> orbits.add(IntStream.range(0, n).map(map::target).toArray()));
    int[] sizes = new int[n];
    for (int i = 0; i < n; i++) {
      sizes[orbits.least(i)]++;
    }
    return IntStream.of(sizes).filter(size -> size > 0).boxed().toList();
  }

  /** Chops all that is left; none if a constituent is too large. */
  Optional<Action> action(String origin) {
    String name =
        "%s, with %d generator(s) and orbits of %s positions"
            .formatted(origin, generators.size(), orbits);
    return chopUpTo(Basis.of(Matrix.identity(packing.field, n)))
        .map(all -> new Action(n, Collections.max(orbits), all, name));
  }

  /** The constituents of an invariant code that contains all that was chopped before. */
  Optional<List<Constituent>> chopUpTo(Basis code) {
    while (bottom.rank() < code.rank()) {
      List<long[]> rows = new ArrayList<>();
      List<long[]> rest =
          code.rank() == n ? bottom.complement() : bottom.modulo(code.allRows(), trial);
      Optional<Constituent> next = spin(sift(rest), rows);
      // A second sifting, inside the module, mostly finds a submodule if it has one.
      if (next.isPresent() && rows.size() > 1) {
        List<long[]> inner = new ArrayList<>();
        next = spin(sift(rows), inner);
        rows = inner;
      }
      if (next.isEmpty() || trial.expired()) {
        return Optional.empty();
      }
      Constituent found = next.get();
      constituents.add(constituents.stream().filter(found::equals).findFirst().orElse(found));
      rows.forEach(bottom::add);
    }
    return Optional.of(List.copyOf(constituents));
  }

  /** A nonzero vector of the space that is in as many of the kernels as a greedy choice gives. */
  private long[] sift(List<long[]> start) {
    List<long[]> space = start;
    for (int i : trial.shuffled(sieves.size())) {
      List<Endomorphism> sieve = sieves.get(i);
      for (int j : space.size() > 1 ? trial.shuffled(sieve.size()) : new int[0]) {
        List<long[]> kernel = sieve.get(j).preimage(bottom, space, trial);
        if (!kernel.isEmpty()) {
          space = kernel;
          break;
        }
      }
    }
    return trial.pick(space);
  }

  /** The module that the vector generates above the bottom; its basis goes to the list. */
  private Optional<Constituent> spin(long[] vector, List<long[]> rows) {
    int limbs = bottom.limbs;
    int offset = limbs * packing.lanes;
    // Each row carries its coordinates in the spun basis along, to the right of it.
    Basis span = new Basis(packing, offset + MAX_DIMENSION, MAX_DIMENSION);
    List<Link> tree = new ArrayList<>();
    List<Link> closing = new ArrayList<>();
    List<long[]> remainders = new ArrayList<>();
    append(vector, rows, span);
    for (int i = 0; i < rows.size(); i++) {
      for (Monomial map : generators) {
        long[] image = map.apply(rows.get(i));
        bottom.reduce(image);
        long[] rest = Arrays.copyOf(image, span.limbs);
        span.reduce(rest);
        trial.charge(4L * n + span.rowCost());
        if (packing.weight(Arrays.copyOf(rest, limbs)) == 0) {
          closing.add(new Link(i, map));
          remainders.add(rest);
        } else if (rows.size() < MAX_DIMENSION) {
          tree.add(new Link(i, map));
          append(image, rows, span);
        } else {
          return Optional.empty();
        }
      }
    }
    List<Relation> relations = new ArrayList<>();
    for (int r = 0; r < closing.size(); r++) {
      long[] rest = remainders.get(r);
      List<Integer> coefficients =
          IntStream.range(0, rows.size()).mapToObj(i -> packing.get(rest, offset + i)).toList();
      relations.add(new Relation(closing.get(r), coefficients));
    }
    List<Endomorphism> conditions = new Constituent(tree, relations, 1).conditions(trial);
    int endomorphisms = Constituent.solve(conditions, bottom, rows, trial).size();
    return Optional.of(new Constituent(tree, relations, endomorphisms));
  }

  private void append(long[] vector, List<long[]> rows, Basis span) {
    long[] tagged = Arrays.copyOf(vector, span.limbs);
    packing.add(tagged, bottom.limbs * packing.lanes + rows.size(), 1);
    span.add(tagged);
    rows.add(vector);
  }
}
