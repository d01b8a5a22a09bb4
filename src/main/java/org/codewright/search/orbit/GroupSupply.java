package org.codewright.search.orbit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.codewright.code.Isometry;

/** Random groups of about a wanted order, on n positions whose symbols move by the given maps. */
final class GroupSupply {
  private static final int MAX_EXTENSIONS = 8;

  /** Where a group starts. It is then cut down or enlarged toward the order. */
  enum Source {
    CYCLIC,
    METACYCLIC,
    SMALL_AFFINE,
    WREATH,
    AFFINE,
    PROJECTIVE,
    PRODUCT;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  private final int n;
  private final SymbolMaps symbols;

  GroupSupply(int n, SymbolMaps symbols) {
    this.n = n;
    this.symbols = symbols;
  }

  /** A group without a kernel. */
  Optional<Specimen> draw(Source source, double order, Effort effort) {
    Function<CosetActions.Source, Optional<Specimen>> acting =
        kind ->
            CosetActions.draw(kind, n, symbols, effort)
                .map(maps -> resize(source.toString(), maps, order, effort));
    return switch (source) {
      case CYCLIC -> Optional.of(cyclic(order, effort));
      case METACYCLIC -> acting.apply(CosetActions.Source.METACYCLIC);
      case SMALL_AFFINE -> acting.apply(CosetActions.Source.AFFINE);
      case WREATH -> acting.apply(CosetActions.Source.WREATH);
      case AFFINE -> Optional.of(place(ClassicalGroups.affine(n, effort), order, effort));
      case PROJECTIVE -> Optional.of(place(projective(effort), order, effort));
      case PRODUCT -> Optional.of(place(ClassicalGroups.product(n, effort), order, effort));
    };
  }

  private Specimen cyclic(double order, Effort effort) {
    int cycles = 1 + effort.random().nextInt(1 + effort.random().nextInt(Math.max(1, n / 2)));
    int least = symbols.all().size() > 1 ? 1 : 2;
    int length = Math.min(n, Math.max(least, n / cycles - effort.geometric()));
    if (effort.oneIn(4) || length > 2 * order) {
      length = Math.min(n, least + effort.random().nextInt((int) Math.min(order, 7)));
    }
    Isometry map = Cycles.draw(n, length, symbols, effort);
    return resize("cycles of length " + length, List.of(map), order, effort);
  }

  /** The Mathieu groups extend the projective plane of order 4, and act on about as many points. */
  private ClassicalGroups.Named projective(Effort effort) {
    ClassicalGroups.Named mathieu = ClassicalGroups.mathieu();
    return 3 * n >= 2 * mathieu.degree() && 3 * n <= 4 * mathieu.degree() && effort.oneIn(3)
        ? mathieu
        : ClassicalGroups.projective(n, effort);
  }

  private Specimen place(ClassicalGroups.Named group, double order, Effort effort) {
    int q = symbols.q();
    List<Isometry> maps =
        group.generators().stream().map(targets -> Isometry.permutation(q, targets)).toList();
    if (Subgroups.orbits(maps).stream().anyMatch(orbit -> orbit.length > n)) {
      int[] surplus = new int[Math.min(group.degree() - n, 8)];
      int[] points = effort.shuffled(group.degree());
      for (int i = 0; i < surplus.length; i++) {
        surplus[i] = q * points[i];
      }
      maps = Subgroups.chain(maps, effort).stabiliser(surplus);
    }
    maps = Subgroups.fit(Subgroups.within(maps, 2 * order, effort), n, effort);
    return resize("in " + group.name(), maps, order, effort);
  }

  private Specimen resize(String name, List<Isometry> start, double order, Effort effort) {
    List<Isometry> maps = Subgroups.within(start, 2 * order, effort);
    double reached = Subgroups.order(maps, effort);
    String recipe = name;
    for (int i = 0; i < MAX_EXTENSIONS && 3 * reached <= order && !effort.oneIn(6); i++) {
      List<Isometry> larger = extend(maps, effort);
      double next = Subgroups.order(larger, effort);
      if (next > reached && next <= 4 * order) {
        maps = larger;
        reached = next;
        recipe = name + ", extended";
      }
    }
    return Specimen.of(Group.of(lean(maps, effort)), recipe + ", order " + (long) reached);
  }

  /** The generators and perhaps one more, which normalises their group. */
  List<Isometry> extend(List<Isometry> generators, Effort effort) {
    return Normaliser.extend(n, generators, symbols, effort).orElse(generators);
  }

  /** A neighbour of the group: larger, smaller, with another last step, or with other orbits. */
  Specimen vary(Specimen parent, Effort effort) {
    List<Isometry> maps = parent.group().generators();
    int move = effort.random().nextInt(8);
    List<Isometry> next =
        switch (move) {
          case 0, 1 -> extend(maps, effort);
          case 2, 3 -> smaller(maps, effort);
          case 4 -> Subgroups.fit(withoutAnOrbit(maps, effort), n, effort);
          default -> extend(smaller(maps, effort), effort);
        };
    String step = move < 2 ? "extend" : move < 4 ? "subgroup" : move == 4 ? "orbits" : "sibling";
    return parent.then(step, Group.of(lean(next, effort)), List.of());
  }

  /** A proper subgroup, unless the group is trivial. Most often its index is small. */
  static List<Isometry> smaller(List<Isometry> generators, Effort effort) {
    double order = Subgroups.order(generators, effort);
    List<Isometry> subgroup = Isometries.subgroup(generators, effort);
    return effort.oneIn(2) && Subgroups.order(subgroup, effort) < order
        ? subgroup
        : Subgroups.within(generators, Math.max(1, order / (2 << effort.geometric())), effort);
  }

  private static List<Isometry> withoutAnOrbit(List<Isometry> generators, Effort effort) {
    if (generators.isEmpty()) {
      return generators;
    }
    List<int[]> orbits = Subgroups.orbits(generators);
    orbits.remove(effort.random().nextInt(orbits.size()));
    int rest = orbits.stream().mapToInt(orbit -> orbit.length).sum();
    return rest == 0
        ? generators
        : generators.stream().map(map -> Subgroups.onOrbits(map, orbits, rest)).toList();
  }

  /** Few generators of the same group, since each costs time for every point. */
  static List<Isometry> lean(List<Isometry> generators, Effort effort) {
    List<Isometry> maps = new ArrayList<>(generators);
    maps.removeIf(map -> Isometries.support(map) == 0);
    if (maps.size() <= 3) {
      return maps;
    }
    StabiliserChain whole = Subgroups.chain(maps, effort);
    StabiliserChain part = new StabiliserChain(maps.get(0).q(), maps.get(0).n(), List.of(), effort);
    List<Isometry> chosen = new ArrayList<>();
    while (chosen.size() < maps.size() && part.order() < whole.order()) {
      chosen.add(whole.random());
      part = Subgroups.chain(chosen, effort);
    }
    return chosen.size() < maps.size() ? chosen : maps;
  }
}
