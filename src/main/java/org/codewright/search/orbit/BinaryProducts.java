package org.codewright.search.orbit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The constructions that join two shorter codes. Each result starts a search of its own, which may
 * add words to it, and passes its kernel on to the evolution.
 */
final class BinaryProducts {
  private static final int MAX_BITS_PARTITIONED = 8;
  private static final int MAX_CLASSES = 32;

  /** One side of a product: a code cut into cosets of a kernel that has distance d. */
  private record Side(Subspace kernel, Action action, Partition partition) {
    long[] members(int index) {
      return Arrays.stream(partition.members(index)).map(p -> action.word(p).bits()).toArray();
    }
  }

  private final int n;
  private final int d;
  private final BinarySources sources;

  BinaryProducts(int n, int d, BinarySources sources) {
    this.n = n;
    this.d = d;
    this.sources = sources;
  }

  List<Family> families() {
    return List.of(
        new Family("(u|u+v)", this::plotkinSum), new Family("partitioning", this::partitioning));
  }

  /** At an odd length v is one longer than u. At an odd d / 2, u comes from a punctured code. */
  private Optional<Specimen> plotkinSum(Effort effort) {
    int half = n / 2;
    int extra = d / 2 % 2;
    Optional<BinaryCode> left = sources.searched(half + extra, d / 2 + extra, effort);
    Optional<BinaryCode> right = sources.searched(n - half, d, effort);
    if (left.isEmpty()
        || right.isEmpty()
        || (long) left.get().cosets().length * right.get().cosets().length
            > BinaryCode.MAX_COSETS) {
      return Optional.empty();
    }
    long mask = Subspace.positions(half);
    Subspace kernel =
        left.get()
            .group()
            .kernel()
            .map(u -> (u & mask) | (u & mask) << half)
            .plus(right.get().group().kernel().map(v -> v << half));
    long[] words =
        Arrays.stream(left.get().cosets())
            .map(u -> u & mask)
            .flatMap(u -> Arrays.stream(right.get().cosets()).map(v -> u | (u ^ v) << half))
            .toArray();
    return specimen(kernel, words, "(u|u+v)", effort);
  }

  /**
   * Construction X4: codes whose distances add up to d are each split into codes of distance d, and
   * like classes are multiplied. With single words on the right it is Construction X.
   */
  private Optional<Specimen> partitioning(Effort effort) {
    if (d < 4 || n < 4) {
      return Optional.empty();
    }
    int tail = 2 + effort.random().nextInt(n / 2 - 1);
    int tailDistance = 2 + 2 * effort.random().nextInt(Math.min(tail / 2, d / 2 - 1));
    Optional<Side> left = side(n - tail, d - tailDistance, effort);
    Optional<Side> right = left.flatMap(unused -> side(tail, tailDistance, effort));
    if (left.isEmpty() || right.isEmpty()) {
      return Optional.empty();
    }
    int classes =
        Math.min(
            MAX_CLASSES,
            Math.min(left.get().partition().points(), right.get().partition().points()));
    // Falling worths make the first partition lopsided, and sums of products reward that.
    int[] sizes = IntStream.range(0, classes).map(c -> 1 + (classes - c) / 2).toArray();
    for (int round = 0; round < 2; round++) {
      sizes = right.get().partition().improve(sizes, effort);
      sizes = left.get().partition().improve(sizes, effort);
    }
    int shift = n - tail;
    LongStream.Builder words = LongStream.builder();
    for (int c = 0; c < classes; c++) {
      long[] tails = right.get().members(c);
      for (long head : left.get().members(c)) {
        Arrays.stream(tails).forEach(word -> words.add(head | word << shift));
      }
    }
    Subspace kernel = left.get().kernel().plus(right.get().kernel().map(v -> v << shift));
    String recipe =
        "Construction %s on %d + %d positions".formatted(tail < d ? "X" : "X4", shift, tail);
    return specimen(kernel, words.build().toArray(), recipe, effort);
  }

  private Optional<Side> side(int length, int distance, Effort effort) {
    Optional<BinaryCode> whole = sources.searched(length, distance, effort);
    if (whole.isEmpty()) {
      return Optional.empty();
    }
    int bits = MAX_BITS_PARTITIONED - effort.random().nextInt(4);
    int dimension = Math.getExponent(whole.get().size()) - bits;
    Subspace ambient = whole.get().group().kernel();
    BinaryGroup group =
        Submodules.grow(
            BinaryGroup.trivial(length),
            ambient,
            dimension,
            d,
            BinaryFamilies.choices(effort),
            effort);
    if (Math.getExponent(whole.get().size()) - group.kernel().dimension() > MAX_BITS_PARTITIONED) {
      return Optional.empty();
    }
    BinaryCode code = whole.get().under(group, effort).orElseThrow();
    return QuotientAction.of(group, d - 2, effort)
        .map(
            action -> {
              long[] points = code.words().stream().mapToLong(action::point).toArray();
              return new Side(group.kernel(), action, new Partition(points, action, effort));
            });
  }

  private Optional<Specimen> specimen(Subspace kernel, long[] words, String recipe, Effort effort) {
    return BinaryCode.of(BinaryGroup.trivial(n).withKernel(kernel), words, effort)
        .map(code -> code.withWholeKernel(effort))
        .map(code -> Specimen.of(code.group().toGroup(), code.words(), recipe));
  }
}
