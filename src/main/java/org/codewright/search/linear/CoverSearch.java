package org.codewright.search.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Chooses items for some slots so that each row gets what it needs: columns so that each word gets
 * its weight, or positions so that each light word is spared.
 *
 * <p>A step empties a slot and fills it with the item that leaves the least weighted deficit. Rows
 * that stay short grow heavier, which drives the search out of local minima. The neediest rows come
 * first, so that most items are dropped after a few of them.
 */
final class CoverSearch {
  /** Whether one item may fill several slots. */
  enum Repeats {
    ALLOWED,
    FORBIDDEN
  }

  private static final int SLOTS_COMPARED = 6;

  private final byte[][] gains;
  private final Repeats repeats;
  private final Trial trial;

  /** What each row lacks; negative for a surplus. */
  private final int[] lack;

  private final int[] needs;
  private final int[] weights;
  private final int[] bannedUntil;
  private final long[] shortRows;
  private int step;

  /** Item i gives gains[i][r] to row r. */
  CoverSearch(byte[][] gains, int[] needs, Repeats repeats, Trial trial) {
    this.gains = gains;
    this.needs = needs;
    this.repeats = repeats;
    this.trial = trial;
    lack = new int[needs.length];
    weights = new int[needs.length];
    bannedUntil = new int[gains.length];
    shortRows = new long[needs.length];
  }

  /** An item for each slot, out of those that the slot lists, if so many steps find them. */
  Optional<int[]> run(List<int[]> slots, int steps) {
    System.arraycopy(needs, 0, lack, 0, lack.length);
    Arrays.fill(weights, 1);
    Arrays.fill(bannedUntil, 0);
    int[] chosen = new int[slots.size()];
    for (int slot = 0; slot < chosen.length; slot++) {
      int[] items = slots.get(slot);
      do {
        chosen[slot] = items[trial.below(items.length)];
      } while (bannedUntil[chosen[slot]] > 0);
      insert(chosen[slot]);
    }
    int previous = -1;
    for (step = 0; !isCovered(); step++) {
      if (step == steps || trial.isOver()) {
        return Optional.empty();
      }
      int slot = slotToEmpty(slots, chosen, previous);
      int old = chosen[slot];
      byte[] gain = gains[old];
      for (int row = 0; row < lack.length; row++) {
        lack[row] += gain[row];
      }
      bannedUntil[old] = step + 2 + trial.below(3);
      chosen[slot] = bestItem(slots.get(slot), old);
      insert(chosen[slot]);
      previous = slot;
    }
    return Optional.of(chosen);
  }

  private void insert(int item) {
    byte[] gain = gains[item];
    for (int row = 0; row < lack.length; row++) {
      lack[row] -= gain[row];
    }
    if (repeats == Repeats.FORBIDDEN) {
      bannedUntil[item] = Integer.MAX_VALUE;
    }
    trial.charge(50 + 2L * lack.length);
  }

  /** Also makes the rows that are short heavier. */
  private boolean isCovered() {
    int shortfalls = 0;
    for (int row = 0; row < lack.length; row++) {
      int isShort = -lack[row] >>> 31;
      weights[row] += isShort;
      shortfalls += isShort;
    }
    return shortfalls == 0;
  }

  /** Of a few slots of one kind, the one whose item is missed least. */
  private int slotToEmpty(List<int[]> slots, int[] chosen, int previous) {
    List<Integer> rivals = new ArrayList<>();
    for (int slot : trial.shuffled(chosen.length)) {
      if (slot != previous
          && rivals.size() < Math.min(SLOTS_COMPARED, chosen.length / 2)
          && (rivals.isEmpty() || slots.get(slot).length == slots.get(rivals.get(0)).length)) {
        rivals.add(slot);
      }
    }
    int best = rivals.isEmpty() ? 0 : rivals.get(0);
    long least = Long.MAX_VALUE;
    for (int slot : rivals.size() > 1 ? rivals : List.<Integer>of()) {
      byte[] gain = gains[chosen[slot]];
      long deficit = 0;
      for (int row = 0; row < lack.length; row++) {
        deficit += (long) weights[row] * Math.max(0, lack[row] + gain[row]);
      }
      trial.charge(lack.length);
      if (deficit < least) {
        least = deficit;
        best = slot;
      }
    }
    return best;
  }

  private int bestItem(int[] items, int fallback) {
    int count = sortShortRows();
    int best = fallback;
    long least = Long.MAX_VALUE;
    long work = 0;
    for (int i = 0, at = trial.below(items.length); i < items.length && least > 0; i++) {
      int item = items[at];
      at = at + 1 == items.length ? 0 : at + 1;
      if (bannedUntil[item] <= step) {
        byte[] gain = gains[item];
        long deficit = 0;
        int j = 0;
        for (; j < count && deficit < least; j++) {
          long entry = shortRows[j];
          int missing = ((int) entry >>> 24) - gain[(int) entry & 0xffffff];
          deficit += (entry >>> 32) * (missing & ~(missing >> 31));
        }
        work += 8 + j;
        if (deficit < least) {
          least = deficit;
          best = item;
        }
      }
    }
    trial.charge(work + 2L * lack.length);
    return best;
  }

  /** Lists the short rows as (weight, lack, row) in 32, 8 and 24 bits, the greatest lack first. */
  private int sortShortRows() {
    int[] starts = new int[257];
    for (int value : lack) {
      if (value > 0) {
        starts[256 - Math.min(value, 255)]++;
      }
    }
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    for (int row = 0; row < lack.length; row++) {
      if (lack[row] > 0) {
        int value = Math.min(lack[row], 255);
        shortRows[starts[255 - value]++] = (long) weights[row] << 32 | (long) value << 24 | row;
      }
    }
    return starts[256];
  }
}
