package org.codewright.search.orbit;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongPredicate;
import org.codewright.algebra.Word;
import org.codewright.code.Isometry;
import org.jspecify.annotations.Nullable;

/**
 * A group acting on the words of a q-ary or constant-weight space, or on a shortlist of its orbits.
 */
final class WordAction implements Action {
  /** The sieve compares a word with at most so many of its images. */
  private static final int MAX_ELEMENTS = 4096;

  private static final int MAX_BALL = 1 << 14;

  private final PackedWords space;
  private final List<Isometry> generators;
  private final StabiliserChain chain;
  private final Effort effort;

  /** For each generator, the images of all values of each byte or so of a word. */
  private final long[][] tables;

  private final int chunkBits;
  private @Nullable WordSieve sieve;
  private long @Nullable [] shortlist;

  WordAction(PackedWords space, List<Isometry> generators, Effort effort) {
    this.space = space;
    this.generators = generators;
    this.effort = effort;
    chain = new StabiliserChain(space.q, space.n, generators, effort);
    chunkBits = 9 / space.width * space.width;
    tables = generators.stream().map(this::tabulate).toArray(long[][]::new);
  }

  private long[] tabulate(Isometry map) {
    int perChunk = chunkBits / space.width;
    long[] table = new long[((space.n + perChunk - 1) / perChunk) << chunkBits];
    for (int i = 0; i < space.n; i++) {
      int start = (i / perChunk) << chunkBits;
      int known = 1 << (i % perChunk * space.width);
      for (int s = space.q - 1; s >= 0; s--) {
        long image = space.at(map.target(i), map.symbol(i, s));
        for (int lower = 0; lower < known; lower++) {
          table[start + s * known + lower] = table[start + lower] | image;
        }
      }
    }
    effort.charge(2L * table.length);
    return table;
  }

  StabiliserChain chain() {
    return chain;
  }

  List<Isometry> isometries() {
    return generators;
  }

  WordSieve wordSieve() {
    if (sieve == null) {
      sieve = new WordSieve(space, chain.elements(MAX_ELEMENTS), effort);
    }
    return sieve;
  }

  /** From now on there are only the orbits of these words. */
  void restrictTo(long[] words) {
    shortlist = words;
  }

  @Override
  public double points() {
    return space.size();
  }

  @Override
  public int listed() {
    return shortlist == null ? 0 : shortlist.length;
  }

  @Override
  public int generators() {
    return tables.length;
  }

  @Override
  public long image(int generator, long point) {
    long[] table = tables[generator];
    long image = 0;
    long rest = point;
    for (int start = 0; start < table.length; start += 1 << chunkBits, rest >>>= chunkBits) {
      image |= table[start + ((int) rest & ((1 << chunkBits) - 1))];
    }
    return image;
  }

  @Override
  public boolean close(long a, long b) {
    return space.close(a, b);
  }

  @Override
  public int sieve(long centre, long[] points, int[] indices, int count) {
    int most = space.d - 1;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int index = indices[i];
      indices[kept] = index;
      kept += (most - space.distance(centre, points[index])) >>> 31;
    }
    return kept;
  }

  @Override
  public int ballSize() {
    return space.ballSize() <= MAX_BALL ? (int) space.ballSize() : Integer.MAX_VALUE;
  }

  @Override
  public void ball(long centre, long[] into) {
    if (space.hasWeight()) {
      swap(centre, centre, ~centre & space.below(space.n), (space.d - 1) / 2, into, 0);
    } else {
      change(centre, 0, space.d - 1, into, 0);
    }
  }

  /** Writes the words that so many swaps of these ones and zeros reach, and returns the new end. */
  private static int swap(long word, long ones, long zeros, int swaps, long[] into, int start) {
    int end = start;
    into[end++] = word;
    for (long from = ones; from != 0 && swaps > 0; from &= from - 1) {
      for (long to = zeros; to != 0; to &= to - 1) {
        long next = word ^ Long.lowestOneBit(from) ^ Long.lowestOneBit(to);
        if (swaps == 1) {
          into[end++] = next;
        } else {
          end = swap(next, from & (from - 1), to & (to - 1), swaps - 1, into, end);
        }
      }
    }
    return end;
  }

  private int change(long word, int from, int changes, long[] into, int start) {
    int end = start;
    into[end++] = word;
    for (int i = from; i < space.n && changes > 0; i++) {
      int old = space.symbol(word, i);
      for (int s = 0; s < space.q; s++) {
        if (s != old) {
          end = change(word ^ space.at(i, old ^ s), i + 1, changes - 1, into, end);
        }
      }
    }
    return end;
  }

  @Override
  public boolean forEachFar(long[] kept, Effort limit, LongPredicate visitor) {
    if (shortlist == null) {
      long centre = space.random(limit.random());
      return wordSieve().run(kept, 0, centre, limit, (word, none) -> visitor.test(word) ? 0 : -1);
    }
    for (long word : shortlist) {
      int i = 0;
      while (i < kept.length && !space.close(word, kept[i])) {
        i++;
      }
      limit.charge(10 + i);
      if (limit.expired() || (i == kept.length && !visitor.test(word))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public long nudge(long point, SplittableRandom random) {
    return space.nudge(point, random);
  }

  @Override
  public long point(Word word) {
    return space.pack(word);
  }

  @Override
  public Word word(long point) {
    return space.unpack(point);
  }
}
