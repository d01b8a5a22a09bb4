package org.codewright.search.linear;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.Parameters;
import org.codewright.evidence.Witness;
import org.codewright.search.Attempt;
import org.codewright.search.Ledger;
import org.codewright.support.Workers;
import org.codewright.verify.WitnessChecker;
import org.codewright.work.Budget;
import org.codewright.work.InputException;

/**
 * Among the [n,k,d] codes, looks for one with few words of weight d, which decide the error rate on
 * a good channel. It proves no minimum.
 *
 * <p>The best come from longer codes of greater distance, punctured at well-chosen places. So half
 * of the work looks for such parents, and half reshapes them, fresh [n,k,d] codes and the best code
 * so far.
 */
public final class FewestWords {
  /** A code and its number of words of weight d. If that is 0, its distance is greater. */
  public record Result(Witness witness, long count) {}

  private static final int MAX_PUNCTURES = 4;
  private static final int MAX_WORDS = 200_000;
  private static final int EXCHANGES = 12;
  private static final long ROUND = 40_000;
  private static final long TRY = 10_000;

  private final Shape goal;
  private final long seed;
  private final Workshop workshop;
  private final AtomicReference<Result> best;

  private FewestWords(Ledger ledger, Parameters cell, Shape goal, long seed, Result start) {
    this.goal = goal;
    this.seed = seed;
    List<Agenda.Request> requests =
        parents(cell).stream().map(parent -> new Agenda.Request(parent, goal.k())).toList();
    int longest = goal.n() + MAX_PUNCTURES;
    Agenda agenda = new Agenda(ledger, requests, other -> OptionalInt.empty());
    workshop = new Workshop(ledger, agenda, goal.q(), goal.n(), longest, seed);
    best = new AtomicReference<>(start);
  }

  /** The cells whose codes and bounds help, if the ledger has them. */
  public static List<Parameters> parents(Parameters cell) {
    return IntStream.rangeClosed(1, MAX_PUNCTURES)
        .mapToObj(p -> cell.with(cell.n() + p, cell.d() + p))
        .toList();
  }

  /**
   * Works until the budget ends or no word of weight d is left. It starts from the ledger's code
   * for the cell, whose dimension must be at least k. Empty if the budget ends before the words of
   * that code are counted.
   */
  public static Optional<Result> search(
      Ledger ledger, Parameters cell, int k, long seed, Budget budget) {
    Find start = Find.of(ledger.witness(cell).orElseThrow(), cell.d());
    checkArgument(k >= 1 && k <= start.shape().k(), "%s has no subcode of dimension %s", cell, k);
    Shape goal = new Shape(cell.q(), cell.n(), k, cell.d());
    InputException.check(
        goal.n() <= Workshop.maxLength(goal.q()) && goal.plus(0, 0, 1).isListable(),
        "the search for fewest words takes lengths up to %d and codes whose light words are listed"
            + " in about a second, which %s is not",
        Workshop.maxLength(goal.q()),
        goal);
    SplittableRandom random = new SplittableRandom(seed);
    Find first = start.subcode(k);
    Optional<List<Word>> words;
    try (Trial trial = new Trial(budget, random, seed, TRY)) {
      words = LightWords.list(first.code().generator(), goal.d() + 1, MAX_WORDS, trial);
    }
    InputException.check(
        words.isPresent() || budget.expired(),
        "the search for fewest words stops at %d of them, and the %s code has more",
        MAX_WORDS,
        goal);
    Optional<Result> found =
        words
            .map(light -> new Result(first.witness(), light.size() * (goal.q() - 1L)))
            .map(result -> new FewestWords(ledger, cell, goal, seed, result).run(random, budget));
    found.ifPresent(result -> WitnessChecker.check(cell, result.witness().code()));
    return found;
  }

  private Result best() {
    return Objects.requireNonNull(best.get());
  }

  private Result run(SplittableRandom random, Budget limit) {
    Budget budget = limit.until(() -> best().count() == 0);
    for (boolean parentsOpen = true; !budget.expired(); ) {
      long round = ROUND * budget.threads();
      parentsOpen = parentsOpen && workshop.advance(budget.withWork(round)) == Attempt.State.PAUSED;
      List<SplittableRandom> randoms =
          Stream.generate(random::split).limit(budget.threads()).toList();
      Workers.run(
          budget.withWork(round),
          (shared, worker) -> {
            while (!shared.expired()) {
              try (Trial trial = new Trial(shared, randoms.get(worker), seed, TRY)) {
                start(trial).ifPresent(find -> reshape(find, trial));
              }
              shared.progress().status(goal + ": " + best().count() + " words of least weight");
            }
          });
    }
    return best();
  }

  private Optional<Find> start(Trial trial) {
    int p = trial.below(MAX_PUNCTURES + 2) - 1;
    Shape near = goal.plus(p, 0, p);
    return switch (near.isPlausible() ? trial.below(4) : 0) {
      case 0 -> Optional.of(Find.of(best().witness(), goal.d()));
      case 1 -> near.isCheckable() ? workshop.hunt(near, trial) : Optional.empty();
      default -> workshop.stock().parent(near, trial).map(parent -> nearby(parent, near, trial));
    };
  }

  /** A descendant that is still a few positions too long, so that they can be chosen well. */
  private static Find nearby(Find parent, Shape near, Trial trial) {
    int n = Math.min(Math.max(near.n(), parent.shape().n()), near.n() + trial.below(4));
    return parent.randomlyAt(n, near.d(), trial);
  }

  private void reshape(Find start, Trial trial) {
    if (start.shape().k() < goal.k()) {
      return;
    }
    Reshaping reshaping = new Reshaping(start.code().generator(), goal, trial);
    for (int step = 0, steps = 1 + trial.below(EXCHANGES); step < steps; step++) {
      Optional<Matrix> rows = reshaping.next();
      if (rows.isEmpty()) {
        return;
      }
      int fewer = (int) (best().count() / (goal.q() - 1)) - 1;
      LightWords.list(rows.get(), goal.d() + 1, fewer, trial)
          .filter(words -> words.stream().allMatch(word -> word.weight() == goal.d()))
          .ifPresent(words -> improve(rows.get(), words.size() * (goal.q() - 1L), start, trial));
    }
  }

  private void improve(Matrix rows, long count, Find start, Trial trial) {
    String recipe =
        "a %s code, reshaped for few words of weight %d".formatted(start.shape(), goal.d());
    Result result = new Result(trial.witness(rows, recipe), count);
    best.accumulateAndGet(result, (old, next) -> next.count() < old.count() ? next : old);
  }
}
