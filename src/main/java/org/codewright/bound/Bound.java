package org.codewright.bound;

import java.util.Optional;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;

/** One way to bound the size of a code. */
interface Bound {
  /** A proof about a cell with d ≤ n, unless the bound does not apply or finds none in time. */
  Optional<Proof> prove(Parameters cell, Context context);
}
