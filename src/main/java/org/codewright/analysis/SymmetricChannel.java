package org.codewright.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.codewright.algebra.Rational;
import org.codewright.work.InputException;

/**
 * A channel that changes each of n symbols with probability p, to each other symbol alike. All
 * codewords are sent equally often. Each probability is a sum of positive terms, so that it keeps
 * its digits however small it is.
 */
public record SymmetricChannel(int q, int n, BigDecimal p) {
  private static final MathContext DIGITS = new MathContext(40);

  public SymmetricChannel {
    InputException.check(
        p.signum() >= 0 && p.compareTo(BigDecimal.ONE) <= 0 && p.scale() <= 100,
        "p must be a probability from 0 to 1, with at most 100 decimals, not %s",
        p);
  }

  /** That more than t symbols change: when a decoder for t errors fails or errs. */
  public BigDecimal beyond(int t) {
    return missed(List.of(), t + 1);
  }

  /** That a word turns into another codeword, from the distance distribution. */
  public BigDecimal undetected(List<Rational> distances) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 1; i <= n; i++) {
      Rational count = distances.get(i);
      if (count.signum() > 0) {
        BigDecimal words =
            new BigDecimal(count.numerator(), DIGITS)
                .divide(new BigDecimal(count.denominator()), DIGITS);
        sum = sum.add(words.multiply(pattern(i)), DIGITS);
      }
    }
    return sum;
  }

  /** That a decoder which always picks one nearest codeword picks the wrong one. */
  public BigDecimal wronglyDecoded(Covering covering) {
    BigDecimal codewords = BigDecimal.valueOf(covering.cosets().get(0));
    return missed(
        covering.cosets().stream()
            .map(count -> BigDecimal.valueOf(count).divide(codewords, DIGITS))
            .toList(),
        0);
  }

  /** All error patterns from the least weight on, but for so many of each weight. */
  private BigDecimal missed(List<BigDecimal> corrected, int least) {
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal patterns = BigDecimal.ONE;
    for (int i = 0; i <= n; i++) {
      BigDecimal left = i < corrected.size() ? patterns.subtract(corrected.get(i)) : patterns;
      if (i >= least) {
        BigDecimal term = left.multiply(pattern(i), DIGITS);
        sum = sum.add(term, DIGITS);
        // Past the mean the terms only fall, and soon cease to matter.
        if (i > corrected.size() + p.doubleValue() * n
            && term.compareTo(sum.scaleByPowerOfTen(-30)) <= 0) {
          break;
        }
      }
      patterns =
          patterns
              .multiply(BigDecimal.valueOf((n - i) * (q - 1L)))
              .divide(BigDecimal.valueOf(i + 1L), DIGITS);
    }
    return sum;
  }

  /** The probability of one error pattern of the weight. */
  private BigDecimal pattern(int weight) {
    return p.divide(BigDecimal.valueOf(q - 1L), DIGITS)
        .pow(weight, DIGITS)
        .multiply(BigDecimal.ONE.subtract(p).pow(n - weight, DIGITS), DIGITS);
  }
}
