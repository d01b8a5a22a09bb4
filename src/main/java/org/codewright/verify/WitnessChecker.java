package org.codewright.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.CheckDigitCode;
import org.codewright.code.Code;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;
import org.codewright.code.Parameters;
import org.codewright.code.ProductUnion;
import org.codewright.code.WholeSpace;
import org.codewright.work.InputException;

/** Checks that a code has the parameters claimed for it, by the cheapest of a few plain methods. */
public final class WitnessChecker {
  /** The most word comparisons that a check may take: a few minutes. */
  public static final double MAX_COST = 1e11;

  private WitnessChecker() {}

  /** Throws a {@link Refutation} unless the code lies in the space and keeps the distance. */
  public static void check(Parameters parameters, Code code) {
    Refutation.unless(
        code.q() == parameters.q() && code.n() == parameters.n(),
        "its code has length %d over %d symbols",
        code.n(),
        code.q());
    Refutation.unless(
        !parameters.isLinear() || code instanceof LinearCode, "its code is not given as linear");
    parameters.weight().ifPresent(w -> checkWeight(code, w));
    DistanceCheck check = cheapest(code, parameters.d());
    InputException.check(
        check.cost() <= MAX_COST,
        "checking distance %d for a %s is past the checker's limit of %.0e steps",
        parameters.d(),
        code,
        MAX_COST);
    Refutation.unless(check.holds(), "two words of its code are closer than %d", parameters.d());
  }

  private static void checkWeight(Code code, int w) {
    Consumer<Word> check =
        word -> {
          if (word.weight() != w) {
            throw new Refutation("its word %s has weight %d", word, word.weight());
          }
        };
    if (code instanceof ProductUnion union) {
      // If one row and one column of a product have the weight, so has all of it.
      for (ProductUnion.Product product : union.products()) {
        product.left().forEach(a -> check.accept(a.concat(product.right().iterator().next())));
        product.right().forEach(b -> check.accept(product.left().iterator().next().concat(b)));
      }
    } else {
      // Of the other kinds, only a union of cosets can keep one weight for more than a few words.
      if (code instanceof OrbitCode orbits) {

        InputException.check(
            PairCheck.costOfListing(orbits) <= MAX_COST,
            "checking the weights of a %s is past the checker's limit of %.0e steps",
            code,
            MAX_COST);
      }
      code.forEachWord(check);
    }
  }

  /**
   * About how many word comparisons it takes to check the distance, at a nanosecond or two each.
   */
  public static double cost(Code code, int d) {
    return cheapest(code, d).cost();
  }

  private record Evident(boolean holds) implements DistanceCheck {
    @Override
    public double cost() {
      return 0;
    }
  }

  private static DistanceCheck cheapest(Code code, int claimed) {
    if (claimed == 1 || code.size().equals(BigInteger.ONE)) {
      return new Evident(true);
    }
    if (code instanceof WholeSpace) {
      return new Evident(false);
    }
    if (code instanceof CheckDigitCode || claimed > code.n()) {
      return new Evident(claimed == 2 && code.n() >= 2);
    }
    if (code instanceof ProductUnion union) {
      return new ProductCheck(union, claimed);
    }
    // Words of one parity are an even distance apart.
    int d = claimed % 2 == 0 && hasOneParity(code) ? claimed - 1 : claimed;
    List<DistanceCheck> checks = new ArrayList<>();
    if (code instanceof LinearCode linear) {
      if (SphereCheck.fits(linear.field(), linear.n() - linear.k())) {
        List<Word> zero = List.of(Word.zero(code.q(), code.n()));
        checks.add(new SphereCheck(linear.parityCheck(), zero, zero, d));
      }
      // Setting up the information sets is itself dear, so it is skipped when it cannot pay.
      if (checks.isEmpty() || checks.get(0).cost() > 10.0 * linear.k() * linear.k() * code.n()) {
        checks.add(new InformationSetCheck(linear, d));
      }
    } else {
      OrbitCode orbits = (OrbitCode) code;
      checks.add(new PairCheck(orbits, d));
      if (Field.exists(code.q())
          && SphereCheck.fits(Field.of(code.q()), code.n() - orbits.kernel().size())) {
        Matrix parityCheck =
            Matrix.of(Field.of(code.q()), code.n(), orbits.kernel()).echelon().nullSpace();
        checks.add(new SphereCheck(parityCheck, orbits.cosets(), orbits.representatives(), d));
      }
    }
    return checks.stream().min(Comparator.comparingDouble(DistanceCheck::cost)).orElseThrow();
  }

  private static boolean hasOneParity(Code code) {
    if (code.q() != 2) {
      return false;
    }
    if (code instanceof LinearCode linear) {
      return linear.dual().contains(Word.generate(2, code.n(), i -> 1));
    }
    OrbitCode orbits = (OrbitCode) code;
    return orbits.kernel().stream().allMatch(row -> row.weight() % 2 == 0)
        && orbits.cosets().stream().mapToInt(word -> word.weight() % 2).distinct().count() == 1;
  }
}
