package org.codewright.search.linear;

import java.util.Optional;

/** One randomised way to look for a code of a given shape, in tries of some milliseconds. */
interface Hunt {
  /** Its share of the work on the goal, 10 being usual; 0 if the goal is out of its reach. */
  int share(Shape goal);

  /** A code that is meant to imply the goal. The stock checks whether it does. */
  Optional<Find> attempt(Shape goal, Trial trial);
}
