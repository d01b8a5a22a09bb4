package org.codewright.clique;

import java.util.Arrays;

/** The rows that were asked for last, within a fixed amount of memory. The oldest goes first. */
final class RowCache {
  private static final int MAX_BLOCKS = 1 << 28;

  private final Conflicts graph;
  private final int blocks;
  private final int maxRows;
  private final int[] slots;
  private int[] owners = new int[0];
  private long[] rows = new long[0];
  private int used;
  private int oldest;

  RowCache(Conflicts graph, long bytes) {
    this.graph = graph;
    blocks = Math.max(1, Graph.blocks(graph.size()));
    maxRows = (int) Math.max(1, Math.min(graph.size(), Math.min(MAX_BLOCKS, bytes / 8) / blocks));
    slots = new int[graph.size()];
    Arrays.fill(slots, -1);
  }

  /** Makes room for so many more rows, as far as the memory goes, so that reading takes none. */
  void reserve(long count) {
    long needed = Math.min(maxRows, used + Math.min(maxRows, Math.max(1, count)));
    if (needed > owners.length) {
      int capacity = (int) Math.min(maxRows, Math.max(needed, 2L * owners.length));
      owners = Arrays.copyOf(owners, capacity);
      rows = Arrays.copyOf(rows, capacity * blocks);
    }
  }

  /** Copies out the vertex's row, and returns the nanoseconds spent on computing it. */
  long read(int vertex, long[] row) {
    if (slots[vertex] >= 0) {
      System.arraycopy(rows, slots[vertex] * blocks, row, 0, blocks);
      return 0;
    }
    long cost = graph.fill(vertex, row);
    int slot;
    if (used < owners.length) {
      slot = used++;
    } else {
      slot = oldest;
      oldest = (oldest + 1) % used;
      slots[owners[slot]] = -1;
    }
    owners[slot] = vertex;
    slots[vertex] = slot;
    System.arraycopy(row, 0, rows, slot * blocks, blocks);
    return cost;
  }
}
