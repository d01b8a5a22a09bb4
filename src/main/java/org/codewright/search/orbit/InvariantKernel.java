package org.codewright.search.orbit;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.LongToDoubleFunction;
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

  private static final int CONTACT_SAMPLES = 128;

  /**
   * @param heavy whether a word's coset holds nothing lighter than d
   * @param contact greater for a word that, once it is in the code, leaves fewer light cosets
   */
  private record Gauge(LongPredicate heavy, LongToDoubleFunction contact) {}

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

  /**
   * Grows toward the rank, and never more than one past it.
   *
   * @param choices each step takes the tightest of about so many words
   */
  InvariantKernel grow(int rank, int choices) {
    List<Long> everything = new ArrayList<>();
    for (int digit = 0; digit < digits.length; digit++) {
      everything.add(digits.unit(digit));
    }
    return growWithin(everything, rank, rank + 1, choices);
  }

  /** Grows to at most the rank, inside a larger code that the generators keep. */
  InvariantKernel growInside(List<Word> larger, int rank) {
    return growWithin(larger.stream().map(digits::pack).toList(), rank, rank, 1);
  }

  private InvariantKernel growWithin(List<Long> room, int rank, int most, int choices) {
    while (code.rank() < rank && !effort.expired()) {
      int before = code.rank();
      double cosets = Syndromes.count(digits, before);
      double words = StrictMath.pow(digits.p, before);
      if (cosets > Syndromes.MAX_COUNT && words > MAX_LISTED_WORDS) {
        break;
      }
      Gauge gauge = gauge(cosets, words);
      AdditiveCode rest = new AdditiveCode(digits, List.of());
      room.forEach(vector -> rest.add(code.reduce(vector)));
      List<Long> complement = new ArrayList<>();
      for (int i = 0; i < rest.rank(); i++) {
        complement.add(rest.row(i));
      }
      effort.charge(150L * room.size());
      for (int failures = 0; !step(eigenspace(complement), most, choices, gauge); ) {
        if (++failures == FAILURES_TO_STOP) {
          return this;
        }
      }
    }
    return this;
  }

  /** By the smaller of two lists. */
  private Gauge gauge(double cosets, double words) {
    if (cosets <= Math.min(Syndromes.MAX_COUNT, 16 * words)) {
      Syndromes syndromes = new Syndromes(digits, code, d, effort);
      return new Gauge(
          word -> {
            effort.charge(4L * digits.length);
            return !syndromes.isLight(syndromes.of(word), 0);
          },
          word -> merges(syndromes, syndromes.of(word)));
    }
    int rank = code.rank();
    LongPredicate far =
        word -> {
          effort.charge(5);
          return digits.weight(word) >= d;
        };
    return new Gauge(word -> code.all(word, 0, rank, far), word -> nearness(word, rank));
  }

  /** How many of a sample of light cosets the syndrome takes to light ones. */
  private double merges(Syndromes syndromes, long syndrome) {
    int stride = 1 + syndromes.lightCount() / CONTACT_SAMPLES;
    int count = 0;
    for (int i = 0; i < syndromes.lightCount(); i += stride) {
      count += syndromes.isLight(syndromes.light(i), syndrome) ? 1 : 0;
    }
    effort.charge(3L * CONTACT_SAMPLES);
    return count;
  }

  /** The words of the coset, of which the lightest count most: they join most light words. */
  private double nearness(long word, int rank) {
    double[] sum = {0};
    code.all(
        word,
        0,
        rank,
        member -> {
          sum[0] += Math.scalb(1.0, 2 * (d - digits.weight(member)));
          effort.charge(6);
          return true;
        });
    return sum[0];
  }

  /** Heavy words of the space, the tightest first. Sums of few rows are the likeliest to be so. */
  private List<Long> tightWords(List<Long> space, int choices, Gauge gauge) {
    record Rated(long word, double contact) {}
    List<Rated> found = new ArrayList<>();
    double tries = Math.min(8.0 * choices, 2 * StrictMath.pow(digits.p, space.size() - 1));
    for (; tries > 0 && found.size() < choices; tries--) {
      long word = 0;
      for (int terms = 1 + effort.random().nextInt(2 * d * digits.degree); terms > 0; terms--) {
        word =
            digits.addMultiple(word, 1 + effort.random().nextInt(digits.p - 1), effort.pick(space));
        effort.charge(15);
      }
      if (word != 0 && gauge.heavy().test(word)) {
        found.add(new Rated(word, gauge.contact().applyAsDouble(word)));
      }
    }
    found.sort(Comparator.comparingDouble(rated -> -rated.contact()));
    return found.stream().map(Rated::word).toList();
  }

  private boolean step(List<Long> space, int most, int choices, Gauge gauge) {
    int before = code.rank();
    LongPredicate heavy = gauge.heavy();
    List<Long> tight =
        choices > 1 && !space.isEmpty() ? tightWords(space, choices, gauge) : List.of();
    double words = StrictMath.pow(digits.p, space.size()) - 1;
    for (int tries = 0; tries < Math.min(TRIES_PER_EIGENSPACE, words); tries++) {
      long word = tries < tight.size() ? tight.get(tries) : randomCombination(space);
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
