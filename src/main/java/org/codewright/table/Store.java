package org.codewright.table;

import java.util.Optional;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Witness;

/** Stored evidence. It is rebuilt from its files, but not yet checked. */
public interface Store {
  /** The largest stored code with the parameters. */
  Optional<Witness> witness(Parameters cell);

  /** The best stored bound. For linear codes it may be stated for a smaller d, which implies it. */
  Optional<Proof> proof(Parameters cell);

  /** The bounds that a table states, which tell what evidence is worth checking. */
  default Optional<Row> row(Cell cell) {
    return Optional.empty();
  }
}
