package org.codewright.verify;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.codewright.algebra.Rational;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;

/** Strict access to the numbers and premises of a proof. */
final class Certificates {
  private static final int MAX_BITS = 1024;

  private Certificates() {}

  /** The named list, which is empty if absent. Certificates are scaled to hold integers alone. */
  static List<BigInteger> integers(Proof proof, String name) {
    List<Rational> numbers = proof.data().get(name);
    if (numbers == null) {
      return List.of();
    }
    for (Rational number : numbers) {
      Refutation.unless(
          number.denominator().equals(BigInteger.ONE) && number.numerator().bitLength() <= MAX_BITS,
          "\"%s\" must hold integers of at most %d bits",
          name,
          MAX_BITS);
    }
    return numbers.stream().map(Rational::numerator).toList();
  }

  /** The one number under the name, from 0 to the maximum. */
  static int integer(Proof proof, String name, int maximum) {
    List<BigInteger> numbers = integers(proof, name);
    Refutation.unless(
        numbers.size() == 1
            && numbers.get(0).signum() >= 0
            && numbers.get(0).compareTo(BigInteger.valueOf(maximum)) <= 0,
        "\"%s\" must be one number from 0 to %d",
        name,
        maximum);
    return numbers.get(0).intValue();
  }

  /** The bound that a premise gives on exactly this cell, if one does. */
  static Optional<BigInteger> optionalPremise(Proof proof, Parameters cell) {
    return proof.premises().stream()
        .filter(premise -> premise.parameters().equals(cell))
        .map(Proof::atMost)
        .findFirst();
  }

  static BigInteger premise(Proof proof, Parameters cell) {
    return optionalPremise(proof, cell)
        .orElseThrow(() -> new Refutation("it needs a premise about %s", cell));
  }

  static Proof onlyPremise(Proof proof) {
    Refutation.unless(proof.premises().size() == 1, "it needs exactly one premise");
    return proof.premises().get(0);
  }

  /** The weight of a cell that must have one. */
  static int weight(Parameters cell) {
    return cell.weight().orElseThrow(() -> new Refutation("%s has no constant weight", cell));
  }
}
