package org.codewright.search.orbit;

import java.util.Optional;

/**
 * What one trial is to do.
 *
 * @param family whose pools the parent comes from, and the result goes to
 * @param scale the binary logarithm of the number of orbits wanted
 * @param bar the fitness that the search must stay near to go on
 * @param entry the fitness that the pool asks for
 * @param allowance the most work
 */
record Plan(
    Lane lane,
    int family,
    Move move,
    int scale,
    Optional<Pool.Member> parent,
    double bar,
    double entry,
    long allowance) {

  /** Where the trial's group comes from. */
  enum Move {
    /** A new group of the family. */
    DRAW,
    /** A close relative of a group that the family itself has given. */
    REDRAW,
    /** Any relative of a good group. */
    VARY,
    /** A good code of the family, under a subgroup. */
    REFINE,
    /** One of the largest codes of all, under a subgroup. */
    POLISH,
    /** A code from a search of another cell. */
    SCOUT;

    boolean keepsFamily() {
      return this == DRAW || this == REDRAW;
    }

    boolean refines() {
      return this == REFINE || this == POLISH;
    }
  }
}
