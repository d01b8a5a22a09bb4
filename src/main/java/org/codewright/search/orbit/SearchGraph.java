package org.codewright.search.orbit;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.codewright.algebra.Word;
import org.codewright.clique.Graph;
import org.codewright.code.Isometry;
import org.codewright.code.Parameters;
import org.codewright.support.Memory;
import org.codewright.work.Budget;
import org.codewright.work.InputException;

/**
 * The graph whose cliques are the codes that a group keeps, for use in other solvers. A vertex is
 * an admissible orbit, and weighs as much as it has words.
 *
 * @param representatives the least word of each vertex, in increasing order
 */
public record SearchGraph(Graph graph, ImmutableList<Word> representatives) {
  /** A dense graph of this size takes 2 GB as DIMACS text. */
  public static final int MAX_VERTICES = 1 << 14;

  private static final double MAX_WORDS = 0x1p32;

  /**
   * The graph under the group with the generators, of which there may be none. It is empty if the
   * budget ends first, and an {@link InputException} says so if it is too large.
   */
  public static Optional<SearchGraph> of(
      Parameters cell, List<Isometry> generators, Budget budget) {
    InputException.check(!cell.isLinear(), "linear codes are not the cliques of a graph");
    Geometries.refusal(cell)
        .ifPresent(
            reason -> {
              throw new InputException("there is no graph for %s: %s", cell, reason);
            });
    PackedWords space = new PackedWords(cell);
    space.checkKeptBy(generators);
    InputException.check(
        space.size() <= MAX_WORDS, "a graph is made from at most 2^32 words; %s has more", cell);
    checkOrbits(!generators.isEmpty() || space.size() <= MAX_VERTICES, cell);
    Effort effort = new Effort(budget, new SplittableRandom(0), Memory.allowance() / 2, 0);
    WordAction action = new WordAction(space, generators, effort);
    OrbitGraph orbits = new OrbitGraph(action, List.of(), MAX_VERTICES, effort);
    if (budget.expired()) {
      return Optional.empty();
    }
    checkOrbits(orbits.isComplete() || orbits.size() < MAX_VERTICES, cell);
    InputException.check(
        orbits.isComplete(), "the orbits in %s do not fit the heap: give it more", cell);
    Memory.require((double) orbits.size() * orbits.size() / 4, "the graph");
    return build(orbits, action, effort);
  }

  private static void checkOrbits(boolean few, Parameters cell) {
    InputException.check(
        few,
        "the graph of %s has more than %,d vertices: prescribe a larger group",
        cell,
        MAX_VERTICES);
  }

  private static Optional<SearchGraph> build(OrbitGraph orbits, Action action, Effort effort) {
    record Vertex(Word least, int index) {}
    List<Vertex> vertices = new ArrayList<>();
    for (int v = 0; v < orbits.size(); v++) {
      long[] points = orbits.orbits(new int[] {v}).get(0);
      vertices.add(
          new Vertex(
              Arrays.stream(points).mapToObj(action::word).min(Word::compareTo).orElseThrow(), v));
    }
    vertices.sort((a, b) -> a.least().compareTo(b.least()));
    int[] indices = vertices.stream().mapToInt(Vertex::index).toArray();
    ImmutableList<Word> least =
        vertices.stream().map(Vertex::least).collect(ImmutableList.toImmutableList());
    return orbits.dense(indices, effort).map(graph -> new SearchGraph(graph, least));
  }

  /** Comments for a DIMACS file, which lead from its vertices back to words. */
  public List<String> comments(Parameters cell) {
    List<String> lines = new ArrayList<>();
    lines.add("Cliques are codes for " + cell + ". Each vertex is the orbit of a word:");
    for (int v = 0; v < representatives.size(); v++) {
      lines.add((v + 1) + " " + representatives.get(v));
    }
    return lines;
  }
}
