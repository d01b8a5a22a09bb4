package org.codewright.analysis;

import org.codewright.algebra.Word;

/** The bounds on a minimum distance while methods and threads close in on it. */
final class Bracket {
  private final int divisor;
  private final int enough;
  private final int tooLight;
  private Word first;
  private Word second;
  private volatile int lower = 1;
  private volatile int upper;

  /**
   * Starts from two codewords.
   *
   * @param divisor divides every distance in the code
   * @param threshold if positive, the only question is whether the distance reaches it
   */
  Bracket(Word first, Word second, int divisor, int threshold) {
    this.first = first;
    this.second = second;
    this.divisor = divisor;
    enough = threshold > 0 ? threshold : Integer.MAX_VALUE;
    tooLight = threshold - 1;
    upper = first.distance(second);
    raise(1);
  }

  int lower() {
    return lower;
  }

  /** The greatest distance at which a pair would still be news. */
  int wanted() {
    return (Math.min(upper, enough) - 1) / divisor * divisor;
  }

  boolean closed() {
    return lower > wanted() || upper <= tooLight;
  }

  /**
   * Records that every pair closer than the bound is beyond {@link #wanted}, or has been offered.
   */
  synchronized void raise(int bound) {
    int proved = Math.min(bound, wanted() + 1);
    lower = Math.max(lower, (proved + divisor - 1) / divisor * divisor);
  }

  synchronized void offer(Word a, Word b) {
    int distance = a.distance(b);
    if (distance > 0 && distance < upper) {
      first = a;
      second = b;
      upper = distance;
    }
  }

  /** Offers a word of a linear code. */
  void offer(Word word) {
    offer(Word.zero(word.q(), word.length()), word);
  }

  synchronized Distance result() {
    return new Distance(lower, first, second);
  }

  @Override
  public String toString() {
    return "distance " + lower + ".." + upper;
  }
}
