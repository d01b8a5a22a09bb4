package org.codewright.verify;

/** A set of packed syndromes: a bit for each possible one, or a hash table if that is smaller. */
sealed interface Marks {
  /** Marks the syndrome, and says whether it was unmarked. */
  boolean add(long syndrome);

  boolean contains(long syndrome);

  /** The memory for so many syndromes of so many bits, at most 63. */
  static double bytes(int bits, double count) {
    return Math.min(Bits.bytes(bits), Hashed.bytes(count));
  }

  /** An empty set with room for them, whose {@link #bytes} must be below 2^31. */
  static Marks of(int bits, double count) {
    return Bits.bytes(bits) <= Hashed.bytes(count) ? new Bits(bits) : new Hashed((int) count);
  }

  /** One bit for each syndrome. */
  final class Bits implements Marks {
    private final long[] blocks;

    Bits(int bits) {
      blocks = new long[1 << Math.max(0, bits - 6)];
    }

    static double bytes(int bits) {
      return Math.scalb(1.0, bits - 3);
    }

    @Override
    public boolean add(long syndrome) {
      boolean fresh = !contains(syndrome);
      blocks[(int) (syndrome >>> 6)] |= 1L << syndrome;
      return fresh;
    }

    @Override
    public boolean contains(long syndrome) {
      return (blocks[(int) (syndrome >>> 6)] & (1L << syndrome)) != 0;
    }
  }

  /** Open addressing, half full. An entry is the complement of its syndrome, so 0 means empty. */
  final class Hashed implements Marks {
    private final long[] table;

    Hashed(int count) {
      // The count comes from a rounded double, and some slot must stay empty.
      table = new long[2 * (count + 1)];
    }

    static double bytes(double count) {
      return 2 * count * Long.BYTES;
    }

    @Override
    public boolean add(long syndrome) {
      int slot = slot(syndrome);
      boolean fresh = table[slot] == 0;
      table[slot] = ~syndrome;
      return fresh;
    }

    @Override
    public boolean contains(long syndrome) {
      return table[slot(syndrome)] != 0;
    }

    private int slot(long syndrome) {
      long hash = (syndrome * 0x9e3779b97f4a7c15L) >>> 32;
      int slot = (int) ((hash * table.length) >>> 32);
      while (table[slot] != 0 && table[slot] != ~syndrome) {
        slot = slot + 1 == table.length ? 0 : slot + 1;
      }
      return slot;
    }
  }
}
