package org.codewright.code;

import java.util.Comparator;
import java.util.OptionalInt;
import org.codewright.algebra.Field;
import org.codewright.work.InputException;

/**
 * The codes in a space whose distance is at least d, or only the linear ones among them. Every
 * bound and every search is about the greatest size of such a code; a linear size is q^k.
 */
public record Parameters(Space space, int d, Linearity linearity)
    implements Comparable<Parameters> {
  /** Which codes count. */
  public enum Linearity {
    /** All codes. */
    ANY,
    /** Subspaces over GF(q). */
    LINEAR
  }

  private static final Comparator<Parameters> ORDER =
      Comparator.comparing(Parameters::linearity)
          .thenComparingInt(Parameters::q)
          .thenComparingInt(Parameters::n)
          .thenComparingInt(Parameters::d)
          .thenComparingInt(p -> p.weight().orElse(-1));

  /** Refuses a distance below 1, and linear codes with a weight or without a field. */
  public Parameters {
    InputException.check(
        d >= 1 && d <= 2 * Space.MAX_LENGTH,
        "d must be from 1 to %d, not %d",
        2 * Space.MAX_LENGTH,
        d);
    if (linearity == Linearity.LINEAR) {
      InputException.check(space.weight().isEmpty(), "a linear code cannot have constant weight");
      InputException.check(
          Field.exists(space.q()), "a linear code needs a prime power q, not %d", space.q());
    }
  }

  /** The codes counted by A(n,d). */
  public static Parameters binary(int n, int d) {
    return of(2, n, d);
  }

  /** The codes counted by A_q(n,d). */
  public static Parameters of(int q, int n, int d) {
    return new Parameters(Space.hamming(q, n), d, Linearity.ANY);
  }

  /** The codes counted by A(n,d,w). */
  public static Parameters constantWeight(int n, int d, int w) {
    return new Parameters(Space.johnson(n, w), d, Linearity.ANY);
  }

  /** The linear codes over GF(q), counted by B_q(n,d). */
  public static Parameters linear(int q, int n, int d) {
    return new Parameters(Space.hamming(q, n), d, Linearity.LINEAR);
  }

  /** The number of symbols. */
  public int q() {
    return space.q();
  }

  /** The length. */
  public int n() {
    return space.n();
  }

  /** The weight of all words, for codes of constant weight. */
  public OptionalInt weight() {
    return space.weight();
  }

  /** Whether only linear codes count. */
  public boolean isLinear() {
    return linearity == Linearity.LINEAR;
  }

  /** The same kind of code, with another length and distance. */
  public Parameters with(int length, int distance) {
    return new Parameters(new Space(q(), length, weight()), distance, linearity);
  }

  @Override
  public int compareTo(Parameters other) {
    return ORDER.compare(this, other);
  }

  /** The textbook name of the greatest size: A(10,3), A_3(6,3), A(12,4,6), or B(7,3) if linear. */
  @Override
  public String toString() {
    return (isLinear() ? "B" : "A")
        + (q() == 2 ? "" : "_" + q())
        + "("
        + n()
        + ","
        + d
        + (weight().isPresent() ? "," + weight().getAsInt() : "")
        + ")";
  }
}
