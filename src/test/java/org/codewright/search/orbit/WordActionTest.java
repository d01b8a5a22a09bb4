package org.codewright.search.orbit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.codewright.algebra.Word;
import org.codewright.code.Isometry;
import org.codewright.code.OrbitCode;
import org.codewright.code.Parameters;
import org.codewright.work.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the packed words, their sieve and the fixed words against plain lists of all words. */
class WordActionTest {
  static Stream<Parameters> cells() {
    return Stream.of(
        Parameters.constantWeight(11, 4, 4),
        Parameters.constantWeight(12, 6, 6),
        Parameters.constantWeight(5, 2, 2),
        Parameters.of(3, 6, 3),
        Parameters.of(4, 5, 4),
        Parameters.of(6, 4, 3),
        Parameters.of(10, 3, 2));
  }

  static Effort effort(long seed) {
    return new Effort(Budget.unlimited(), new SplittableRandom(seed), 1 << 26, 10);
  }

  static List<Word> allWords(Parameters cell) {
    List<Word> words = new ArrayList<>();
    for (int i = 0; i < Math.pow(cell.q(), cell.n()); i++) {
      int index = i;
      words.add(
          Word.generate(cell.q(), cell.n(), j -> index / (int) Math.pow(cell.q(), j) % cell.q()));
    }
    words.removeIf(word -> !cell.space().contains(word));
    return words;
  }

  /** A group from each source. */
  private static List<List<Isometry>> groups(Parameters cell, Effort effort) {
    GroupSupply supply =
        new GroupSupply(
            cell.n(), cell.weight().isPresent() ? SymbolMaps.none(2) : SymbolMaps.wide(cell.q()));
    List<List<Isometry>> groups = new ArrayList<>(List.of(List.of()));
    for (GroupSupply.Source source : GroupSupply.Source.values()) {
      supply.draw(source, 8, effort).ifPresent(drawn -> groups.add(drawn.group().generators()));
    }
    if (2 * cell.weight().orElse(0) == cell.n()) {
      groups.add(List.of(Isometry.translation(Word.generate(2, cell.n(), i -> 1))));
    }
    return groups;
  }

  private static Set<Set<Word>> admissibleOrbits(Parameters cell, List<Isometry> group) {
    Set<Word> seen = new HashSet<>();
    Set<Set<Word>> orbits = new HashSet<>();
    for (Word word : allWords(cell)) {
      if (!seen.contains(word)) {
        Set<Word> orbit = orbit(word, group);
        seen.addAll(orbit);
        if (orbit.stream().filter(other -> other.distance(word) < cell.d()).count() == 1) {
          orbits.add(orbit);
        }
      }
    }
    return orbits;
  }

  private static Set<Word> orbit(Word word, List<Isometry> group) {
    return Set.copyOf(OrbitCode.of(List.of(), group, List.of(word)).cosets());
  }

  @ParameterizedTest
  @MethodSource("cells")
  void theSieveListsEachOrbitWithFewConflictsOnce(Parameters cell) {
    Effort effort = effort(1);
    PackedWords space = new PackedWords(cell);
    for (List<Isometry> group : groups(cell, effort)) {
      List<Word> kept = new ArrayList<>();
      for (int count = effort.random().nextInt(4); count > 0; count--) {
        kept.addAll(orbit(space.unpack(space.random(effort.random())), group));
      }
      int tolerance = effort.random().nextInt(4);
      Map<Set<Word>, Integer> expected = new HashMap<>();
      for (Set<Word> orbit : admissibleOrbits(cell, group)) {
        Word word = orbit.iterator().next();
        int conflicts = (int) kept.stream().filter(k -> k.distance(word) < cell.d()).count();
        if (conflicts <= tolerance) {
          expected.put(orbit, conflicts);
        }
      }
      Map<Set<Word>, Integer> found = new HashMap<>();
      WordSieve.Visitor visitor =
          (word, conflicts) -> {
            assertThat(found.put(orbit(space.unpack(word), group), conflicts)).isNull();
            return tolerance;
          };
      long[] packed = kept.stream().mapToLong(space::pack).toArray();
      WordSieve sieve = new WordAction(space, group, effort).wordSieve();
      assertThat(sieve.run(packed, tolerance, space.random(effort.random()), effort, visitor))
          .isTrue();
      assertThat(found.equals(expected)).as("%s", group).isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("cells")
  void imagesBallsAndFixedWordsAreThoseOfThePlainWords(Parameters cell) {
    Effort effort = effort(2);
    PackedWords space = new PackedWords(cell);
    List<Word> all = allWords(cell);
    for (List<Isometry> group : groups(cell, effort)) {
      WordAction action = new WordAction(space, group, effort);
      Word centre = effort.pick(all);
      for (int g = 0; g < group.size(); g++) {
        assertThat(action.word(action.image(g, action.point(centre))))
            .isEqualTo(group.get(g).apply(centre));
      }
      long[] ball = new long[action.ballSize()];
      action.ball(action.point(centre), ball);
      assertThat(Arrays.stream(ball).mapToObj(action::word).sorted().toList())
          .isEqualTo(all.stream().filter(w -> w.distance(centre) < cell.d()).sorted().toList());
      List<Word> fixed = new ArrayList<>();
      FixedWords words = new FixedWords(space, group);
      words.forEach(word -> fixed.add(space.unpack(word)));
      assertThat(fixed.stream().sorted().toList())
          .hasSize((int) words.count())
          .isEqualTo(
              all.stream()
                  .filter(word -> group.stream().allMatch(map -> map.apply(word).equals(word)))
                  .sorted()
                  .toList());
    }
  }

  private static List<Isometry> mathieu() {
    return ClassicalGroups.mathieu().generators().stream()
        .map(targets -> Isometry.permutation(2, targets))
        .toList();
  }

  @Test
  void theChainKnowsTheMathieuGroupAndItsStabilisers() {
    StabiliserChain chain = Subgroups.chain(mathieu(), effort(3));
    assertThat(chain.order()).isEqualTo(244_823_040);
    List<Isometry> stabiliser = chain.stabiliser(1, 3);
    assertThat(stabiliser).allMatch(map -> map.target(0) + map.target(1) == 1);
    assertThat(Subgroups.order(stabiliser, effort(4))).isEqualTo(244_823_040 / 276);
  }

  @Test
  void shortOrbitsAreFoundInASpaceThatCannotBeListed() {
    Effort effort = effort(5);
    PackedWords space = new PackedWords(Parameters.constantWeight(64, 32, 32));
    // The words of Reed-Muller's first-order code are fixed by half of the translations.
    List<Isometry> translations = new ArrayList<>();
    for (int bit = 1; bit < 64; bit *= 2) {
      int shift = bit;
      int[] targets = new int[64];
      Arrays.setAll(targets, x -> x ^ shift);
      translations.add(Isometry.permutation(2, targets));
    }
    WordAction action = new WordAction(space, translations, effort);
    long[] words = new Shortlists(space, action, effort).shortOrbits();
    assertThat(Arrays.stream(words).mapToObj(word -> orbit(space.unpack(word), translations)))
        .allMatch(orbit -> orbit.size() < 64)
        .anyMatch(orbit -> orbit.size() == 2);
  }
}
