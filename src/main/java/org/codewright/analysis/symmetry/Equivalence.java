package org.codewright.analysis.symmetry;

import com.google.common.base.Verify;
import com.google.common.collect.ImmutableList;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.code.Isometry;
import org.codewright.code.LinearCode;
import org.codewright.support.Labels;
import org.codewright.support.Memory;
import org.codewright.work.Budget;
import org.codewright.work.InputException;

/**
 * The notions of equivalence, each a group of isometries that contains those before it. A method
 * that takes a budget gives an empty result if the budget ends first.
 */
public enum Equivalence {
  PERMUTATION("permutations of the positions"),
  /** For linear codes. */
  MONOMIAL("permutations of the positions, with a nonzero factor at each"),
  /** For linear codes. */
  SEMILINEAR(
      "permutations of the positions, with a nonzero factor at each and a field automorphism"),
  ISOMETRY("permutations of the positions and of the symbols at each");

  private final String description;

  Equivalence(String description) {
    this.description = description;
  }

  /** The usual notion: monomial maps for a linear code, which over GF(2) are permutations. */
  public static Equivalence usualFor(Code code) {
    return code instanceof LinearCode ? (code.q() == 2 ? PERMUTATION : MONOMIAL) : ISOMETRY;
  }

  /** The notion with the label, such as monomial. */
  public static Equivalence parse(String label) {
    return Labels.parse(values(), "the equivalence", label);
  }

  /** The maps that count, as words to follow "under". */
  public String description() {
    return description;
  }

  /** The automorphism group of the code, and its map to the canonical form. */
  public Optional<Symmetry> symmetry(Code code, Budget budget) {
    if (code instanceof LinearCode linear && actsLinearly(code)) {
      return switch (this) {
        case PERMUTATION, MONOMIAL -> LinearSymmetry.of(linear, this, budget);
        case SEMILINEAR -> semilinear(linear, budget);
        case ISOMETRY -> LinearSymmetry.of(linear, MONOMIAL, budget).map(s -> affine(linear, s));
      };
    }
    return listedSymmetry(code, budget);
  }

  /** Finds a map from the first code to the second. */
  public Comparison compare(Code from, Code to, Budget budget) {
    if (from.q() != to.q() || from.n() != to.n() || !from.size().equals(to.size())) {
      String what = from.q() != to.q() ? "alphabets" : from.n() != to.n() ? "lengths" : "sizes";
      return new Comparison.Inequivalent("their " + what + " differ");
    }
    boolean linear = actsLinearly(from) && actsLinearly(to);
    Optional<Symmetry> first = linear ? symmetry(from, budget) : listedSymmetry(from, budget);
    Optional<Symmetry> second = linear ? symmetry(to, budget) : listedSymmetry(to, budget);
    if (first.isEmpty() || second.isEmpty()) {
      return new Comparison.Undecided();
    }
    if (!first.get().order().equals(second.get().order())) {
      return new Comparison.Inequivalent(
          "their groups have the orders " + first.get().order() + " and " + second.get().order());
    }
    // If any map will do then this one will, so trying it also compares the canonical forms.
    Isometry map = first.get().toCanonical().then(second.get().toCanonical().inverse());
    Isometry identity = Isometry.identity(to.q(), to.n());
    boolean works =
        linear
            ? Images.rows(image(from, map)).equals(Images.rows(image(to, identity)))
            : Images.listed(from, map).cosets().stream().allMatch(to::contains);
    return works
        ? new Comparison.Equivalent(map)
        : new Comparison.Inequivalent("their canonical forms differ");
  }

  /** Over two or three symbols, an isometry is a monomial map and then a translation. */
  private boolean actsLinearly(Code code) {
    return code instanceof LinearCode && (this != ISOMETRY || code.q() <= 3);
  }

  /** The image of the code under a map of this kind, in a form that is equal for equal codes. */
  public Code image(Code code, Isometry map) {
    return actsLinearly(code) ? Images.linear((LinearCode) code, map) : Images.listed(code, map);
  }

  private Optional<Symmetry> listedSymmetry(Code code, Budget budget) {
    InputException.check(
        this == PERMUTATION || this == ISOMETRY,
        "%s equivalence is for linear codes; use permutation or isometry",
        this);
    Memory.require(100.0 * code.n() * code.q(), "the group of the code");
    long[] pairColours = new long[code.n() * code.q()];
    Arrays.setAll(pairColours, pair -> this == PERMUTATION ? pair % code.q() : 0);
    return WordSymmetry.of(code, pairColours, budget);
  }

  /** Adds the translations by codewords. */
  private static Symmetry affine(LinearCode code, Symmetry monomial) {
    Memory.require(5.0 * code.k() * code.n() * code.q(), "the generators of the group");
    ImmutableList.Builder<Isometry> generators = ImmutableList.builder();
    generators.addAll(monomial.generators());
    for (Word row : code.generator().rows()) {
      generators.add(Isometry.translation(row));
    }
    return new Symmetry(
        monomial.toCanonical(), generators.build(), monomial.order().multiply(code.size()));
  }

  /** The least monomial form among the conjugates of the code is canonical. */
  private static Optional<Symmetry> semilinear(LinearCode code, Budget budget) {
    Field field = code.field();
    Optional<Symmetry> monomial = LinearSymmetry.of(code, MONOMIAL, budget);
    if (monomial.isEmpty()) {
      return monomial;
    }
    Isometry frobenius =
        Isometry.of(
            code.q(),
            IntStream.range(0, code.n()).toArray(),
            (i, s) -> field.power(s, field.characteristic()));
    Isometry own = monomial.get().toCanonical();
    Isometry least = own;
    Isometry conjugation = frobenius;
    ImmutableList.Builder<Isometry> generators = ImmutableList.builder();
    generators.addAll(monomial.get().generators());
    int period = 1;
    for (; period < field.degree(); period++, conjugation = conjugation.then(frobenius)) {
      Optional<Symmetry> conjugate =
          LinearSymmetry.of(Images.linear(code, conjugation), MONOMIAL, budget);
      if (conjugate.isEmpty()) {
        return conjugate;
      }
      Isometry map = conjugation.then(conjugate.get().toCanonical());
      if (compareImages(code, map, own) == 0) {
        generators.add(map.then(own.inverse()));
        break;
      }
      least = compareImages(code, map, least) < 0 ? map : least;
    }
    Verify.verify(field.degree() % period == 0);
    BigInteger order = monomial.get().order().multiply(BigInteger.valueOf(field.degree() / period));
    return Optional.of(new Symmetry(least, generators.build(), order));
  }

  private static int compareImages(LinearCode code, Isometry one, Isometry other) {
    return Arrays.compare(
        Images.rows(Images.linear(code, one)).toArray(new Word[0]),
        Images.rows(Images.linear(code, other)).toArray(new Word[0]));
  }

  /** The label, such as monomial. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
