package org.codewright.search.orbit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.codewright.algebra.Word;
import org.codewright.code.Isometry;

/**
 * Runs a {@link Repair} on a specimen, with a random patience and as many tries as suit its size.
 */
final class Repairs {
  /** In a larger code most words are far from a new one, so the place where it is put matters. */
  private static final int FEW_WORDS = 128;

  private final PackedWords space;

  Repairs(PackedWords space) {
    this.space = space;
  }

  /**
   * A larger code with the same group. One that has no words yet first takes a few short orbits.
   */
  Optional<Specimen> enlarge(Specimen start, Effort effort) {
    WordAction action = new WordAction(space, start.group().allGenerators(), effort);
    SmallGroup group = listed(action, effort).orElse(null);
    if (group == null) {
      return Optional.empty();
    }
    Shortlists shortlists = new Shortlists(space, action, effort);
    List<long[]> orbits =
        start.words().isEmpty()
            ? shortlists.someShortOrbits(effort.geometric() % 4)
            : shortlists.orbits(start.words());
    int before = start.words().isEmpty() ? 0 : orbits.stream().mapToInt(o -> o.length).sum();
    Repair repair = new Repair(space, group, orbits, effort);
    Effort limit = effort.within(effort.budget().workLeft() / 2);
    boolean pinned = before > FEW_WORDS ? !effort.oneIn(8) : before > 0 && effort.oneIn(4);
    Repair.Newcomer newcomer = pinned ? Repair.Newcomer.PINNED : Repair.Newcomer.FREE;
    int patience = pinned ? 50 << effort.geometric() % 6 : 200 << (2 * effort.geometric() % 12);
    int samples = effort.oneIn(2) ? 1 : 1 << effort.random().nextInt(10);
    int tries = pinned ? 16 : 1;
    for (int left = tries; left > 0 && !limit.expired(); ) {
      left =
          repair.insert(repair.gap(samples, limit), newcomer, patience, limit)
              ? 4 * tries - 3
              : left - 1;
    }
    long[] code = repair.code();
    if (code.length <= before) {
      return Optional.empty();
    }
    List<Word> words = Arrays.stream(code).mapToObj(space::unpack).toList();
    return Optional.of(start.then("repair", start.group(), words));
  }

  /** A repair needs every element, and the action's stabiliser chain may have missed some. */
  private Optional<SmallGroup> listed(WordAction action, Effort effort) {
    if (action.chain().order() > SmallGroup.MAX_ORDER) {
      return Optional.empty();
    }
    List<int[]> maps = action.isometries().stream().map(Isometry::pairs).toList();
    int[] identity = IntStream.range(0, space.q * space.n).toArray();
    return SmallGroup.generatedBy(maps.isEmpty() ? List.of(identity) : maps, effort);
  }
}
