package org.codewright.algebra;

import java.util.Arrays;
import java.util.StringJoiner;
import org.codewright.work.InputException;
import org.jspecify.annotations.Nullable;

/** An immutable polynomial in x over a finite field. */
public final class Polynomial {
  /** The result of a division. */
  public record Division(Polynomial quotient, Polynomial remainder) {}

  private final Field field;
  private final int[] coefficients;

  private Polynomial(Field field, int[] coefficients) {
    this.field = field;
    this.coefficients = coefficients;
  }

  /** The polynomial with the given coefficients, the constant first. */
  public static Polynomial of(Field field, int... coefficients) {
    for (int coefficient : coefficients) {
      field.checkElement(coefficient);
    }
    int length = coefficients.length;
    while (length > 0 && coefficients[length - 1] == 0) {
      length--;
    }
    return new Polynomial(field, Arrays.copyOf(coefficients, length));
  }

  /** The coefficient times x^degree. */
  public static Polynomial monomial(Field field, int coefficient, int degree) {
    InputException.check(degree >= 0, "no monomial has degree %d", degree);
    int[] coefficients = new int[degree + 1];
    coefficients[degree] = coefficient;
    return of(field, coefficients);
  }

  /** The minimal polynomial over the subfield of an element of the extension. */
  public static Polynomial minimal(Field extension, int element, Field subfield) {
    extension.checkSubfield(subfield);
    extension.checkElement(element);
    Polynomial product = of(extension, 1);
    int conjugate = element;
    do {
      product = product.times(of(extension, extension.negate(conjugate), 1));
      conjugate = extension.power(conjugate, subfield.order());
    } while (conjugate != element);
    return of(
        subfield,
        Arrays.stream(product.coefficients).map(c -> extension.restrict(subfield, c)).toArray());
  }

  /** The field of the coefficients. */
  public Field field() {
    return field;
  }

  /** The degree, which is -1 for the zero polynomial. */
  public int degree() {
    return coefficients.length - 1;
  }

  /** The coefficient of x^power, which is 0 past the degree. */
  public int coefficient(int power) {
    return power >= 0 && power < coefficients.length ? coefficients[power] : 0;
  }

  /** The value at an element of the field. */
  public int evaluate(int x) {
    field.checkElement(x);
    int value = 0;
    for (int i = degree(); i >= 0; i--) {
      value = field.add(field.multiply(value, x), coefficients[i]);
    }
    return value;
  }

  /** The formal derivative. */
  public Polynomial derivative() {
    int[] derivative = new int[Math.max(0, degree())];
    Arrays.setAll(
        derivative, i -> field.multiply((i + 1) % field.characteristic(), coefficients[i + 1]));
    return of(field, derivative);
  }

  /** The sum. */
  public Polynomial plus(Polynomial other) {
    checkField(other);
    int[] sum = new int[Math.max(degree(), other.degree()) + 1];
    Arrays.setAll(sum, i -> field.add(coefficient(i), other.coefficient(i)));
    return of(field, sum);
  }

  /** The difference. */
  public Polynomial minus(Polynomial other) {
    return plus(other.times(other.field.negate(1)));
  }

  /** The multiple by an element of the field. */
  public Polynomial times(int factor) {
    field.checkElement(factor);
    return of(field, Arrays.stream(coefficients).map(c -> field.multiply(c, factor)).toArray());
  }

  /** The product. */
  public Polynomial times(Polynomial other) {
    checkField(other);
    int[] product = new int[coefficients.length + other.coefficients.length];
    for (int i = 0; i <= degree(); i++) {
      for (int j = 0; j <= other.degree(); j++) {
        product[i + j] =
            field.add(product[i + j], field.multiply(coefficients[i], other.coefficients[j]));
      }
    }
    return of(field, product);
  }

  /** Long division by a polynomial other than 0. */
  public Division divide(Polynomial divisor) {
    checkField(divisor);
    int top = divisor.degree();
    InputException.check(top >= 0, "division by the zero polynomial");
    int[] rest = coefficients.clone();
    int[] quotient = new int[Math.max(0, degree() - top + 1)];
    for (int i = quotient.length - 1; i >= 0; i--) {
      quotient[i] = field.divide(rest[i + top], divisor.coefficients[top]);
      for (int j = 0; j <= top && quotient[i] != 0; j++) {
        rest[i + j] =
            field.subtract(rest[i + j], field.multiply(quotient[i], divisor.coefficients[j]));
      }
    }
    return new Division(of(field, quotient), of(field, rest));
  }

  /** The remainder of {@link #divide}. */
  public Polynomial mod(Polynomial divisor) {
    return divide(divisor).remainder();
  }

  /** The monic greatest common divisor, or 0 if both are 0. */
  public Polynomial gcd(Polynomial other) {
    Polynomial a = this;
    for (Polynomial b = other; b.degree() >= 0; ) {
      Polynomial rest = a.mod(b);
      a = b;
      b = rest;
    }
    return a.degree() < 0 ? a : a.times(field.inverse(a.coefficient(a.degree())));
  }

  private void checkField(Polynomial other) {
    InputException.check(
        field.equals(other.field), "the polynomials lie over %s and %s", field, other.field);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Polynomial other
        && field.equals(other.field)
        && Arrays.equals(coefficients, other.coefficients);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(coefficients);
  }

  /** Such as x^3+2x+1. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("+").setEmptyValue("0");
    for (int i = degree(); i >= 0; i--) {
      if (coefficients[i] != 0) {
        String factor = coefficients[i] == 1 && i > 0 ? "" : Integer.toString(coefficients[i]);
        text.add(factor + (i == 0 ? "" : i == 1 ? "x" : "x^" + i));
      }
    }
    return text.toString();
  }
}
