package org.codewright.search.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.codewright.code.Isometry;

/** Random subgroups of a wanted order, and the same group on another number of positions. */
final class Subgroups {
  private static final int MAX_STEPS = 16;

  private Subgroups() {}

  static double order(List<Isometry> generators, Effort effort) {
    return generators.isEmpty() ? 1 : chain(generators, effort).order();
  }

  /** There must be a generator. */
  static StabiliserChain chain(List<Isometry> generators, Effort effort) {
    return new StabiliserChain(generators.get(0).q(), generators.get(0).n(), generators, effort);
  }

  /** A random power of prime order, or the identity if the map is that. */
  static Isometry ofPrimeOrder(Isometry map, Effort effort) {
    long order = Isometries.order(map);
    effort.charge(1000);
    return order == 1
        ? map
        : Isometries.power(map, order / effort.pick(Isometries.primeFactors(order)));
  }

  /**
   * A subgroup of at most the order, and seldom far below it. Random elements of a simple group
   * generate all of it, so half of the steps go to the stabiliser of a few pairs instead.
   */
  static List<Isometry> within(List<Isometry> generators, double order, Effort effort) {
    List<Isometry> group = generators;
    for (int step = 0; !group.isEmpty(); step++) {
      StabiliserChain chain = chain(group, effort);
      if (chain.order() <= order) {
        break;
      }
      List<Isometry> smaller =
          step < MAX_STEPS ? below(group, chain, effort) : Isometries.subgroup(group, effort);
      if (step >= MAX_STEPS / 2 || 4 * order(smaller, effort) >= order) {
        group = smaller;
      }
    }
    return group;
  }

  private static List<Isometry> below(List<Isometry> group, StabiliserChain chain, Effort effort) {
    int q = group.get(0).q();
    int n = group.get(0).n();
    if (effort.oneIn(2)) {
      int size = 1 + effort.random().nextInt(effort.oneIn(2) ? (n + 1) / 2 : Math.min(n, 4));
      return chain.stabiliser(
          Arrays.stream(effort.shuffled(n), 0, size)
              .map(position -> q * position + 1 + effort.random().nextInt(q - 1))
              .toArray());
    }
    List<Isometry> elements = new ArrayList<>();
    for (int count = effort.oneIn(4) ? 3 : 2; count > 0; count--) {
      Isometry element = chain.random();
      elements.add(effort.oneIn(2) ? element : ofPrimeOrder(element, effort));
    }
    elements.removeIf(map -> Isometries.support(map) == 0);
    return elements;
  }

  /** The same moves of the positions, with no change of symbols. */
  static List<Isometry> onPositions(List<Isometry> generators) {
    return generators.stream()
        .map(
            map ->
                Isometry.permutation(
                    map.q(), IntStream.range(0, map.n()).map(map::target).toArray()))
        .toList();
  }

  /** The orbits of the group on the positions. There must be a generator. */
  static List<int[]> orbits(List<Isometry> generators) {
    int n = generators.get(0).n();
    List<int[]> orbits = new ArrayList<>();
    boolean[] seen = new boolean[n];
    int[] orbit = new int[n];
    for (int first = 0; first < n; first++) {
      if (!seen[first]) {
        seen[first] = true;
        orbit[0] = first;
        int length = 1;
        for (int next = 0; next < length; next++) {
          for (Isometry map : generators) {
            int image = map.target(orbit[next]);
            if (!seen[image]) {
              seen[image] = true;
              orbit[length++] = image;
            }
          }
        }
        orbits.add(Arrays.copyOf(orbit, length));
      }
    }
    return orbits;
  }

  /**
   * The group on n positions: its orbits as far as they fit, or a random choice of them, then
   * copies of some, and fixed positions for the rest.
   */
  static List<Isometry> fit(List<Isometry> generators, int n, Effort effort) {
    if (generators.isEmpty()) {
      return generators;
    }
    List<int[]> orbits = orbits(generators);
    orbits.sort((a, b) -> b.length - a.length);
    List<int[]> chosen = new ArrayList<>();
    int room = n;
    for (int round = 0; round < n && (round == 0 || room > 3 || effort.oneIn(2)); round++) {
      for (int[] orbit : orbits) {
        if (orbit.length <= room && !effort.oneIn(round == 0 ? 12 : 3)) {
          chosen.add(orbit);
          room -= orbit.length;
        }
      }
    }
    effort.charge(4000L * generators.size());
    return generators.stream()
        .map(map -> onOrbits(map, chosen, n))
        .filter(map -> Isometries.support(map) > 0)
        .toList();
  }

  /** The map on the sets of positions, which it keeps, side by side; it fixes any further ones. */
  static Isometry onOrbits(Isometry map, List<int[]> orbits, int n) {
    int q = map.q();
    int[] images = IntStream.range(0, q * n).toArray();
    int[] place = new int[map.n()];
    int start = 0;
    for (int[] orbit : orbits) {
      for (int i = 0; i < orbit.length; i++) {
        place[orbit[i]] = start + i;
      }
      for (int position : orbit) {
        for (int s = 0; s < q; s++) {
          images[q * place[position] + s] =
              q * place[map.target(position)] + map.symbol(position, s);
        }
      }
      start += orbit.length;
    }
    return Isometry.ofPairs(q, images);
  }
}
