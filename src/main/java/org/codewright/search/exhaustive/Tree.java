package org.codewright.search.exhaustive;

import java.math.BigInteger;
import org.codewright.code.Code;

/**
 * The classes of codes that can grow into a goal, one position at a time (McKay, Isomorph-free
 * exhaustive generation, 1998).
 *
 * <p>An invariant marks some of the ways to shorten a code as preferred, and its canonical form
 * picks one of those, up to symmetry. The code is a child of that shortened code alone. So each
 * class appears once, and subtrees need to know nothing of each other.
 */
interface Tree {
  /** One class of codes. */
  interface Node {
    int level();

    /** The order of the automorphism group. */
    BigInteger order();

    Code code();

    /** A hash of the representative, which is the same in every run. */
    long key();

    /** A small number. Nodes of one level that share it have subtrees of roughly the same size. */
    int promise();
  }

  /** The only class at level 0. */
  Node root();

  /** The work that finds the children, or a slice of them where the level can be sliced. */
  Task expansion(Node node, Slice slice);

  /** Whether the children of a node at the level can be found in several slices. */
  default boolean canSlice(int level) {
    return level < height();
  }

  /** Whether the level holds only the codes whose distances are all even. */
  boolean isEven(int level);

  /** The level of the goal. */
  int height();

  /** The length of the codes at the level. */
  int length(int level);

  /** The fewest words that a code at the level may have. */
  BigInteger least(int level);

  /** The order of the group under which the codes at the level are classified. */
  BigInteger groupOrder(int level);
}
