package org.codewright.search.orbit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
  private final Optional<BinaryNeighbours> neighbours;
  private final Optional<BinaryRepairs> repairs;

  private BinaryGeometry(int n, int d, Optional<BinarySources> sources) {
    this.n = n;
    this.d = d;
    variation = new BinaryVariation(n, d);
    families = new ArrayList<>(new BinaryFamilies(n, d).all());
    neighbours = sources.map(codes -> new BinaryNeighbours(n, d, codes));
    repairs = sources.map(codes -> new BinaryRepairs(n, d, codes));
    neighbours.ifPresent(near -> families.addAll(near.families()));
    sources.ifPresent(codes -> families.addAll(new BinaryProducts(n, d, codes).families()));
  }

  /** With all families, also those that build on the codes of other cells. */
  static BinaryGeometry of(int n, int d, Ledger ledger) {
    return new BinaryGeometry(n, d, Optional.of(new BinarySources(ledger)));
  }

  /** With the families that need no other cell. */
  static BinaryGeometry alone(int n, int d) {
    return new BinaryGeometry(n, d, Optional.empty());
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
    return neighbours.flatMap(near -> near.scout(effort));
  }

  @Override
  public Optional<Specimen> repair(Optional<Specimen> champion, Effort effort) {
    return repairs.flatMap(picker -> picker.repair(champion, effort));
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
