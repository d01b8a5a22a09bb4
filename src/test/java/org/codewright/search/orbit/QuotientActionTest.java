package org.codewright.search.orbit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.codewright.algebra.Word;
import org.codewright.clique.TabuSearch;
import org.codewright.code.OrbitCode;
import org.codewright.code.Parameters;
import org.codewright.verify.WitnessChecker;
import org.codewright.work.Budget;
import org.junit.jupiter.api.Test;

/** The quotient, its ball and its orbit graph, against the words themselves. */
class QuotientActionTest {
  private static Effort effort(long seed, long bytes, int scale) {
    return new Effort(Budget.unlimited().withThreads(1), new SplittableRandom(seed), bytes, scale);
  }

  private static List<Group> groups(int n, int d, int scale) {
    Effort effort = effort(n, 1 << 24, scale);
    return new BinaryFamilies(n, d)
        .all().stream().flatMap(f -> f.draw().apply(effort).stream()).map(Specimen::group).toList();
  }

  private static int distance(Subspace kernel, long a, long b) {
    return Arrays.stream(kernel.sums(64))
        .mapToInt(c -> Long.bitCount(a ^ b ^ c))
        .min()
        .orElseThrow();
  }

  @Test
  void closenessAndImagesAreThoseOfTheWords() {
    for (int[] cell :
        new int[][] {{6, 4, 2}, {13, 4, 6}, {18, 6, 11}, {20, 8, 14}, {40, 16, 34}, {64, 28, 58}}) {
      int n = cell[0];
      int d = cell[1];
      assertThat(groups(n, d, cell[2])).isNotEmpty();
      for (Group drawn : groups(n, d, cell[2])) {
        // Without memory there is no bit map, and words are compared.
        for (long bytes : new long[] {0, 1 << 20}) {
          Effort effort = effort(1, bytes, 0);
          BinaryGroup group = BinaryGroup.of(n, drawn, effort);
          Action action = QuotientAction.of(group, d - 2, effort).orElseThrow();
          Subspace even = Subspace.even(Subspace.positions(n));
          for (int i = 0; i < 20; i++) {
            long a = even.random(effort.random());
            long b = even.random(effort.random());
            long point = action.point(Word.ofBits(n, a));
            assertThat(distance(group.kernel(), action.word(point).bits(), a)).isZero();
            assertThat(action.close(point, action.point(Word.ofBits(n, b))))
                .isEqualTo(distance(group.kernel(), a, b) < d);
            for (int g = 0; g < action.generators(); g++) {
              long image = group.generators().get(g).apply(a);
              assertThat(action.image(g, point)).isEqualTo(action.point(Word.ofBits(n, image)));
            }
          }
        }
      }
    }
  }

  @Test
  void graphsHoldExactlyTheOrbitsThatFit() {
    int n = 13;
    for (Group group : groups(n, 4, 8)) {
      Effort effort = effort(2, 1 << 24, 0);
      Action action = BinaryGeometry.alone(n, 4).act(group, effort).orElseThrow();
      OrbitGraph whole = new OrbitGraph(action, List.of(), 1 << 12, effort);
      assertThat(whole.isComplete()).isTrue();
      assertThat(whole.totalWeight()).isEqualTo(fitting(action, new long[0], effort));
      if (whole.size() > 0) {
        List<long[]> kept = whole.orbits(new int[] {0});
        OrbitGraph rest = new OrbitGraph(action, kept, 1 << 12, effort);
        assertThat(rest.totalWeight()).isEqualTo(fitting(action, kept.get(0), effort));
        long[] row = new long[(whole.size() + 63) / 64];
        whole.fill(0, row);
        List<long[]> compatible = new ArrayList<>();
        for (int v = 0; v < whole.size(); v++) {
          if ((row[v >>> 6] >>> v & 1) == 0) {
            compatible.addAll(whole.orbits(new int[] {v}));
          }
        }
        assertThat(compatible).hasSize(rest.size());
        assertThat(rest.vertices(compatible)).hasSize(rest.size());
      }
    }
  }

  /** How many points lie in admissible orbits, and are close to none of the kept ones. */
  private static long fitting(Action action, long[] kept, Effort effort) {
    Set<Long> points = new HashSet<>();
    OrbitTracer tracer = new OrbitTracer(action, effort);
    for (long p = 0; p < action.range(); p++) {
      long point = p;
      if (tracer.trace(point) > 0 && Arrays.stream(kept).noneMatch(k -> action.close(k, point))) {
        points.add(point);
      }
    }
    return points.size();
  }

  @Test
  void aGraphOfAQuarterMillionOrbitsIsSearchedInSixteenMegabytes() {
    Effort effort = effort(3, 1 << 24, 0);
    Action action = BinaryGeometry.alone(19, 8).act(Group.TRIVIAL, effort).orElseThrow();
    OrbitGraph graph = new OrbitGraph(action, List.of(), 1 << 18, effort);
    assertThat(graph.size()).isEqualTo(1 << 18);
    TabuSearch search = new TabuSearch(graph, 1 << 20, effort.random());
    search.run(60, effort.budget());
    List<Word> words =
        graph.orbits(search.best().vertices()).stream().map(o -> action.word(o[0])).toList();
    assertThat(words).hasSizeGreaterThan(20);
    WitnessChecker.check(Parameters.binary(19, 8), OrbitCode.ofWords(words));
  }
}
