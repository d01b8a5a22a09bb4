package org.codewright.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.codewright.algebra.Word;
import org.codewright.support.Workers;
import org.codewright.work.Budget;

/**
 * Looks through the levels of a window for light words, with a table of saved sums.
 *
 * <p>A choice of w rows splits at one of them, the pivot, into the rows up to it and the s rows
 * after it. The table holds all sums of s rows, in such an order that those after any pivot come
 * first. Sums up to the pivot are made in batches, and a {@link Join} compares them with that part
 * of the table: the distance of a pair is the weight of a codeword, so nothing is added in the
 * inner loop. Hernando, Igual and Quintana-Ortí (Algorithm 994) brought such tables to this
 * problem.
 */
final class LevelSearch {
  private static final int MAX_ENTRIES = 1 << 19;
  private static final int MAX_TABLE_LONGS = 1 << 22;
  private static final int BATCH = 256;

  /** Below so many words, neither threads nor buckets pay for their start. */
  private static final double SMALL = 2e6;

  private final Window window;
  private final Packing packing;
  private final int scalars;

  /** Where each position of the code stands in a packed word. */
  private final int[] places;

  private final long[] multiples;
  private final Span free;

  /** Words are packed with their positions in the given order, which ends with the window's. */
  LevelSearch(int q, Window window, int[] order) {
    this.window = window;
    packing = new Packing(q, order.length);
    scalars = q - 1;
    places = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      places[order[i]] = i;
    }
    List<Word> words = new ArrayList<>();
    for (Word row : window.rows()) {
      Word ordered = row.select(order);
      for (int scalar = 1; scalar < q; scalar++) {
        words.add(ordered.times(scalar));
      }
    }
    multiples = packing.pack(words);
    free = new Span(packing, window.free().stream().map(row -> row.select(order)).toList());
  }

  /** About the nanoseconds that a level takes. */
  static double cost(int q, Window window, int level) {
    return window.words(q, level) / 2 + 20 * window.words(q, (level + 1) / 2);
  }

  /**
   * Offers the bracket every wanted word of the level that keeps within the allowance.
   *
   * @return whether it got through the level, before the budget ended or the bracket closed
   */
  boolean run(int level, Allowance allowance, Bracket bracket, Budget budget) {
    if (level > window.size()) {
      return true;
    }
    int saved = level / 2;
    int room = Math.min(MAX_ENTRIES, MAX_TABLE_LONGS / packing.stride);
    while (saved > 0 && entriesAfter(level - saved - 1, saved) > room) {
      saved--;
    }
    long[] table = table(level - saved, saved);
    double words = window.words(packing.q, level);
    Join join = join(table, allowance, words, words / window.words(packing.q, level - saved));
    Batches batches = new Batches(level - saved, saved);
    AtomicLong done = new AtomicLong();
    Workers.run(
        (words < SMALL ? budget.withThreads(1) : budget).until(bracket::closed),
        (shared, worker) -> {
          Batch batch = new Batch(table, bracket);
          while (!shared.expired() && batches.fill(batch)) {
            long nanos = join.run(batch.words, batch.count, batch.entries, batch);
            shared.spend(1 + (nanos + 20L * batch.count) / 1000);
            long pairs = done.addAndGet((long) batch.count * batch.entries);
            if (worker == 0 && words > 100 * SMALL && batch.serial++ % 64 == 0) {
              int percent = (int) (100 * pairs / words);
              shared.progress().status(bracket + ": " + percent + "% of level " + level);
            }
          }
        });
    return batches.finished;
  }

  private Join join(long[] table, Allowance allowance, double words, double typicalEntries) {
    if (words >= SMALL) {
      var buckets = BucketJoin.ifFaster(packing, table, allowance, 2 * typicalEntries);
      if (buckets.isPresent()) {
        return buckets.get();
      }
    }
    return new SweepJoin(packing, table, allowance, Sieve.FASTEST);
  }

  private double entriesAfter(int pivot, int saved) {
    return Math.rint(Window.choices(packing.q, window.size() - 1 - pivot, saved));
  }

  /** The sums of so many rows from the given one on, those that start latest first. */
  private long[] table(int from, int saved) {
    long[] table = packing.allocate((int) entriesAfter(from - 1, saved));
    int at = 0;
    for (int base = window.size() * scalars - 1; saved > 0 && base >= from * scalars; base--) {
      Combinations sums =
          new Combinations(packing, multiples, base, base / scalars + 1, window.size(), saved - 1);
      while (sums.next(table, at)) {
        at += packing.stride;
      }
    }
    return table;
  }

  /** One thread's words, all with one pivot. */
  private final class Batch implements Join.Candidates {
    final long[] words = packing.allocate(Math.max(1, Math.min(BATCH, 65536 / packing.stride)));
    final long[] table;
    final Bracket bracket;
    int count;
    int entries;
    int serial;

    Batch(long[] table, Bracket bracket) {
      this.table = table;
      this.bracket = bracket;
    }

    @Override
    public void accept(int inBatch, int inTable) {
      int i = inBatch * packing.stride;
      int j = inTable * packing.stride;
      int weight = packing.distance(words, i, table, j);
      if (weight > 0 && weight <= bracket.wanted()) {
        bracket.offer(packing.unpack(words, i).minus(packing.unpack(table, j)).select(places));
      }
    }
  }

  /**
   * Hands out the sums up to each pivot, whose coefficient is 1, plus each word of the free rows.
   */
  private final class Batches {
    private final int rows;
    private final int saved;
    private final long[] current = packing.allocate(1);
    private Combinations sums;
    private int pivot;
    private long freeIndex;
    private boolean finished;

    Batches(int rows, int saved) {
      this.rows = rows;
      this.saved = saved;
      pivot = rows - 1;
      sums = upToPivot();
    }

    private Combinations upToPivot() {
      return rows == 0
          ? new Combinations(packing, multiples, -1, 0, 0, 0)
          : new Combinations(packing, multiples, pivot * scalars, 0, pivot, rows - 1);
    }

    /** Whether there was anything left. */
    synchronized boolean fill(Batch batch) {
      batch.count = 0;
      while (batch.count == 0 && pivot < (rows == 0 ? 0 : window.size() - saved)) {
        batch.entries = (int) entriesAfter(pivot, saved);
        for (int at = 0; at < batch.words.length; at += packing.stride) {
          if (freeIndex > 0) {
            free.step(freeIndex, current, 0);
          } else if (!sums.next(current, 0)) {
            pivot++;
            sums = pivot < window.size() ? upToPivot() : sums;
            break;
          }
          freeIndex = freeIndex + 1 == free.size ? 0 : freeIndex + 1;
          System.arraycopy(current, 0, batch.words, at, packing.stride);
          batch.count++;
        }
      }
      finished = batch.count == 0;
      return !finished;
    }
  }
}
