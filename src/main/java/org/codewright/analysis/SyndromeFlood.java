package org.codewright.analysis;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import org.codewright.support.Memory;
import org.codewright.support.Workers;
import org.codewright.work.Budget;

/**
 * A breadth-first search of all syndromes, which are numbers that add digit by digit, held in bit
 * sets. A small frontier pushes outwards. A large one is pulled from the syndromes not yet seen; in
 * characteristic 2 that takes 64 at a time, since adding a constant only permutes the bits of a
 * long.
 */
final class SyndromeFlood {
  private static final long[] LOW_HALVES = {
    0x5555555555555555L, 0x3333333333333333L, 0x0f0f0f0f0f0f0f0fL,
    0x00ff00ff00ff00ffL, 0x0000ffff0000ffffL, 0x00000000ffffffffL
  };

  private final int radix;
  private final long size;
  private final long[] steps;
  private final long[] seen;
  private long[] frontier;
  private long[] next;

  /** Several digits are added at once, by a table of the sums below this power of the radix. */
  private final int chunk;

  private final short[] sums;

  /** The steps must generate all syndromes, and hold the negative of each. */
  SyndromeFlood(int radix, long size, long[] steps) {
    Memory.require(3.0 * size / 8, "the covering radius");
    this.radix = radix;
    this.size = size;
    long[] sorted = Arrays.stream(steps).filter(step -> step != 0).sorted().toArray();
    int distinct = 0;
    for (long step : sorted) {
      if (distinct == 0 || sorted[distinct - 1] != step) {
        sorted[distinct++] = step;
      }
    }
    this.steps = Arrays.copyOf(sorted, distinct);
    seen = new long[(int) ((size + 63) / 64)];
    frontier = new long[seen.length];
    next = new long[seen.length];
    int power = radix;
    while (radix > 2 && power * radix <= 256) {
      power *= radix;
    }
    chunk = power;
    sums = new short[chunk * chunk];
    for (int i = 0; i < sums.length; i++) {
      for (int place = 1; place < chunk; place *= radix) {
        sums[i] += (short) ((i / chunk / place + i % chunk / place) % radix * place);
      }
    }
  }

  /** The number of syndromes at each distance from the starts, unless the budget ends first. */
  Optional<ImmutableList<Long>> levels(long[] starts, Budget budget) {
    ImmutableList.Builder<Long> levels = ImmutableList.builder();
    for (long start : starts) {
      next[(int) (start >>> 6)] |= 1L << start;
    }
    for (long left = size; ; ) {
      long count = settle();
      levels.add(count);
      left -= count;
      if (left == 0) {
        return Optional.of(levels.build());
      }
      budget
          .progress()
          .status(
              "covering radius: " + (int) (100.0 * (size - left) / size) + "% of the syndromes");
      double pulls =
          radix == 2
              ? seen.length * (double) steps.length
              : left * Math.min(steps.length, (double) size / count);
      if ((double) count * steps.length <= pulls) {
        push(budget);
      } else {
        pull(radix == 2 ? this::pullBinary : this::pullEach, pulls / seen.length, budget);
      }
      if (budget.expired()) {
        return Optional.empty();
      }
    }
  }

  /** Makes the new syndromes the frontier, and counts them. */
  private long settle() {
    long[] old = frontier;
    frontier = next;
    next = old;
    Arrays.fill(next, 0);
    long count = 0;
    for (int i = 0; i < seen.length; i++) {
      frontier[i] &= ~seen[i];
      seen[i] |= frontier[i];
      count += Long.bitCount(frontier[i]);
    }
    return count;
  }

  private void push(Budget budget) {
    long work = 0;
    for (int i = 0; i < frontier.length; i++) {
      for (long bits = frontier[i]; bits != 0; bits &= bits - 1) {
        long from = 64L * i + Long.numberOfTrailingZeros(bits);
        for (long step : steps) {
          long to = add(from, step);
          next[(int) (to >>> 6)] |= 1L << to;
        }
        work += steps.length;
        if (work > 100_000) {
          budget.spend(work * nanosPerStep() / 1000);
          work = 0;
          if (budget.expired()) {
            return;
          }
        }
      }
    }
  }

  private int nanosPerStep() {
    return radix == 2 ? 4 : 20;
  }

  private void pull(IntToLongFunction reached, double stepsPerLong, Budget budget) {
    int perTask = (int) Math.max(1, 1e6 / Math.max(16, stepsPerLong));
    Workers.forEach(
        perTask < seen.length ? budget : budget.withThreads(1),
        (seen.length + perTask - 1) / perTask,
        task -> {
          int end = Math.min(seen.length, (task + 1) * perTask);
          for (int i = task * perTask; i < end; i++) {
            next[i] = reached.applyAsLong(i);
          }
          budget.spend((long) ((end - task * perTask) * stepsPerLong * nanosPerStep() / 1000));
        });
  }

  private long pullBinary(int index) {
    long reached = seen[index];
    for (int i = 0; i < steps.length && reached != -1; i++) {
      long bits = frontier[index ^ (int) (steps[i] >>> 6)];
      for (int low = bits == 0 ? 0 : (int) steps[i] & 63; low != 0; low &= low - 1) {
        int shift = low & -low;
        long mask = LOW_HALVES[Integer.numberOfTrailingZeros(low)];
        bits = (bits & mask) << shift | (bits >>> shift & mask);
      }
      reached |= bits;
    }
    return reached;
  }

  private long pullEach(int index) {
    long reached = 0;
    for (long bits = ~seen[index]; bits != 0; bits &= bits - 1) {
      long to = 64L * index + Long.numberOfTrailingZeros(bits);
      for (int i = 0; i < steps.length && to < size; i++) {
        long from = add(to, steps[i]);
        if ((frontier[(int) (from >>> 6)] >>> from & 1) != 0) {
          reached |= 1L << to;
          break;
        }
      }
    }
    return reached;
  }

  private long add(long a, long b) {
    if (radix == 2) {
      return a ^ b;
    }
    long sum = 0;
    for (long place = 1; a != 0 || b != 0; place *= chunk, a /= chunk, b /= chunk) {
      sum += place * sums[(int) (a % chunk * chunk + b % chunk)];
    }
    return sum;
  }
}
