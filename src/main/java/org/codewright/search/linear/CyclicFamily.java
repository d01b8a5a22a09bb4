package org.codewright.search.linear;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Polynomial;
import org.codewright.algebra.Word;
import org.codewright.evidence.Operation;

/**
 * All constacyclic codes of one length and constant, and what Constructions X and XX make of each
 * with its subcodes.
 *
 * <p>A code is numbered by the exponents of the factors in its generator polynomial. Its distance
 * is only estimated, from the sums of a few rows; every word has many shifts, so the estimate is
 * seldom too high, and the stock checks the few codes that would be records.
 */
final class CyclicFamily {
  private record Member(long number, int k, int d) {}

  private static final int MAX_REMEMBERED = 1 << 13;
  private static final int LONG_LIST = 1 << 15;
  private static final int MAX_TAIL_DIMENSION = 16;

  private final Binomial binomial;
  private final Stock stock;
  private final Packing packing;
  private final int n;
  private final int radix;
  private final long count;
  private final long stride;
  private final long[] places;
  private final List<int[]> multipliers;
  private final Map<Long, Member> members = new HashMap<>();
  private long visited;
  private long next;

  CyclicFamily(Binomial binomial, Stock stock) {
    this.binomial = binomial;
    this.stock = stock;
    packing = Packing.of(stock.q());
    n = binomial.m();
    radix = binomial.multiplicity() + 1;
    long all = LongMath.saturatedPow(radix, binomial.factors().size());
    count = all < 1L << 61 ? all : 0;
    // A stride near the golden section spreads the start of a long list over all of it.
    long step = (long) (count * 0.618);
    while (count > 0 && LongMath.gcd(step, count) != 1) {
      step++;
    }
    stride = step;
    places =
        IntStream.range(0, binomial.factors().size())
            .mapToLong(i -> LongMath.saturatedPow(radix, i))
            .toArray();
    multipliers = count == 0 ? List.of() : binomial.multipliers();
  }

  /** Goes on with the list, and says whether any of it is left. */
  boolean advance(Trial trial) {
    while (visited < count && !trial.isOver()) {
      if (count > LONG_LIST) {
        visit(member(extreme(trial), trial), trial);
      }
      if (representative(next, trial) == next) {
        visit(member(next, trial), trial);
      }
      if (!trial.expired()) {
        visited++;
        next = (next + stride) % count;
      }
    }
    if (visited == count) {
      members.clear();
    }
    return visited < count;
  }

  /** A random code of very high or very low rate. A long list would hardly ever come to one. */
  private long extreme(Trial trial) {
    long number = 0;
    for (int i = 1 + trial.below(4); i > 0; i--) {
      long place = places[trial.below(places.length)];
      number += number / place % radix < radix - 1 ? place : 0;
    }
    return trial.oneIn(2) ? number : count - 1 - number;
  }

  private void visit(Member code, Trial trial) {
    if (code.k() == 0) {
      return;
    }
    stock.offer(find(code, trial), trial);
    if (n >= stock.maxLength() || !isGood(code)) {
      return;
    }
    List<Member> subcodes = new ArrayList<>();
    collectSubcodes(code, code.number(), 0, 3, subcodes, trial);
    for (int i = 0; i < subcodes.size() && !trial.expired(); i++) {
      constructionX(code, subcodes.get(i), trial);
      for (int j = 0; j < i && subcodes.size() <= 40; j++) {
        constructionXx(code, subcodes.get(i), subcodes.get(j), trial);
      }
    }
  }

  /** Whether its distance is near that of the best code of its length and dimension. */
  private boolean isGood(Member code) {
    return code.k() > 0 && stock.dimension(n, code.d() + (stock.q() == 2 ? 4 : 2)) < code.k();
  }

  /** The good subcodes of greater distance that have up to so many more factors. */
  private void collectSubcodes(
      Member code, long number, int firstFactor, int steps, List<Member> found, Trial trial) {
    for (int i = firstFactor; i < binomial.factors().size() && steps > 0; i++) {
      long place = places[i];
      if (number / place % radix < radix - 1 && !trial.expired()) {
        Member subcode = member(number + place, trial);
        if (code.k() - subcode.k() <= MAX_TAIL_DIMENSION) {
          if (subcode.d() > code.d() && isGood(subcode)) {
            found.add(subcode);
          }
          collectSubcodes(code, subcode.number(), i, steps - 1, found, trial);
        }
      }
    }
  }

  /** The words outside the subcode get the weight that they lack from a tail. */
  private void constructionX(Member code, Member subcode, Trial trial) {
    int index = code.k() - subcode.k();
    for (int gain = 1; gain <= subcode.d() - code.d(); gain++) {
      int length = stock.shortest(index, gain);
      Shape shape = new Shape(stock.q(), n + length, code.k(), code.d() + gain);
      trial.charge(50);
      if (length <= stock.maxLength() && stock.lead(shape) >= 0) {
        Find[] parents = {find(code, trial), find(subcode, trial), stock.tail(index, gain)};
        stock.offer(Find.joined(shape, Operation.CONSTRUCTION_X, parents), trial);
      }
    }
  }

  /** Alltop's construction: two subcodes, each with its own tail. */
  private void constructionXx(Member code, Member first, Member second, Trial trial) {
    Member both = member(intersection(first.number(), second.number()), trial);
    for (int d = Math.min(first.d(), second.d()) + 1; d <= both.d() && both.k() > 0; d++) {
      int most = d - code.d() - Math.max(1, d - first.d());
      for (int gain = Math.max(1, d - second.d()), top = Math.max(gain, most);
          gain <= top;
          gain++) {
        int otherGain = Math.max(Math.max(1, d - first.d()), d - code.d() - gain);
        int tails =
            stock.shortest(code.k() - first.k(), gain)
                + stock.shortest(code.k() - second.k(), otherGain);
        Shape shape = new Shape(stock.q(), n + tails, code.k(), d);
        trial.charge(50);
        if (tails <= stock.maxLength() && stock.needs(shape)) {
          Matrix rows =
              rows(code).beside(tails(code, first, gain)).beside(tails(code, second, otherGain));
          String recipe =
              "Construction XX on the %s and its subcodes of dimensions %d and %d"
                  .formatted(describe(code), first.k(), second.k());
          stock.offer(Find.of(trial.witness(rows, recipe), d), trial);
        }
      }
    }
  }

  /** The tail of each row x^i g: x^i modulo the subcode's further factors, encoded. */
  private Matrix tails(Member code, Member subcode, int gain) {
    Polynomial further = generator(subcode.number()).divide(generator(code.number())).quotient();
    Matrix encoder = stock.tail(further.degree(), gain).code().generator();
    return Matrix.ofRows(
        packing.field,
        code.k(),
        encoder.columns(),
        i -> {
          Polynomial rest = Polynomial.monomial(packing.field, 1, i).mod(further);
          return encoder.combine(Word.generate(packing.q, further.degree(), rest::coefficient));
        });
  }

  private long intersection(long first, long second) {
    long number = 0;
    for (long place : places) {
      number += Math.max(first / place % radix, second / place % radix) * place;
    }
    return number;
  }

  private Member member(long number, Trial trial) {
    trial.charge(30);
    if (members.size() > MAX_REMEMBERED) {
      members.clear();
    }
    Member known = members.get(number);
    if (known == null) {
      Member twin =
          members.computeIfAbsent(representative(number, trial), least -> estimate(least, trial));
      known = new Member(number, twin.k(), twin.d());
      members.put(number, known);
    }
    return known;
  }

  /** The least number of a code that a multiplier makes of this one. */
  private long representative(long number, Trial trial) {
    long[] exponents = LongStream.of(places).map(place -> number / place % radix).toArray();
    long least = number;
    for (int[] images : multipliers) {
      long image = 0;
      for (int i = 0; i < images.length; i++) {
        image += exponents[i] * places[images[i]];
      }
      least = Math.min(least, image);
    }
    trial.charge(100 + (10L + multipliers.size()) * places.length);
    return least;
  }

  private Member estimate(long number, Trial trial) {
    Polynomial generator = generator(number);
    int k = n - generator.degree();
    if (k == 0) {
      return new Member(number, 0, n + 1);
    }
    Basis basis = ShortenedCyclicHunt.shifts(generator, k);
    trial.charge(2L * n * n + (long) k * basis.rowCost());
    return new Member(number, k, packing.weight(LightWords.of(basis, trial).likelyLightest(basis)));
  }

  private Polynomial generator(long number) {
    Polynomial product = Polynomial.of(packing.field, 1);
    long rest = number;
    for (Polynomial factor : binomial.factors()) {
      for (long i = rest % radix; i > 0; i--) {
        product = product.times(factor);
      }
      rest /= radix;
    }
    return product;
  }

  private Matrix rows(Member code) {
    Polynomial generator = generator(code.number());
    return Matrix.generate(packing.field, code.k(), n, (i, j) -> generator.coefficient(j - i));
  }

  private String describe(Member code) {
    return "%s code with the generator %s of %s"
        .formatted(
            binomial.a() == 1 ? "cyclic" : "constacyclic", generator(code.number()), binomial);
  }

  private Find find(Member code, Trial trial) {
    return new Find(
        new Shape(stock.q(), n, code.k(), code.d()),
        () -> trial.witness(rows(code), describe(code)));
  }
}
