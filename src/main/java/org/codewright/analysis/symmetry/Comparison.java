package org.codewright.analysis.symmetry;

import org.codewright.code.Isometry;

/** Whether two codes are equivalent. */
public sealed interface Comparison {
  /** The map takes the first code to the second, and that has been checked. */
  record Equivalent(Isometry map) implements Comparison {}

  /** There is no such map. */
  record Inequivalent(String reason) implements Comparison {}

  /** The budget ended first. */
  record Undecided() implements Comparison {}
}
