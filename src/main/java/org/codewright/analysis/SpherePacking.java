package org.codewright.analysis;

import java.math.BigInteger;
import java.util.Optional;
import org.codewright.code.Code;
import org.codewright.support.Combinatorics;

/**
 * The spheres around the words of a code, at the greatest radius that is known to keep them apart.
 * The code is perfect if they fill the space.
 *
 * @param sphere the words in one sphere
 * @param size the number of codewords
 * @param space the number of all words
 * @param canGrow whether the distance is open, and a radius that it allows would fill the space
 */
public record SpherePacking(
    int radius, BigInteger sphere, BigInteger size, BigInteger space, boolean canGrow) {
  /** The most for the radius times the bits of a count: some seconds of arithmetic. */
  private static final double MAX_WORK = 3e10;

  /** The distance is absent for a code of one word. Empty if the count would take too long. */
  public static Optional<SpherePacking> of(Code code, Optional<Distance> distance) {
    int q = code.q();
    int n = code.n();
    BigInteger space = Combinatorics.power(q, n);
    BigInteger size = code.size();
    if (distance.isEmpty()) {
      return Optional.of(new SpherePacking(n, space, size, space, false));
    }
    int radius = (distance.get().lower() - 1) / 2;
    int most = (distance.get().upper() - 1) / 2;
    if ((double) most * space.bitLength() > MAX_WORK) {
      return Optional.empty();
    }
    BigInteger sphere = Combinatorics.sphereVolume(q, n, radius);
    boolean canGrow = false;
    BigInteger volume = sphere;
    BigInteger[] room = space.divideAndRemainder(size);
    BigInteger shell =
        Combinatorics.binomial(n, most > radius ? radius : 0)
            .multiply(Combinatorics.power(q - 1, radius));
    for (int t = radius; t < most && room[1].signum() == 0 && volume.compareTo(room[0]) < 0; t++) {
      shell =
          shell.multiply(BigInteger.valueOf((n - t) * (q - 1L))).divide(BigInteger.valueOf(t + 1L));
      volume = volume.add(shell);
      canGrow = volume.equals(room[0]);
    }
    return Optional.of(new SpherePacking(radius, sphere, size, space, canGrow));
  }

  /** The words that lie in some sphere. */
  public BigInteger covered() {
    return sphere.multiply(size);
  }

  /** Whether the code is perfect, unless that turns on a distance that is still open. */
  public Optional<Boolean> perfect() {
    return canGrow ? Optional.empty() : Optional.of(covered().equals(space));
  }

  /** The most words that a code with spheres of this radius can have. */
  public BigInteger hammingBound() {
    return space.divide(sphere);
  }
}
