package org.codewright.search.cpsat;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.codewright.code.OrbitCode;
import org.codewright.evidence.Origin;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;
import org.codewright.evidence.Witness;
import org.codewright.search.Attempt;
import org.codewright.search.Incumbent;
import org.codewright.search.orbit.RandomGroups;
import org.codewright.search.orbit.Specimen;
import org.codewright.support.Workers;
import org.codewright.work.Budget;

/**
 * Alternates between the model of all codes, which alone can prove a bound, and the far smaller
 * models of random groups, which find codes. A solve cannot be resumed, so each round starts anew
 * with twice the work of the last.
 */
final class PackingAttempt implements Attempt {
  private static final long FIRST_ROUND = 100_000;

  /** The model of all codes is left out of a round that could not even presolve it. */
  private static final int MIN_WORK_PER_ENTRY = 50;

  private static final long MAX_UNRESTRICTED_ENTRIES = 1 << 21;

  private final Incumbent incumbent;
  private final long seed;
  private final Random random;
  private final Supplier<RandomGroups> groups;
  private long round = FIRST_ROUND / 2;

  /** What is left of this round's work on groups. */
  private long groupWork;

  PackingAttempt(Incumbent incumbent, long seed) {
    this.incumbent = incumbent;
    this.seed = seed;
    this.random = new Random(seed);
    this.groups = Suppliers.memoize(() -> new RandomGroups(incumbent.parameters().space()));
  }

  @Override
  public State advance(Budget slice) {
    Budget budget = slice.until(incumbent::settled);
    Packing packing = Packing.of(incumbent.parameters());
    long entries = packing.entries();
    // Charged last, so that even a short slice gets something done.
    long setUp = entries / 20 + packing.words().size();
    if (incumbent.lower().signum() == 0) {
      offer(OrbitCode.ofWords(packing.words().subList(0, 1)), "one word");
    }
    while (!budget.expired()) {
      if (groupWork > 0) {
        Budget share = budget.withWork(groupWork);
        Workers.run(share, (shared, worker) -> tryGroups(packing, setUp, shared.withThreads(1)));
        groupWork -= share.spent();
      } else {
        round *= 2;
        groupWork = round;
        if (entries <= Math.min(MAX_UNRESTRICTED_ENTRIES, round / MIN_WORK_PER_ENTRY)) {
          solveUnrestricted(packing, budget.withWork(round));
        }
      }
    }
    budget.spend(setUp);
    return incumbent.settled() ? State.FINISHED : State.PAUSED;
  }

  private void solveUnrestricted(Packing packing, Budget budget) {
    budget.progress().status(incumbent.parameters() + ": cp-sat on all words");
    long goal = incumbent.goal().longValueExact();
    AtomicLong most = new AtomicLong(goal - 1);
    CpSat.Verdict verdict =
        PackingModel.unrestricted(packing)
            .solve(
                goal,
                random.nextLong(),
                budget,
                code -> {
                  most.set(code.size().longValueExact());
                  offer(code, "packing model of all words");
                });
    if (verdict != CpSat.Verdict.STOPPED) {
      incumbent.offer(
          Proof.of(incumbent.parameters(), BigInteger.valueOf(most.get()), Rule.CP_SAT));
    }
  }

  private void tryGroups(Packing packing, long setUp, Budget budget) {
    // Both the number of groups in a round and the work on each grow with the rounds.
    long work = (long) (30 * Math.sqrt((double) round));
    while (!budget.expired()) {
      // From a few dozen orbits to a few hundred.
      double order =
          Math.max(2, packing.words().size() / StrictMath.pow(2, 4 + 4 * random.nextDouble()));
      groups
          .get()
          .draw(order, new SplittableRandom(random.nextLong()), budget)
          .ifPresent(group -> tryGroup(packing, group, work, budget));
      budget.spend(setUp);
    }
  }

  private void tryGroup(Packing packing, Specimen group, long work, Budget budget) {
    long goal = incumbent.lower().longValue() + 1;
    budget.progress().status(incumbent.parameters() + ": cp-sat with " + group.recipe());
    PackingModel.of(packing, group.group().generators())
        .filter(model -> model.usableWords() >= goal && model.orbits() <= work / 100)
        .ifPresent(
            model ->
                model.solve(
                    goal,
                    random.nextLong(),
                    budget.withWork(work),
                    code -> offer(code, "packing model of orbits: " + group.recipe())));
  }

  private void offer(OrbitCode code, String recipe) {
    incumbent.offer(new Witness(code, new Origin.Searched(CpSatMethod.NAME, seed, recipe)));
  }
}
