package org.codewright.search.orbit;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.codewright.code.Isometry;

/**
 * Enlarges a group by a random isometry that normalises it: a multiplier, a rotation of its cycles,
 * a change of symbols, or a mixture. Repeated, this leads from cyclic groups to abelian, metacyclic
 * and other soluble ones.
 *
 * <p>It picks an element h of the group for each generator g, and solves x(g(p)) = h(x(p)) for x.
 * The image of one position fixes x on the position's whole orbit, and orbits that match are
 * interchangeable, so no choice ever has to be taken back.
 */
public final class Normaliser {
  private static final int SAMPLES = 6;
  private static final int MAX_SYMBOL_MAPS = 48;

  private final int q;
  private final int n;
  private final int[][] sources;
  private final int[][] targets;
  private final int[] images;
  private final boolean[] taken;
  private final int[] trail;
  private int mapped;

  private Normaliser(int q, int n, List<Isometry> generators, List<Isometry> conjugates) {
    this.q = q;
    this.n = n;
    sources = generators.stream().map(Isometry::pairs).toArray(int[][]::new);
    targets = conjugates.stream().map(Isometry::pairs).toArray(int[][]::new);
    images = new int[n * q];
    Arrays.fill(images, -1);
    taken = new boolean[n * q];
    trail = new int[n * q];
  }

  /**
   * The generators and one more, of prime-power order. Of a few candidates it takes the one that
   * moves most positions, since a map that moves few leaves few admissible orbits.
   */
  public static Optional<List<Isometry>> extend(
      int n, List<Isometry> generators, SymbolMaps symbols, Effort effort) {
    Isometry best = Isometry.identity(symbols.q(), n);
    int bestSupport = 0;
    List<Isometry> conjugates = conjugates(generators, effort);
    for (int samples = 1 + effort.random().nextInt(SAMPLES); samples > 0; samples--) {
      Optional<Isometry> solved =
          new Normaliser(symbols.q(), n, generators, conjugates).solve(symbols, effort);
      if (solved.isEmpty()) {
        conjugates = generators;
        continue;
      }
      long order = Isometries.order(solved.get());
      for (int prime : Isometries.primeFactors(order)) {
        long part = prime;
        while (order % (part * prime) == 0 && effort.oneIn(2)) {
          part *= prime;
        }
        Isometry candidate = Isometries.power(solved.get(), order / part);
        int support = Isometries.support(Isometries.power(candidate, part / prime));
        effort.charge(2500);
        if (support > bestSupport && !isPowerOfOne(candidate, generators)) {
          best = candidate;
          bestSupport = support;
        }
      }
    }
    List<Isometry> extended = new ArrayList<>(generators);
    extended.add(best);
    return bestSupport == 0 ? Optional.empty() : Optional.of(extended);
  }

  private static boolean isPowerOfOne(Isometry map, List<Isometry> generators) {
    long order = Isometries.order(map);
    for (Isometry generator : generators) {
      long whole = Isometries.order(generator);
      for (long e = whole / order; whole % order == 0 && e < whole; e += whole / order) {
        if (Isometries.power(generator, e).equals(map)) {
          return true;
        }
      }
    }
    return false;
  }

  /** A guess at an automorphism: mostly powers of the generators, sometimes other elements. */
  private static List<Isometry> conjugates(List<Isometry> generators, Effort effort) {
    List<Isometry> conjugates = new ArrayList<>();
    for (Isometry generator : generators) {
      long order = Isometries.order(generator);
      long exponent = effort.oneIn(3) ? 1 : 1 + effort.random().nextLong(order);
      conjugates.add(
          generators.size() > 1 && effort.oneIn(4)
              ? Isometries.randomElement(generators, effort)
              : Isometries.power(generator, LongMath.gcd(exponent, order) == 1 ? exponent : 1));
    }
    return conjugates;
  }

  private Optional<Isometry> solve(SymbolMaps symbols, Effort effort) {
    // Half of the solutions change no symbol that they need not change.
    boolean plain = effort.oneIn(2);
    for (int position = 0; position < n; position++) {
      if (images[q * position] < 0) {
        int first = plain ? 0 : effort.random().nextInt(symbols.all().size());
        if (!place(position, symbols.all(), first, effort)) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(Isometry.ofPairs(q, images));
  }

  private boolean place(int position, List<int[]> maps, int first, Effort effort) {
    effort.charge(10L * n);
    for (int target : effort.shuffled(n)) {
      for (int i = 0; i < Math.min(maps.size(), MAX_SYMBOL_MAPS) && !taken[q * target]; i++) {
        int before = mapped;
        boolean fits = propagate(position, target, maps.get((first + i) % maps.size()));
        effort.charge(20 + 4L * (mapped - before) * sources.length);
        if (fits) {
          return true;
        }
        while (mapped > before) {
          int pair = trail[--mapped];
          taken[images[pair]] = false;
          images[pair] = -1;
        }
      }
    }
    return false;
  }

  private boolean propagate(int position, int target, int[] symbolMap) {
    int next = mapped;
    for (int s = 0; s < q; s++) {
      assign(q * position + s, q * target + symbolMap[s]);
    }
    for (; next < mapped; next++) {
      int pair = trail[next];
      for (int g = 0; g < sources.length; g++) {
        if (!assign(sources[g][pair], targets[g][images[pair]])) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean assign(int pair, int image) {
    if (images[pair] >= 0 || taken[image]) {
      return images[pair] == image;
    }
    images[pair] = image;
    taken[image] = true;
    trail[mapped++] = pair;
    return true;
  }
}
