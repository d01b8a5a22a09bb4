package org.codewright.search.orbit;

import java.util.Optional;
import org.codewright.code.Parameters;
import org.codewright.search.Incumbent;

/** Picks the geometry of a constant-weight or q-ary space. */
final class Geometries {
  static final int MAX_Q = 16;

  private Geometries() {}

  /** Why there is none for the parameters. */
  static Optional<String> refusal(Parameters parameters) {
    int q = parameters.q();
    if (q > MAX_Q) {
      return Optional.of("it takes at most " + MAX_Q + " symbols");
    }
    int most = PackedWords.maxLength(q);
    return parameters.n() > most
        ? Optional.of("over " + q + " symbols it takes a length of at most " + most)
        : Optional.empty();
  }

  /** The geometry for parameters that are not refused. It may read codes from the ledger. */
  static Geometry of(Incumbent incumbent, Survey survey) {
    Parameters cell = incumbent.parameters();
    return cell.q() > 2 && Digits.fit(cell.q(), cell.n())
        ? new AdditiveGeometry(incumbent, survey)
        : new WordGeometry(incumbent, survey);
  }
}
