package org.codewright.search.linear;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.codewright.code.Parameters;
import org.codewright.search.Attempt;
import org.codewright.search.Ledger;
import org.codewright.support.Combinatorics;
import org.codewright.support.Workers;
import org.codewright.work.Budget;

/**
 * Runs all searches for linear codes over one field on a common stock, and keeps a ledger up to
 * date with it. Each thread repeats one short step: it closes the stock under the operations, goes
 * on with the list of cyclic codes, or lets a hunt try for a goal.
 */
final class Workshop implements Attempt {
  private static final int MAX_LENGTH = 256;

  /** The most limbs that the multiples of the rows of one matrix may take. */
  private static final int MAX_LIMBS = 1 << 17;

  /** The work of a usual try. */
  private static final long TRY = 4000;

  /** The census gets half of the work until it has had so much, and then a small share. */
  private static final long CENSUS_FIRST = 5_000_000;

  /**
   * The least work between two deliveries to the ledger, whose checks are wasted on a passing
   * record.
   */
  private static final long DELIVERY = 2_000_000;

  private final Ledger ledger;
  private final Agenda agenda;
  private final Stock stock;
  private final Closure closure;
  private final CyclicCensus census;
  private final List<Hunt> hunts;
  private final int minLength;
  private final int maxLength;
  private final long seed;
  private final SplittableRandom random;
  private final AtomicLong censusWork = new AtomicLong();
  private final AtomicLong closureWork = new AtomicLong();
  private final AtomicLong huntWork = new AtomicLong();
  private final AtomicLong tries = new AtomicLong();

  /** The agenda's cells have lengths in the given range, which ends within the limit. */
  Workshop(Ledger ledger, Agenda agenda, int q, int minLength, int maxLength, long seed) {
    this.ledger = ledger;
    this.agenda = agenda;
    this.minLength = minLength;
    this.maxLength = maxLength;
    this.seed = seed;
    random = new SplittableRandom(seed);
    // A binary code of odd distance is sought in its extended form.
    stock = new Stock(q, maxLength + (q == 2 ? 1 : 0), agenda::wants);
    closure = new Closure(stock);
    census = new CyclicCensus(stock, minLength);
    hunts =
        List.of(
            InvariantHunt.quasiTwisted(stock),
            InvariantHunt.withLargerGroups(stock),
            InvariantHunt.nearKnownCodes(stock),
            new GeneratorOrbitHunt(),
            new ParityOrbitHunt(),
            new AlterationHunt(stock),
            new ConcatenationHunt(stock),
            new ShortenedCyclicHunt(),
            new GoppaHunt(stock));
  }

  /** The longest code that is sought: 256 up to GF(19), and less over larger fields. */
  static int maxLength(int q) {
    int n = MAX_LENGTH;
    while (n * Packing.of(q).limbs(n) * (q - 1) > MAX_LIMBS) {
      n--;
    }
    return n;
  }

  @Override
  public State advance(Budget budget) {
    collect();
    do {
      agenda.update(stock);
      List<SplittableRandom> randoms =
          Stream.generate(random::split).limit(budget.threads()).toList();
      long until =
          budget.spent()
              + Math.max(DELIVERY * budget.threads(), Math.min(huntWork.get(), 8 * DELIVERY));
      Workers.run(
          budget.until(() -> agenda.openCells() == 0),
          (shared, worker) -> {
            while (!shared.expired() && budget.spent() < until) {
              step(shared, randoms.get(worker));
            }
          });
      deliver(budget);
    } while (agenda.openCells() > 0 && !budget.expired());
    return agenda.openCells() > 0 ? State.PAUSED : State.FINISHED;
  }

  /** Takes in what others have found, the roots before their descendants. */
  private void collect() {
    ledger
        .witnesses()
        .descendingMap()
        .forEach(
            (cell, witness) -> {
              if (cell.isLinear()
                  && cell.q() == stock.q()
                  && cell.n() <= 2 * stock.maxLength()
                  && witness.size().compareTo(BigInteger.ONE) > 0) {
                stock.addChecked(Find.of(witness, cell.d()));
              }
            });
  }

  /** The roots are always delivered; what follows from them, only while the budget lasts. */
  private void deliver(Budget budget) {
    for (Agenda.Request request : agenda.requests()) {
      if (isRoot(request.cell())) {
        deliver(request.cell());
      }
    }
    for (int i = 0; i < agenda.requests().size() && !budget.expired(); i++) {
      deliver(agenda.requests().get(i).cell());
    }
  }

  /** Whether the cell's dimension follows from that of no neighbour on the agenda. */
  private boolean isRoot(Parameters cell) {
    int n = cell.n();
    int d = cell.d();
    int k = stock.dimension(n, d);
    boolean punctured = n < maxLength && stock.dimension(n + 1, d + 1) >= k;
    boolean shortened = n < maxLength && stock.dimension(n + 1, d) > k;
    boolean padded = n > minLength && stock.dimension(n - 1, d) >= k;
    return !punctured && !shortened && !padded;
  }

  private void deliver(Parameters cell) {
    // The ledger refuses a code that is too hard to check, but may take a subcode.
    for (int k = stock.dimension(cell.n(), cell.d());
        k > 0 && Combinatorics.power(cell.q(), k).compareTo(ledger.lower(cell)) > 0;
        k--) {
      ledger.offer(cell, stock.best(cell.n(), cell.d()).subcode(k).witness());
    }
  }

  private void step(Budget budget, SplittableRandom chance) {
    int version = stock.version();
    // Every fourth try is four times as long, and so on: each length gets the same work in all.
    long allowance =
        TRY << Math.min(6, Long.numberOfTrailingZeros(tries.incrementAndGet()) / 2 * 2);
    try (Trial trial = new Trial(budget, chance, seed, allowance)) {
      long hunted = huntWork.get();
      if (censusWork.get() <= Math.min(hunted, CENSUS_FIRST + hunted / 10) && census.step(trial)) {
        censusWork.addAndGet(trial.nanos() / 1000);
      } else if (closureWork.get() <= hunted && closure.step(trial)) {
        closureWork.addAndGet(trial.nanos() / 1000);
      } else {
        Optional<Shape> goal = agenda.draw(trial);
        goal.ifPresent(
            shape ->
                budget
                    .progress()
                    .status("looking for a " + shape + " code; open cells: " + agenda.openCells()));
        goal.flatMap(shape -> hunt(shape, trial)).ifPresent(find -> stock.offer(find, trial));
        huntWork.addAndGet(1 + trial.nanos() / 1000);
      }
      if (stock.version() != version) {
        agenda.update(stock);
        trial.charge(300L * agenda.requests().size());
      }
    }
  }

  Stock stock() {
    return stock;
  }

  /** Lets a random hunt try for the goal. */
  Optional<Find> hunt(Shape goal, Trial trial) {
    int[] shares = hunts.stream().mapToInt(hunt -> hunt.share(goal)).toArray();
    int chosen = 0;
    for (int ticket = trial.below(IntStream.of(shares).sum()); ticket >= shares[chosen]; chosen++) {
      ticket -= shares[chosen];
    }
    return hunts.get(chosen).attempt(goal, trial);
  }
}
