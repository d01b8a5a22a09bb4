package org.codewright.search.orbit;

import java.util.Optional;
import org.codewright.code.Parameters;

/**
 * Picks binary codes and small groups for a {@link Repair}. A shorter code gets free positions,
 * which give its words the room to step aside.
 */
final class BinaryRepairs {
  private static final int MAX_WORDS = 1 << 16;
  private static final int MAX_FREE = 3;
  private static final int MAX_DOUBLINGS = 6;

  private final int n;
  private final int d;
  private final BinarySources sources;
  private final BinaryFamilies supply;
  private final Repairs repairs;

  BinaryRepairs(int n, int d, BinarySources sources) {
    this.n = n;
    this.d = d;
    this.sources = sources;
    supply = new BinaryFamilies(n, d);
    repairs = new Repairs(new PackedWords(Parameters.binary(n, d)));
  }

  Optional<Specimen> repair(Optional<Specimen> champion, Effort effort) {
    double best = sources.known(n, d, effort).map(BinaryCode::size).orElse(0.0);
    if (best > MAX_WORDS) {
      return Optional.empty();
    }
    double least = Math.max(3, Geometry.PROMISING * best);
    if (champion.isPresent() && effort.oneIn(2)) {
      return BinaryCode.of(n, champion.get(), effort)
          .filter(code -> code.size() >= least)
          .flatMap(
              code -> enlarge(code, smallSubgroup(code, effort), champion.get().recipe(), effort));
    }
    // Now and then a far smaller code is the seed from which a larger one of its kind grows.
    double seed = effort.oneIn(4) ? Math.max(3, best / 5) : least;
    int free = effort.random().nextInt(MAX_FREE + 1);
    return (free == 0 ? sources.known(n, d, effort) : sources.searched(n - free, d, effort))
        .filter(code -> code.size() >= seed)
        .flatMap(
            code ->
                enlarge(
                    code,
                    smallSymmetry(code, effort),
                    "a subgroup for " + BinaryNeighbours.name(code, d),
                    effort));
  }

  /** Of the order of a group. A larger one adds more words at once, but seldom finds room. */
  private static int doublings(Effort effort) {
    return effort.random().nextInt(1 + effort.random().nextInt(1 + MAX_DOUBLINGS));
  }

  /** A subgroup of the code's own group. */
  private BinaryGroup smallSubgroup(BinaryCode code, Effort effort) {
    BinaryGroup group = code.group();
    int scale = n - 1 - doublings(effort);
    for (int steps = 0; steps < 2 * n && group.scale() < scale; steps++) {
      group = BinarySubgroups.any(group, effort);
    }
    return group;
  }

  /** A subgroup of the whole symmetry group of a code that the sources have given. */
  private BinaryGroup smallSymmetry(BinaryCode code, Effort effort) {
    BinaryGroup group =
        effort.oneIn(3)
            ? BinaryGroup.trivial(code.group().n())
            : sources.symmetry(code, d, effort).subgroup(effort);
    int scale = group.scale() - doublings(effort);
    return supply.grow(group, code.group().kernel(), scale, effort);
  }

  private Optional<Specimen> enlarge(
      BinaryCode code, BinaryGroup subgroup, String recipe, Effort effort) {
    return code.under(subgroup, effort)
        .flatMap(part -> BinaryCode.of(subgroup.lengthen(n, effort), part.cosets(), effort))
        .map(longer -> Specimen.of(longer.group().toGroup(), longer.words(), recipe))
        .flatMap(start -> repairs.enlarge(start, effort));
  }
}
