package org.codewright.search.orbit;

import java.util.List;
import java.util.Optional;

/**
 * All that the search knows of a space and a distance: where groups come from, and how they act.
 * Any thread may call it. Each method charges its work to the effort, and may come back empty.
 */
interface Geometry {
  /** A code is worth refining or repairing if it has this share of the best size. */
  double PROMISING = 0.8;

  /** The sources of groups. Each gets a pool of its own, and time according to what it pays. */
  List<Family> families();

  /** A group related to that of a good code, usually without words, to be searched afresh. */
  Optional<Specimen> vary(Specimen parent, Effort effort);

  /**
   * A close relative, which keeps what makes the group a member of its family and has the rest
   * drawn again. Such groups have a pool of their own, so that a family does not dissolve into
   * others.
   */
  default Optional<Specimen> redraw(Specimen parent, Effort effort) {
    return vary(parent, effort);
  }

  /** The work that a good group takes, where quick trials cannot afford one; and else 0. */
  default long dearWork() {
    return 0;
  }

  /** Looks further afield than the families do: in another cell, or among groups not yet seen. */
  default Optional<Specimen> scout(Effort effort) {
    return Optional.empty();
  }

  /** The same code as a union of orbits of a random subgroup, which may be trivial. */
  Optional<Specimen> refine(Specimen parent, Effort effort);

  /**
   * A larger code, with all its words listed, that a {@link Repair} has made under a small group:
   * from the champion, or from a code of this or another cell. Other ways to a whole list of words,
   * such as {@link Overlays} and {@link Restrictions}, take their turns here too.
   */
  Optional<Specimen> repair(Optional<Specimen> champion, Effort effort);

  /** The action of the group, unless it would need more memory than the effort allows. */
  Optional<Action> act(Group group, Effort effort);

  /**
   * The action for a search from the specimen. It may leave out points that are unlikely to pay.
   */
  default Optional<Action> act(Specimen start, Effort effort) {
    return act(start.group(), effort);
  }

  /**
   * The number whose powers are the sizes of linear codes, or 0 if the space has none. Such sizes
   * count for less, since many groups reach them and few of those lead further.
   */
  default int plateauBase() {
    return 0;
  }
}
