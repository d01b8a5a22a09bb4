package org.codewright.search.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.codewright.algebra.Word;
import org.codewright.clique.CliqueSolver;
import org.codewright.clique.Graph;
import org.codewright.code.Code;
import org.codewright.code.Isometry;
import org.codewright.code.OrbitCode;
import org.codewright.code.Parameters;
import org.codewright.search.Incumbent;
import org.codewright.search.Ledger;
import org.codewright.search.Question;
import org.codewright.work.Budget;
import org.codewright.work.InputException;
import org.junit.jupiter.api.Test;

class GroupSearchTest {
  private static final Budget BUDGET = Budget.unlimited().withThreads(1);

  private static Incumbent incumbent(Parameters cell) {
    return new Incumbent(Question.largest(cell), new Ledger());
  }

  private static Isometry shift(int q, int n) {
    return Isometry.permutation(q, IntStream.range(0, n).map(i -> (i + 1) % n).toArray());
  }

  /** The optimum on orbits that are listed and compared word by word. */
  private static long plainOptimum(Parameters cell, List<Isometry> generators) {
    Set<Word> seen = new HashSet<>();
    List<List<Word>> orbits = new ArrayList<>();
    for (long bits = 0; bits < 1 << cell.n(); bits++) {
      Word word = Word.ofBits(cell.n(), bits);
      List<Word> orbit = OrbitCode.of(List.of(), generators, List.of(word)).cosets();
      if (seen.addAll(orbit) && apart(orbit, orbit, cell.d())) {
        orbits.add(orbit);
      }
    }
    Graph graph =
        Graph.of(
            orbits.stream().mapToInt(List::size).toArray(),
            (u, v) -> apart(orbits.get(u), orbits.get(v), cell.d()));
    return CliqueSolver.solve(graph, -1, BUDGET).best().orElseThrow().weight();
  }

  private static boolean apart(List<Word> some, List<Word> others, int d) {
    return some.stream()
        .allMatch(a -> others.stream().allMatch(b -> a.equals(b) || a.distance(b) >= d));
  }

  @Test
  void agreesWithPlainOrbitsForRandomGroups() {
    Effort effort = new Effort(BUDGET, new SplittableRandom(5), 1 << 24, 0);
    for (int round = 0; round < 60; round++) {
      int n = 4 + round % 5;
      Parameters cell = Parameters.binary(n, 3 + round % 3);
      List<Isometry> generators = new ArrayList<>();
      generators.add(Cycles.draw(n, 2 + round % 3, SymbolMaps.affine(2), effort));
      if (effort.oneIn(2)) {
        generators.add(Isometry.translation(Word.generate(2, n, i -> effort.oneIn(8) ? 0 : 1)));
      }
      GroupSearch.Outcome outcome = GroupSearch.run(incumbent(cell), generators, round, BUDGET);
      assertThat(outcome).isInstanceOf(GroupSearch.Outcome.Exact.class);
      assertThat(outcome.best().map(w -> w.size().longValue()).orElse(0L))
          .isEqualTo(plainOptimum(cell, generators));
      if (outcome.best().isPresent()) {
        Code code = outcome.best().get().code();
        code.forEachWord(
            word -> assertThat(generators).allMatch(g -> code.contains(g.apply(word))));
      }
    }
  }

  @Test
  void anExactAnswerIsNoBound() {
    Incumbent incumbent = incumbent(Parameters.binary(8, 3));
    GroupSearch.Outcome outcome = GroupSearch.run(incumbent, List.of(shift(2, 8)), 1, BUDGET);
    assertThat(outcome).isInstanceOf(GroupSearch.Outcome.Exact.class);
    assertThat(incumbent.lower())
        .isEqualTo(plainOptimum(incumbent.parameters(), List.of(shift(2, 8))));
    assertThat(incumbent.ledger().proofs()).isEmpty();
  }

  @Test
  void worksInOtherSpaces() {
    Incumbent fano = incumbent(Parameters.constantWeight(7, 4, 3));
    GroupSearch.run(fano, List.of(shift(2, 7)), 1, BUDGET);
    assertThat(fano.lower()).isEqualTo(7);
    Incumbent tetracode = incumbent(Parameters.of(3, 4, 3));
    GroupSearch.run(tetracode, List.of(Isometry.translation(Word.parse(3, "1110"))), 1, BUDGET);
    assertThat(tetracode.lower()).isEqualTo(9);
    assertThatThrownBy(
            () ->
                GroupSearch.run(fano, List.of(Isometry.translation(Word.unit(2, 7, 0))), 1, BUDGET))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("generator 1");
  }

  @Test
  void aLimitOrTheSizeAskedForLeavesItOpen() {
    Parameters cell = Parameters.binary(11, 3);
    List<Isometry> trivial = List.of(Isometry.identity(2, 11));
    assertThat(GroupSearch.run(incumbent(cell), trivial, 1, BUDGET.withWork(30_000)))
        .isInstanceOf(GroupSearch.Outcome.Open.class);
    Incumbent asked = new Incumbent(Question.exists(cell, BigInteger.valueOf(64)), new Ledger());
    assertThat(GroupSearch.run(asked, trivial, 1, BUDGET))
        .isInstanceOf(GroupSearch.Outcome.Open.class);
    assertThat(asked.settled()).isTrue();
  }
}
