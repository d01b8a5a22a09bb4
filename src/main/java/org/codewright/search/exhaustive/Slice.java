package org.codewright.search.exhaustive;

import java.util.List;
import java.util.stream.IntStream;
import org.codewright.analysis.symmetry.Hashes;

/**
 * One of several disjoint shares of a backtrack search, at one of its nodes.
 *
 * <p>All slices walk the top of the search. Once a node looks light enough, it goes with all that
 * is beneath it to the one slice that a hash of its path names. That depends on nothing but the
 * path, so the slices need not agree on an order, and together they take each node exactly once.
 *
 * @param index counted from 0
 * @param count the number of slices
 * @param weight the guessed part of the whole search that lies beneath the node
 * @param path names the node
 */
record Slice(int index, int count, double weight, long path) {
  static final Slice WHOLE = new Slice(0, 1, 1, 0);
  private static final Slice NOTHING = new Slice(-1, 1, 0, 0);

  /** More make the slices more even, but lengthen the top that each repeats. */
  private static final int PIECES_PER_SLICE = 64;

  /** The slices at the root of a search. */
  static List<Slice> all(int count) {
    return IntStream.range(0, count).mapToObj(index -> new Slice(index, count, 1, 0)).toList();
  }

  /** With more slices of so much work, each would spend longer on the top than on its share. */
  static int mostFor(double work) {
    return (int) Math.max(1, Math.sqrt(work / PIECES_PER_SLICE));
  }

  /** Whether nothing at the node or beneath it is in this slice. */
  boolean isEmpty() {
    return index < 0;
  }

  /** Whether what is found at the node itself is in this slice. */
  boolean ownsNode() {
    return owns(path);
  }

  /** For a search that is a plain list: whether the item of that number is in this slice. */
  boolean owns(long item) {
    return Math.floorMod(item, count) == index;
  }

  /** The slice at a child of the node. Earlier choices leave more open, and so count as heavier. */
  Slice child(int choice, int choices) {
    if (count == 1) {
      return this;
    }
    double share = weight * 2 * (choices - choice) / (choices * (choices + 1.0));
    Slice child = new Slice(index, count, share, Hashes.mix(path) + choice);
    if (share * PIECES_PER_SLICE * count > 1) {
      return child;
    }
    return child.ownsNode() ? WHOLE : NOTHING;
  }
}
