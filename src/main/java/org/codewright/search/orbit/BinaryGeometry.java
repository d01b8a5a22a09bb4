package org.codewright.search.orbit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.codewright.search.Ledger;

/**
 * The binary words of even weight, at an even distance. That loses nothing: A(n, d) is reached on
 * them, and a group for length n - 1 and distance d - 1 is a group here that fixes a position.
 */
final class BinaryGeometry implements Geometry {
  static final int MAX_LENGTH = Long.SIZE;

  private final int n;
  private final int d;
  private final BinaryVariation variation;
  private final List<Family> families;
  private final Function<Effort, Optional<Specimen>> scout;

  private BinaryGeometry(
      int n, int d, List<Family> borrowing, Function<Effort, Optional<Specimen>> scout) {
    this.scout = scout;
    this.n = n;
    this.d = d;
    variation = new BinaryVariation(n, d);
    families = new ArrayList<>(new BinaryFamilies(n, d).all());
    families.addAll(borrowing);
  }

  /** With all families, also those that build on the codes of other cells. */
  static BinaryGeometry of(int n, int d, Ledger ledger) {
    BinarySources sources = new BinarySources(ledger);
    BinaryNeighbours neighbours = new BinaryNeighbours(n, d, sources);
    List<Family> borrowing = new ArrayList<>(neighbours.families());
    borrowing.addAll(new BinaryProducts(n, d, sources).families());
    return new BinaryGeometry(n, d, borrowing, neighbours::scout);
  }

  /** With the families that need no other cell. */
  static BinaryGeometry alone(int n, int d) {
    return new BinaryGeometry(n, d, List.of(), effort -> Optional.empty());
  }

  @Override
  public List<Family> families() {
    return families;
  }

  @Override
  public int plateauBase() {
    return 2;
  }

  @Override
  public Optional<Action> act(Group group, Effort effort) {
    BinaryGroup binary = BinaryGroup.of(n, group, effort);
    return CosetDistance.keeps(binary.kernel(), d, effort)
        ? QuotientAction.of(binary, d - 2, effort)
        : Optional.empty();
  }

  @Override
  public Optional<Specimen> vary(Specimen parent, Effort effort) {
    return variation.vary(parent, effort);
  }

  @Override
  public Optional<Specimen> redraw(Specimen parent, Effort effort) {
    return variation.redraw(parent, effort);
  }

  @Override
  public Optional<Specimen> scout(Effort effort) {
    return scout.apply(effort);
  }

  @Override
  public Optional<Specimen> refine(Specimen parent, Effort effort) {
    return BinaryCode.of(n, parent, effort)
        .flatMap(code -> refine(effort.oneIn(2) ? code : code.withWholeKernel(effort), effort))
        .map(code -> parent.then("refine", code.group().toGroup(), code.words()));
  }

  /** Mostly a few steps down; else many, which for a small code is down to the trivial group. */
  private static Optional<BinaryCode> refine(BinaryCode code, Effort effort) {
    BinaryGroup subgroup = code.group();
    int steps = 1 + (effort.oneIn(4) ? effort.random().nextInt(12) : effort.geometric());
    for (; steps > 0; steps--) {
      subgroup = BinarySubgroups.any(subgroup, effort);
    }
    return code.under(subgroup, effort);
  }
}
