package org.codewright.analysis;

import org.codewright.algebra.Word;

/** One thread's counts of the distances to a table: the inner loop of a weight distribution. */
final class Histogram implements Census.Visitor {
  private final Packing packing;
  private final long[] table;
  private final long[] counts;

  Histogram(Packing packing, long[] table) {
    this.packing = packing;
    this.table = table;
    counts = new long[packing.n + 1];
  }

  @Override
  public void visit(Word centre, long[] moved) {
    if (packing.stride == 1) {
      oneBlock(moved[0]);
    } else if (packing.stride == 2 && packing.planes == 1) {
      twoBlocks(moved[0], moved[1]);
    } else if (packing.stride == 2) {
      twoPlanes(moved[0], moved[1]);
    } else {
      for (int at = 0; at < table.length; at += packing.stride) {
        counts[packing.distance(moved, 0, table, at)]++;
      }
    }
  }

  private void oneBlock(long x) {
    for (long entry : table) {
      counts[Long.bitCount(entry ^ x)]++;
    }
  }

  private void twoBlocks(long x, long y) {
    for (int i = 0; i < table.length - 1; i += 2) {
      counts[Long.bitCount(table[i] ^ x) + Long.bitCount(table[i + 1] ^ y)]++;
    }
  }

  private void twoPlanes(long x, long y) {
    for (int i = 0; i < table.length - 1; i += 2) {
      counts[Long.bitCount((table[i] ^ x) | (table[i + 1] ^ y))]++;
    }
  }

  void addTo(long[] total) {
    for (int i = 0; i < counts.length; i++) {
      total[i] += counts[i];
    }
  }
}
