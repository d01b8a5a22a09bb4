package org.codewright.analysis;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.LinearCode;
import org.codewright.support.Memory;
import org.codewright.work.Budget;

/**
 * The algorithm of Brouwer and Zimmermann for the minimum distance of a linear code.
 *
 * <p>Take disjoint windows, and list the levels below c_i of window i. Any other word weighs at
 * least the sum of the c_i. Each step lists the cheapest level that is left, and gains 1.
 *
 * <p>More is true, by the cycle lemma. If a word weighs less than the sum of the c_i, then, with
 * the windows in a ring, there is a start from which every run of windows weighs less than its c_i
 * add up to. So a window need only report the words that are light on the next few, which is what
 * lets a short prefix reject nearly all. The c_i there are those at which the search would end;
 * they only fall as lighter words turn up, so that earlier steps stay valid.
 *
 * <p>In a cyclic code one window does, since the shifts of a word put the average weight on it.
 */
final class BrouwerZimmermann {
  private static final int MAX_WINDOWS = 64;

  /** Steps dearer than this first give a sixteenth of their time to random information sets. */
  private static final double WORTH_SCOUTING = 2e9;

  private final Matrix generator;
  private final int q;
  private final int n;
  private final int k;
  private final Bracket bracket;
  private final boolean cyclic;
  private final List<Window> ring = new ArrayList<>();
  private final Map<Integer, LevelSearch> searches = new HashMap<>();
  private final Random random = new Random(1);
  private final double costOfAllWords;
  private int[] listed;
  private double spent;

  BrouwerZimmermann(LinearCode code, Bracket bracket, Budget budget) {
    this.bracket = bracket;
    generator = code.generator();
    q = code.q();
    n = code.n();
    k = code.k();
    cyclic = generator.rows().stream().allMatch(row -> code.contains(shift(row)));
    costOfAllWords = Math.pow(q, k) / (q - 1) * (n > 200 ? 1 + n / 100.0 : 0.5);
    BitSet unused = new BitSet();
    unused.set(0, n);
    double setup = Window.setupCost(q, n, k);
    do {
      Window window = Window.among(generator, unused.stream().toArray());
      budget.spend((long) setup / 1000);
      if (window.size() == 0) {
        break;
      }
      ring.add(window);
      window.positions().forEach(unused::clear);
      window.rows().forEach(bracket::offer);
    } while (!cyclic
        && !unused.isEmpty()
        && !bracket.closed()
        && !budget.expired()
        && ring.size() < Math.min(MAX_WINDOWS, bracket.wanted() + 1)
        && (ring.size() + 1) * bytesPerWindow(code) < Memory.allowance() / 2.0
        && 2 * ring.size() * setup < costOfAllWords);
    listed = new int[ring.size()];
  }

  /** Whether the matrices fit in memory, and can be reduced within some seconds. */
  static boolean fits(LinearCode code) {
    return Window.setupCost(code.q(), code.n(), code.k()) < 1e10
        && bytesPerWindow(code) < Memory.allowance() / 2.0;
  }

  private static double bytesPerWindow(LinearCode code) {
    return 2.0 * code.k() * code.q() * (48 + code.n() / (code.q() == 2 ? 8.0 : 1.0));
  }

  private Word shift(Word word) {
    return Word.generate(q, n, i -> word.get((i + 1) % n));
  }

  /** About the nanoseconds that it takes to prove the bound. */
  double cost(int bound) {
    int[] levels = plan(bound);
    double cost = 0;
    for (int i = 0; i < levels.length; i++) {
      for (int level = listed[i]; level < levels[i]; level++) {
        cost += LevelSearch.cost(q, ring.get(i), level);
      }
    }
    return cost;
  }

  /** Lists one more level. */
  void advance(Budget budget) {
    int next = cheapest(listed);
    double cost = LevelSearch.cost(q, ring.get(next), listed[next]);
    if (ring.size() > 1
        && spent + cost > costOfAllWords / 8
        && cost(bracket.wanted() + 1) > costOfAllWords) {
      // One window to its end is cheaper. It starts again, since the ring has filtered its words.
      ring.subList(1, ring.size()).clear();
      listed = new int[1];
      return;
    }
    if (cost > WORTH_SCOUTING) {
      scout(budget.withWork((long) Math.min(cost / 16_000, 1e7)));
    }
    int level = listed[next];
    LevelSearch search = searches.computeIfAbsent(next, i -> search(ring, i));
    if (search.run(level, allowance(next, level), bracket, budget)) {
      spent += cost;
      listed[next]++;
      bracket.raise(bound(listed));
    }
  }

  /** A lighter word, found early, narrows the filters, and the interval at a time limit. */
  private void scout(Budget budget) {
    List<Integer> positions = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    while (!budget.expired() && !bracket.closed()) {
      Collections.shuffle(positions, random);
      Window window = Window.among(generator, Ints.toArray(positions));
      budget.spend(1 + (long) Window.setupCost(q, n, k) / 500);
      LevelSearch search = search(List.of(window), 0);
      for (int level = 1; level <= k && window.words(q, level) < 3e7; level++) {
        // Half as much again as a wanted word has on average: this search need not be complete.
        int spread = (int) (1.5 * 96 * (bracket.wanted() - level) / Math.max(1, n - k));
        List<Allowance.Step> steps =
            List.of(
                new Allowance.Step(Math.min(96, n - k), Math.max(0, Math.min(34, spread))),
                new Allowance.Step(n - k, Math.max(0, bracket.wanted() - level)));
        search.run(level, new Allowance(steps), bracket, budget);
      }
    }
  }

  private int bound(int[] levels) {
    if (levels[0] > k && ring.size() == 1) {
      return n + 1;
    }
    return cyclic ? (int) (((long) n * levels[0] + k - 1) / k) : IntStream.of(levels).sum();
  }

  /** The levels that the steps have listed when they first prove the bound. */
  private int[] plan(int bound) {
    int[] levels = new int[ring.size()];
    while (bound(levels) < bound) {
      int next = cheapest(levels);
      // After its last level, a window has listed all words, and further steps are free.
      levels[next] += levels[next] > ring.get(next).size() ? bound - bound(levels) : 1;
    }
    return levels;
  }

  private int cheapest(int[] levels) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < levels.length; i++) {
      double words = ring.get(i).words(q, levels[i]);
      if (words < least) {
        least = words;
        best = i;
      }
    }
    return best;
  }

  private Allowance allowance(int start, int level) {
    int[] levels = plan(bracket.wanted() + 1);
    List<Allowance.Step> steps = new ArrayList<>();
    int positions = 0;
    int weight = levels[start] - 1 - level;
    for (int i = 1; i < ring.size(); i++) {
      int next = (start + i) % ring.size();
      positions += ring.get(next).size();
      weight += levels[next];
      steps.add(new Allowance.Step(positions, Math.max(0, weight)));
    }
    steps.add(
        new Allowance.Step(n - ring.get(start).size(), Math.max(0, bracket.wanted() - level)));
    return new Allowance(steps);
  }

  /** Packs the windows that follow in the ring, then the positions of none, then its own. */
  private LevelSearch search(List<Window> windows, int start) {
    List<Integer> order = new ArrayList<>();
    for (int i = 1; i < windows.size(); i++) {
      order.addAll(windows.get((start + i) % windows.size()).positions());
    }
    BitSet taken = new BitSet();
    windows.forEach(window -> window.positions().forEach(taken::set));
    IntStream.range(0, n).filter(i -> !taken.get(i)).forEach(order::add);
    order.addAll(windows.get(start).positions());
    return new LevelSearch(q, windows.get(start), Ints.toArray(order));
  }
}
