package org.codewright.search.orbit;

import java.util.Arrays;

/**
 * Weeds out most points of a quotient before any orbit is traced: those that an element of the
 * group takes to a close point, or to a smaller one. The least point of an admissible orbit always
 * stays.
 */
final class QuotientScreen {
  private static final int MAX_ELEMENTS = 24;
  private static final int LEAST_BITS_TO_SOLVE = 13;

  private final QuotientBall ball;
  private final int bits;
  private final long[][] tables;

  /** The points that one element does not rule out; empty if working that out would not pay. */
  private long[] allowed = new long[0];

  QuotientScreen(BinaryGroup group, Quotient quotient, QuotientBall ball, Effort effort) {
    this.ball = ball;
    bits = quotient.bits();
    int others = group.elements().size() - 1;
    int worthwhile = 1 << Math.min(5, Math.max(0, bits - 8));
    int[] order = effort.shuffled(others);
    tables = new long[Math.min(others, Math.min(MAX_ELEMENTS, worthwhile))][];
    Arrays.setAll(tables, i -> quotient.tabulate(group.elements().get(1 + order[i])));
    effort.charge(15L * bits * tables.length);
    if (others > 0 && bits >= LEAST_BITS_TO_SOLVE && ball.size() > 0.6 * (1L << bits)) {
      solve(effort);
    }
  }

  /**
   * Whether x and g(x) are close depends only on x modulo the space that g fixes. So one test
   * settles a whole coset, and when the ball fills most of the quotient few cosets pass.
   */
  private void solve(Effort effort) {
    Subspace all = Subspace.all(bits);
    long[] table = tables[0];
    Subspace fixed = Subspace.ZERO;
    for (int i = 0; i < Math.min(6, tables.length); i++) {
      long[] candidate = tables[i];
      Subspace space = all.nullSpace(x -> x ^ Quotient.image(candidate, x) ^ candidate[0]);
      effort.charge(50L * bits);
      if (space.dimension() > fixed.dimension() && space.dimension() < bits - 2) {
        fixed = space;
        table = candidate;
      }
    }
    long pivots = fixed.pivots();
    long[] steps = all.nullSpace(x -> x & pivots).rows();
    long[] moves = new long[steps.length + 1];
    for (int i = 0; i < steps.length; i++) {
      moves[i] = steps[i] ^ Quotient.image(table, steps[i]) ^ table[0];
    }
    allowed = new long[QuotientBall.blocks(bits)];
    long point = 0;
    long move = table[0];
    long marked = 0;
    for (int i = 1; i <= 1 << steps.length; i++) {
      if (move == 0 || ball.bit(move) == 0) {
        marked += allow(point, fixed.rows());
      }
      int step = Integer.numberOfTrailingZeros(i);
      point ^= step < steps.length ? steps[step] : 0;
      move ^= moves[step];
    }
    effort.charge((2L << steps.length) + 2 * marked + allowed.length);
  }

  private int allow(long first, long[] rows) {
    long point = first;
    allowed[(int) (point >>> 6)] |= 1L << point;
    for (int i = 1; i < 1 << rows.length; i++) {
      point ^= rows[Integer.numberOfTrailingZeros(i)];
      allowed[(int) (point >>> 6)] |= 1L << point;
    }
    return 1 << rows.length;
  }

  /** Those of some points of a block that stay. */
  long filter(int block, long points, Effort effort) {
    long base = 64L * block;
    long left = allowed.length == 0 ? points : points & allowed[block];
    long tests = 0;
    for (int s = 0; s < tables.length && left != 0; s++) {
      long[] table = tables[s];
      long high = Quotient.highImage(table, base);
      tests += 5 + Long.bitCount(left);
      for (long rest = left; rest != 0; rest &= rest - 1) {
        int place = Long.numberOfTrailingZeros(rest);
        long point = base + place;
        long image = high ^ table[place];
        long smaller = (image - point) >>> 63;
        long larger = (point - image) >>> 63;
        left &= ~((smaller | (larger & ball.bit(point ^ image))) << place);
      }
    }
    effort.charge(3 * tests);
    return left;
  }
}
