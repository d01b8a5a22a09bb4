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
    return parameters.isLinear()
        ? Optional.of("a union of orbits need not be linear")
        : Geometries.refusal(parameters);
  }

  @Override
  public Attempt start(Incumbent incumbent, long seed) {
    return new OrbitAttempt(incumbent, seed, () -> Geometries.of(incumbent));
  }
}
