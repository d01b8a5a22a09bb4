package org.codewright.search.exhaustive;

import org.codewright.algebra.Rational;
import org.codewright.work.Budget;

/** Takes what a step of a {@link Task} produces. */
interface Harvest {
  /** Takes the work done. It never expires, since a step must not be cut short. */
  Budget meter();

  void spawn(Task task);

  /** A new class, whose codes have so many preferred ways to be shortened. */
  void found(Tree.Node node, int preferred);

  /**
   * Counts the labelled codes, each with a preferred way to shorten it, that lead back to the class
   * of the parent: so many for each code in that class.
   */
  void extended(Tree.Node parent, Rational ways);
}
