package org.codewright.search.orbit;

import com.google.common.math.IntMath;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;

/** An abstract group that is small enough to list. Its elements are numbers, and 0 is the unit. */
final class SmallGroup {
  static final int MAX_ORDER = 400;
  private static final List<Integer> FIELD_ORDERS = List.of(3, 4, 5, 7, 8, 9, 11, 13, 16, 25, 27);

  private final int generators;

  private final List<int[]> permutations = new ArrayList<>();

  /** The product of each element and each generator. */
  private final List<int[]> steps = new ArrayList<>();

  /** For each element, a sequence of generators whose product it is. */
  private final List<int[]> paths = new ArrayList<>();

  private SmallGroup(int generators) {
    this.generators = generators;
  }

  /** The group that the permutations generate, unless it is too large. */
  static Optional<SmallGroup> generatedBy(List<int[]> permutations, Effort effort) {
    SmallGroup group = new SmallGroup(permutations.size());
    List<int[]> elements = group.permutations;
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    elements.add(IntStream.range(0, permutations.get(0).length).toArray());
    numbers.put(Ints.asList(elements.get(0)), 0);
    group.paths.add(new int[0]);
    for (int next = 0; next < elements.size(); next++) {
      int[] step = new int[permutations.size()];
      for (int g = 0; g < step.length; g++) {
        int[] product = elements.get(next).clone();
        for (int x = 0; x < product.length; x++) {
          product[x] = permutations.get(g)[product[x]];
        }
        step[g] = numbers.computeIfAbsent(Ints.asList(product), key -> elements.size());
        if (step[g] == elements.size()) {
          elements.add(product);
          group.paths.add(Ints.concat(group.paths.get(next), new int[] {g}));
        }
      }
      group.steps.add(step);
      effort.charge(150L * step.length);
      if (elements.size() > MAX_ORDER) {
        return Optional.empty();
      }
    }
    return Optional.of(group);
  }

  /** The maps x to a x + b modulo m, for a in a cyclic group of units. */
  static List<int[]> metacyclic(int n, Effort effort) {
    int m = 3 + effort.random().nextInt(2 * n);
    int a = 1 + effort.random().nextInt(m - 1);
    int unit = IntMath.gcd(a, m) == 1 ? a : m - 1;
    return List.of(
        IntStream.range(0, m).map(x -> (x + 1) % m).toArray(),
        IntStream.range(0, m).map(x -> x * unit % m).toArray());
  }

  /** Random semilinear affine maps of a small field. */
  static List<int[]> affine(Effort effort) {
    Field field = Field.of(effort.pick(FIELD_ORDERS));
    List<int[]> maps = new ArrayList<>();
    for (int count = 2 + effort.random().nextInt(2); count > 0; count--) {
      int a = effort.oneIn(3) ? 1 : field.exp(effort.random().nextInt(field.order()));
      int b = effort.random().nextInt(field.order());
      int e = effort.oneIn(3) ? field.characteristic() : 1;
      maps.add(
          IntStream.range(0, field.order())
              .map(x -> field.add(field.multiply(a, field.power(x, e)), b))
              .toArray());
    }
    return maps;
  }

  /** Random permutations of a few points, or random automorphisms of a small regular tree. */
  static List<int[]> permutations(Effort effort) {
    int[] arities =
        effort.pick(
            List.of(
                new int[] {4},
                new int[] {5},
                new int[] {7},
                new int[] {2, 2, 2},
                new int[] {2, 2, 2},
                new int[] {2, 2, 2, 2},
                new int[] {3, 3},
                new int[] {3, 2},
                new int[] {2, 3},
                new int[] {4, 2}));
    List<int[]> maps = new ArrayList<>();
    for (int count = effort.oneIn(3) ? 3 : 2; count > 0; count--) {
      int[] map = {0};
      for (int arity : arities) {
        int[] below = new int[map.length * arity];
        for (int node = 0; node < map.length; node++) {
          int[] children = effort.shuffled(arity);
          for (int child = 0; child < arity; child++) {
            below[node * arity + child] = map[node] * arity + children[child];
          }
        }
        map = below;
      }
      maps.add(map);
    }
    return maps;
  }

  /** The direct product with a cyclic group. */
  static List<int[]> timesCyclic(List<int[]> generators, int order) {
    int degree = generators.get(0).length;
    int[] identity = IntStream.range(0, degree + order).toArray();
    List<int[]> maps = new ArrayList<>();
    for (int[] map : generators) {
      maps.add(Arrays.stream(identity).map(x -> x < degree ? map[x] : x).toArray());
    }
    maps.add(Arrays.stream(identity).map(x -> x < degree ? x : degree + (x + 1) % order).toArray());
    return maps;
  }

  int order() {
    return steps.size();
  }

  /** What the element does to the points that the generators permute. Not to be changed. */
  int[] permutation(int element) {
    return permutations.get(element);
  }

  int generators() {
    return generators;
  }

  int timesGenerator(int element, int generator) {
    return steps.get(element)[generator];
  }

  int times(int a, int b) {
    int product = a;
    for (int generator : paths.get(b)) {
      product = timesGenerator(product, generator);
    }
    return product;
  }

  /** The elements of the subgroup that the given ones generate, the unit first. */
  int[] span(int[] elements) {
    boolean[] seen = new boolean[order()];
    int[] found = new int[order()];
    seen[0] = true;
    int count = 1;
    for (int next = 0; next < count; next++) {
      for (int element : elements) {
        int product = times(found[next], element);
        if (!seen[product]) {
          seen[product] = true;
          found[count++] = product;
        }
      }
    }
    return Arrays.copyOf(found, count);
  }
}
