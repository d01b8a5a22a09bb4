package org.codewright.search.orbit;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.codewright.code.Isometry;

/** Orders, powers and random elements of groups of isometries. */
public final class Isometries {
  private Isometries() {}

  public static long order(Isometry map) {
    return order(map.pairs());
  }

  /** The order of a permutation. */
  static long order(int[] images) {
    boolean[] seen = new boolean[images.length];
    long order = 1;
    for (int start = 0; start < images.length; start++) {
      int length = 0;
      for (int x = start; !seen[x]; x = images[x]) {
        seen[x] = true;
        length++;
      }
      if (length > 0 && order % length != 0) {
        order = order / LongMath.gcd(order, length) * length;
      }
    }
    return order;
  }

  /** The map applied so many times, which may be 0. */
  public static Isometry power(Isometry map, long exponent) {
    return Isometry.ofPairs(map.q(), power(map.pairs(), exponent));
  }

  static int[] power(int[] images, long exponent) {
    int[] result = new int[images.length];
    Arrays.fill(result, -1);
    int[] cycle = new int[images.length];
    for (int start = 0; start < images.length; start++) {
      if (result[start] < 0) {
        int length = 0;
        for (int x = start; length == 0 || x != start; x = images[x]) {
          cycle[length++] = x;
        }
        int step = (int) (exponent % length);
        for (int i = 0; i < length; i++) {
          result[cycle[i]] = cycle[(i + step) % length];
        }
      }
    }
    return result;
  }

  /** The primes that divide the order of an isometry. */
  static List<Integer> primeFactors(long order) {
    List<Integer> primes = new ArrayList<>();
    long rest = order;
    for (int p = 2; rest > 1; p++) {
      if (rest % p == 0) {
        primes.add(p);
      }
      while (rest % p == 0) {
        rest /= p;
      }
    }
    return primes;
  }

  /** The number of positions at which the map changes anything. */
  static int support(Isometry map) {
    int[] images = map.pairs();
    int count = 0;
    for (int pair = 0; pair < images.length; pair++) {
      if (images[pair] != pair) {
        count++;
        pair += map.q() - 1 - pair % map.q();
      }
    }
    return count;
  }

  /** A random product of the generators, of which there is at least one. */
  public static Isometry randomElement(List<Isometry> generators, Effort effort) {
    int[][] maps = generators.stream().map(Isometry::pairs).toArray(int[][]::new);
    int[] product = IntStream.range(0, maps[0].length).toArray();
    int factors = 1 + effort.random().nextInt(4 + 6 * maps.length);
    for (int i = 0; i < factors; i++) {
      int[] factor = maps[effort.random().nextInt(maps.length)];
      for (int pair = 0; pair < product.length; pair++) {
        product[pair] = factor[product[pair]];
      }
    }
    effort.charge(500 + (long) factors * product.length);
    return Isometry.ofPairs(generators.get(0).q(), product);
  }

  /** The generators of a random subgroup. It is usually proper, and may be trivial. */
  public static List<Isometry> subgroup(List<Isometry> generators, Effort effort) {
    List<Isometry> chosen = new ArrayList<>(generators);
    if (chosen.isEmpty()) {
      return chosen;
    }
    if (chosen.size() > 1 && effort.oneIn(2)) {
      chosen.clear();
      for (int count = 1 + effort.random().nextInt(generators.size() - 1); count > 0; count--) {
        Isometry element = randomElement(generators, effort);
        chosen.add(effort.oneIn(2) ? element : primePower(element, effort));
      }
    } else {
      int index = effort.random().nextInt(chosen.size());
      Isometry old = chosen.remove(index);
      if (!effort.oneIn(3)) {
        chosen.add(index, primePower(old, effort));
      }
    }
    chosen.removeIf(map -> support(map) == 0);
    return chosen;
  }

  /** The map to the power of a random prime that divides its order. */
  static Isometry primePower(Isometry map, Effort effort) {
    List<Integer> primes = primeFactors(order(map));
    effort.charge(1000);
    return primes.isEmpty() ? map : power(map, effort.pick(primes));
  }
}
