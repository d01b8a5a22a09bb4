package org.codewright.algebra;

import com.google.common.math.IntMath;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.codewright.work.InputException;

/**
 * The finite field GF(p^m), by tables of logarithms.
 *
 * <p>An element is the integer whose digits in base p are its coefficients as a polynomial in a
 * root of the Conway polynomial. That is the choice of GAP, Magma and SageMath, so their Z(q) is
 * {@link #exp exp(1)} here, and it makes every subfield embed in one canonical way.
 *
 * <p>Arithmetic is the inner loop of everything, so it does not check that its arguments are
 * elements: they must be from 0 to the order less 1.
 */
public final class Field {
  /** The largest order. Symbols of a word stop at 256; larger fields serve as splitting fields. */
  public static final int MAX_ORDER = 1 << 22;

  private static final ConcurrentMap<Integer, Field> FIELDS = new ConcurrentHashMap<>();

  private final int order;
  private final int characteristic;
  private final int degree;
  private final int[] modulus;
  private final int[] exp;
  private final int[] log;

  private Field(int order) {
    this.order = order;
    characteristic = leastFactor(order);
    degree = (int) Math.round(Math.log(order) / Math.log(characteristic));
    modulus = Conway.polynomial(characteristic, degree);
    exp = new int[2 * (order - 1)];
    log = new int[order];
    int top = order / characteristic;
    int x = 1;
    for (int i = 0; i < order - 1; i++) {
      exp[i] = x;
      exp[i + order - 1] = x;
      log[x] = i;
      int carry = x / top;
      int reduction = 0;
      for (int j = degree - 1; j >= 0 && carry != 0; j--) {
        reduction = reduction * characteristic + (int) ((long) carry * modulus[j] % characteristic);
      }
      x = subtract(x % top * characteristic, reduction);
    }
  }

  /** The field with so many elements. Equal orders give the same object. */
  public static Field of(int order) {
    Field known = FIELDS.get(order);
    if (known != null) {
      return known;
    }
    InputException.check(exists(order), "no field has %d elements: that is no prime power", order);
    InputException.check(order <= MAX_ORDER, "GF(%d) is past the limit of 2^22 elements", order);
    // Not computeIfAbsent: a field asks for its subfields while it is built.
    Field built = new Field(order);
    Field raced = FIELDS.putIfAbsent(order, built);
    return raced == null ? built : raced;
  }

  /** Whether the order is a prime power. */
  public static boolean exists(int order) {
    if (order < 2) {
      return false;
    }
    int p = leastFactor(order);
    int rest = order;
    while (rest % p == 0) {
      rest /= p;
    }
    return rest == 1;
  }

  static int leastFactor(int number) {
    for (int p = 2; (long) p * p <= number; p++) {
      if (number % p == 0) {
        return p;
      }
    }
    return number;
  }

  /** The number of elements. */
  public int order() {
    return order;
  }

  /** The prime p. */
  public int characteristic() {
    return characteristic;
  }

  /** The degree over the prime field. */
  public int degree() {
    return degree;
  }

  int[] modulus() {
    return modulus.clone();
  }

  /** The sum a + b. */
  public int add(int a, int b) {
    return characteristic == 2 ? a ^ b : combine(a, 1, b);
  }

  /** The difference a - b. */
  public int subtract(int a, int b) {
    return characteristic == 2 ? a ^ b : combine(a, characteristic - 1, b);
  }

  /** The element -a. */
  public int negate(int a) {
    return subtract(0, a);
  }

  /** a + factor b, digit by digit. */
  private int combine(int a, int factor, int b) {
    int p = characteristic;
    int sum = 0;
    for (int place = 1; a != 0 || b != 0; place *= p, a /= p, b /= p) {
      sum += (int) ((a % p + (long) factor * (b % p)) % p) * place;
    }
    return sum;
  }

  /** The product a b. */
  public int multiply(int a, int b) {
    return a == 0 || b == 0 ? 0 : exp[log[a] + log[b]];
  }

  /** The element 1 / a, for a other than 0. */
  public int inverse(int a) {
    return exp[order - 1 - log(a)];
  }

  /** The quotient a / b, for b other than 0. */
  public int divide(int a, int b) {
    return multiply(a, inverse(b));
  }

  /** The power, where 0^0 is 1. The exponent may be negative unless a is 0. */
  public int power(int a, long exponent) {
    if (a == 0 && exponent >= 0) {
      return exponent == 0 ? 1 : 0;
    }
    return exp((long) log(a) * Math.floorMod(exponent, order - 1));
  }

  /** The power of the primitive element. */
  public int exp(long exponent) {
    return exp[Math.floorMod(exponent, order - 1)];
  }

  /** The logarithm to the base of the primitive element. */
  public int log(int a) {
    if (a == 0) {
      throw new InputException("0 has no logarithm and no inverse");
    }
    return log[a];
  }

  /** The field of the given degree over this one. */
  public Field extension(int m) {
    InputException.check(m >= 1, "the degree of an extension must be positive, not %d", m);
    InputException.check(
        IntMath.saturatedPow(order, m) <= MAX_ORDER,
        "GF(%d^%d) is past the limit of 2^22 elements",
        order,
        m);
    return of(IntMath.pow(order, m));
  }

  /** An element of a subfield, as an element of this field. */
  public int embed(Field subfield, int a) {
    return a == 0 ? 0 : exp((long) subfield.log(a) * index(subfield));
  }

  /** An element of this field that lies in the subfield, as an element of that. */
  public int restrict(Field subfield, int a) {
    InputException.check(a == 0 || log[a] % index(subfield) == 0, "%d is not in %s", a, subfield);
    return a == 0 ? 0 : subfield.exp(log[a] / index(subfield));
  }

  private int index(Field subfield) {
    checkSubfield(subfield);
    return (order - 1) / (subfield.order - 1);
  }

  void checkSubfield(Field subfield) {
    InputException.check(
        subfield.characteristic == characteristic && degree % subfield.degree == 0,
        "%s is no subfield of %s",
        subfield,
        this);
  }

  void checkElement(int a) {
    if (a < 0 || a >= order) {
      throw new InputException("%d is no element of %s", a, this);
    }
  }

  @Override
  public String toString() {
    return "GF(" + order + ")";
  }
}
