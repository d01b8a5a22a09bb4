package org.codewright.analysis;

import java.util.Optional;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Polynomial;
import org.codewright.algebra.Word;
import org.codewright.code.LinearCode;

/**
 * Decodes BCH and Reed-Solomon codes from their consecutive zeros. It corrects e errors and f
 * erasures whenever 2e + f is at most the number of zeros: Euclid's algorithm solves the key
 * equation (Sugiyama), a trial of each position finds the errors, and Forney's formula gives their
 * values.
 */
record AlgebraicDecoder(LinearCode code, BchZeros zeros) {
  static Optional<AlgebraicDecoder> of(LinearCode code) {
    return PolynomialCode.of(code)
        .flatMap(BchZeros::of)
        .map(zeros -> new AlgebraicDecoder(code, zeros));
  }

  /** The errors that it corrects beside so many erasures; negative if they are too many. */
  int radius(int erasures) {
    return Math.floorDiv(zeros.count() - erasures, 2);
  }

  /** The codeword within the radius, if there is one. */
  Optional<Word> decode(Received received) {
    Field big = zeros.field();
    int n = code.n();
    int count = zeros.count();
    int erasures = received.erasures().size();
    if (erasures > count) {
      return Optional.empty();
    }
    int[] symbols = received.word().symbols();
    Polynomial word =
        Polynomial.of(
            big,
            IntStream.range(0, n).map(i -> big.embed(code.field(), symbols[n - 1 - i])).toArray());
    Polynomial syndromes =
        Polynomial.of(
            big,
            IntStream.range(0, count)
                .map(i -> word.evaluate(big.exp(zeros.first() + (long) i * zeros.step())))
                .toArray());
    Polynomial locator = Polynomial.of(big, 1);
    for (int position : received.erasures()) {
      locator = locator.times(Polynomial.of(big, 1, big.negate(place(position))));
    }
    // Throughout, evaluator = locator * syndromes modulo x^count.
    Polynomial lastEvaluator = Polynomial.monomial(big, 1, count);
    Polynomial lastLocator = Polynomial.of(big);
    Polynomial evaluator = locator.times(syndromes).mod(lastEvaluator);
    while (2 * evaluator.degree() >= count + erasures) {
      Polynomial.Division division = lastEvaluator.divide(evaluator);
      Polynomial nextLocator = lastLocator.minus(division.quotient().times(locator));
      lastEvaluator = evaluator;
      lastLocator = locator;
      evaluator = division.remainder();
      locator = nextLocator;
    }
    return corrected(symbols, locator, evaluator)
        .filter(found -> received.errors(found).length <= radius(erasures) && code.contains(found));
  }

  private Optional<Word> corrected(int[] symbols, Polynomial locator, Polynomial evaluator) {
    Field big = zeros.field();
    Polynomial derivative = locator.derivative();
    for (int position = 0; position < symbols.length; position++) {
      int root = big.inverse(place(position));
      if (locator.evaluate(root) == 0) {
        int slope = big.multiply(root, derivative.evaluate(root));
        if (slope == 0) {
          return Optional.empty();
        }
        int scale = big.exp((long) zeros.first() * (symbols.length - 1 - position));
        int correction = big.divide(evaluator.evaluate(root), big.multiply(slope, scale));
        if (big.power(correction, code.q()) != correction) {
          return Optional.empty();
        }
        symbols[position] =
            code.field().add(symbols[position], big.restrict(code.field(), correction));
      }
    }
    return Optional.of(Word.of(code.q(), symbols));
  }

  /** The element that stands for the position. */
  private int place(int position) {
    return zeros.field().exp((long) zeros.step() * (code.n() - 1 - position));
  }
}
