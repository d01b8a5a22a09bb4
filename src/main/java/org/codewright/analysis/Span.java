package org.codewright.analysis;

import java.util.ArrayList;
import java.util.List;
import org.codewright.algebra.Field;
import org.codewright.algebra.Word;

/**
 * The linear span of independent rows in Gray-code order: each word is the one before it plus one
 * generator of the additive group. The caller keeps its own place, so threads can share one.
 */
final class Span {
  private final Packing packing;
  private final long[] generators;

  /** The number of words. */
  final long size;

  /** The span must have fewer than 2^63 words. */
  Span(Packing packing, List<Word> rows) {
    this.packing = packing;
    List<Word> additive = new ArrayList<>();
    long count = 1;
    for (Word row : rows) {
      for (int unit = 1; unit < Field.of(packing.q).order(); unit *= packing.radix) {
        additive.add(row.times(unit));
        count = Math.multiplyExact(count, packing.radix);
      }
    }
    generators = packing.pack(additive);
    size = count;
  }

  /** Turns word number index - 1 into word number index. */
  void step(long index, long[] word, int at) {
    int generator = 0;
    if (packing.radix == 2) {
      generator = Long.numberOfTrailingZeros(index);
    } else {
      for (long rest = index; rest % packing.radix == 0; rest /= packing.radix) {
        generator++;
      }
    }
    packing.add(word, at, generators, generator * packing.stride, word, at);
  }

  /** Turns word number 0 into word number index. */
  void jump(long index, long[] word, int at) {
    int radix = packing.radix;
    int generator = 0;
    for (long rest = index; rest != 0; rest /= radix, generator++) {
      // So many steps up to the index have used this generator.
      for (long uses = (rest - rest / radix) % radix; uses > 0; uses--) {
        packing.add(word, at, generators, generator * packing.stride, word, at);
      }
    }
  }
}
