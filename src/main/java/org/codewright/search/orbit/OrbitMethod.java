package org.codewright.search.orbit;

import java.util.Optional;
import org.codewright.code.Parameters;
import org.codewright.search.Attempt;
import org.codewright.search.Incumbent;
import org.codewright.search.Method;

/** Finds large codes by clique search on the orbits of groups that it chooses itself. */
public final class OrbitMethod implements Method {
  @Override
  public Optional<String> refusal(Parameters parameters) {
    if (parameters.isLinear()) {
      return Optional.of("a union of orbits need not be linear");
    }
    if (!isBinary(parameters)) {
      return Geometries.refusal(parameters);
    }
    return evenForm(parameters).n() <= BinaryGeometry.MAX_LENGTH
        ? Optional.empty()
        : Optional.of("its binary words have at most 64 positions, or 63 if d is odd");
  }

  @Override
  public Attempt start(Incumbent incumbent, long seed) {
    Parameters asked = incumbent.parameters();
    if (!isBinary(asked)) {
      // It is small, and dear to learn again, so it outlives the pools.
      Survey survey = new Survey();
      return new OrbitAttempt(incumbent, asked, seed, () -> Geometries.of(incumbent, survey));
    }
    Parameters even = evenForm(asked);
    return new OrbitAttempt(
        incumbent, even, seed, () -> BinaryGeometry.of(even.n(), even.d(), incumbent.ledger()));
  }

  static boolean isBinary(Parameters parameters) {
    return parameters.q() == 2 && parameters.weight().isEmpty();
  }

  /** A(n, d) = A(n + 1, d + 1) for odd d. */
  private static Parameters evenForm(Parameters binary) {
    return binary.d() % 2 == 0 ? binary : binary.with(binary.n() + 1, binary.d() + 1);
  }
}
