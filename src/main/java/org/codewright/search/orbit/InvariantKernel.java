package org.codewright.search.orbit;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import org.codewright.algebra.Word;
import org.codewright.code.Isometry;

/**
 * Grows an additive code of distance d that a group of affine isometries keeps, one small submodule
 * at a time.
 *
 * <p>A random word spans far too much with its images, so words are drawn from common eigenspaces
 * modulo the code. For an element g of order prime to p, the sum of the g^i over a cyclotomic coset
 * of exponents has its eigenvalues in GF(p), and such sums tell all its irreducible parts apart
 * without factoring a polynomial. For an element whose order is a power of p, fixed words do.
 */
final class InvariantKernel {
  private static final int TRIES_PER_EIGENSPACE = 24;
  private static final int FAILURES_TO_STOP = 5;
  private static final int MAX_LISTED_WORDS = 1 << 20;
  private static final int MAX_EXPONENTS = 24;

  private final Digits digits;
  private final int d;
  private final List<Isometry> generators;
  private final List<long[]> maps;
  private final Effort effort;
  private final AdditiveCode code;

  /** The generators must keep the span of the basis, and that the distance. */
  InvariantKernel(
      Digits digits, int d, List<Isometry> generators, List<Word> basis, Effort effort) {
    this.digits = digits;
    this.d = d;
    this.generators = generators;
    this.effort = effort;
    maps = generators.stream().map(digits::columns).toList();
    code = new AdditiveCode(digits, basis);
  }

  ImmutableList<Word> basis() {
    return code.basis();
  }

  /** Grows toward the rank, and never more than one past it. */
  InvariantKernel grow(int rank) {
    List<Long> everything = new ArrayList<>();
    for (int digit = 0; digit < digits.length; digit++) {
      everything.add(digits.unit(digit));
    }
    return growWithin(everything, rank, rank + 1);
  }

  /** Grows to at most the rank, inside a larger code that the generators keep. */
  InvariantKernel growInside(List<Word> larger, int rank) {
    return growWithin(larger.stream().map(digits::pack).toList(), rank, rank);
  }

  private InvariantKernel growWithin(List<Long> room, int rank, int most) {
    while (code.rank() < rank && !effort.expired()) {
      int before = code.rank();
      double cosets = Syndromes.count(digits, before);
      double words = StrictMath.pow(digits.p, before);
      if (cosets > Syndromes.MAX_COUNT && words > MAX_LISTED_WORDS) {
        break;
      }
      LongPredicate heavy = heavyCosets(cosets, words);
      AdditiveCode rest = new AdditiveCode(digits, List.of());
      room.forEach(vector -> rest.add(code.reduce(vector)));
      List<Long> complement = new ArrayList<>();
      for (int i = 0; i < rest.rank(); i++) {
        complement.add(rest.row(i));
      }
      effort.charge(150L * room.size());
      for (int failures = 0; !step(eigenspace(complement), most, heavy); ) {
        if (++failures == FAILURES_TO_STOP) {
          return this;
        }
      }
    }
    return this;
  }

  /** The test that a word's coset holds nothing lighter than d, by the smaller of two lists. */
  private LongPredicate heavyCosets(double cosets, double words) {
    if (cosets <= Math.min(Syndromes.MAX_COUNT, 16 * words)) {
      Syndromes syndromes = new Syndromes(digits, code, d, effort);
      return word -> {
        effort.charge(4L * digits.length);
        return !syndromes.isLight(syndromes.of(word), 0);
      };
    }
    int rank = code.rank();
    LongPredicate far =
        word -> {
          effort.charge(5);
          return digits.weight(word) >= d;
        };
    return word -> code.all(word, 0, rank, far);
  }

  private boolean step(List<Long> space, int most, LongPredicate heavy) {
    int before = code.rank();
    double choices = StrictMath.pow(digits.p, space.size()) - 1;
    for (int tries = 0; tries < Math.min(TRIES_PER_EIGENSPACE, choices); tries++) {
      long word = randomCombination(space);
      if (word != 0 && heavy.test(word)) {
        code.spin(word, maps);
        effort.charge(8L * digits.length * (1 + maps.size()) * (code.rank() - before));
        boolean fits = code.rank() <= most && code.rank() > before;
        // Up to a scalar, each new word is a row plus a combination of those before it.
        for (int last = before + 1; fits && last < code.rank(); last++) {
          fits = code.all(code.row(last), before, last, w -> heavy.test(w) && !effort.expired());
        }
        if (fits) {
          return true;
        }
        code.truncate(before);
      }
    }
    return false;
  }

  private long randomCombination(List<Long> vectors) {
    long sum = 0;
    for (long vector : vectors) {
      sum = digits.addMultiple(sum, effort.random().nextInt(digits.p), vector);
    }
    effort.charge(15L * vectors.size());
    return sum;
  }

  private List<Long> eigenspace(List<Long> whole) {
    List<Long> space = whole;
    for (int index : effort.shuffled(generators.size())) {
      Isometry map = generators.get(index);
      long order = Isometries.order(map);
      long coprime = order;
      while (coprime % digits.p == 0) {
        coprime /= digits.p;
      }
      if (coprime < order && !effort.oneIn(8)) {
        space = narrow(space, digits.columns(Isometries.power(map, coprime)), 1);
      }
      for (long rest = coprime; rest > 1 && space.size() > 1; rest /= 2) {
        long exponent = 1 + effort.random().nextLong(coprime - 1);
        long[] sum = cosetSum(map, order, exponent * (order / coprime));
        space = narrow(space, sum, effort.random().nextInt(digits.p));
      }
    }
    return space;
  }

  /** The sum of the additive parts of the powers with exponents e, e p, e p^2 and so on. */
  private long[] cosetSum(Isometry map, long order, long first) {
    long[] sum = new long[digits.length];
    long exponent = first;
    for (int i = 0; i < MAX_EXPONENTS && (i == 0 || exponent != first); i++) {
      long[] term = digits.columns(Isometries.power(map, exponent));
      Arrays.setAll(sum, digit -> digits.add(sum[digit], term[digit]));
      exponent = exponent * digits.p % order;
      effort.charge(1200);
    }
    return sum;
  }

  /** The eigenspace of the first eigenvalue from the given one on, or all if there is none. */
  private List<Long> narrow(List<Long> space, long[] map, int eigenvalue) {
    for (int i = 0; i < digits.p; i++) {
      int shift = (2 * digits.p - eigenvalue - i) % digits.p;
      List<Long> part =
          code.preimage(space, x -> digits.addMultiple(digits.apply(map, x), shift, x));
      effort.charge(300 + 12L * digits.length * space.size());
      if (!part.isEmpty()) {
        return part;
      }
    }
    return space;
  }

  /**
   * The map followed by a random translation that does not raise its order modulo the code. Where p
   * divides that order, the result need not be conjugate to the map.
   */
  Isometry twisted(Isometry map) {
    long[] columns = digits.columns(map);
    long order = Math.min(Isometries.order(map), 1 << 10);
    List<Long> free = Arrays.stream(code.freeDigits()).mapToObj(digits::unit).toList();
    List<Long> shifts =
        code.preimage(
            free,
            vector -> {
              long norm = 0;
              for (int i = 0; i < order; i++) {
                norm = digits.add(digits.apply(columns, norm), vector);
              }
              return norm;
            });
    effort.charge(3L * digits.length * order * free.size());
    return map.then(Isometry.translation(digits.unpack(randomCombination(shifts))));
  }
}
