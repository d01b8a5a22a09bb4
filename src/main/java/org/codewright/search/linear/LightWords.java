package org.codewright.search.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.LinearCode;

/**
 * Looks for the words of a code that are lighter than a bound, by the method of Brouwer and
 * Zimmermann, and stops at the first that settles the question.
 *
 * <p>Sums of few rows come first, and a further information set is made only for a code that has
 * survived the pairs of rows. So a bad candidate costs a fraction of a microsecond. After all sums
 * of w rows on a set with r positions of its own, any unseen word weighs at least w + 1 - (k - r)
 * there, and these amounts add up over the sets.
 */
final class LightWords {
  private enum Purpose {
    FIRST,
    LIGHTEST,
    ALL
  }

  /** A code with fewer words is listed on one information set. */
  private static final int FEW_WORDS = 512;

  private static final double LONG_PROOF = 1e7;

  private final class InformationSet {
    final Basis basis = new Basis(packing, length, capacity);
    final long[] pivots = new long[limbs];

    /** All nonzero multiples of each row. */
    final long[] multiples = packing.q == 2 ? basis.rows : new long[capacity * scalars * limbs];

    int sharedPositions;
    int depth;
  }

  private final Packing packing;
  private final Trial trial;
  private final int length;
  private final int capacity;
  private final int limbs;
  private final int scalars;
  private final long[] unused;
  private final long[] sums;
  private final List<InformationSet> sets = new ArrayList<>();
  private final List<long[]> found = new ArrayList<>();
  private Purpose purpose = Purpose.FIRST;
  private int setCount;
  private int k;
  private int bound;

  private int limit;

  /** For codes of the length, up to the given dimension. */
  LightWords(Packing packing, int length, int capacity, Trial trial) {
    this.packing = packing;
    this.length = length;
    this.capacity = capacity;
    this.trial = trial;
    limbs = packing.limbs(length);
    scalars = packing.q - 1;
    unused = new long[limbs];
    sums = new long[(capacity + 1) * limbs];
  }

  static LightWords of(Basis code, Trial trial) {
    return new LightWords(code.packing, code.length, code.rank(), trial);
  }

  /** Whether the code was shown to have distance d before the budget ended. */
  boolean reaches(Basis code, int d) {
    if (!scan(Purpose.FIRST, code, d, code.rank() > 100 ? 2 : 3)) {
      return false;
    }
    // The few codes that get so far are worth the set-up of the tuned kernel, if they are large.
    return new Shape(packing.q, length, code.rank(), d).sums() < LONG_PROOF
        ? scan(Purpose.FIRST, code, d, code.rank())
        : trial.distance(LinearCode.generatedBy(code.toMatrix()), d).lower() >= d;
  }

  /** Whether no sum of up to so many rows is lighter than d, which proves nothing. */
  boolean passesScreen(Basis code, int d, int depth) {
    return scan(Purpose.FIRST, code, d, depth);
  }

  /** The lightest word among some thousands of likely ones, in a code that is not zero. */
  long[] likelyLightest(Basis code) {
    int depth = 1;
    while (depth < code.rank() && Shape.ball(packing.q, code.rank(), depth + 1) < 8000 * scalars) {
      depth++;
    }
    scan(Purpose.LIGHTEST, code, length + 1, depth);
    return found.get(found.size() - 1);
  }

  /** One multiple of each word lighter than d, unless they are too many or the budget ends. */
  static Optional<List<Word>> list(Matrix generator, int d, int most, Trial trial) {
    Basis code = Basis.of(generator);
    LightWords light = of(code, trial);
    light.limit = most;
    if (!light.scan(Purpose.ALL, code, d, code.rank())) {
      return Optional.empty();
    }
    trial.charge(8L * code.length * (light.found.size() + code.rank()));
    return Optional.of(light.found.stream().map(w -> code.packing.unpack(w, code.length)).toList());
  }

  /** How many sums of up to so many rows are lighter than d, or the limit if that is less. */
  int count(Basis code, int d, int depth, int most) {
    limit = most - 1;
    scan(Purpose.ALL, code, d, depth);
    return found.size();
  }

  /** Says whether it came to its end. */
  private boolean scan(Purpose why, Basis code, int d, int maxDepth) {
    purpose = why;
    k = code.rank();
    bound = d;

    found.clear();
    setCount = 0;
    Arrays.fill(unused, -1L);
    addSet(code);
    if (!deepen(sets.get(0), Math.min(2, k))) {
      return false;
    }
    boolean more = Math.pow(packing.q, k) > FEW_WORDS * scalars;
    for (int depth = 2; depth <= Math.min(maxDepth, k); depth++) {
      for (int i = 0; i < setCount || (more && (more = addSet(code))); i++) {
        if (sets.get(0).depth == k || weightOfUnseen() >= bound) {
          return true;
        }
        if (depth >= sets.get(i).sharedPositions && !deepen(sets.get(i), depth)) {
          return false;
        }
      }
    }
    return true;
  }

  private int weightOfUnseen() {
    int weight = 0;
    for (int i = 0; i < setCount; i++) {
      weight += Math.max(0, sets.get(i).depth + 1 - sets.get(i).sharedPositions);
    }
    return weight;
  }

  /** Makes the next information set, and says whether it has any position of its own. */
  private boolean addSet(Basis code) {
    if (setCount == sets.size()) {
      sets.add(new InformationSet());
    }
    InformationSet set = sets.get(setCount);
    if (setCount == 0) {
      set.basis.copyFrom(code);
    } else {
      set.basis.copyFrom(code, unused);
      trial.charge((long) k * code.rowCost() / 2);
    }
    Arrays.fill(set.pivots, 0);
    set.basis.markPivots(set.pivots);
    set.sharedPositions = 0;
    set.depth = 0;
    for (int j = 0; j < limbs; j++) {
      set.sharedPositions += packing.weight(set.pivots[j] & ~unused[j]);
      unused[j] &= ~set.pivots[j];
    }
    if (setCount > 0 && set.sharedPositions == k) {
      return false;
    }
    for (int i = 0, to = 0; i < k && scalars > 1; i++) {
      for (int factor = 1; factor <= scalars; factor++) {
        for (int j = 0; j < limbs; j++) {
          set.multiples[to++] = packing.times(factor, set.basis.rows[i * limbs + j]);
        }
      }
    }
    trial.charge(30 + (long) k * scalars * limbs * packing.stepCost());
    setCount++;
    return true;
  }

  private boolean deepen(InformationSet set, int depth) {
    for (; set.depth < depth; set.depth++) {
      if (!sums(set, 0, 0, set.depth + 1)) {
        return false;
      }
    }
    return true;
  }

  /** Adds so many more rows, from the given one on, to the sum of this level in all ways. */
  private boolean sums(InformationSet set, int level, int firstRow, int rowsLeft) {
    long[] multiples = set.multiples;
    int sum = level * limbs;
    int end = (k - rowsLeft + 1) * scalars;
    // Multiples of a word weigh the same, so the first coefficient is 1.
    int step = level == 0 ? scalars : 1;
    if (rowsLeft == 2) {
      return pairs(set, level, firstRow, step);
    }
    for (int i = firstRow * scalars; i < end; i += step) {
      int weight = 0;
      for (int j = 0; j < limbs; j++) {
        sums[sum + limbs + j] = packing.plus(sums[sum + j], multiples[i * limbs + j]);
        weight += packing.weight(sums[sum + limbs + j]);
      }
      boolean goOn =
          rowsLeft == 1
              ? weight >= bound || meet(set, Arrays.copyOfRange(sums, sum + limbs, sum + 2 * limbs))
              : sums(set, level + 1, i / scalars + 1, rowsLeft - 1);
      if (!goOn) {
        return false;
      }
    }
    trial.charge(5 + 2L * limbs * (end - firstRow * scalars));
    return level == 0 || !trial.expired();
  }

  /** The last two levels of {@link #sums}, where nearly all the time goes. */
  private boolean pairs(InformationSet set, int level, int firstRow, int step) {
    long[] multiples = set.multiples;
    int rowSize = scalars * limbs;
    int end = k * rowSize;
    long steps = 0;
    for (int next = (firstRow + 1) * rowSize; next < end; next += rowSize) {
      for (int i = next - rowSize; i < next; i += step * limbs) {
        long sum = packing.plus(sums[level * limbs], multiples[i]);
        long tail = limbs == 1 ? 0 : packing.plus(sums[level * limbs + 1], multiples[i + 1]);
        steps += 4 + end - next;
        for (int j = near(multiples, next, end, sum, tail);
            j < end;
            j = near(multiples, j + limbs, end, sum, tail)) {
          long[] word = new long[limbs];
          for (int l = 0; l < limbs; l++) {
            long partial = packing.plus(sums[level * limbs + l], multiples[i + l]);
            word[l] = packing.plus(partial, packing.negative(multiples[j + l]));
          }
          if (packing.weight(word) < bound && !meet(set, word)) {
            trial.charge(steps);
            return false;
          }
        }
      }
    }
    trial.charge(steps);
    return !trial.expired();
  }

  /**
   * The next multiple whose first two limbs are within the bound of the given ones. The distance is
   * the weight of the difference, and both signs of each multiple are listed.
   */
  private int near(long[] multiples, int from, int end, long first, long second) {
    int j = from;
    if (limbs == 1) {
      while (j < end && packing.weight(first ^ multiples[j]) >= bound) {
        j++;
      }
    } else {
      while (j < end
          && packing.weight(first ^ multiples[j]) + packing.weight(second ^ multiples[j + 1])
              >= bound) {
        j += limbs;
      }
    }
    return j;
  }

  /** Takes note of a light word, and says whether to go on. */
  private boolean meet(InformationSet current, long[] word) {

    if (purpose == Purpose.LIGHTEST) {
      bound = packing.weight(word);
      found.add(word);
    } else if (purpose == Purpose.ALL && !seenBefore(current, word)) {
      found.add(word);
      trial.charge(30);
      return found.size() <= limit;
    }
    return purpose != Purpose.FIRST;
  }

  private boolean seenBefore(InformationSet current, long[] word) {
    for (InformationSet set : sets.subList(0, setCount)) {
      int rows = 0;
      for (int j = 0; j < limbs; j++) {
        rows += packing.weight(word[j] & set.pivots[j]);
      }
      if (!set.equals(current) && rows <= set.depth) {
        return true;
      }
    }
    return false;
  }
}
