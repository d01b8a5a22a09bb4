package org.codewright.search.orbit;

import java.util.ArrayList;
import java.util.List;

/** Random subgroups of a binary group. */
final class BinarySubgroups {
  private static final int TRIES = 4;

  private BinarySubgroups() {}

  /** A subgroup that is usually of small index, and proper unless the group is trivial. */
  static BinaryGroup any(BinaryGroup group, Effort effort) {
    int k = group.kernel().dimension();
    int choices = k + 2 * group.generators().size();
    return choices > 0 && effort.random().nextInt(choices) < k
        ? withSmallerKernel(group, effort)
        : withFewerPermutations(group, effort);
  }

  /** Keeps the permutations if their products allow a smaller kernel, and else gives up some. */
  static BinaryGroup withSmallerKernel(BinaryGroup group, Effort effort) {
    Subspace kernel = group.kernel();
    if (kernel.dimension() == 0) {
      return withFewerPermutations(group, effort);
    }
    for (int tries = 0; tries < TRIES; tries++) {
      List<AffineMap> maps =
          group.generators().stream().map(g -> g.plus(kernel.random(effort.random()))).toList();
      Subspace smaller = Submodules.shrink(group, kernel, effort);
      BinaryGroup subgroup = BinaryGroup.generatedBy(group.n(), maps, smaller, effort);
      if (subgroup.kernel().dimension() < kernel.dimension()) {
        return subgroup;
      }
    }
    return withFewerPermutations(group, effort);
  }

  /** Keeps the kernel, and replaces one of a random set of generators by a power. */
  static BinaryGroup withFewerPermutations(BinaryGroup group, Effort effort) {
    List<AffineMap> maps = new ArrayList<>(group.generators());
    while (!maps.isEmpty()) {
      AffineMap dropped = maps.remove(effort.random().nextInt(maps.size()));
      maps.replaceAll(map -> effort.oneIn(2) ? map : map.then(dropped));
      List<Integer> primes = Isometries.primeFactors(dropped.period());
      if (!primes.isEmpty()) {
        maps.add(dropped.power(effort.pick(primes)));
      }
      BinaryGroup subgroup = BinaryGroup.generatedBy(group.n(), maps, group.kernel(), effort);
      if (subgroup.elements().size() < group.elements().size()) {
        return subgroup;
      }
      maps = new ArrayList<>(subgroup.generators());
      if (!maps.isEmpty() && effort.oneIn(2)) {
        maps.remove(0);
      }
    }
    return BinaryGroup.trivial(group.n()).withKernel(group.kernel());
  }

  /** The elements that change nothing at the position, acting on the others. */
  static BinaryGroup shorten(BinaryGroup group, int position, Effort effort) {
    long bit = 1L << position;
    long flip = group.kernel().wordWith(position);
    List<AffineMap> maps = new ArrayList<>();
    for (AffineMap element : group.elements()) {
      AffineMap map = (element.shift() & bit) == 0 ? element : element.plus(flip);
      if (map.target(position) == position && (map.shift() & bit) == 0) {
        maps.add(map.delete(position));
      }
    }
    effort.charge(50L * group.elements().size());
    Subspace kernel =
        group.kernel().nullSpace(word -> word & bit).map(word -> AffineMap.delete(word, position));
    return BinaryGroup.generatedBy(group.n() - 1, maps, kernel, effort);
  }
}
