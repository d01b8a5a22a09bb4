package org.codewright.analysis;

/**
 * Walks through the sums of a base word and of nonzero multiples of so many rows from a range. The
 * partial sums are kept, so that most words cost one addition.
 */
final class Combinations {
  private final Packing packing;
  private final long[] multiples;
  private final int scalars;
  private final int end;
  private final int[] chosen;
  private final long[] sums;
  private final int first;
  private boolean started;

  /**
   * Stands before the first sum.
   *
   * @param multiples the q - 1 multiples of each row in turn
   * @param base the number of the multiple that is in every sum, or -1 for none
   */
  Combinations(Packing packing, long[] multiples, int base, int from, int to, int count) {
    this.packing = packing;
    this.multiples = multiples;
    scalars = packing.q - 1;
    first = from * scalars;
    end = to * scalars;
    chosen = new int[count];
    sums = new long[(count + 1) * packing.stride];
    if (base >= 0) {
      System.arraycopy(multiples, base * packing.stride, sums, 0, packing.stride);
    }
  }

  /** Writes the next sum, unless there is none. It must not be called again after that. */
  boolean next(long[] into, int at) {
    int count = chosen.length;
    int place = 0;
    if (started) {
      place = count - 1;
      while (place >= 0 && ++chosen[place] >= end - (count - 1 - place) * scalars) {
        place--;
      }
    } else if (count > 0) {
      chosen[0] = first;
    }
    if (place < 0 || first + count * scalars > end) {
      return false;
    }
    started = true;
    int stride = packing.stride;
    for (int i = place; i < count; i++) {
      if (i > place) {
        chosen[i] = (chosen[i - 1] / scalars + 1) * scalars;
      }
      packing.add(sums, i * stride, multiples, chosen[i] * stride, sums, (i + 1) * stride);
    }
    System.arraycopy(sums, count * stride, into, at, stride);
    return true;
  }
}
