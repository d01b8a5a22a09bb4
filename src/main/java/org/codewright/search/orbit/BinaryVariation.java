package org.codewright.search.orbit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.codewright.code.Isometry;

/**
 * Makes a new group from that of a good binary code. It gives up a part of the group, and grows the
 * kernel again until there are about as many orbits as before.
 */
final class BinaryVariation {
  private enum Step {
    REGROW("regrow", 6),
    DROP("drop a generator", 4),
    SUBGROUP("subgroup", 2),
    TWIST("twist", 2),
    NORMALISE("add a generator", 1),
    KERNEL_SYMMETRY("kernel symmetry", 3),
    CODE_SYMMETRY("code symmetry", 1);

    final String label;
    final int share;

    Step(String label, int share) {
      this.label = label;
      this.share = share;
    }
  }

  private final int n;
  private final int d;
  private final Subspace even;
  private final BinaryFamilies supply;
  private final SymbolMaps flips = SymbolMaps.affine(2);
  private final List<Step> urn = new ArrayList<>();

  BinaryVariation(int n, int d) {
    this.n = n;
    this.d = d;
    even = Subspace.even(Subspace.positions(n));
    supply = new BinaryFamilies(n, d);
    for (Step step : Step.values()) {
      urn.addAll(Collections.nCopies(step.share, step));
    }
  }

  Optional<Specimen> vary(Specimen parent, Effort effort) {
    BinaryGroup own = BinaryGroup.of(n, parent.group(), effort);
    Step step = effort.pick(urn);
    Optional<BinaryCode> code =
        step == Step.CODE_SYMMETRY || effort.oneIn(2)
            ? BinaryCode.of(own, parent.words(), effort).map(c -> c.withWholeKernel(effort))
            : Optional.empty();
    BinaryGroup group = code.map(BinaryCode::group).orElse(own);
    int scale = own.scale() + effort.random().nextInt(3) - 1;
    if (effort.oneIn(3)) {
      scale = Math.min(scale, effort.scale() + 1);
    }
    BinaryGroup child =
        switch (step) {
          case REGROW -> descend(BinarySubgroups.withSmallerKernel(group, effort), effort);
          case DROP -> descend(BinarySubgroups.withFewerPermutations(group, effort), effort);
          case SUBGROUP -> BinarySubgroups.any(group, effort);
          case TWIST -> supply.twist(descend(group, effort), effort);
          case NORMALISE -> normalise(descend(group, effort), effort);
          case KERNEL_SYMMETRY -> kernelSymmetry(descend(group, effort), effort);
          case CODE_SYMMETRY -> code.isEmpty() ? group : codeSymmetry(code.get(), scale, effort);
        };
    if (!CosetDistance.keeps(child.kernel(), d, effort)) {
      return Optional.empty();
    }
    if (step != Step.SUBGROUP) {
      child = regrow(child, effort.oneIn(2) ? group.kernel() : Subspace.ZERO, scale, effort);
    }
    return child.scale() <= Math.max(scale, own.scale()) + (step == Step.SUBGROUP ? 3 : 1)
        ? Optional.of(parent.then(step.label, child.toGroup(), List.of()))
        : Optional.empty();
  }

  /** The same permutations, with a kernel that is new in part or altogether. */
  Optional<Specimen> redraw(Specimen parent, Effort effort) {
    BinaryGroup group = BinaryGroup.of(n, parent.group(), effort);
    int scale = group.scale() + (effort.oneIn(2) ? 0 : effort.random().nextInt(3) - 1);
    Subspace model = effort.oneIn(6) ? Subspace.ZERO : group.kernel();
    boolean whole = effort.oneIn(2);
    BinaryGroup child;
    if (!whole) {
      child = descend(BinarySubgroups.withSmallerKernel(group, effort), effort);
    } else if (Z2Z4Groups.of(group, d).isPresent()) {
      child = Z2Z4Groups.of(group, d).orElseThrow().grow(BinaryGroup.trivial(n), scale, 1, effort);
    } else {
      List<AffineMap> maps = group.generators().stream().map(g -> g.plus(g.shift())).toList();
      child = BinaryGroup.generatedBy(n, maps, Subspace.ZERO, effort);
    }
    child = regrow(child, model, scale, effort);
    boolean twisted = whole ? Z2Z4Groups.of(child, d).isEmpty() : effort.oneIn(3);
    for (int twists = twisted ? child.generators().size() : 0; twists > 0; twists--) {
      child = supply.twist(child, effort);
    }
    return child.scale() <= scale + 1 && CosetDistance.keeps(child.kernel(), d, effort)
        ? Optional.of(parent.then(whole ? "new kernel" : "regrow", child.toGroup(), List.of()))
        : Optional.empty();
  }

  /** Half of the time the group itself, and else a subgroup with a smaller kernel. */
  private static BinaryGroup descend(BinaryGroup start, Effort effort) {
    BinaryGroup group = start;
    for (int steps = effort.geometric(); steps > 0; steps--) {
      group = BinarySubgroups.withSmallerKernel(group, effort);
    }
    return group;
  }

  /** An additive group mostly stays one. A kernel keeps the model's zero and equal positions. */
  private BinaryGroup regrow(BinaryGroup group, Subspace model, int scale, Effort effort) {
    Optional<Z2Z4Groups> additive = Z2Z4Groups.of(group, d).filter(unused -> !effort.oneIn(4));
    if (additive.isPresent()) {
      return additive.get().grow(group, scale, BinaryFamilies.choices(effort), effort);
    }
    Subspace ambient = model.dimension() == 0 ? even : blocksOf(model);
    // A few equal positions are mostly chance, and must not bind all descendants.
    if (model.dimension() > 0
        && ambient.dimension() > 0.55 * Long.bitCount(model.support())
        && !effort.oneIn(3)) {
      ambient = Subspace.even(model.support());
    }
    return supply.grow(group, ambient, scale, effort);
  }

  /** The even words that are zero, and equal, at the positions where all the kernel's words are. */
  private static Subspace blocksOf(Subspace kernel) {
    Subspace blocks = Subspace.ZERO;
    long left = kernel.support();
    while (left != 0) {
      long block = left;
      for (long row : kernel.rows()) {
        block &= (row & Long.lowestOneBit(left)) == 0 ? ~row : row;
      }
      blocks = blocks.with(block);
      left &= ~block;
    }
    return blocks.nullSpace(word -> Long.bitCount(word) & 1);
  }

  /** Adds a map that normalises the permutations, and keeps what it can of the kernel. */
  private BinaryGroup normalise(BinaryGroup group, Effort effort) {
    List<Isometry> generators = new ArrayList<>(group.toGroup().generators());
    List<Isometry> linear =
        group.generators().stream().map(g -> g.plus(g.shift()).toIsometry()).toList();
    Optional<List<Isometry>> extended = Normaliser.extend(n, linear, flips, effort);
    if (extended.isEmpty()) {
      return group;
    }
    Isometry added = extended.get().get(linear.size());
    generators.add(added);
    AffineMap map = AffineMap.of(added);
    Subspace core = group.kernel();
    for (int before = -1; core.dimension() != before; ) {
      Subspace last = core;
      before = core.dimension();
      core = core.nullSpace(word -> last.reduce(map.permute(word)));
    }
    return supply
        .lift(generators, core, effort)
        .or(() -> supply.lift(extended.get(), Subspace.ZERO, effort))
        .orElse(group);
  }

  /** Keeps the kernel, and takes other or further permutations from among those that keep it. */
  private BinaryGroup kernelSymmetry(BinaryGroup group, Effort effort) {
    BinarySymmetry symmetry = BinarySymmetry.of(n, group.kernel(), effort);
    BinaryGroup child = BinaryGroup.trivial(n).withKernel(group.kernel());
    child = symmetry.enlarge(effort.oneIn(3) ? group : child, effort);
    child = effort.oneIn(4) ? child : supply.twist(child, effort);
    return effort.oneIn(2) ? child : supply.twist(symmetry.enlarge(child, effort), effort);
  }

  /** Another subgroup of the code's symmetry group. */
  private BinaryGroup codeSymmetry(BinaryCode code, int scale, Effort effort) {
    BinarySymmetry symmetry =
        BinarySymmetry.of(code.seenFrom(code.randomWord(effort), effort), d, effort);
    return supply.grow(
        symmetry.subgroup(effort), symmetry.kernel(), scale + effort.geometric(), effort);
  }
}
