package org.codewright.bound;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.codewright.support.Combinatorics.floorLog;
import static org.codewright.support.Combinatorics.power;
import static org.codewright.support.Combinatorics.sphereVolume;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.codewright.algebra.Field;
import org.codewright.code.Parameters;
import org.codewright.verify.Formulas;

/** The sizes that greedy codes are sure to reach. No upper bound can lie below them. */
final class GilbertVarshamov {
  private GilbertVarshamov() {}

  /** The better of Gilbert's and Varshamov's bounds, or 1 where they take too long to evaluate. */
  static BigInteger size(Parameters cell) {
    if (cell.d() > cell.n() || !Formulas.affordable(cell, cell.d())) {
      return ONE;
    }
    if (cell.isLinear()) {
      return power(cell.q(), dimension(cell));
    }
    BigInteger gilbert =
        BigIntegerMath.divide(cell.space().size(), tooClose(cell), RoundingMode.CEILING);
    return cell.weight().isEmpty() && Field.exists(cell.q())
        ? gilbert.max(power(cell.q(), dimension(cell)))
        : gilbert;
  }

  /**
   * Varshamov's bound, for d ≤ n: r checks suffice if each column of H can avoid all sums of d - 2
   * others. A binary code of even distance is one of odd distance with a parity bit.
   */
  static int dimension(Parameters cell) {
    int parityBit = cell.q() == 2 && cell.d() % 2 == 0 ? 1 : 0;
    int n = cell.n() - parityBit;
    int d = cell.d() - parityBit;
    return d == 1
        ? n
        : Math.max(1, n - 1 - floorLog(cell.q(), sphereVolume(cell.q(), n - 1, d - 2)));
  }

  /** The words of the space that one codeword forbids. */
  private static BigInteger tooClose(Parameters cell) {
    if (cell.weight().isEmpty()) {
      return sphereVolume(cell.q(), cell.n(), cell.d() - 1);
    }
    long w = cell.weight().getAsInt();
    BigInteger sum = ZERO;
    BigInteger shell = ONE;
    for (long i = 0; 2 * i < cell.d(); i++) {
      sum = sum.add(shell);
      shell =
          shell
              .multiply(BigInteger.valueOf((w - i) * (cell.n() - w - i)))
              .divide(BigInteger.valueOf((i + 1) * (i + 1)));
    }
    return sum;
  }
}
