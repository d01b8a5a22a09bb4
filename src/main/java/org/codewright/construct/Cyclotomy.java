package org.codewright.construct;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.math.IntMath;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.codewright.algebra.Field;
import org.codewright.algebra.Polynomial;

/** The cyclotomic cosets and the factors of x^n - a, from which cyclic codes are made. */
public final class Cyclotomy {
  private Cyclotomy() {}

  /** The orbits of multiplication by q modulo n, each from its least member on: i, iq, iq^2, ... */
  public static ImmutableList<ImmutableList<Integer>> cosets(int q, int n) {
    checkArgument(IntMath.gcd(q, n) == 1, "%s and %s have a common factor", q, n);
    ImmutableList.Builder<ImmutableList<Integer>> cosets = ImmutableList.builder();
    BitSet seen = new BitSet();
    for (int least = 0; least < n; least = seen.nextClearBit(least)) {
      ImmutableList.Builder<Integer> coset = ImmutableList.builder();
      for (int i = least; !seen.get(i); i = (int) ((long) i * q % n)) {
        seen.set(i);
        coset.add(i);
      }
      cosets.add(coset.build());
    }
    return cosets.build();
  }

  /**
   * The monic irreducible factors of x^n - a, each as often as it divides, in order of degree and
   * then of coefficients. It needs no splitting field.
   *
   * <p>This is Berlekamp's method. The polynomials with h^q = h modulo x^n - a are constant modulo
   * each factor, and tell any two apart; here a basis of them can be read off the cosets.
   */
  public static ImmutableList<Polynomial> factors(Field field, int n, int a) {
    checkArgument(n >= 1 && a != 0, "x^%s - %s is not of the kind that is factored here", n, a);
    int p = field.characteristic();
    if (n % p == 0) {
      // x^n - a is the p-th power of x^(n/p) - a^(1/p).
      return factors(field, n / p, field.power(a, field.order() / p)).stream()
          .flatMap(factor -> Collections.nCopies(p, factor).stream())
          .collect(ImmutableList.toImmutableList());
    }
    List<Polynomial> basis = new ArrayList<>();
    for (List<Integer> coset : cosets(field.order(), n)) {
      int[] coefficients = new int[n];
      int coefficient = 1;
      for (int i : coset) {
        coefficients[i] = coefficient;
        coefficient = field.multiply(coefficient, field.power(a, (long) i * field.order() / n));
      }
      if (coefficient == 1) {
        basis.add(Polynomial.of(field, coefficients));
      }
    }
    List<Polynomial> factors =
        List.of(Polynomial.monomial(field, 1, n).minus(Polynomial.of(field, a)));
    for (int i = 0; i < basis.size() && factors.size() < basis.size(); i++) {
      Polynomial h = basis.get(i);
      factors = factors.stream().flatMap(factor -> split(factor, h).stream()).toList();
    }
    return ImmutableList.sortedCopyOf(Cyclotomy::compare, factors);
  }

  /** The parts of f on whose roots h takes each value of the field, in the order of the values. */
  static List<Polynomial> split(Polynomial f, Polynomial h) {
    Polynomial reduced = h.mod(f);
    if (reduced.degree() < 1) {
      return List.of(f);
    }
    List<Polynomial> parts = new ArrayList<>();
    Polynomial rest = f;
    for (int value = 0; value < f.field().order() && rest.degree() > 0; value++) {
      Polynomial part = rest.gcd(reduced.minus(Polynomial.of(f.field(), value)));
      if (part.degree() > 0) {
        parts.add(part);
        rest = rest.divide(part).quotient();
      }
    }
    return parts;
  }

  private static int compare(Polynomial f, Polynomial g) {
    int power = Math.max(f.degree(), g.degree());
    while (power > 0 && f.coefficient(power) == g.coefficient(power)) {
      power--;
    }
    return Integer.compare(f.coefficient(power), g.coefficient(power));
  }
}
