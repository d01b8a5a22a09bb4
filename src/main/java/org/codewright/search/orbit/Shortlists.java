package org.codewright.search.orbit;

import com.google.common.primitives.ImmutableLongArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.codewright.algebra.Word;
import org.codewright.code.Isometry;

/** Picks the orbits that are worth a search, where all of them would be too many or too dear. */
final class Shortlists {
  private static final int MAX_ORBITS = 1 << 16;
  private static final int MAX_FIXED_WORDS = 1 << 14;
  private static final int SAMPLED_ELEMENTS = 24;
  private static final int SAMPLED_WORDS = 2048;

  /** Elements with equally many fixed words may still lie in several conjugacy classes. */
  private static final int ELEMENTS_PER_KIND = 6;

  private static final int MAX_GENERATORS = 4;

  private final PackedWords space;
  private final WordAction action;
  private final Effort effort;

  Shortlists(PackedWords space, WordAction action, Effort effort) {
    this.space = space;
    this.action = action;
    this.effort = effort;
  }

  /** A word of each admissible orbit, unless they are more than so many. */
  Optional<long[]> all(int most) {
    ImmutableLongArray.Builder words = ImmutableLongArray.builder();
    int[] count = {0};
    WordSieve.Visitor collect =
        (word, none) -> {
          words.add(word);
          return ++count[0] > Math.min(most, MAX_ORBITS) ? -1 : 0;
        };
    return action.wordSieve().run(new long[0], 0, 0, effort, collect)
        ? Optional.of(words.build().toArray())
        : Optional.empty();
  }

  /** Some random orbits that fit together, enough to leave about so many others, and those. */
  long[] afterRandomStart(int wanted) {
    OrbitTracer tracer = new OrbitTracer(action, effort);
    long[] sample = new long[SAMPLED_WORDS];
    Arrays.setAll(sample, i -> space.random(effort.random()));
    effort.charge(4L * space.n * sample.length);
    int[] left = IntStream.range(0, sample.length).toArray();
    double orbitsPerWord = space.size() / action.chain().order() / sample.length;
    List<long[]> chosen = new ArrayList<>();
    for (int count = left.length; count > 0 && count * orbitsPerWord > wanted; ) {
      int length = tracer.trace(sample[left[--count]]);
      for (int i = 0; i < length; i++) {
        effort.charge(count);
        count = action.sieve(tracer.points()[i], sample, left, count);
      }
      if (length > 0) {
        chosen.add(Arrays.copyOf(tracer.points(), length));
      }
    }
    return beside(chosen, 0, 0, wanted, space.random(effort.random()));
  }

  /**
   * A word of each of the admissible short orbits, or of most. A word with a short orbit is fixed
   * by an element of prime order, and one element of each conjugacy class is enough. Where an
   * element fixes too many words to list, a larger subgroup takes its place.
   */
  long[] shortOrbits() {
    PointIndex seen = new PointIndex();
    OrbitTracer tracer = new OrbitTracer(action, effort);
    ImmutableLongArray.Builder words = ImmutableLongArray.builder();
    Set<Isometry> conjugates = new HashSet<>();
    Map<Double, Integer> kinds = new HashMap<>();
    long maxPoints = Math.min(MAX_ORBITS * 4L, OrbitTracer.maxPoints(effort));
    for (int i = 0; i < Math.min(SAMPLED_ELEMENTS, 2 * action.chain().order() - 2); i++) {
      Isometry element = Subgroups.ofPrimeOrder(action.chain().random(), effort);
      if (conjugates.contains(element)) {
        continue;
      }
      FixedWords fixed = new FixedWords(space, List.of(element));
      if (fixed.count() > MAX_FIXED_WORDS) {
        fixed = fixedByMore(element);
      } else {
        addConjugates(element, conjugates, fixed.count() / 8);
      }
      effort.charge(3000);
      if (fixed.count() <= MAX_FIXED_WORDS
          && kinds.merge(fixed.count(), 1, Integer::sum) <= ELEMENTS_PER_KIND) {
        fixed.forEach(
            word -> {
              effort.charge(20);
              if (seen.get(word) == PointIndex.ABSENT
                  && seen.size() < maxPoints
                  && !effort.expired()) {
                int length = tracer.trace(word);
                for (int j = 0; j < length; j++) {
                  seen.add(tracer.points()[j], 0);
                }
                if (length > 0) {
                  words.add(word);
                  effort.charge(20L * length);
                }
              }
            });
      }
    }
    return words.build().toArray();
  }

  /** At most so many random short orbits that fit together. */
  List<long[]> someShortOrbits(int count) {
    OrbitTracer tracer = new OrbitTracer(action, effort);
    List<long[]> orbits = new ArrayList<>();
    for (int tries = 0; tries < 4 * count && orbits.size() < count; tries++) {
      List<Isometry> subgroup =
          effort.oneIn(2)
              ? action.isometries()
              : List.of(Subgroups.ofPrimeOrder(action.chain().random(), effort));
      FixedWords fixed = new FixedWords(space, subgroup);
      effort.charge(5000);
      if (fixed.count() > 0) {
        long word = fixed.random(effort.random());
        int length = tracer.trace(word);
        if (length > 0
            && orbits.stream().flatMapToLong(Arrays::stream).noneMatch(x -> space.close(x, word))) {
          orbits.add(Arrays.copyOf(tracer.points(), length));
        }
      }
    }
    return orbits;
  }

  private FixedWords fixedByMore(Isometry element) {
    List<Isometry> subgroup = new ArrayList<>(List.of(element));
    while (true) {
      subgroup.add(Subgroups.ofPrimeOrder(action.chain().random(), effort));
      FixedWords fixed = new FixedWords(space, subgroup);
      effort.charge(3000);
      if (fixed.count() <= MAX_FIXED_WORDS || subgroup.size() == MAX_GENERATORS) {
        return fixed;
      }
    }
  }

  /** Stops after about so many, where listing the fixed words again would be cheaper. */
  private void addConjugates(Isometry element, Set<Isometry> known, double most) {
    List<Isometry> found = new ArrayList<>(List.of(element));
    known.add(element);
    for (int next = 0; next < found.size() && found.size() < most; next++) {
      for (Isometry map : action.isometries()) {
        Isometry conjugate = map.inverse().then(found.get(next)).then(map);
        effort.charge(600);
        if (known.add(conjugate)) {
          found.add(conjugate);
        }
      }
    }
  }

  /**
   * The orbits of a code, and about so many more that are close to the fewest of its words: only
   * they can enter it cheaply. Half of the time the words around some point do not count, which
   * opens a hole for a deeper change.
   */
  long[] around(List<Word> code, int wanted) {
    List<long[]> orbits = orbits(code);
    long centre = orbits.isEmpty() ? space.random(effort.random()) : effort.pick(orbits)[0];
    for (int steps = effort.random().nextInt(2 * space.n); steps > 0; steps--) {
      centre = space.nudge(centre, effort.random());
    }
    sortByDistance(orbits, centre);
    int hole = effort.oneIn(2) ? 0 : orbits.size() >> (1 + effort.random().nextInt(5));
    return beside(orbits, hole, WordSieve.MAX_TOLERANCE, wanted, centre);
  }

  /** The orbits, and those that are close to the fewest words of the ones after the hole. */
  private long[] beside(List<long[]> orbits, int hole, int tolerance, int wanted, long centre) {
    long[] kept =
        orbits.subList(hole, orbits.size()).stream().flatMapToLong(Arrays::stream).toArray();
    Fewest fewest = new Fewest(Math.min(wanted, MAX_ORBITS), tolerance);
    action
        .wordSieve()
        .run(
            kept,
            tolerance,
            centre,
            effort.within(Math.min(200L * wanted, effort.budget().workLeft() / 2)),
            fewest);
    ImmutableLongArray.Builder words = ImmutableLongArray.builder();
    orbits.forEach(orbit -> words.add(orbit[0]));
    fewest.addTo(words);
    return words.build().toArray();
  }

  /** The admissible orbits of the words. */
  List<long[]> orbits(List<Word> code) {
    PointIndex seen = new PointIndex();
    OrbitTracer tracer = new OrbitTracer(action, effort);
    List<long[]> orbits = new ArrayList<>();
    for (Word word : code) {
      long point = space.pack(word);
      int length = seen.get(point) == PointIndex.ABSENT ? tracer.trace(point) : 0;
      if (length > 0) {
        orbits.add(Arrays.copyOf(tracer.points(), length));
        Arrays.stream(tracer.points(), 0, length).forEach(member -> seen.add(member, 0));
      }
    }
    effort.charge(150L * seen.size());
    return orbits;
  }

  private void sortByDistance(List<long[]> orbits, long centre) {
    record Ranked(int distance, int index) {}
    List<Ranked> ranks = new ArrayList<>();
    for (int index : effort.shuffled(orbits.size())) {
      int least = space.n;
      for (long word : orbits.get(index)) {
        least = Math.min(least, space.distance(word, centre));
      }
      ranks.add(new Ranked(least, index));
    }
    ranks.sort(Comparator.comparingInt(Ranked::distance));
    List<long[]> sorted = ranks.stream().map(rank -> orbits.get(rank.index())).toList();
    orbits.clear();
    orbits.addAll(sorted);
  }

  /** Keeps the words with the fewest conflicts, and a fair sample of those on the border. */
  private final class Fewest implements WordSieve.Visitor {
    private final int wanted;
    private final long[][] words = new long[WordSieve.MAX_TOLERANCE + 1][16];
    private final int[] counts = new int[words.length];
    private int tolerance;
    private int belowTolerance;

    Fewest(int wanted, int tolerance) {
      this.tolerance = tolerance;
      this.wanted = wanted;
    }

    @Override
    public int visit(long word, int conflicts) {
      int count = counts[conflicts]++;
      int slot = count < wanted ? count : effort.random().nextInt(count + 1);
      if (slot < wanted) {
        if (slot == words[conflicts].length) {
          words[conflicts] = Arrays.copyOf(words[conflicts], 2 * slot);
        }
        words[conflicts][slot] = word;
      }
      belowTolerance += conflicts < tolerance ? 1 : 0;
      while (belowTolerance >= wanted) {
        belowTolerance -= counts[--tolerance];
      }
      effort.charge(10);
      return counts[0] > 64L * wanted ? -1 : tolerance;
    }

    void addTo(ImmutableLongArray.Builder list) {
      for (int conflicts = 0; conflicts < tolerance; conflicts++) {
        list.addAll(Arrays.copyOf(words[conflicts], counts[conflicts]));
      }
      int[] order = effort.shuffled(Math.min(wanted, counts[tolerance]));
      for (int i = 0; i < Math.min(order.length, wanted - belowTolerance); i++) {
        list.add(words[tolerance][order[i]]);
      }
    }
  }
}
