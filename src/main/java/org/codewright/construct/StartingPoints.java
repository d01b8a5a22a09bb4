package org.codewright.construct;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.codewright.algebra.Field;
import org.codewright.code.LinearCode;
import org.codewright.code.Parameters;
import org.codewright.code.Space;
import org.codewright.evidence.Operation;
import org.codewright.evidence.Witness;
import org.codewright.verify.WitnessChecker;
import org.codewright.work.Budget;

/**
 * The codes that searches start from. The families are compared by their parameters, and only the
 * winner is built. The answer depends on the cell alone.
 */
public final class StartingPoints {
  private static final double MAX_CHECK_COST = 1e9;

  /** A space of at most so many words is gone through word by word. */
  private static final BigInteger SMALL_SPACE = BigInteger.valueOf(1 << 13);

  private static final BigInteger MEDIUM_SPACE = BigInteger.valueOf(1 << 17);

  private static final Comparator<Plan> BEST_FIRST =
      Comparator.comparing(Plan::size).reversed().thenComparingInt(Plan::steps);

  /** The best plans for the parts of a sum, which are asked for again and again. */
  private static final Map<Parameters, Plan> PARTS = new ConcurrentHashMap<>();

  private static final int MAX_PARTS = 10_000;

  private StartingPoints() {}

  /**
   * The largest code that quick constructions give for the cell, among those that the checker can
   * confirm within a second or two. It has at least one word.
   */
  public static Witness best(Parameters cell, Budget budget) {
    budget.spend(cell.n());
    List<Plan> plans = plans(cell);
    while (true) {
      Plan plan = plans.remove(0);
      Witness witness = plan.code().get();
      if (plans.isEmpty()
          || plan.size().compareTo(SMALL_SPACE) <= 0
          || WitnessChecker.cost(witness.code(), cell.d()) <= MAX_CHECK_COST) {
        return witness;
      }
      if (witness.code() instanceof LinearCode code) {
        // The lesser plans would be as hard to check, so all give way to subcodes of this one.
        return checkableSubcode(witness, code.k(), cell.d());
      }
    }
  }

  private static Witness checkableSubcode(Witness witness, int k, int d) {
    int low = 1;
    for (int high = Math.min(k, 128); high - low > 1; ) {
      int middle = (low + high) / 2;
      Witness subcode = Operations.apply(Operation.SUBCODE, witness, middle);
      if (WitnessChecker.cost(subcode.code(), d) <= MAX_CHECK_COST) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Operations.apply(Operation.SUBCODE, witness, low);
  }

  private static Plan part(Parameters cell) {
    Plan plan = PARTS.get(cell);
    if (plan == null) {
      plan = plans(cell).get(0);
      if (PARTS.size() >= MAX_PARTS) {
        PARTS.clear();
      }
      PARTS.put(cell, plan);
    }
    return plan;
  }

  /** At least one, the best first. */
  private static List<Plan> plans(Parameters cell) {
    List<Plan> plans = cell.weight().isPresent() ? ofOneWeight(cell) : unrestricted(cell);
    plans.sort(BEST_FIRST);
    return plans;
  }

  private static List<Plan> unrestricted(Parameters cell) {
    Space space = cell.space();
    int q = cell.q();
    int n = cell.n();
    int d = cell.d();
    List<Plan> plans = new ArrayList<>();
    if (d > n) {
      plans.add(Plan.ofDimension(q, n, 0, d, () -> Elementary.zero(space)));
    } else if (d <= 2) {
      int length = n + 2 - d;
      Plan parity =
          Plan.ofDimension(
              q, length, length - 1, 2, () -> Elementary.parity(Space.hamming(q, length)));
      plans.add(parity.fit(n, d).orElseThrow());
    } else {
      plans.add(Plan.ofDimension(q, n, 1, n, () -> Elementary.repetition(space)));
      if (Field.exists(q)) {
        Catalogue.near(cell, StartingPoints::part)
            .forEach(plan -> plan.fit(n, d).ifPresent(plans::add));
      }
      if (q > 2
          && !cell.isLinear()
          && hasAtMost(space, Field.exists(q) ? SMALL_SPACE : MEDIUM_SPACE)) {
        plans.add(Plan.of(Lexicode.code(space, d)));
      }
    }
    return plans;
  }

  private static List<Plan> ofOneWeight(Parameters cell) {
    Space space = cell.space();
    int n = cell.n();
    int w = cell.weight().orElseThrow();
    int d = cell.d() + cell.d() % 2;
    List<Plan> plans = new ArrayList<>();
    // The last resort of a very long cell is one word, since the others might not fit in memory.
    int reach = n <= 4096 ? d : 2 * n + 2;
    BigInteger petals = BigInteger.valueOf(ConstantWeight.sunflowerSize(space, reach));
    plans.add(Plan.of(2, n, petals, d, () -> ConstantWeight.sunflower(space, reach)));
    if (d > 2 * Math.min(w, n - w) - 2 || n > 256) {
      return plans;
    }
    if (hasAtMost(space, d == 2 ? MEDIUM_SPACE : SMALL_SPACE)) {
      plans.add(Plan.of(Lexicode.code(space, d)));
    }
    if (d <= 4 && hasAtMost(space, MEDIUM_SPACE)) {
      plans.add(Plan.of(ConstantWeight.grahamSloane(space)));
    }
    Plan whole = part(Parameters.binary(n, d));
    if (whole.size().compareTo(SMALL_SPACE) <= 0) {
      long[] count = {0};
      whole.code().get().code().forEachWord(word -> count[0] += word.weight() == w ? 1 : 0);
      if (count[0] > 0) {
        plans.add(
            whole.then(
                n,
                BigInteger.valueOf(count[0]),
                d,
                code -> Operations.apply(Operation.SHELL, code, w)));
      }
    }
    return plans;
  }

  private static boolean hasAtMost(Space space, BigInteger words) {
    return space.n() <= 256 && space.size().compareTo(words) <= 0;
  }
}
