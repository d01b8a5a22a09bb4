package org.codewright.analysis;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;
import org.codewright.support.Memory;
import org.codewright.support.Workers;
import org.codewright.work.Budget;

/**
 * Finds the codewords at a small distance w from given words, by meeting in the middle. A hash
 * table holds the syndromes a steps from each coset of the code, and is probed with those w - a
 * steps from the word. For a linear code that costs about n^(w/2), whatever its dimension.
 */
final class SyndromeSearch {
  private static final int MAX_MARKS = 1 << 24;
  private static final int BYTES_PER_MARK = 48;
  private static final int NANOS_PER_MARK = 60;
  private static final int NANOS_PER_PROBE = 6;

  private final Code code;
  private final int q;
  private final int n;
  private final List<Word> cosets;
  private final double setupCost;
  private final Supplier<Syndromes> syndromes;
  private Marks marks = new Marks(-1, 0);

  /** The code must be a linear code or a union of orbits, over a field. */
  SyndromeSearch(Code code) {
    this.code = code;
    q = code.q();
    n = code.n();
    Supplier<Matrix> checks;
    int redundancy;
    if (code instanceof LinearCode linear) {
      cosets = List.of(Word.zero(q, n));
      redundancy = n - linear.k();
      checks = linear::parityCheck;
    } else {
      OrbitCode orbits = (OrbitCode) code;
      cosets = orbits.cosets();
      redundancy = n - orbits.kernel().size();
      checks = () -> Matrix.of(Field.of(q), n, orbits.kernel()).echelon().nullSpace();
    }
    double bytes = (double) n * (redundancy / (q == 2 ? 8.0 : 1.0) + 8 * q);
    setupCost =
        bytes > Memory.allowance() / 2.0
            ? Double.POSITIVE_INFINITY
            : 10.0 * n * (redundancy + 8) * (q - 1) + 100.0 * cosets.size();
    syndromes = Suppliers.memoize(() -> new Syndromes(checks.get()));
  }

  /** About the nanoseconds for so many centres; infinite if the tables do not fit. */
  double cost(int centres, int distance) {
    return cost(centres, distance, radius(centres, distance));
  }

  private double cost(int centres, int distance, int radius) {
    double count = cosets.size() * Window.choices(q, n, radius);
    if (count > Math.min(MAX_MARKS, (double) Memory.allowance() / BYTES_PER_MARK)
        || cosets.size() * Math.pow((double) n * (q - 1), radius) > 9e18) {
      return Double.POSITIVE_INFINITY;
    }
    return (marks.radius < 0 ? setupCost : 0)
        + (radius == marks.radius ? 0 : NANOS_PER_MARK * count)
        + NANOS_PER_PROBE * (centres * Window.choices(q, n, distance - radius));
  }

  private int radius(int centres, int distance) {
    int best = 0;
    for (int radius = 1; radius <= Math.min(distance, 12); radius++) {
      best = cost(centres, distance, radius) < cost(centres, distance, best) ? radius : best;
    }
    return best;
  }

  /**
   * Reports (centre, codeword) for every codeword at exactly the distance from a centre, and
   * perhaps for closer ones; perhaps many times, and from several threads.
   *
   * @return whether it got through before the budget ended
   */
  boolean run(List<Word> centres, int distance, BiConsumer<Word, Word> found, Budget budget) {
    int radius = radius(centres.size(), distance);
    boolean large = cost(centres.size(), distance, radius) > 1e7;
    Syndromes packed = syndromes.get();
    if (radius != marks.radius && !mark(radius, budget)) {
      return false;
    }
    int steps = distance - radius;
    // With few centres, the tasks are their first steps.
    int parts = steps > 1 && centres.size() < 1024 ? n : 1;
    int tasks = Math.multiplyExact(centres.size(), parts);
    AtomicLong finished = new AtomicLong();
    long[] starts = centres.stream().mapToLong(packed::of).toArray();
    Workers.forEach(
        large ? budget : budget.withThreads(1),
        tasks,
        task -> {
          Word centre = centres.get(task / parts);
          Walk walk =
              new Walk(steps, budget) {
                @Override
                void arrive(long syndrome) {
                  if (marks.mayHold(syndrome)) {
                    meet(syndrome, centre, path, found);
                  }
                }
              };
          int first = task % parts;
          if (walk.run(starts[task / parts], first, parts == 1 ? n : first + 1)) {
            finished.incrementAndGet();
          }
        });
    return finished.get() == tasks;
  }

  private boolean mark(int radius, Budget budget) {
    marks = new Marks(-1, 0);
    Marks fresh = new Marks(radius, (int) Math.rint(cosets.size() * Window.choices(q, n, radius)));
    long base = syndromes.get().steps.length;
    for (int i = 0; i < cosets.size(); i++) {
      long coset = i;
      Walk walk =
          new Walk(radius, budget) {
            @Override
            void arrive(long syndrome) {
              long route = coset;
              for (int step : path) {
                route = route * base + step;
              }
              fresh.add(syndrome, route);
            }
          };
      if (!walk.run(syndromes.get().of(cosets.get(i)), 0, n)
          || (i % 1024 == 0 && budget.expired())) {
        return false;
      }
    }
    marks = fresh;
    return true;
  }

  /** Goes from the centre along the path, and back along the route of each equal mark. */
  private void meet(long syndrome, Word centre, int[] path, BiConsumer<Word, Word> found) {
    int base = syndromes.get().steps.length;
    for (int slot = marks.slot(syndrome); marks.slots[slot] != 0; slot = marks.after(slot)) {
      if (marks.slots[slot] != ~syndrome) {
        continue;
      }
      int[] back = new int[marks.radius];
      long route = marks.slots[slot + 1];
      for (int i = back.length - 1; i >= 0; i--, route /= base) {
        back[i] = (int) (route % base);
      }
      if (disjoint(path, back)) {
        Word word = centre.plus(error(path)).minus(error(back));
        if (code.contains(word)) {
          found.accept(centre, word);
        }
      }
    }
  }

  private boolean disjoint(int[] path, int[] back) {
    for (int a : path) {
      for (int b : back) {
        if (a / (q - 1) == b / (q - 1)) {
          return false;
        }
      }
    }
    return true;
  }

  private Word error(int[] path) {
    Word error = Word.zero(q, n);
    for (int step : path) {
      error = error.with(step / (q - 1), step % (q - 1) + 1);
    }
    return error;
  }

  /** Visits the syndromes so many steps away, at increasing positions. */
  private abstract class Walk {
    final int[] path;
    private final Budget budget;
    private final Syndromes packed = syndromes.get();
    private long uncharged;

    Walk(int steps, Budget budget) {
      this.path = new int[steps];
      this.budget = budget;
    }

    abstract void arrive(long syndrome);

    /** The first step is at a position in the range. It gives up when the budget ends. */
    boolean run(long start, int from, int to) {
      if (path.length == 0) {
        arrive(start);
        return true;
      }
      boolean finished = go(start, 0, from, to);
      budget.spend(uncharged * NANOS_PER_PROBE / 1000);
      return finished;
    }

    private boolean go(long syndrome, int depth, int from, int to) {
      long[] steps = packed.steps;
      int scalars = q - 1;
      if (depth == path.length - 1) {
        for (int step = from * scalars; step < to * scalars; step++) {
          path[depth] = step;
          arrive(packed.add(syndrome, steps[step]));
        }
        uncharged += (long) (to - from) * scalars + 1;
        if (uncharged < 100_000) {
          return true;
        }
        budget.spend(uncharged * NANOS_PER_PROBE / 1000);
        uncharged = 0;
        return !budget.expired();
      }
      for (int step = from * scalars; step < to * scalars; step++) {
        path[depth] = step;
        if (!go(packed.add(syndrome, steps[step]), depth + 1, step / scalars + 1, n)) {
          return false;
        }
      }
      return true;
    }
  }

  /**
   * A multimap from syndromes to routes, by open addressing. A key is stored complemented, so that
   * 0 means empty. A bit map in front answers most probes from the cache.
   */
  private static final class Marks {
    final int radius;
    final long[] slots;
    private final long[] filter;

    Marks(int radius, int count) {
      this.radius = radius;
      int capacity = Integer.highestOneBit(count + count / 3 + 1) * 2;
      slots = new long[2 * capacity];
      filter = new long[Math.max(64, capacity / 4)];
    }

    private static int hash(long syndrome) {
      return (int) (((syndrome ^ syndrome >>> 31) * 0x9e3779b97f4a7c15L) >>> 32);
    }

    boolean mayHold(long syndrome) {
      int hash = hash(syndrome);
      return (filter[(hash >>> 6) & (filter.length - 1)] >>> hash & 1) != 0;
    }

    int slot(long syndrome) {
      return 2 * hash(syndrome) & (slots.length - 1);
    }

    int after(int slot) {
      return (slot + 2) & (slots.length - 1);
    }

    void add(long syndrome, long route) {
      int hash = hash(syndrome);
      filter[(hash >>> 6) & (filter.length - 1)] |= 1L << hash;
      int slot = slot(syndrome);
      while (slots[slot] != 0) {
        slot = after(slot);
      }
      slots[slot] = ~syndrome;
      slots[slot + 1] = route;
    }
  }
}
