package org.codewright.search.orbit;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.codewright.algebra.Word;

/**
 * A group of isometries of the binary words of even weight, split into its translations, which form
 * the kernel, and its permutations of the positions.
 *
 * @param generators generate it together with the kernel
 * @param elements one for each permutation, the identity first; only the first thousand or so, and
 *     then the kernel may lack some translations
 */
record BinaryGroup(
    int n,
    ImmutableList<AffineMap> generators,
    Subspace kernel,
    ImmutableList<AffineMap> elements) {
  private static final int MAX_LISTED = 1 << 10;

  static BinaryGroup trivial(int n) {
    return new BinaryGroup(
        n, ImmutableList.of(), Subspace.ZERO, ImmutableList.of(AffineMap.identity(n)));
  }

  static BinaryGroup of(int n, Group group, Effort effort) {
    List<AffineMap> maps = group.generators().stream().map(AffineMap::of).toList();
    return generatedBy(
        n, maps, Subspace.span(group.kernel().stream().mapToLong(Word::bits).toArray()), effort);
  }

  /**
   * Lists the permutations. Two products with one permutation differ by a translation, and by
   * Schreier's lemma those generate the kernel. Generators that add no permutation are dropped.
   */
  static BinaryGroup generatedBy(
      int n, List<AffineMap> maps, Subspace translations, Effort effort) {
    List<AffineMap> generators = new ArrayList<>();
    List<AffineMap> elements = new ArrayList<>(List.of(AffineMap.identity(n)));
    PointIndex numbers = new PointIndex();
    numbers.add(elements.get(0).linearHash(), 0);
    Subspace kernel = translations;
    for (AffineMap map : maps) {
      int known = numbers.get(map.linearHash());
      if (known != PointIndex.ABSENT && elements.get(known).permutesLike(map)) {
        kernel = kernel.with(map.shift() ^ elements.get(known).shift());
        continue;
      }
      generators.add(map);
      int old = elements.size();
      for (int i = 0; i < elements.size() && elements.size() <= MAX_LISTED; i++) {
        for (int g = i < old ? generators.size() - 1 : 0; g < generators.size(); g++) {
          AffineMap product = elements.get(i).then(generators.get(g));
          long hash = product.linearHash();
          if (numbers.add(hash, elements.size())) {
            elements.add(product);
          } else if (elements.get(numbers.get(hash)).permutesLike(product)) {
            kernel = kernel.with(product.shift() ^ elements.get(numbers.get(hash)).shift());
          }
          effort.charge(3L * n);
        }
      }
    }
    BinaryGroup group =
        new BinaryGroup(
            n, ImmutableList.copyOf(generators), Subspace.ZERO, ImmutableList.copyOf(elements));
    effort.charge(1000 + 40L * kernel.dimension() * (1 + generators.size()));
    return group.withKernel(group.spin(Subspace.ZERO, kernel.rows()));
  }

  /** The least invariant code that holds an invariant one and the words. */
  Subspace spin(Subspace invariant, long... words) {
    long[] queue = Arrays.copyOf(words, words.length + n * generators.size());
    Subspace span = invariant;
    for (int next = 0, end = words.length; next < end; next++) {
      Subspace larger = span.with(queue[next]);
      if (larger.dimension() > span.dimension()) {
        for (AffineMap generator : generators) {
          queue[end++] = generator.permute(queue[next]);
        }
      }
      span = larger;
    }
    return span;
  }

  /** The group with an invariant kernel that holds the present one. */
  BinaryGroup withKernel(Subspace larger) {
    return new BinaryGroup(n, generators, larger, elements);
  }

  /** The group that this and the maps generate. */
  BinaryGroup with(List<AffineMap> maps, Effort effort) {
    List<AffineMap> all = new ArrayList<>(generators);
    all.addAll(maps);
    return generatedBy(n, all, kernel, effort);
  }

  /** About the binary logarithm of the number of orbits. */
  int scale() {
    return n
        - 1
        - kernel.dimension()
        - (31 - Integer.numberOfLeadingZeros(elements.size() * 3 / 2));
  }

  /** The positions that every element keeps in place. */
  long fixedPositions() {
    long fixed = Subspace.positions(n);
    for (AffineMap generator : generators) {
      fixed &= generator.fixedPositions();
    }
    return fixed;
  }

  /** The group on more positions, of which the new ones are free: it does nothing there. */
  BinaryGroup lengthen(int length, Effort effort) {
    return generatedBy(
        length, generators.stream().map(g -> g.lengthen(length)).toList(), kernel, effort);
  }

  /** The same group in a space whose origin has moved to the word. */
  BinaryGroup seenFrom(long word, Effort effort) {
    return generatedBy(n, generators.stream().map(g -> g.seenFrom(word)).toList(), kernel, effort);
  }

  Group toGroup() {
    return new Group(
        generators.stream()
            .map(g -> g.plus(g.shift() ^ kernel.reduce(g.shift())).toIsometry())
            .collect(ImmutableList.toImmutableList()),
        Arrays.stream(kernel.rows())
            .mapToObj(row -> Word.ofBits(n, row))
            .collect(ImmutableList.toImmutableList()));
  }
}
