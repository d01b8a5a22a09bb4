package org.codewright.search.orbit;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.codewright.algebra.Word;
import org.codewright.clique.Clique;
import org.codewright.clique.CliqueSolver;
import org.codewright.clique.Graph;
import org.codewright.code.Isometry;
import org.codewright.evidence.Origin;
import org.codewright.evidence.Witness;
import org.codewright.search.Incumbent;
import org.codewright.support.Workers;
import org.codewright.verify.WitnessChecker;
import org.codewright.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Finds the largest code that a given group keeps.
 *
 * <p>Local search and the exact solver take turns, each twice as long as the last. The exact solver
 * takes part only if all admissible orbits make a graph that it can hold. What it settles is a fact
 * about this group, and no bound on other codes.
 */
public final class GroupSearch {
  /** The most admissible orbits for an exact search. */
  public static final int MAX_EXACT_ORBITS = 1 << 14;

  private static final int MAX_ORBITS = 1 << 18;
  private static final long FIRST_TURN = 20_000;

  /** How a search under one group ended. */
  public sealed interface Outcome {
    /** The largest code found, which has passed the checker. */
    Optional<Witness> best();

    /** No larger code has this group. There is none at all if every orbit has two close words. */
    record Exact(Optional<Witness> best, int orbits) implements Outcome {}

    /** The size asked for was reached, or the budget ended: a larger code may have this group. */
    record Open(Optional<Witness> best) implements Outcome {}
  }

  private final Incumbent incumbent;
  private final PrescribedGroup group;
  private final long seed;
  private final SplittableRandom random;
  private volatile double size;
  private volatile List<Word> words = List.of();
  private volatile @Nullable Witness best;

  private GroupSearch(Incumbent incumbent, PrescribedGroup group, long seed) {
    this.incumbent = incumbent;
    this.group = group;
    this.seed = seed;
    random = new SplittableRandom(seed);
  }

  /**
   * Searches until the answer is exact, the question's size is reached, or the budget ends. Each
   * code is offered to the incumbent when it is found, and no proof ever is.
   */
  public static Outcome run(
      Incumbent incumbent, List<Isometry> generators, long seed, Budget budget) {
    PrescribedGroup group = new PrescribedGroup(incumbent.parameters(), generators, budget);
    GroupSearch search = new GroupSearch(incumbent, group, seed);
    double wanted =
        incumbent.question().size().map(BigInteger::doubleValue).orElse(Double.POSITIVE_INFINITY);
    return search.run(budget.until(() -> search.size >= wanted));
  }

  private Outcome run(Budget budget) {
    if (group.hasShortTranslation()) {
      return new Outcome.Exact(Optional.empty(), 0);
    }
    Effort effort = effort(budget);
    Action action = group.act(effort);
    Optional<OrbitGraph> orbits = Optional.empty();
    Optional<Graph> graph = Optional.empty();
    boolean listing = true;
    for (long turn = FIRST_TURN; !budget.expired(); turn = Math.min(2 * turn, 1L << 50)) {
      climb(budget.withWork(turn));
      if (listing) {
        Effort limited = effort.within(turn);
        OrbitGraph listed = new OrbitGraph(action, List.of(), MAX_EXACT_ORBITS, limited);
        orbits = Optional.of(listed).filter(OrbitGraph::isComplete);
        graph = orbits.flatMap(all -> all.dense(effort));
        listing = orbits.isEmpty() && limited.budget().expired();
      }
      if (graph.isPresent()
          && settle(graph.get(), orbits.orElseThrow(), action, budget.withWork(4 * turn))) {
        return new Outcome.Exact(Optional.ofNullable(best), graph.get().size());
      }
    }
    return new Outcome.Open(Optional.ofNullable(best));
  }

  private synchronized Effort effort(Budget budget) {
    return new Effort(budget, random.split(), OrbitAttempt.bytes(budget), 0);
  }

  /** Half of the climbs go on from the best code, and the others start afresh. */
  private void climb(Budget turn) {
    Workers.run(
        turn,
        (shared, worker) -> {
          Effort effort = effort(shared);
          int maxOrbits = (int) Math.min(MAX_ORBITS, 1024 + shared.workLeft() / 16);
          Climb climb =
              new Climb(group.act(effort), effort.oneIn(2) ? words : List.of(), maxOrbits, effort);
          do {
            climb.advance(4);
            if (climb.size() > size) {
              offer(climb.representatives(), climb.size(), shared);
            }
          } while (!shared.expired() && climb.size() > 0 && climb.size() < climb.ceiling());
        });
  }

  private boolean settle(Graph graph, OrbitGraph orbits, Action action, Budget turn) {
    turn.progress().status("searching all cliques of " + graph.size() + " orbits");
    long toBeat = (long) (size / action.wordsPerPoint());
    var outcome =
        CliqueSolver.solve(graph, toBeat, turn, clique -> offer(clique, orbits, action, turn));
    return !(outcome instanceof org.codewright.clique.Outcome.Stopped);
  }

  private void offer(Clique clique, OrbitGraph orbits, Action action, Budget budget) {
    List<Word> found =
        orbits.orbits(clique.vertices()).stream().map(o -> action.word(o[0])).toList();
    offer(found, clique.weight() * action.wordsPerPoint(), budget);
  }

  private synchronized void offer(List<Word> found, double foundSize, Budget budget) {
    if (foundSize <= size) {
      return;
    }
    Witness witness =
        new Witness(group.orbits(found), new Origin.Searched("clique", seed, "a prescribed group"));
    if (!incumbent.offer(witness)) {
      WitnessChecker.check(incumbent.parameters(), witness.code());
    }
    best = witness;
    words = found;
    size = foundSize;
    budget.progress().status(witness.size() + " words with this group");
  }
}
