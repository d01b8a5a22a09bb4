package org.codewright.bound;

import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.work.Budget;

/** Where a bound gets its premises. */
interface Context {
  /** The best quick bound on a cell, which is worked out if need be. */
  Proof best(Parameters cell);

  /** The best bound on a cell so far, at worst a closed form. */
  Proof known(Parameters cell);

  Budget budget();
}
