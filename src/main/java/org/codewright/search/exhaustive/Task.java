package org.codewright.search.exhaustive;

/** A part of a search that runs in short steps, on one thread at a time. */
@FunctionalInterface
interface Task {
  /** Does about a millisecond of work or less, and says whether more remains. */
  boolean step(Harvest harvest);
}
