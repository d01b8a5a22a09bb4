package org.codewright.search.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.codewright.code.Isometry;

/**
 * The order and the elements of a group of isometries, by the random Schreier-Sims method.
 *
 * <p>Each level holds, for every image of its base point, an element that fixes the earlier base
 * points and brings that image back. Products of one element from each level are distinct members
 * of the group, and very probably all of them. A search needs no more: a missed element costs time.
 */
final class StabiliserChain {
  private static final int SIFTS_TO_TRUST = 6;
  private static final int MAX_STEPS_TO_COLLIDE = 3000;

  /** Larger groups are nearly symmetric ones, under which no orbit is admissible. */
  private static final double MAX_ORDER = 1e14;

  private static final class Level {
    final int base;
    final List<int[]> inverseGenerators = new ArrayList<>();
    final List<int[]> generators = new ArrayList<>();
    final List<Integer> orbit = new ArrayList<>();
    final int[][] back;

    Level(int base, int[] identity) {
      this.base = base;
      back = new int[identity.length][];
      back[base] = identity;
      orbit.add(base);
    }
  }

  private final int q;
  private final int[] identity;
  private final Effort effort;
  private final List<Level> levels = new ArrayList<>();

  StabiliserChain(int q, int n, List<Isometry> generators, Effort effort) {
    this.q = q;
    this.effort = effort;
    identity = IntStream.range(0, q * n).toArray();
    List<int[]> maps = generators.stream().map(Isometry::pairs).toList();
    maps.forEach(this::add);
    for (int run = 0; run < SIFTS_TO_TRUST && !maps.isEmpty() && order() < MAX_ORDER; ) {
      run = add(then(then(randomPairs(), effort.pick(maps)), randomPairs())) ? 0 : run + 1;
    }
  }

  double order() {
    double order = 1;
    for (Level level : levels) {
      order *= level.orbit.size();
    }
    return order;
  }

  /** Says whether the map is new. */
  boolean add(Isometry map) {
    return add(map.pairs());
  }

  private boolean add(int[] map) {
    int[] rest = map;
    int depth = 0;
    for (; depth < levels.size(); depth++) {
      Level level = levels.get(depth);
      int[] back = level.back[rest[level.base]];
      if (back == null) {
        break;
      }
      rest = then(rest, back);
    }
    if (depth == levels.size()) {
      int moved = Arrays.mismatch(rest, identity);
      if (moved < 0) {
        return false;
      }
      levels.add(new Level(moved, identity));
    }
    int[] inverse = new int[rest.length];
    for (int x = 0; x < rest.length; x++) {
      inverse[rest[x]] = x;
    }
    for (Level level : levels.subList(0, depth + 1)) {
      level.generators.add(rest);
      level.inverseGenerators.add(inverse);
      close(level);
    }
    return true;
  }

  private void close(Level level) {
    for (int next = 0; next < level.orbit.size(); next++) {
      int point = level.orbit.get(next);
      for (int g = 0; g < level.generators.size(); g++) {
        int image = level.generators.get(g)[point];
        if (level.back[image] == null) {
          level.back[image] = then(level.inverseGenerators.get(g), level.back[point]);
          level.orbit.add(image);
        }
      }
    }
    effort.charge(4L * level.orbit.size() * level.generators.size());
  }

  private int[] then(int[] first, int[] second) {
    int[] product = new int[first.length];
    for (int x = 0; x < product.length; x++) {
      product[x] = second[first[x]];
    }
    effort.charge(20 + product.length);
    return product;
  }

  private int[] randomPairs() {
    int[] product = identity;
    for (Level level : levels) {
      product = then(product, level.back[effort.pick(level.orbit)]);
    }
    return product;
  }

  /** Each element is equally likely. */
  Isometry random() {
    return Isometry.ofPairs(q, randomPairs());
  }

  /** The images of the pairs under all elements but the identity, or a sample of so many. */
  List<int[]> elements(int most) {
    if (order() > most + 1) {
      return IntStream.range(0, most).mapToObj(i -> randomPairs()).toList();
    }
    List<int[]> all = new ArrayList<>(List.of(identity));
    for (Level level : levels) {
      int known = all.size();
      for (int point : level.orbit.subList(1, level.orbit.size())) {
        for (int i = 0; i < known; i++) {
          all.add(then(all.get(i), level.back[point]));
        }
      }
    }
    return Arrays.stream(effort.shuffled(all.size() - 1)).mapToObj(i -> all.get(i + 1)).toList();
  }

  /**
   * A few random elements that map the set of pairs to itself, and often generate all that do. Two
   * elements with one image of the set give one, and by the birthday paradox they meet after about
   * the square root of the number of images.
   */
  List<Isometry> stabiliser(int... pairs) {
    long[] marks = effort.random().longs(identity.length).toArray();
    PointIndex images = new PointIndex();
    List<int[]> seen = new ArrayList<>();
    List<Isometry> found = new ArrayList<>();
    for (int collisions = 0; collisions < 4 && seen.size() < MAX_STEPS_TO_COLLIDE; ) {
      int[] map = randomPairs();
      long image = 0;
      for (int pair : pairs) {
        image ^= marks[map[pair]];
      }
      if (images.add(image, seen.size())) {
        seen.add(map);
      } else {
        collisions++;
        Isometry back = Isometry.ofPairs(q, seen.get(images.get(image))).inverse();
        found.add(Isometry.ofPairs(q, map).then(back));
      }
    }
    StabiliserChain span = new StabiliserChain(q, identity.length / q, List.of(), effort);
    found.removeIf(map -> !span.add(map));
    return found;
  }
}
