package org.codewright.search.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.codewright.code.Isometry;

/**
 * Lets a small abstract group act on the pairs (position, symbol), in a random one of all possible
 * ways.
 *
 * <p>Each orbit of positions is the set of cosets of a subgroup, and that subgroup permutes the
 * symbols at its position through a homomorphism. One orbit and a homomorphism with a transitive
 * image give the groups that are transitive on the pairs.
 */
public final class CosetActions {
  private static final int TRIES = 12;

  /** Where the abstract groups come from. Each may be multiplied by a small cyclic group. */
  public enum Source {
    METACYCLIC,
    AFFINE,
    WREATH
  }

  private final SmallGroup group;
  private final SymbolMaps symbols;
  private final Effort effort;
  private final int[][] images;
  private int filled;

  private CosetActions(SmallGroup group, int n, SymbolMaps symbols, Effort effort) {
    this.group = group;
    this.symbols = symbols;
    this.effort = effort;
    images = new int[group.generators()][n * symbols.q()];
  }

  /** The generators of a random action of a random group, with few orbits on the n positions. */
  public static Optional<List<Isometry>> draw(
      Source source, int n, SymbolMaps symbols, Effort effort) {
    List<int[]> generators =
        switch (source) {
          case METACYCLIC -> SmallGroup.metacyclic(n, effort);
          case AFFINE -> SmallGroup.affine(effort);
          case WREATH -> SmallGroup.permutations(effort);
        };
    if (effort.oneIn(4)) {
      generators = SmallGroup.timesCyclic(generators, 2 + effort.geometric() % 4);
    }
    Function<SmallGroup, List<Isometry>> act =
        group -> new CosetActions(group, n, symbols, effort).fill(n);
    return SmallGroup.generatedBy(generators, effort).map(act).filter(maps -> !maps.isEmpty());
  }

  private List<Isometry> fill(int n) {
    while (filled < n) {
      addOrbit(stabiliser(n - filled));
    }
    return Arrays.stream(images)
        .map(pairs -> Isometry.ofPairs(symbols.q(), pairs))
        .filter(map -> Isometries.support(map) > 0)
        .toList();
  }

  /** Generators of the smallest of a few random subgroups that have at most so many cosets. */
  private int[] stabiliser(int room) {
    int[] best = new int[group.generators()];
    Arrays.setAll(best, g -> group.timesGenerator(0, g));
    int bestOrder = group.order();
    for (int tries = 2 + effort.random().nextInt(TRIES); tries > 0; tries--) {
      int[] elements = new int[effort.random().nextInt(4)];
      for (int i = 0; i < elements.length; i++) {
        int element = effort.random().nextInt(group.order());
        elements[i] = effort.oneIn(3) ? group.times(element, element) : element;
      }
      int order = group.span(elements).length;
      effort.charge(200 + 20L * order * elements.length);
      if (order < bestOrder && group.order() / order <= room) {
        best = elements;
        bestOrder = order;
      }
    }
    return best;
  }

  /** Element s t, for s in the subgroup and t leading a coset, stands for t's position. */
  private void addOrbit(int[] stabiliser) {
    int[] subgroup = group.span(stabiliser);
    int[][] symbolMaps = homomorphism(stabiliser, subgroup);
    int[] position = new int[group.order()];
    int[] factor = new int[group.order()];
    Arrays.fill(position, -1);
    List<Integer> leaders = new ArrayList<>();
    for (int leader = 0; leader < group.order(); leader++) {
      if (position[leader] < 0) {
        for (int s : subgroup) {
          int element = group.times(s, leader);
          position[element] = filled + leaders.size();
          factor[element] = s;
        }
        leaders.add(leader);
      }
    }
    int q = symbols.q();
    for (int leader : leaders) {
      for (int g = 0; g < images.length; g++) {
        int moved = group.timesGenerator(leader, g);
        for (int s = 0; s < q; s++) {
          images[g][q * position[leader] + s] = q * position[moved] + symbolMaps[factor[moved]][s];
        }
      }
    }
    filled += leaders.size();
    effort.charge(1000 + 30L * group.order());
  }

  /** A symbol map for each element of the subgroup: random guesses, or else the identity. */
  private int[][] homomorphism(int[] generators, int[] subgroup) {
    for (int tries = effort.oneIn(4) ? 0 : symbols.q() * symbols.q(); tries > 0; tries--) {
      int[][] guesses = new int[generators.length][];
      Arrays.setAll(guesses, i -> symbols.dividing(subgroup.length, effort));
      int[][] maps = new int[group.order()][];
      if (extend(generators, guesses, subgroup, maps)) {
        return maps;
      }
    }
    int[][] maps = new int[group.order()][];
    Arrays.fill(maps, symbols.all().get(0));
    return maps;
  }

  private boolean extend(int[] generators, int[][] guesses, int[] subgroup, int[][] maps) {
    maps[0] = symbols.all().get(0);
    for (int element : subgroup) {
      for (int i = 0; i < generators.length; i++) {
        int[] map = new int[symbols.q()];
        for (int s = 0; s < map.length; s++) {
          map[s] = guesses[i][maps[element][s]];
        }
        int product = group.times(element, generators[i]);
        effort.charge(50);
        if (maps[product] != null && !Arrays.equals(maps[product], map)) {
          return false;
        }
        maps[product] = map;
      }
    }
    return true;
  }
}
