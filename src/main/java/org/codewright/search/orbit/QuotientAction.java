package org.codewright.search.orbit;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongPredicate;
import org.codewright.algebra.Word;
import org.jspecify.annotations.Nullable;

/**
 * A binary group acting on the syndromes of its kernel, and never on the words.
 *
 * <p>Closeness is one look-up in a {@link QuotientBall}. A quotient too large for that is compared
 * word by word, and is only sampled.
 */
final class QuotientAction implements Action {
  private static final int MAX_MAPPED_BITS = 30;
  private static final int MAX_SUMS = 1 << 12;

  private final BinaryGroup group;
  private final Quotient quotient;
  private final int bits;
  private final int radius;
  private final long[][] generators;

  private final @Nullable QuotientScreen screen;

  private final @Nullable QuotientBall ball;

  /**
   * Without a ball: the light kernel words, as their syndromes' bits and their other bits' count.
   */
  private final long[] checks;

  private final int[] spare;
  private long[] offsets = new long[0];
  private long[] covered = new long[0];

  private QuotientAction(
      BinaryGroup group,
      Quotient quotient,
      int radius,
      @Nullable QuotientBall ball,
      Effort effort) {
    this.group = group;
    this.quotient = quotient;
    this.radius = radius;
    this.ball = ball;
    bits = quotient.bits();
    generators = group.generators().stream().map(quotient::tabulate).toArray(long[][]::new);
    screen = ball == null ? null : new QuotientScreen(group, quotient, ball, effort);
    long pivots = group.kernel().pivots();
    long[] sums = ball == null ? group.kernel().sums(radius) : new long[0];
    checks = Arrays.stream(sums).map(sum -> quotient.syndrome(sum & ~pivots)).toArray();
    spare = Arrays.stream(sums).mapToInt(sum -> radius - Long.bitCount(sum & pivots)).toArray();
    effort.charge(2000 + 15L * bits * generators.length + 30L * sums.length);
  }

  /** Words are close if they differ at no more than so many of the positions before the last. */
  static Optional<Action> of(BinaryGroup group, int radius, Effort effort) {
    Quotient quotient = new Quotient(group.n(), group.kernel());
    int bits = quotient.bits();
    if (bits <= MAX_MAPPED_BITS && 4L << bits >> 3 <= effort.bytes()) {
      QuotientBall ball = new QuotientBall(bits, quotient.pivotColumns(), radius, effort);
      return Optional.of(new QuotientAction(group, quotient, radius, ball, effort));
    }
    return group.kernel().countSums(radius) > MAX_SUMS
        ? Optional.empty()
        : Optional.of(new QuotientAction(group, quotient, radius, null, effort));
  }

  @Override
  public double points() {
    return Math.scalb(1.0, bits);
  }

  @Override
  public int range() {
    return (int) points();
  }

  @Override
  public double wordsPerPoint() {
    return Math.scalb(1.0, group.kernel().dimension());
  }

  @Override
  public int generators() {
    return generators.length;
  }

  @Override
  public long image(int generator, long point) {
    return Quotient.image(generators[generator], point);
  }

  @Override
  public boolean close(long a, long b) {
    if (ball != null) {
      return ball.bit(a ^ b) != 0;
    }
    for (int i = 0; i < checks.length; i++) {
      if (Long.bitCount(a ^ b ^ checks[i]) <= spare[i]) {
        return true;
      }
    }
    return false;
  }

  @Override
  public int sieve(long centre, long[] points, int[] indices, int count) {
    int kept = 0;
    if (group.kernel().dimension() == 0) {
      for (int i = 0; i < count; i++) {
        int index = indices[i];
        indices[kept] = index;
        kept += (radius - Long.bitCount(centre ^ points[index])) >>> 31;
      }
    } else if (ball != null) {
      for (int i = 0; i < count; i++) {
        int index = indices[i];
        indices[kept] = index;
        kept += 1 - ball.bit(centre ^ points[index]);
      }
    } else {
      kept = Action.super.sieve(centre, points, indices, count);
    }
    return kept;
  }

  @Override
  public int nanosPerTest() {
    return group.kernel().dimension() == 0 ? 1 : ball == null ? checks.length : 2;
  }

  @Override
  public int ballSize() {
    return ball == null ? Integer.MAX_VALUE : ball.size();
  }

  @Override
  public void ball(long centre, long[] into) {
    if (offsets.length == 0 && ball != null) {
      offsets = ball.syndromes();
    }
    for (int i = 0; i < offsets.length; i++) {
      into[i] = centre ^ offsets[i];
    }
  }

  @Override
  public boolean forEachFar(long[] kept, Effort effort, LongPredicate visitor) {
    if (ball == null || screen == null) {
      sample(kept, effort, visitor);
      return false;
    }
    int blocks = QuotientBall.blocks(bits);
    if (kept.length > 0) {
      covered = covered.length == 0 ? new long[blocks] : covered;
      Arrays.fill(covered, 0);
      if (!ball.cover(kept, covered, effort)) {
        return false;
      }
    }
    // An odd stride visits each block once, in an order that is fair to all parts of the space.
    int stride = effort.random().nextInt() | 1;
    int block = effort.random().nextInt(blocks);
    long all = QuotientBall.firstBlock(bits);
    effort.charge(2L * blocks);
    for (int i = 0; i < blocks; i++, block = (block + stride) & (blocks - 1)) {
      long far = kept.length == 0 ? all : all & ~covered[block];
      if (far != 0) {
        for (far = screen.filter(block, far, effort); far != 0; far &= far - 1) {
          if (!visitor.test(64L * block + Long.numberOfTrailingZeros(far))) {
            return false;
          }
        }
        if (effort.expired()) {
          return false;
        }
      }
    }
    return true;
  }

  private void sample(long[] kept, Effort effort, LongPredicate visitor) {
    long[] points = new long[256];
    int[] indices = new int[points.length];
    while (!effort.expired()) {
      Arrays.setAll(points, i -> effort.random().nextLong() & Subspace.positions(bits));
      Arrays.setAll(indices, i -> i);
      int count = points.length;
      effort.charge(3L * count);
      for (int i = 0; i < kept.length && count > 0; i++) {
        effort.charge((long) count * nanosPerTest());
        count = sieve(kept[i], points, indices, count);
      }
      for (int i = 0; i < count; i++) {
        if (!visitor.test(points[indices[i]])) {
          return;
        }
      }
    }
  }

  @Override
  public long nudge(long point, SplittableRandom random) {
    int n = group.n();
    return point ^ quotient.column(random.nextInt(n)) ^ quotient.column(random.nextInt(n));
  }

  @Override
  public long point(Word word) {
    return quotient.syndrome(word.bits());
  }

  @Override
  public Word word(long point) {
    return Word.ofBits(group.n(), quotient.word(point));
  }
}
