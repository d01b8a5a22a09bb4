package org.codewright.analysis;

import org.codewright.algebra.Word;

/**
 * What is known of a minimum distance: no two codewords are closer than the lower bound, and these
 * two are the closest that were met. For a linear code the first is 0.
 */
public record Distance(int lower, Word first, Word second) {
  public int upper() {
    return first.distance(second);
  }

  public boolean isExact() {
    return lower == upper();
  }

  /** What this and another result for the same code show together. */
  public Distance narrowedBy(Distance other) {
    Distance closer = other.upper() < upper() ? other : this;
    return new Distance(Math.max(lower, other.lower), closer.first, closer.second);
  }

  /** Such as 7, or 7..9. */
  @Override
  public String toString() {
    return isExact() ? Integer.toString(lower) : lower + ".." + upper();
  }
}
