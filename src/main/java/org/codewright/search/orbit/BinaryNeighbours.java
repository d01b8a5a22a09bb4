package org.codewright.search.orbit;

import java.util.List;
import java.util.Optional;

/**
 * Carries groups and codes over from good codes: a subgroup of the code's symmetry group is
 * shortened, or given free positions, and the search starts from what the code leaves.
 */
final class BinaryNeighbours {
  private static final int MAX_FREE = 5;

  private final int n;
  private final int d;
  private final BinarySources sources;
  private final BinaryFamilies supply;
  private volatile double scouted;

  BinaryNeighbours(int n, int d, BinarySources sources) {
    this.n = n;
    this.d = d;
    this.sources = sources;
    supply = new BinaryFamilies(n, d);
  }

  List<Family> families() {
    return List.of(
        new Family("own code", effort -> carry(n, d, effort)),
        new Family("longer code", effort -> carry(n + 1 + effort.geometric() % 4, d, effort)),
        new Family("shorter code", effort -> carry(n - 1 - effort.geometric() % 2, d, effort)),
        new Family(
            "free positions",
            effort ->
                carry(
                    n - 1 - effort.random().nextInt(MAX_FREE),
                    effort.oneIn(3) ? d - 2 : d,
                    effort)));
  }

  /**
   * An odd length has few groups without fixed positions, so its best code is often half of one
   * that is a position longer. This searches for that, and shortens each better one.
   */
  Optional<Specimen> scout(Effort effort) {
    Optional<BinaryCode> longer =
        n % 2 == 1 ? sources.searched(n + 1, d, effort) : Optional.empty();
    if (longer.isEmpty() || longer.get().size() <= scouted) {
      return Optional.empty();
    }
    BinaryCode half =
        resize(longer.get().seenFrom(longer.get().randomWord(effort), effort), effort);
    // Handing over takes work too, and is repeated unless some is left.
    if (effort.budget().workLeft() > 5000) {
      scouted = Math.min(longer.get().size(), 2 * half.size());
    }
    return Optional.of(
        Specimen.of(half.group().toGroup(), half.words(), "half of " + name(longer.get(), d)));
  }

  private Optional<Specimen> carry(int length, int distance, Effort effort) {
    Optional<BinaryCode> source =
        length == n
            ? sources.known(length, distance, effort)
            : sources.searched(length, distance, effort);
    return source
        .filter(code -> distance > 2 && code.size() > 2)
        .flatMap(code -> distance == d ? inherit(code, effort) : subcode(code, distance, effort));
  }

  private Optional<Specimen> inherit(BinaryCode source, Effort effort) {
    String recipe = "a subgroup for " + name(source, d);
    int scale = effort.scale() + source.group().n() - n;
    BinaryGroup group;
    if (effort.oneIn(3)) {
      group = source.group();
      for (int steps = effort.geometric(); steps > 0; steps--) {
        group = BinarySubgroups.any(group, effort);
      }
    } else {
      group = sources.symmetry(source, d, effort).subgroup(effort);
      group = supply.grow(group, source.group().kernel(), scale, effort);
    }
    long origin = source.randomWord(effort);
    Optional<BinaryCode> code =
        effort.oneIn(2)
            ? source.under(group, effort)
            : BinaryCode.of(group, new long[] {origin}, effort);
    return code.map(part -> resize(part.seenFrom(origin, effort), effort))
        .flatMap(
            part ->
                effort.oneIn(2)
                    ? Optional.of(Specimen.of(part.group().toGroup(), part.words(), recipe))
                    : afresh(
                        part.group(),
                        effort.oneIn(2) ? Subspace.ZERO : Subspace.even(Subspace.positions(n)),
                        recipe,
                        effort));
  }

  /** The group without a code, once its kernel has grown inside the ambient one. */
  private Optional<Specimen> afresh(
      BinaryGroup group, Subspace ambient, String recipe, Effort effort) {
    return Optional.of(supply.grow(group, ambient, effort.scale(), effort))
        .filter(grown -> BinaryFamilies.fits(grown, effort))
        .map(grown -> Specimen.of(grown.toGroup(), recipe));
  }

  /**
   * A code of smaller distance lends its permutations, and a subcode with tails on the new
   * positions. The search then looks for the rest of Construction X.
   */
  private Optional<Specimen> subcode(BinaryCode source, int distance, Effort effort) {
    int length = source.group().n();
    BinaryGroup group =
        sources.symmetry(source, distance, effort).subgroup(effort).lengthen(n, effort);
    if (!CosetDistance.keeps(group.kernel(), d, effort)) {
      return Optional.empty();
    }
    long tails = effort.oneIn(2) ? 0 : Subspace.positions(n) & ~Subspace.positions(length);
    Subspace ambient = source.group().kernel().plus(Subspace.even(tails));
    return afresh(group, ambient, "a subcode of " + name(source, distance), effort);
  }

  static String name(BinaryCode code, int distance) {
    return "(%d,%.0f,%d)".formatted(code.group().n(), code.size(), distance);
  }

  /** Adds free positions to a code that holds zero, or shortens it where the group loses least. */
  private BinaryCode resize(BinaryCode start, Effort effort) {
    BinaryCode code = start;
    while (code.group().n() > n) {
      long fixed = code.group().fixedPositions();
      int position = effort.random().nextInt(code.group().n());
      for (int tries = 8; tries > 0 && (fixed >>> position & 1) == 0; tries--) {
        position = effort.random().nextInt(code.group().n());
      }
      code = code.shorten(position, effort);
    }
    return BinaryCode.of(code.group().lengthen(n, effort), code.cosets(), effort).orElseThrow();
  }
}
