package org.codewright.search.orbit;

import java.util.List;
import java.util.SplittableRandom;
import org.codewright.algebra.Word;
import org.codewright.code.Isometry;
import org.codewright.code.Parameters;
import org.codewright.support.Combinatorics;
import org.codewright.work.InputException;

/**
 * The words of a q-ary or constant-weight space, each in one long, and the distance that a code
 * must keep. Position i takes the bits from i times the width of a symbol.
 */
final class PackedWords {
  final int q;
  final int n;
  final int d;

  /** The bits of one symbol. */
  final int width;

  private final Parameters parameters;
  private final int weight;
  private final double size;
  private final double ballSize;

  /** The top bit of each symbol, and all the others. */
  private final long tops;

  private final long lows;

  PackedWords(Parameters parameters) {
    this.parameters = parameters;
    q = parameters.q();
    n = parameters.n();
    d = parameters.d();
    width = width(q);
    weight = parameters.weight().orElse(-1);
    size = parameters.space().size().doubleValue();
    long mask = 0;
    for (int i = 0; i < n; i++) {
      mask |= at(i, 1 << (width - 1));
    }
    tops = mask;
    lows = below(n) & ~tops;
    double ball = hasWeight() ? 0 : Combinatorics.sphereVolume(q, n, d - 1).doubleValue();
    for (int swaps = 0; swaps <= weight && 2 * swaps < d; swaps++) {
      ball +=
          Combinatorics.binomial(weight, swaps).doubleValue()
              * Combinatorics.binomial(n - weight, swaps).doubleValue();
    }
    ballSize = ball;
  }

  private static int width(int q) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(q - 1);
  }

  /** The greatest length that can be packed. */
  static int maxLength(int q) {
    return Long.SIZE / width(q);
  }

  Parameters parameters() {
    return parameters;
  }

  boolean hasWeight() {
    return weight >= 0;
  }

  /** The weight of all words, or -1 if it is free. */
  int weight() {
    return weight;
  }

  /** The number of words. */
  double size() {
    return size;
  }

  /** The number of words nearer than d to any one. */
  double ballSize() {
    return ballSize;
  }

  int symbol(long word, int position) {
    return (int) (word >>> (width * position)) & ((1 << width) - 1);
  }

  /** The position that holds the lowest of the bits. */
  int position(long bits) {
    int bit = Long.numberOfTrailingZeros(bits);
    return width == 1 ? bit : bit / width;
  }

  /** The word with the symbol at the position, and 0 elsewhere. */
  long at(int position, int symbol) {
    return (long) symbol << (width * position);
  }

  /** All bits of the first so many positions. */
  long below(int positions) {
    return width * positions == Long.SIZE ? -1 : (1L << (width * positions)) - 1;
  }

  /** The top bit of each symbol in which the words differ. */
  long differences(long a, long b) {
    long bits = a ^ b;
    return (((bits & lows) + lows) | bits) & tops;
  }

  int distance(long a, long b) {
    return Long.bitCount(differences(a, b));
  }

  boolean close(long a, long b) {
    return distance(a, b) < d;
  }

  /** Refuses a user's generator that does not act on these words. */
  void checkKeptBy(List<Isometry> generators) {
    for (int i = 0; i < generators.size(); i++) {
      Isometry map = generators.get(i);
      InputException.check(
          map.q() == q && map.n() == n && isKeptBy(map),
          "generator %d does not map the space of %s to itself",
          i + 1,
          parameters);
    }
  }

  /** Whether the isometry keeps the weight, if there is one: it permutes, or also complements. */
  private boolean isKeptBy(Isometry map) {
    int flips = 0;
    for (int i = 0; i < n; i++) {
      flips += map.symbol(i, 0);
    }
    return !hasWeight() || flips == 0 || (flips == n && n == 2 * weight);
  }

  long random(SplittableRandom random) {
    long word = 0;
    for (int i = 0, ones = weight; i < n; i++) {
      int symbol = !hasWeight() ? random.nextInt(q) : random.nextInt(n - i) < ones ? 1 : 0;
      ones -= symbol;
      word |= at(i, symbol);
    }
    return word;
  }

  /** Changes a random symbol, or swaps two. The word may stay as it is. */
  long nudge(long word, SplittableRandom random) {
    int i = random.nextInt(n);
    if (!hasWeight()) {
      return word ^ at(i, symbol(word, i) ^ random.nextInt(q));
    }
    int j = random.nextInt(n);
    return symbol(word, i) == symbol(word, j) ? word : word ^ at(i, 1) ^ at(j, 1);
  }

  long pack(Word word) {
    if (q == 2) {
      return word.bits();
    }
    long packed = 0;
    for (int i = 0; i < n; i++) {
      packed |= at(i, word.get(i));
    }
    return packed;
  }

  Word unpack(long word) {
    return q == 2 ? Word.ofBits(n, word) : Word.generate(q, n, i -> symbol(word, i));
  }
}
