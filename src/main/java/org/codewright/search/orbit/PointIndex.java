package org.codewright.search.orbit;

import java.util.Arrays;

/** A map from longs to numbers that are not negative, by open addressing and without boxing. */
final class PointIndex {
  static final int ABSENT = -1;

  /** Empty if each key is its own slot. */
  private long[] keys;

  /** One more than the number, so that 0 marks a free slot. */
  private int[] values;

  private int shift = Long.SIZE - 6;
  private int size;

  PointIndex() {
    keys = new long[64];
    values = new int[64];
  }

  /** A plain table, for keys below the range. */
  PointIndex(int range) {
    keys = new long[0];
    values = new int[range];
  }

  int size() {
    return size;
  }

  int get(long key) {
    return values[slot(key)] - 1;
  }

  /** Maps the key to the number unless it is there already, and says whether it was new. */
  boolean add(long key, int number) {
    int slot = slot(key);
    if (values[slot] != 0) {
      return false;
    }
    values[slot] = number + 1;
    size++;
    if (keys.length > 0) {
      keys[slot] = key;
      if (size > keys.length / 2) {
        grow();
      }
    }
    return true;
  }

  void clear() {
    Arrays.fill(values, 0);
    size = 0;
  }

  private int slot(long key) {
    if (keys.length == 0) {
      return (int) key;
    }
    int slot = (int) ((key * 0x9e3779b97f4a7c15L) >>> shift);
    while (values[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldValues = values;
    int doublings = keys.length < 1 << 14 ? 2 : 1;
    keys = new long[oldKeys.length << doublings];
    values = new int[keys.length];
    shift -= doublings;
    for (int i = 0; i < oldKeys.length; i++) {
      if (oldValues[i] != 0) {
        int slot = slot(oldKeys[i]);
        keys[slot] = oldKeys[i];
        values[slot] = oldValues[i];
      }
    }
  }
}
