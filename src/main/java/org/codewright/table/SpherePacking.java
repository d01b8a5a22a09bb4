package org.codewright.table;

import java.math.BigInteger;
import java.util.Optional;
import org.codewright.algebra.Combinatorics;
import org.codewright.code.Parameters;

/** The Hamming bound of a cell, which tables show beside the best bound: at d = 3, 2^n/(n+1). */
public record SpherePacking(int q, BigInteger space, BigInteger sphere) {
  /** None for constant weight, where spheres leave the space. */
  public static Optional<SpherePacking> of(Parameters p) {
    return p.weight().isPresent()
        ? Optional.empty()
        : Optional.of(
            new SpherePacking(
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
