package org.codewright.table;

import java.math.BigInteger;
import java.util.Optional;
import org.codewright.code.Parameters;
import org.codewright.support.Combinatorics;

/** The Hamming bound of a cell, which tables show beside the best bound: at d = 3, 2^n/(n+1). */
public record HammingBound(int q, BigInteger space, BigInteger sphere) {
  /** None for constant weight, where spheres leave the space. */
  public static Optional<HammingBound> of(Parameters p) {
    return p.weight().isPresent()
        ? Optional.empty()
        : Optional.of(
            new HammingBound(
                p.q(),
                p.space().size(),
                Combinatorics.sphereVolume(p.q(), p.n(), (p.d() - 1) / 2)));
  }

  /** The most words. */
  public BigInteger bound() {
    return space.divide(sphere);
  }

  /** The greatest dimension that the bound allows. */
  public int dimension() {
    return Combinatorics.floorLog(q, bound());
  }

  public boolean isFilledBy(BigInteger words) {
    return words.multiply(sphere).equals(space);
  }
}
