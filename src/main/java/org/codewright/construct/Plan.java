package org.codewright.construct;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.codewright.evidence.Operation;
import org.codewright.evidence.Witness;
import org.codewright.support.Combinatorics;

/**
 * A code that is not built until it is chosen.
 *
 * @param size at least so many words
 * @param d at least this distance
 * @param steps the operations that lead to it: of two equal codes, the plainer is chosen
 */
record Plan(int q, int n, BigInteger size, int d, int steps, Supplier<Witness> code) {
  Plan {
    code = Suppliers.memoize(code::get);
  }

  static Plan of(int q, int n, BigInteger size, int d, Supplier<Construction> family) {
    return new Plan(q, n, size, d, 0, () -> family.get().witness());
  }

  static Plan ofDimension(int q, int n, int k, int d, Supplier<Construction> family) {
    return of(q, n, Combinatorics.power(q, k), d, family);
  }

  static Plan of(Construction built) {
    return of(
        built.code().q(),
        built.code().n(),
        built.code().size(),
        built.designedDistance(),
        () -> built);
  }

  Plan then(int length, BigInteger words, int distance, UnaryOperator<Witness> step) {
    return new Plan(q, length, words, distance, steps + 1, () -> step.apply(code.get()));
  }

  /** The code brought to the length and the distance, if more than one word is left. */
  Optional<Plan> fit(int length, int distance) {
    if (q == 2 && d % 2 == 1 && d + 1 == distance) {
      return fit(length - 1, d)
          .map(
              odd ->
                  odd.then(length, odd.size, distance, w -> Operations.apply(Operation.EXTEND, w)));
    }
    if (d < distance || length < distance || size.compareTo(BigInteger.ONE) <= 0) {
      return Optional.empty();
    }
    int surplus = n - length;
    int shortenings = surplus - (d - distance);
    if (shortenings > 0) {
      BigInteger left =
          size.subtract(BigInteger.ONE)
              .divide(Combinatorics.power(q, shortenings))
              .add(BigInteger.ONE);
      return then(n - shortenings, left, d, w -> Operations.shortenBest(w, shortenings))
          .fit(length, distance);
    }
    if (surplus == 0) {
      return Optional.of(this);
    }
    return Optional.of(
        then(
            length,
            size,
            distance,
            w ->
                surplus > 0
                    ? Operations.apply(Operation.PUNCTURE, w, IntStream.range(length, n).toArray())
                    : Operations.apply(Operation.PAD, w, new int[-surplus])));
  }
}
