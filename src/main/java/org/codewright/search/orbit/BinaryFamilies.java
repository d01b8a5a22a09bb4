package org.codewright.search.orbit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.codewright.code.Isometry;

/**
 * Draws groups for even binary codes. Each starts from some isometries on all but a few free
 * positions, and gets a random invariant kernel that brings it to the scale wanted.
 */
final class BinaryFamilies {
  /** Cycles of other lengths share one family. */
  private static final List<Integer> COMMON_LENGTHS = List.of(2, 3, 4, 5, 6, 7, 8, 12);

  private static final int MAX_SCALE_MISS = 3;

  /** From here on any group will do: at a large distance no kernel makes the quotient small. */
  private static final int ANY_SCALE = 24;

  private final int n;
  private final int d;
  private final SymbolMaps flips = SymbolMaps.affine(2);
  private final List<SymbolMaps> withinBlocks =
      List.of(flips, SymbolMaps.affine(3), SymbolMaps.affine(4));

  BinaryFamilies(int n, int d) {
    this.n = n;
    this.d = d;
  }

  List<Family> all() {
    List<Family> families = new ArrayList<>();
    for (int length : COMMON_LENGTHS) {
      if (length <= n) {
        families.add(family("cycles of " + length, effort -> cycles(length, effort)));
      }
    }
    families.add(
        family(
            "long cycles",
            effort ->
                cycles(
                    Math.max(
                        1,
                        (n - effort.geometric()) / (effort.oneIn(3) ? 1 : 2 + effort.geometric())),
                    effort)));
    for (CosetActions.Source source : CosetActions.Source.values()) {
      String name = source.name().toLowerCase(Locale.ROOT);
      families.add(family(name, effort -> cosetAction(source, effort)));
    }
    families.add(family("pairs", effort -> blocks(2, effort)));
    families.add(family("triples", effort -> blocks(3, effort)));
    families.add(family("quadruples", effort -> blocks(4, effort)));
    families.add(family("linear kernel", this::linear));
    families.add(family("Z2Z4", this::additive));
    return families;
  }

  private Family family(String name, Function<Effort, Optional<BinaryGroup>> draw) {
    return new Family(
        name,
        effort ->
            draw.apply(effort)
                .filter(group -> fits(group, effort))
                .filter(group -> CosetDistance.keeps(group.kernel(), d, effort))
                .map(group -> Specimen.of(group.toGroup(), name)));
  }

  /** Whether the group has not many more orbits than are wanted. */
  static boolean fits(BinaryGroup group, Effort effort) {
    return group.scale() <= effort.scale() + MAX_SCALE_MISS || effort.scale() >= ANY_SCALE;
  }

  /** How many positions the group acts on: mostly all, or all but the one that parity takes. */
  private int active(int least, Effort effort) {
    int free = effort.oneIn(3) ? 1 + effort.random().nextInt(5) : 0;
    return Math.max(Math.min(n, Math.max(least, d)), n - free);
  }

  private Optional<BinaryGroup> cycles(int length, Effort effort) {
    if (effort.oneIn(2)) {
      int active = active(length, effort);
      return complete(cycles(active, length, flips, effort), active, effort);
    }
    // The plainest kind: equal cycles, and the other positions fixed or free.
    int count = Math.max(1, n / length - (length <= 4 && effort.oneIn(3) ? 1 : 0));
    int[] targets =
        IntStream.range(0, count * length).map(i -> i - i % length + (i + 1) % length).toArray();
    return complete(
        List.of(Isometry.permutation(2, targets)), effort.oneIn(2) ? n : targets.length, effort);
  }

  /** A cyclic group, or half of the time an extension of one. */
  private static List<Isometry> cycles(
      int positions, int length, SymbolMaps symbols, Effort effort) {
    List<Isometry> generators = List.of(Cycles.draw(positions, length, symbols, effort));
    for (int more = effort.geometric(); more > 0; more--) {
      generators = Normaliser.extend(positions, generators, symbols, effort).orElse(generators);
    }
    return generators;
  }

  private Optional<BinaryGroup> cosetAction(CosetActions.Source source, Effort effort) {
    int active = active(2, effort);
    return CosetActions.draw(source, active, flips, effort)
        .flatMap(generators -> complete(generators, active, effort));
  }

  private Optional<BinaryGroup> complete(List<Isometry> generators, int active, Effort effort) {
    return lift(generators, Subspace.ZERO, effort)
        .map(
            group -> {
              Subspace ambient = Subspace.even(Subspace.positions(active));
              if (effort.oneIn(8)) {
                ambient = fixedWords(group, ambient, effort);
              }
              return grow(group, ambient, effort.scale(), effort);
            })
        .map(group -> effort.oneIn(4) ? group : twist(group, effort));
  }

  /**
   * The group of isometries on the first positions. One that changes parity also flips a position
   * that none moves.
   */
  Optional<BinaryGroup> lift(List<Isometry> generators, Subspace kernel, Effort effort) {
    List<AffineMap> maps = new ArrayList<>();
    long fixed = Subspace.positions(n);
    for (Isometry generator : generators) {
      AffineMap map = AffineMap.of(generator).lengthen(n);
      fixed &= map.fixedPositions();
      maps.add(map);
    }
    long parity = Long.highestOneBit(fixed);
    maps.replaceAll(map -> Long.bitCount(map.shift()) % 2 == 0 ? map : map.plus(parity));
    maps.removeIf(map -> Long.bitCount(map.shift()) % 2 == 1);
    return Optional.of(BinaryGroup.generatedBy(n, maps, kernel, effort))
        .filter(group -> CosetDistance.keeps(group.kernel(), d, effort));
  }

  /** The words that an element of prime order fixes, in which positions come in equal sets. */
  private static Subspace fixedWords(BinaryGroup group, Subspace ambient, Effort effort) {
    AffineMap element = effort.pick(group.elements());
    List<Integer> primes = Isometries.primeFactors(element.period());
    AffineMap map = primes.isEmpty() ? element : element.power(element.period() / primes.get(0));
    return ambient.nullSpace(word -> word ^ map.permute(word));
  }

  /** Grows the kernel inside the ambient code until the group has the scale, if it can. */
  BinaryGroup grow(BinaryGroup group, Subspace ambient, int scale, Effort effort) {
    int dimension = group.kernel().dimension() + group.scale() - scale;
    // Many good codes hold the complement of each word, which chance would seldom suggest.
    long ones = ambient.support();
    boolean complement =
        group.kernel().dimension() == 0
            && dimension > 0
            && effort.oneIn(6)
            && Long.bitCount(ones) >= d
            && ambient.reduce(ones) == 0;
    Subspace start = complement ? group.spin(Subspace.ZERO, ones) : group.kernel();
    return Submodules.grow(
        start.dimension() == 1 ? group.withKernel(start) : group,
        ambient,
        dimension,
        d,
        choices(effort),
        effort);
  }

  /** Tight kernels pay now and then, but always taking them leaves too little variety. */
  static int choices(Effort effort) {
    return effort.oneIn(6) ? 4 : 1;
  }

  /**
   * Adds a word to one generator's shift, such that the generator's powers and its commutators with
   * the others stay what they are modulo the kernel. This leads to the other extensions of the
   * kernel by the same permutations.
   */
  BinaryGroup twist(BinaryGroup group, Effort effort) {
    if (group.generators().isEmpty()) {
      return group;
    }
    List<AffineMap> maps = new ArrayList<>(group.generators());
    AffineMap chosen = maps.remove(effort.random().nextInt(maps.size()));
    Subspace kernel = group.kernel();
    Subspace words = Subspace.even(Subspace.positions(n));
    for (AffineMap other : maps) {
      words = words.nullSpace(word -> kernel.reduce(word ^ other.permute(word)));
    }
    AffineMap linear = chosen.plus(chosen.shift());
    long period = chosen.period();
    words = words.nullSpace(word -> kernel.reduce(linear.plus(word).power(period).shift()));
    effort.charge(400L * n);
    maps.add(chosen.plus(words.random(effort.random())));
    return BinaryGroup.generatedBy(n, maps, kernel, effort);
  }

  /**
   * Positions come in blocks, as in a concatenated code: the kernel is constant, or even, on each.
   * An isometry of words over so many symbols permutes the blocks, and the positions within them.
   */
  private Optional<BinaryGroup> blocks(int size, Effort effort) {
    int count = n / size - effort.geometric() / 2;
    if (count < 1) {
      return Optional.empty();
    }
    SymbolMaps within = withinBlocks.get(size - 2);
    int length = Math.max(1, (count - effort.geometric()) / (1 + effort.geometric()));
    Optional<List<Isometry>> outer =
        effort.oneIn(4)
            ? CosetActions.draw(
                effort.pick(List.of(CosetActions.Source.values())), count, within, effort)
            : Optional.of(cycles(count, length, within, effort));
    if (outer.isEmpty()) {
      return Optional.empty();
    }
    List<AffineMap> maps =
        outer.get().stream().map(map -> AffineMap.of(map.pairs(), 0).lengthen(n)).toList();
    boolean constant = size == 2 || effort.oneIn(2);
    Subspace ambient = Subspace.ZERO;
    for (int i = 0; i < count; i++) {
      long block = Subspace.positions(size) << (size * i);
      ambient = constant ? ambient.with(block) : ambient.plus(Subspace.even(block));
    }
    ambient = ambient.nullSpace(word -> Long.bitCount(word) & 1);
    BinaryGroup group = BinaryGroup.generatedBy(n, maps, Subspace.ZERO, effort);
    group = grow(group, ambient, effort.scale(), effort);
    for (int twists = maps.size(); twists > 0; twists--) {
      group = twist(group, effort);
    }
    return Optional.of(group);
  }

  /** Translations alone. Some of the positions may come in equal pairs or triples. */
  private Optional<BinaryGroup> linear(Effort effort) {
    int active = active(2, effort);
    Subspace ambient = Subspace.even(Subspace.positions(active));
    int block = effort.oneIn(2) ? 1 : 2 + effort.geometric() / 2;
    int blocks =
        active / block - (effort.oneIn(2) ? 0 : effort.random().nextInt(active / block + 1));
    long linked = 0;
    for (int i = 0; i < blocks * block; i++) {
      linked |= (i + 1) % block == 0 ? 0 : 1L << i;
    }
    long links = linked;
    ambient = ambient.nullSpace(word -> (word ^ word >>> 1) & links);
    return Optional.of(grow(BinaryGroup.trivial(n), ambient, effort.scale(), effort));
  }

  private Optional<BinaryGroup> additive(Effort effort) {
    int active = Math.max(2, n - effort.random().nextInt(6));
    int pairs = Math.max(1, active / 2 - (effort.oneIn(2) ? 0 : effort.geometric()));
    Z2Z4Groups groups = new Z2Z4Groups(n, d, pairs, Subspace.positions(active));
    return Optional.of(
        groups.grow(BinaryGroup.trivial(n), effort.scale(), choices(effort), effort));
  }
}
