package org.codewright.search.orbit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.codewright.algebra.Word;
import org.codewright.code.Isometry;
import org.codewright.code.OrbitCode;
import org.codewright.code.Parameters;
import org.codewright.work.Budget;
import org.codewright.work.InputException;

/**
 * A user's group, acting on the whole of its space.
 *
 * <p>A binary group acts in the quotient by its translations. Its words get a parity bit, which
 * does not count in distances, since the best code with the group need not be even.
 */
final class PrescribedGroup {
  private static final int MAX_SUMS = 1 << 22;

  private final Parameters cell;
  private final List<Isometry> generators;
  private final Optional<BinaryGroup> binary;

  PrescribedGroup(Parameters cell, List<Isometry> generators, Budget budget) {
    this.cell = cell;
    this.generators = generators;
    InputException.check(!cell.isLinear(), "a group can be prescribed only without --linear");
    Geometries.refusal(cell)
        .ifPresent(
            reason -> {
              throw new InputException(
                  "the search under a group cannot take on %s: %s", cell, reason);
            });
    new PackedWords(cell).checkKeptBy(generators);
    binary =
        OrbitMethod.isBinary(cell) && cell.n() < BinaryGeometry.MAX_LENGTH
            ? Optional.of(withParity(new Effort(budget, new SplittableRandom(0), 0, 0)))
            : Optional.empty();
  }

  private BinaryGroup withParity(Effort effort) {
    int n = cell.n();
    List<AffineMap> maps =
        generators.stream()
            .map(generator -> AffineMap.of(generator).lengthen(n + 1))
            .map(map -> map.plus((Long.bitCount(map.shift()) & 1L) << n))
            .toList();
    BinaryGroup group = BinaryGroup.generatedBy(n + 1, maps, Subspace.ZERO, effort);
    InputException.check(
        group.kernel().countSums(cell.d() - 1) <= MAX_SUMS,
        "the group has 2^%d translations, too many to check at distance %d",
        group.kernel().dimension(),
        cell.d());
    return group;
  }

  /** Whether a translation moves words by less than d, so that no orbit is admissible. */
  boolean hasShortTranslation() {
    long positions = Subspace.positions(cell.n());
    return binary.stream()
        .flatMapToLong(group -> Arrays.stream(group.kernel().sums(cell.d() - 1)))
        .anyMatch(word -> word != 0 && Long.bitCount(word & positions) < cell.d());
  }

  Action act(Effort effort) {
    if (binary.isEmpty()) {
      return new WordAction(new PackedWords(cell), generators, effort);
    }
    return QuotientAction.of(binary.get(), cell.d() - 1, effort)
        .orElseThrow(
            () ->
                new InputException(
                    "the group's 2^%d translations leave too many cosets to map, and are too many to compare one by one",
                    binary.get().kernel().dimension()));
  }

  /** The code whose orbits hold these words of the action. */
  OrbitCode orbits(List<Word> words) {
    if (binary.isEmpty()) {
      return OrbitCode.of(List.of(), generators, words);
    }
    List<Word> kernel =
        Arrays.stream(binary.get().kernel().rows()).mapToObj(this::withoutParity).toList();
    return OrbitCode.of(
        kernel, generators, words.stream().map(word -> withoutParity(word.bits())).toList());
  }

  private Word withoutParity(long word) {
    return Word.ofBits(cell.n(), word & Subspace.positions(cell.n()));
  }
}
