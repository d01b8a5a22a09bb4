package org.codewright.search.orbit;

import java.util.Optional;
import org.codewright.code.Parameters;
import org.codewright.search.Incumbent;

/** Picks the geometry of a constant-weight or q-ary space. */
final class Geometries {
  private Geometries() {}

  /** Why there is none for the parameters. */
  static Optional<String> refusal(Parameters parameters) {
    return Optional.of("it has no groups for the space of " + parameters);
  }

  /** The geometry for parameters that are not refused. It may read codes from the ledger. */
  @SuppressWarnings("DoNotCallSuggester")
  static Geometry of(Incumbent incumbent) {
    throw new IllegalArgumentException("no geometry for " + incumbent.parameters());
  }
}
