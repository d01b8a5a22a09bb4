package org.codewright.search.orbit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.codewright.algebra.Word;

/** An even binary code with a group, as one reduced word from each coset of the group's kernel. */
final class BinaryCode {
  /** The most cosets that are worked on one by one. */
  static final int MAX_COSETS = 1 << 15;

  private final BinaryGroup group;
  private final long[] cosets;

  private final PointIndex members;

  private BinaryCode(BinaryGroup group, long[] cosets, PointIndex members) {
    this.members = members;
    this.group = group;
    this.cosets = cosets;
  }

  /** The orbits of the words, unless they hold too many cosets. */
  static Optional<BinaryCode> of(BinaryGroup group, long[] words, Effort effort) {
    PointIndex seen = new PointIndex();
    long[] cosets = new long[Math.max(64, words.length)];
    int count = 0;
    for (long word : words) {
      cosets[count] = group.kernel().reduce(word);
      count += seen.add(cosets[count], 0) ? 1 : 0;
    }
    for (int next = 0; next < count && count <= MAX_COSETS; next++) {
      for (AffineMap generator : group.generators()) {
        cosets = count < cosets.length ? cosets : Arrays.copyOf(cosets, 2 * count);
        cosets[count] = group.kernel().reduce(generator.apply(cosets[next]));
        count += seen.add(cosets[count], 0) ? 1 : 0;
      }
    }
    effort.charge(500 + 40L * count * (1 + group.generators().size()));
    return count > MAX_COSETS || count == 0
        ? Optional.empty()
        : Optional.of(new BinaryCode(group, Arrays.copyOf(cosets, count), seen));
  }

  static Optional<BinaryCode> of(int n, Specimen specimen, Effort effort) {
    return of(BinaryGroup.of(n, specimen.group(), effort), specimen.words(), effort);
  }

  static Optional<BinaryCode> of(BinaryGroup group, List<Word> words, Effort effort) {
    return of(group, words.stream().mapToLong(Word::bits).toArray(), effort);
  }

  BinaryGroup group() {
    return group;
  }

  /** The words themselves, which must not be changed. */
  long[] cosets() {
    return cosets;
  }

  double size() {
    return Math.scalb((double) cosets.length, group.kernel().dimension());
  }

  long randomWord(Effort effort) {
    return cosets[effort.random().nextInt(cosets.length)] ^ group.kernel().random(effort.random());
  }

  /** The same code, with every translation that keeps it in the kernel. */
  BinaryCode withWholeKernel(Effort effort) {
    Subspace kernel = group.kernel();
    long tests = 0;
    for (long coset : cosets) {
      long shift = coset ^ cosets[0];
      int kept = kernel.reduce(shift) == 0 ? cosets.length : 0;
      while (kept < cosets.length && members.get(cosets[kept] ^ shift) != PointIndex.ABSENT) {
        kept++;
        tests++;
      }
      kernel = kept == cosets.length ? kernel.with(shift) : kernel;
    }
    effort.charge(5 * tests + 30L * cosets.length);
    return of(group.withKernel(kernel), cosets, effort).orElseThrow();
  }

  /** The same code under a subgroup, unless it then holds too many cosets. */
  Optional<BinaryCode> under(BinaryGroup subgroup, Effort effort) {
    Subspace lost = group.kernel().map(subgroup.kernel()::reduce);
    if (Math.scalb((double) cosets.length, lost.dimension()) > MAX_COSETS) {
      return Optional.empty();
    }
    long[] shifts = lost.sums(lost.dimension());
    long[] words = new long[cosets.length * shifts.length];
    Arrays.setAll(words, i -> cosets[i / shifts.length] ^ shifts[i % shifts.length]);
    return of(subgroup, words, effort);
  }

  /** The code translated by one of its words, so that it holds zero. */
  BinaryCode seenFrom(long word, Effort effort) {
    long[] moved = Arrays.stream(cosets).map(coset -> coset ^ word).toArray();
    return of(group.seenFrom(word, effort), moved, effort).orElseThrow();
  }

  /** The words that are zero at the position, without it. There must be one. */
  BinaryCode shorten(int position, Effort effort) {
    long bit = 1L << position;
    long flip = group.kernel().wordWith(position);
    long[] words =
        Arrays.stream(cosets)
            .map(coset -> (coset & bit) == 0 ? coset : coset ^ flip)
            .filter(word -> (word & bit) == 0)
            .map(word -> AffineMap.delete(word, position))
            .toArray();
    return of(BinarySubgroups.shorten(group, position, effort), words, effort).orElseThrow();
  }

  /** Whether the map keeps both the kernel and the code. */
  boolean isKeptBy(AffineMap map, Effort effort) {
    Subspace kernel = group.kernel();
    effort.charge(1000 + 20L * cosets.length);
    return Arrays.stream(kernel.rows()).allMatch(row -> kernel.reduce(map.permute(row)) == 0)
        && Arrays.stream(cosets)
            .allMatch(coset -> members.get(kernel.reduce(map.apply(coset))) != PointIndex.ABSENT);
  }

  /** One word of each coset. */
  List<Word> words() {
    return LongStream.of(cosets).mapToObj(coset -> Word.ofBits(group.n(), coset)).toList();
  }
}
