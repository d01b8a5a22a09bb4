package org.codewright.search.orbit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.codewright.algebra.Field;
import org.codewright.algebra.Polynomial;
import org.codewright.algebra.Word;
import org.codewright.construct.Cyclotomy;

/**
 * Grows and shrinks the kernel of a group, through codes that its permutations leave invariant.
 *
 * <p>A step adds a small submodule of the quotient. As in Parker's MeatAxe, that is spun from a
 * word that f(g) takes into the kernel, for each generator g and an irreducible factor f of its
 * characteristic polynomial. For abelian groups and 2-groups the submodule is minimal.
 */
final class Submodules {
  private static final int MAX_STEP = 12;
  private static final int MAX_FACTORED = 255;
  private static final int FACTOR_TRIES = 5;
  private static final int WORD_TRIES = 64;
  private static final Map<Long, List<Long>> FACTORS = new ConcurrentHashMap<>();

  private Submodules() {}

  /**
   * Grows the kernel inside an invariant ambient code, as far toward the dimension as it can while
   * keeping the distance.
   *
   * @param choices each step takes the tightest of so many submodules
   */
  static BinaryGroup grow(
      BinaryGroup start, Subspace ambient, int dimension, int d, int choices, Effort effort) {
    BinaryGroup group = start;
    while (group.kernel().dimension() < dimension && !effort.expired()) {
      Optional<Subspace> larger = step(group, ambient, dimension, d, choices, effort);
      if (larger.isEmpty()) {
        break;
      }
      group = group.withKernel(larger.get());
    }
    return group;
  }

  private static Optional<Subspace> step(
      BinaryGroup group, Subspace ambient, int dimension, int d, int choices, Effort effort) {
    Subspace kernel = group.kernel();
    Optional<CosetDistance> distance = CosetDistance.of(kernel, d, effort);
    Subspace quotient = ambient.map(kernel::reduce);
    effort.charge(60L * ambient.dimension());
    int room = Math.min(MAX_STEP, dimension + 1 - kernel.dimension());
    Optional<Subspace> best = Optional.empty();
    double bestContact = CosetDistance.TOO_NEAR;
    for (int tries = 0; tries < FACTOR_TRIES && best.isEmpty() && distance.isPresent(); tries++) {
      Subspace seeds = seeds(group, kernel, quotient, effort);
      long words = Math.min(WORD_TRIES + 8L * choices, 2L << Math.min(30, seeds.dimension()));
      for (int found = 0; words > 0 && found < choices; words--) {
        long word = seeds.random(effort.random());
        if (distance.get().contact(word) == CosetDistance.TOO_NEAR) {
          continue;
        }
        Subspace larger = group.spin(kernel, word);
        int gain = larger.dimension() - kernel.dimension();
        effort.charge(100L * gain * (1 + group.generators().size()));
        double contact =
            gain > room ? CosetDistance.TOO_NEAR : contact(larger, kernel, distance.get());
        found += contact >= 0 ? 1 : 0;
        words -= contact >= 0 ? 0 : gain > room ? WORD_TRIES / 4 : 2;
        if (contact > bestContact) {
          bestContact = contact;
          best = Optional.of(larger);
        }
      }
    }
    return best;
  }

  /** The mean contact of the cosets that are added, unless one is too near. */
  private static double contact(Subspace larger, Subspace kernel, CosetDistance distance) {
    Subspace added = larger.map(kernel::reduce);
    int cosets = (1 << added.dimension()) - 1;
    double total = 0;
    for (int choice = 1; choice <= cosets; choice++) {
      int contact = distance.contact(added.combine(choice));
      if (contact == CosetDistance.TOO_NEAR) {
        return CosetDistance.TOO_NEAR;
      }
      total += contact;
    }
    return total / cosets;
  }

  /** A random invariant subcode of the kernel: mostly a maximal one, found by growing the dual. */
  static Subspace shrink(BinaryGroup group, Subspace kernel, Effort effort) {
    Subspace dual = kernel.dual(group.n());
    Subspace quotient = Subspace.all(group.n()).map(dual::reduce);
    Subspace best = Subspace.all(group.n());
    for (int tries = 0; tries < FACTOR_TRIES && best.dimension() == group.n(); tries++) {
      long word = 0;
      Subspace seeds = seeds(group, dual, quotient, effort);
      while (word == 0 && seeds.dimension() > 0) {
        word = seeds.random(effort.random());
      }
      best = word == 0 ? best : group.spin(dual, word);
    }
    effort.charge(250L * group.n());
    return best.dual(group.n());
  }

  /** A part of the quotient by the kernel whose words span small submodules. */
  private static Subspace seeds(
      BinaryGroup group, Subspace kernel, Subspace quotient, Effort effort) {
    Subspace seeds = quotient;
    for (int index : effort.shuffled(group.generators().size())) {
      AffineMap map = group.generators().get(index);
      List<Long> factors = FACTORS.computeIfAbsent(oddPart(map.period()), Submodules::factors);
      for (int tries = Math.min(3, factors.size()); tries > 0; tries--) {
        long factor = effort.pick(factors);
        effort.charge(seeds.dimension() * (20L + 15L * (64 - Long.numberOfLeadingZeros(factor))));
        Subspace killed = seeds.nullSpace(word -> kernel.reduce(evaluate(factor, map, word)));
        if (killed.dimension() > 0) {
          seeds = killed;
          break;
        }
      }
    }
    return seeds;
  }

  private static long oddPart(long number) {
    return number >> Long.numberOfTrailingZeros(number);
  }

  /** The polynomial, with a coefficient in each bit, at the map's linear part, times the word. */
  private static long evaluate(long polynomial, AffineMap map, long word) {
    long sum = word;
    for (int power = 62 - Long.numberOfLeadingZeros(polynomial); power >= 0; power--) {
      sum = map.permute(sum) ^ (word & -(polynomial >>> power & 1));
    }
    return sum;
  }

  /** The irreducible factors of x^m - 1 whose degree is small enough for one step. */
  private static List<Long> factors(long m) {
    List<Long> factors = new ArrayList<>(List.of(0b11L));
    if (m <= MAX_FACTORED) {
      for (Polynomial factor : Cyclotomy.factors(Field.of(2), (int) m, 1)) {
        if (factor.degree() > 1 && factor.degree() <= MAX_STEP) {
          factors.add(Word.generate(2, factor.degree() + 1, factor::coefficient).bits());
        }
      }
    }
    return factors;
  }
}
