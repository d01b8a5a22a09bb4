package org.codewright.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.codewright.algebra.Word;
import org.codewright.code.Cosets;
import org.codewright.support.Workers;
import org.codewright.work.Budget;

/**
 * Measures the distance from given words to every codeword. The coset leaders and part of the
 * kernel make a table that stays in the cache; the rest of the kernel moves the given word instead.
 */
final class Census {
  private static final int TABLE = 2048;
  private static final int WORK_PER_TASK = 1 << 22;

  private final Packing packing;
  private final long[] table;
  private final int entries;
  private final Span outer;

  /** The code must have fewer than 2^62 words. */
  Census(Cosets code) {
    Word sample = code.leaders().get(0);
    packing = new Packing(sample.q(), sample.length());
    List<Word> kernel = code.kernel();
    int tabled = 0;
    for (long longs = (long) code.leaders().size() * packing.stride * packing.q;
        tabled < kernel.size() && longs <= Math.max(TABLE, 16L * packing.stride);
        longs *= packing.q) {
      tabled++;
    }
    Span inner = new Span(packing, kernel.subList(0, tabled));
    outer = new Span(packing, kernel.subList(tabled, kernel.size()));
    long[] leaders = packing.pack(code.leaders());
    entries = code.leaders().size() * (int) inner.size;
    table = Arrays.copyOf(leaders, entries * packing.stride);
    for (int at = leaders.length; at < table.length; at += packing.stride) {
      System.arraycopy(table, at - leaders.length, table, at, packing.stride);
      inner.step(at / leaders.length, table, at);
    }
  }

  /** About the nanoseconds for so many pairs of words; infinite if they are past counting. */
  static double cost(int q, int n, double pairs) {
    return pairs > 4e18
        ? Double.POSITIVE_INFINITY
        : pairs * new Packing(q, n).stride * (q == 2 ? 1 : 2);
  }

  /** The number of pairs (centre, codeword) at each distance, unless the budget ends first. */
  Optional<long[]> count(List<Word> centres, Budget budget) {
    long[] total = new long[packing.n + 1];
    boolean finished =
        walk(
            centres,
            budget,
            () -> new Histogram(packing, table),
            histogram -> {
              synchronized (total) {
                histogram.addTo(total);
              }
            });
    return finished ? Optional.of(total) : Optional.empty();
  }

  /**
   * Reports (centre, codeword) for each pair within the limit, which may fall meanwhile.
   *
   * @return whether it got through before the budget ended
   */
  boolean forEachClose(
      List<Word> centres, IntSupplier limit, BiConsumer<Word, Word> found, Budget budget) {
    Visitor visitor =
        (centre, moved) -> {
          int bound = limit.getAsInt();
          for (int at = 0; at < table.length; at += packing.stride) {
            if (packing.distance(moved, 0, table, at) <= bound) {
              Word error = packing.unpack(table, at);
              // With no kernel there is no need of a field.
              found.accept(
                  centre,
                  outer.size == 1 ? error : error.minus(packing.unpack(moved, 0)).plus(centre));
              bound = limit.getAsInt();
            }
          }
        };
    return walk(centres, budget, () -> visitor, unused -> {});
  }

  /** Meets a centre plus a word of the outer part of the kernel. */
  interface Visitor {
    void visit(Word centre, long[] moved);
  }

  private <V extends Visitor> boolean walk(
      List<Word> centres, Budget budget, Supplier<V> visitors, Consumer<V> atEnd) {
    long rounds = Math.multiplyExact(outer.size, centres.size());
    long perTask = Math.max(1, WORK_PER_TASK / table.length);
    AtomicLong next = new AtomicLong();
    Workers.run(
        rounds > perTask ? budget : budget.withThreads(1),
        (shared, worker) -> {
          V visitor = visitors.get();
          for (long from; !shared.expired() && (from = next.getAndAdd(perTask)) < rounds; ) {
            long to = Math.min(rounds, from + perTask);
            visit(centres, from, to, visitor);
            shared.spend(
                1 + (long) cost(packing.q, packing.n, (double) (to - from) * entries) / 1000);
            if (worker == 0 && rounds > 64 * perTask) {
              shared
                  .progress()
                  .status("listing the codewords: " + (int) (100.0 * to / rounds) + "%");
            }
          }
          atEnd.accept(visitor);
        });
    return next.get() >= rounds;
  }

  private void visit(List<Word> centres, long from, long to, Visitor visitor) {
    for (long round = from; round < to; ) {
      Word centre = centres.get((int) (round / outer.size));
      long[] moved = packing.pack(List.of(centre));
      long index = round % outer.size;
      outer.jump(index, moved, 0);
      visitor.visit(centre, moved);
      for (round++, index++; round < to && index < outer.size; round++, index++) {
        outer.step(index, moved, 0);
        visitor.visit(centre, moved);
      }
    }
  }
}
