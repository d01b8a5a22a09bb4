package org.codewright.search.linear;

/** A linear map between vectors of one limb, applied by two look-ups. */
final class LinearMap {
  private final Packing packing;
  private final int split;
  private final long[] low;
  private final long[] high;

  /** The map with these images of the unit vectors, which together take at most 24 bits. */
  LinearMap(Packing packing, long[] images) {
    this.packing = packing;
    int half = images.length / 2;
    split = half * packing.width;
    low = table(images, 0, half);
    high = table(images, half, images.length);
  }

  private long[] table(long[] images, int from, int to) {
    long[] table = new long[1 << ((to - from) * packing.width)];
    for (int i = from; i < to; i++) {
      int filled = 1 << ((i - from) * packing.width);
      for (int symbol = 1; symbol < packing.q; symbol++) {
        long multiple = packing.times(symbol, images[i]);
        int start = (int) packing.single(i - from, symbol);
        for (int j = 0; j < filled; j++) {
          table[start + j] = packing.plus(table[j], multiple);
        }
      }
    }
    return table;
  }

  /** About how many steps it took to make. */
  int cost() {
    return 50 + 2 * (low.length + high.length);
  }

  long apply(int vector) {
    return packing.plus(low[vector & (low.length - 1)], high[vector >>> split]);
  }

  /** The images of the unit vectors under the transpose, given the length of those under a map. */
  static long[] transpose(Packing packing, long[] images, int length) {
    long[] transposed = new long[length];
    for (int i = 0; i < images.length; i++) {
      for (int j = 0; j < length; j++) {
        transposed[j] |= packing.single(i, packing.symbolAt(images[i], j * packing.width));
      }
    }
    return transposed;
  }
}
