package org.codewright.search.linear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The structure that is prescribed for a code.
 *
 * @param action its automorphisms
 * @param steps the composition factors of the code as a module, from the bottom up
 * @param divisor divides the weights of all words that have no tail
 * @param tail makes up, by Construction X, for the lower distance of the last steps
 */
record Blueprint(
    Shape goal, Action action, List<Constituent> steps, int divisor, Optional<Find> tail) {
  /** The divisor that comes with self-orthogonality: doubly even, ternary, or Hermitian. */
  static int selfOrthogonalDivisor(int q) {
    return q <= 4 ? (q == 2 ? 4 : q == 3 ? 3 : 2) : 1;
  }

  Blueprint withSteps(List<Constituent> others) {
    return new Blueprint(goal, action, List.copyOf(others), divisor, tail);
  }

  /** The same with random steps on top of the given ones; none if they miss the dimension. */
  Optional<Blueprint> completed(List<Constituent> bottom, Trial trial) {
    List<Constituent> pool = new ArrayList<>(action.constituents());
    bottom.forEach(pool::remove);
    List<Constituent> top = take(pool, goal.k() - coreDimension(), trial);
    List<Constituent> middle = take(pool, coreDimension() - dimension(bottom), trial);
    if (trial.oneIn(2)) {
      middle.sort(Comparator.comparingInt(Constituent::dimension));
    }
    List<Constituent> all = Stream.of(bottom, middle, top).flatMap(List::stream).toList();
    return dimension(all) == goal.k() ? Optional.of(withSteps(all)) : Optional.empty();
  }

  private static int dimension(List<Constituent> steps) {
    return steps.stream().mapToInt(Constituent::dimension).sum();
  }

  /** Removes random constituents from the pool, which together have at most the dimension. */
  private static List<Constituent> take(List<Constituent> pool, int dimension, Trial trial) {
    List<Constituent> taken = new ArrayList<>();
    List<Constituent> all = List.copyOf(pool);
    pool.clear();
    int left = dimension;
    for (int i : trial.shuffled(all.size())) {
      if (all.get(i).dimension() <= left) {
        taken.add(all.get(i));
        left -= all.get(i).dimension();
      } else {
        pool.add(all.get(i));
      }
    }
    trial.charge(15L * all.size());
    return taken;
  }

  /** The dimension of the subcode that has the full distance without a tail. */
  int coreDimension() {
    return tail.isPresent() ? goal.k() - tail.get().shape().k() : goal.k();
  }

  /** The distance that an invariant subcode of the dimension must have. */
  int distance(int dimension) {
    return dimension <= coreDimension() ? goal.d() : goal.d() - tail.orElseThrow().shape().d();
  }

  /** What the weights of an invariant subcode of the dimension must be multiples of. */
  int divisor(int dimension) {
    int d = distance(dimension);
    return d % divisor == 0 ? divisor : divisor == 4 && d % 2 == 0 ? 2 : 1;
  }

  boolean isSelfOrthogonal(int dimension) {
    return divisor(dimension) > 1 && divisor(dimension) == selfOrthogonalDivisor(goal.q());
  }

  /** Equal for blueprints that differ only in the order of their steps, and seldom otherwise. */
  int signature() {
    List<Integer> kinds = steps.stream().map(action.constituents()::indexOf).sorted().toList();
    return List.of(action.description(), kinds, divisor, coreDimension()).hashCode();
  }

  String recipe() {
    return "invariant under "
        + action.description()
        + ", built in steps of dimension "
        + steps.stream().map(Constituent::dimension).toList()
        + (divisor > 1 ? " from weights divisible by " + divisor : "");
  }
}
