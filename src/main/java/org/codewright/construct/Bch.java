package org.codewright.construct;

import com.google.common.math.IntMath;
import java.util.BitSet;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Polynomial;
import org.codewright.code.LinearCode;
import org.codewright.work.InputException;

/**
 * The BCH codes of one full length, whose zeros are consecutive powers of a root of unity of that
 * order, from the given power on. Reed-Solomon codes are those of full length q - 1.
 */
public record Bch(Field field, int fullLength, int first) {
  public Bch {
    InputException.check(
        fullLength >= 1 && IntMath.gcd(field.order(), fullLength) == 1,
        "a BCH code needs a full length that is prime to q = %d, not %d",
        field.order(),
        fullLength);
    InputException.check(first >= 0, "the first zero must be a power from 0 on, not %d", first);
  }

  /** The length itself if it is prime to q, and otherwise the next q^m - 1. */
  public static int fullLengthFor(int q, int n) {
    if (IntMath.gcd(q, Operations.length(n)) == 1) {
      return n;
    }
    long size = q;
    while (size - 1 < n) {
      size *= q;
    }
    return Operations.length(size - 1);
  }

  /** The size of the field of the zeros, or some number past {@link Field#MAX_ORDER}. */
  long splittingOrder() {
    long size = field.order();
    while (size <= Field.MAX_ORDER && (size - 1) % fullLength != 0) {
      size *= field.order();
    }
    return size;
  }

  /** The number of check symbols for the designed distance. */
  int redundancy(int d) {
    BitSet zeros = new BitSet();
    for (int i = 0; i < d - 1; i++) {
      addConjugates(i, zeros);
    }
    return zeros.cardinality();
  }

  /** The greatest designed distance with at most so many check symbols. */
  public int distanceFor(int redundancy) {
    BitSet zeros = new BitSet();
    int d = 1;
    for (int count = 0; d <= fullLength && (count += addConjugates(d - 1, zeros)) <= redundancy; ) {
      d++;
    }
    return d;
  }

  /** Adds the i-th zero with its conjugates, and says how many are new. */
  private int addConjugates(int i, BitSet zeros) {
    int added = 0;
    for (long z = ((long) first + i) % fullLength;
        !zeros.get((int) z);
        z = z * field.order() % fullLength) {
      zeros.set((int) z);
      added++;
    }
    return added;
  }

  /** The code of designed distance at least d, shortened to length n. */
  public Construction code(int n, int d) {
    LinearCode code = multiples(n, d);
    return Construction.of(
        code,
        distanceFor(n - code.k()),
        "bch --n "
            + n
            + " --d "
            + d
            + (fullLength == fullLengthFor(field.order(), n) ? "" : " --full-length " + fullLength)
            + firstOption());
  }

  private String firstOption() {
    return first == 1 ? "" : " --first " + first;
  }

  private LinearCode multiples(int n, int d) {
    InputException.check(
        n >= 1 && n <= fullLength, "n must be from 1 to the full length %d, not %d", fullLength, n);
    InputException.check(
        d >= 1 && d <= n, "the designed distance must be from 1 to n = %d, not %d", n, d);
    InputException.check(
        splittingOrder() <= Field.MAX_ORDER,
        "the zeros of a BCH code of full length %d lie in a field past the limit of 2^22 elements;"
            + " shorten a code of full length q^m - 1 instead",
        fullLength);
    int r = redundancy(d);
    InputException.check(
        r < n,
        "designed distance %d takes %d check symbols, which leaves none of %d for a message",
        d,
        r,
        n);
    InputException.check(r <= 1 << 16, "%d check symbols are past the limit of 65536", r);
    Field big = Field.of((int) splittingOrder());
    Polynomial generator = Polynomial.of(field, 1);
    BitSet zeros = new BitSet();
    for (int i = 0; i < d - 1; i++) {
      if (addConjugates(i, zeros) > 0) {
        int zero = big.exp(((long) first + i) * ((big.order() - 1) / fullLength));
        generator = generator.times(Polynomial.minimal(big, zero, field));
      }
    }
    return Cyclic.multiples(generator, n);
  }

  /** The [n, k, n - k + 1] code for n up to q + 1; lengths q and q + 1 are the extended ones. */
  public static Construction reedSolomon(Field field, int n, int k, int first) {
    int q = field.order();
    InputException.check(
        n >= 1 && n <= q + 1,
        "a Reed-Solomon code over %s has a length from 1 to %d, not %d",
        field,
        q + 1,
        n);
    InputException.check(k >= 1 && k <= n, "k must be from 1 to n = %d, not %d", n, k);
    Bch family = new Bch(field, q - 1, first);
    int r = n - k;
    // The positions past q - 1 stand for the points 0 and infinity.
    LinearCode code =
        n < q
            ? family.multiples(n, r + 1)
            : LinearCode.checkedBy(
                Matrix.generate(
                    field,
                    r,
                    n,
                    (i, j) ->
                        j < q - 1
                            ? field.exp(((long) first + i) * (q - 2 - j))
                            : i == (j == q - 1 ? 0 : r - 1) ? 1 : 0));
    return Construction.of(
        code, r + 1, "reed-solomon --n " + n + " --k " + k + family.firstOption());
  }
}
