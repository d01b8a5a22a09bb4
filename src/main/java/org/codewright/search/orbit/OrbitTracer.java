package org.codewright.search.orbit;

import java.util.Arrays;

/**
 * Traces orbits, and gives up on one as soon as it proves inadmissible.
 *
 * <p>An orbit is admissible when no two of its points are close. The group takes any pair of them
 * to a pair that holds the first point, so comparing with that one is enough.
 */
final class OrbitTracer {
  /** The result of tracing an orbit that holds two close points. */
  static final int INADMISSIBLE = 0;

  /** The result of tracing an orbit that is too long for the memory. */
  static final int TOO_LONG = -1;

  private static final int LONGEST_SCAN = 24;
  private static final int BYTES_PER_POINT = 64;

  private final Action action;
  private final Effort effort;
  private final int generators;
  private final long maxLength;
  private final PointIndex seen = new PointIndex();
  private long[] points = new long[64];

  OrbitTracer(Action action, Effort effort) {
    this.action = action;
    this.effort = effort;
    generators = action.generators();
    maxLength = maxPoints(effort);
  }

  /** How many points may be held and indexed. */
  static long maxPoints(Effort effort) {
    return Math.min(1 << 26, effort.bytes() / BYTES_PER_POINT);
  }

  /** The length of the point's orbit, which is then at the start of {@link #points}. */
  int trace(long first) {
    points[0] = first;
    int length = 1;
    for (int next = 0; next < length; next++) {
      for (int g = 0; g < generators; g++) {
        long image = action.image(g, points[next]);
        if (image == first) {
          continue;
        }
        if (action.close(first, image)) {
          effort.charge(cost(next + 1));
          return INADMISSIBLE;
        }
        if (generators == 1 || isNew(image, length)) {
          if (length == points.length) {
            if (length >= maxLength) {
              effort.charge(cost(length));
              return TOO_LONG;
            }
            points = Arrays.copyOf(points, 2 * length);
          }
          points[length++] = image;
        }
      }
    }
    effort.charge(cost(length));
    return length;
  }

  private long cost(int steps) {
    return 8 + steps * (generators == 1 ? 6L : 12L * generators);
  }

  /** A short orbit is scanned, and a longer one is indexed from the moment that it gets long. */
  private boolean isNew(long point, int length) {
    if (length > LONGEST_SCAN) {
      return seen.add(point, 0);
    }
    for (int i = 1; i < length; i++) {
      if (points[i] == point) {
        return false;
      }
    }
    if (length == LONGEST_SCAN) {
      seen.clear();
      for (int i = 1; i < length; i++) {
        seen.add(points[i], 0);
      }
      seen.add(point, 0);
    }
    return true;
  }

  /** The work space that holds the last orbit. */
  long[] points() {
    return points;
  }
}
