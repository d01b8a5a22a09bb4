package org.codewright.verify;

import java.util.List;
import java.util.function.LongPredicate;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.support.Memory;

/**
 * Checks a union of cosets of a linear kernel by its syndromes, which suits a small distance.
 *
 * <p>It marks the spheres of some radius a, with 2a below d, around all cosets: they must not
 * overlap. Two words further apart than 2a, but closer than d, show up as a marked syndrome between
 * a + 1 and d - 1 - a steps from an orbit representative.
 */
final class SphereCheck implements DistanceCheck {
  private static final int COST_OF_LOOKUP = 12;
  private static final int MAX_BYTES = 1 << 28;

  private final Matrix parityCheck;
  private final List<Word> cosets;
  private final List<Word> representatives;
  private final int d;
  private final Field field;

  private final Lanes lanes;

  private int radius;
  private double cost = Double.POSITIVE_INFINITY;

  SphereCheck(Matrix parityCheck, List<Word> cosets, List<Word> representatives, int d) {
    this.parityCheck = parityCheck;
    this.cosets = cosets;
    this.representatives = representatives;
    this.d = d;
    field = parityCheck.field();
    lanes = new Lanes(field);
    if (!fits(field, parityCheck.rowCount())) {
      return;
    }
    double room = Math.min(MAX_BYTES, Memory.allowance() / 4.0);
    for (int a = 0; 2 * a < d && Marks.bytes(bits(), marks(a)) <= room; a++) {
      double lookups = marks(a) + (2 * a + 1 < d ? representatives.size() * ball(d - 1 - a) : 0);
      if (COST_OF_LOOKUP * lookups < cost) {
        cost = COST_OF_LOOKUP * lookups;
        radius = a;
      }
    }
  }

  /** Whether a syndrome of so many symbols can be packed. */
  static boolean fits(Field field, int symbols) {
    return new Lanes(field).bits(symbols) < Long.SIZE;
  }

  private int bits() {
    return (int) lanes.bits(parityCheck.rowCount());
  }

  private double ball(int steps) {
    return DistanceCheck.ball(field.order(), parityCheck.columns(), steps);
  }

  private double marks(int a) {
    return cosets.size() * ball(a);
  }

  @Override
  public double cost() {
    return cost;
  }

  @Override
  public boolean holds() {
    long[][] steps = new long[parityCheck.columns()][field.order() - 1];
    for (int i = 0; i < steps.length; i++) {
      Word column = parityCheck.column(i);
      for (int c = 1; c < field.order(); c++) {
        steps[i][c - 1] = pack(column.times(c));
      }
    }
    Marks marked = Marks.of(bits(), marks(radius));
    LongPredicate mark = marked::add;
    LongPredicate unmarked = syndrome -> !marked.contains(syndrome);
    return cosets.stream().allMatch(c -> all(steps, syndrome(c), 0, 0, radius, mark))
        && (2 * radius + 1 == d
            || representatives.stream()
                .allMatch(r -> all(steps, syndrome(r), 0, radius + 1, d - 1 - radius, unmarked)));
  }

  /** Whether the test passes at each syndrome that is from least to most further steps away. */
  private boolean all(
      long[][] steps, long syndrome, int from, int least, int most, LongPredicate test) {
    if (least <= 0 && !test.test(syndrome)) {
      return false;
    }
    for (int i = from; i < steps.length && most > 0; i++) {
      for (long step : steps[i]) {
        if (!all(steps, lanes.add(syndrome, step), i + 1, least - 1, most - 1, test)) {
          return false;
        }
      }
    }
    return true;
  }

  private long syndrome(Word word) {
    return pack(parityCheck.times(word));
  }

  private long pack(Word syndrome) {
    return lanes.pack(syndrome)[0];
  }
}
