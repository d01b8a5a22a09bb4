package org.codewright.analysis.symmetry;

import com.google.common.collect.ImmutableList;
import java.math.BigInteger;
import org.codewright.code.Isometry;

/**
 * The automorphism group of a code, and the way to its canonical form, under one {@link
 * Equivalence}.
 *
 * @param toCanonical maps the code to its canonical form, which exactly the equivalent codes share
 * @param generators generate the group; there are none if it is trivial
 * @param order the exact order of the group
 */
public record Symmetry(Isometry toCanonical, ImmutableList<Isometry> generators, BigInteger order) {
  /** The group of the identity alone, for a code that is its own canonical form. */
  public static Symmetry trivial(int q, int n) {
    return new Symmetry(Isometry.identity(q, n), ImmutableList.of(), BigInteger.ONE);
  }

  /** The orbits of the group on the pairs (position, symbol). */
  public Orbits pairOrbits() {
    Orbits orbits = new Orbits(toCanonical.q() * toCanonical.n());
    generators.forEach(generator -> orbits.add(generator.pairs()));
    return orbits;
  }

  /** The orbits of the group on the positions. */
  public Orbits positionOrbits() {
    Orbits orbits = new Orbits(toCanonical.n());
    int[] targets = new int[toCanonical.n()];
    for (Isometry generator : generators) {
      for (int i = 0; i < targets.length; i++) {
        targets[i] = generator.target(i);
      }
      orbits.add(targets);
    }
    return orbits;
  }
}
