package org.codewright.search.orbit;

import java.util.SplittableRandom;
import java.util.function.LongPredicate;
import org.codewright.algebra.Word;

/**
 * One group acting on the points of a space. A point is a word, or a coset of the group's kernel,
 * packed in a long. Two points are close if they hold words nearer than d, so each is close to
 * itself. One thread uses it at a time.
 */
interface Action {
  /** About how many points there are. */
  double points();

  /** A number above every point, if they are numbered without large gaps; else the largest int. */
  default int range() {
    return Integer.MAX_VALUE;
  }

  /** How many words each point stands for. */
  default double wordsPerPoint() {
    return 1;
  }

  /** How many orbits it has picked out beforehand, which a search then lists all; or else 0. */
  default int listed() {
    return 0;
  }

  /** The number of generators that move points. */
  int generators();

  long image(int generator, long point);

  boolean close(long a, long b);

  /**
   * Keeps, in order, those of the first count indices whose points are not close to the centre, and
   * returns how many they are. This is the inner loop of the search.
   */
  default int sieve(long centre, long[] points, int[] indices, int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int index = indices[i];
      indices[kept] = index;
      kept += close(centre, points[index]) ? 0 : 1;
    }
    return kept;
  }

  /** About how long {@link #sieve} takes for each index. */
  default int nanosPerTest() {
    return 1;
  }

  /** How many points are close to each, if {@link #ball} can list them; else the largest int. */
  default int ballSize() {
    return Integer.MAX_VALUE;
  }

  /** Writes out the {@link #ballSize} points that are close to the centre. */
  default void ball(long centre, long[] into) {
    throw new UnsupportedOperationException("this action does not list close points");
  }

  /**
   * Visits points that are close to none of the kept ones, which are whole orbits, until the
   * visitor says false or the effort expires. The first visits should be a fair sample, since a
   * large space is never finished. A point may come twice, and one point of an orbit is enough.
   *
   * @return whether no such orbit was left out
   */
  boolean forEachFar(long[] kept, Effort effort, LongPredicate visitor);

  /** A random point at the least distance from this one, or the point itself. */
  long nudge(long point, SplittableRandom random);

  /** The point that holds the word. */
  long point(Word word);

  /** One word of the point. */
  Word word(long point);
}
