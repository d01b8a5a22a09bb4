package org.codewright.search.orbit;

import com.google.common.math.IntMath;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongPredicate;
import org.codewright.algebra.Word;
import org.codewright.code.Isometry;

/** A group of affine isometries acting on the cosets of an additive kernel that it keeps. */
final class SyndromeAction implements Action {
  private static final int MAX_LISTED = 1 << 15;

  private final Digits digits;
  private final Syndromes syndromes;
  private final int chunks;
  private final int listed;

  /** For each generator and chunk of a syndrome: what each value adds to the image. */
  private final long[][][] tables;

  SyndromeAction(Digits digits, Syndromes syndromes, List<Isometry> generators, Effort effort) {
    this.digits = digits;
    this.syndromes = syndromes;
    chunks = Math.max(1, (syndromes.dimension() + digits.perChunk - 1) / digits.perChunk);
    tables = generators.stream().map(map -> tabulate(map, effort)).toArray(long[][][]::new);
    double orbits = syndromes.count() / Subgroups.order(generators, effort);
    listed = orbits <= MAX_LISTED ? Math.min(syndromes.count(), 2 * MAX_LISTED) : 0;
  }

  private long[][] tabulate(Isometry map, Effort effort) {
    long[] columns = digits.columns(map);
    long[][] table = new long[chunks][];
    for (int chunk = 0; chunk < chunks; chunk++) {
      int first = chunk * digits.perChunk;
      int count = Math.min(digits.perChunk, syndromes.dimension() - first);
      long[] sums = new long[IntMath.pow(digits.p, count)];
      sums[0] = chunk == 0 ? point(map.apply(Word.zero(digits.q, digits.n))) : 0;
      for (int i = 0, known = 1; i < count; i++, known *= digits.p) {
        long step = syndromes.of(digits.apply(columns, syndromes.word(digits.unit(first + i))));
        for (int value = known; value < known * digits.p; value++) {
          sums[value] = digits.add(sums[value - known], step);
        }
      }
      table[chunk] = sums;
      effort.charge(1500 + 2L * sums.length);
    }
    return table;
  }

  @Override
  public double points() {
    return syndromes.count();
  }

  @Override
  public double wordsPerPoint() {
    return StrictMath.pow(digits.p, digits.length - syndromes.dimension());
  }

  @Override
  public int listed() {
    return listed;
  }

  @Override
  public int generators() {
    return tables.length;
  }

  @Override
  public long image(int generator, long point) {
    long image = 0;
    for (int chunk = 0; chunk < chunks; chunk++) {
      image = digits.add(image, tables[generator][chunk][digits.chunk(point, chunk)]);
    }
    return image;
  }

  @Override
  public boolean close(long a, long b) {
    return syndromes.isLight(digits.negate(a), b);
  }

  @Override
  public int sieve(long centre, long[] points, int[] indices, int count) {
    long back = digits.negate(centre);
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int index = indices[i];
      indices[kept] = index;
      kept += syndromes.isLight(back, points[index]) ? 0 : 1;
    }
    return kept;
  }

  @Override
  public int nanosPerTest() {
    return digits.p == 2 ? 1 : 3;
  }

  @Override
  public int ballSize() {
    return syndromes.lightCount();
  }

  @Override
  public void ball(long centre, long[] into) {
    for (int i = 0; i < syndromes.lightCount(); i++) {
      into[i] = digits.add(centre, syndromes.light(i));
    }
  }

  @Override
  public boolean forEachFar(long[] kept, Effort effort, LongPredicate visitor) {
    int count = syndromes.count();
    // A stride that p does not divide reaches every number.
    int stride = effort.random().nextInt(count) / digits.p * digits.p + 1;
    for (int visits = 0, number = effort.random().nextInt(count); visits < count; visits++) {
      number = (number + stride) % count;
      long point = digits.vector(number);
      long back = digits.negate(point);
      int i = 0;
      while (i < kept.length && !syndromes.isLight(back, kept[i])) {
        i++;
      }
      effort.charge(25 + (long) i * nanosPerTest());
      if (effort.expired() || (i == kept.length && !visitor.test(point))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public long nudge(long point, SplittableRandom random) {
    long error = digits.at(random.nextInt(digits.n), random.nextInt(digits.q));
    return digits.add(point, syndromes.of(error));
  }

  @Override
  public long point(Word word) {
    return syndromes.of(digits.pack(word));
  }

  @Override
  public Word word(long point) {
    return digits.unpack(syndromes.word(point));
  }
}
