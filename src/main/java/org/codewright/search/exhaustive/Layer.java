package org.codewright.search.exhaustive;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.codewright.algebra.Word;
import org.codewright.analysis.symmetry.Orbits;
import org.codewright.analysis.symmetry.Symmetry;
import org.codewright.analysis.symmetry.WordSymmetry;
import org.codewright.code.Isometry;
import org.codewright.code.Parameters;
import org.codewright.work.Budget;

/**
 * The codes of one length in a {@link Lengthening}.
 *
 * <p>A word is the set of its pairs (position, symbol), as bits q position + symbol of a long. One
 * bit count then gives a distance, whatever the alphabet.
 *
 * @param weight of every word, or {@link #ANY_WEIGHT}
 * @param even whether all distances must be even
 * @param least the fewest words
 * @param most the most words
 * @param symbol the words of the shorter code have this at the new position
 */
record Layer(int q, int n, int d, int weight, boolean even, int least, int most, int symbol) {
  static final int ANY_WEIGHT = -1;

  /** The codes with the parameters and exactly so many words. */
  static Layer of(Parameters p, int size) {
    int weight = p.weight().orElse(ANY_WEIGHT);
    return new Layer(p.q(), p.n(), p.d(), weight, false, size, size, symbol(p.n(), weight));
  }

  /** What these codes shorten to. */
  Layer below() {
    int fewest =
        IntMath.divide(least * share(), Long.bitCount(eligiblePairs()), RoundingMode.CEILING);
    int rest = hasWeight() ? weight - symbol : weight;
    return new Layer(q, n - 1, d, rest, even, fewest, most, symbol(n - 1, rest));
  }

  /** The rarer symbol gives fewer and tighter short codes. */
  private static int symbol(int n, int weight) {
    return weight > 0 && (2 * weight <= n || weight == n) ? 1 : 0;
  }

  boolean hasWeight() {
    return weight != ANY_WEIGHT;
  }

  /** The pair that the words of the shorter code gain. */
  int newPair() {
    return q * (n - 1) + symbol;
  }

  /** The pairs at which a code may be shortened: the images of the new pair under the group. */
  long eligiblePairs() {
    long pairs = 0;
    for (int pair = 0; pair < q * n; pair++) {
      pairs |= !hasWeight() || pair % q == symbol ? 1L << pair : 0;
    }
    return pairs;
  }

  /** How many of those pairs each word has. */
  int share() {
    return !hasWeight() ? n : symbol == 1 ? weight : n - weight;
  }

  boolean compatible(long a, long b) {
    return Long.bitCount(a & b) <= n - d;
  }

  /** Bit i is set if the word is too close to word from + i, for up to 64 of the others. */
  long conflicts(long word, long[] others, int from) {
    long bits = 0;
    for (int i = Math.min(others.length, from + Long.SIZE) - 1; i >= from; i--) {
      // The sign bit stands in for a branch that no processor could predict.
      bits = bits << 1 | (n - d - Long.bitCount(word & others[i])) >>> 31;
    }
    return bits;
  }

  /** The words without the new pair that may join the given ones, in increasing order. */
  long[] candidates(long[] words, Budget meter) {
    LongStream.Builder found = LongStream.builder();
    long steps = 0;
    for (int s = 0; s < q; s++) {
      steps += s == symbol ? 0 : complete(words, n - 2, 1L << (q * (n - 1) + s), weight - s, found);
    }
    meter.spend(steps * (10 + words.length / 2) / 1000);
    long[] sorted = found.build().toArray();
    // Where q n = 64, the last pair is the sign bit, and its words were listed last.
    Arrays.sort(sorted);
    return sorted;
  }

  /** The whole space, in dictionary order from the last position. */
  long[] allWords(Budget meter) {
    LongStream.Builder found = LongStream.builder();
    meter.spend(complete(new long[0], n - 1, 0, weight, found) / 100);
    return found.build().toArray();
  }

  /** Fills the positions from the given one down, and counts the steps. */
  private long complete(long[] words, int position, long part, int ones, LongStream.Builder found) {
    if (hasWeight() && (ones < 0 || ones > position + 1)) {
      return 0;
    }
    for (int w = 0; w < words.length && position < d - 1; w++) {
      if (!compatible(part, words[w])) {
        return 1;
      }
    }
    if (position < 0) {
      if (!even || (n - Long.bitCount(part & words[0])) % 2 == 0) {
        found.add(part);
      }
      return 1;
    }
    long steps = 1;
    for (int s = 0; s < q; s++) {
      steps += complete(words, position - 1, part | 1L << (q * position + s), ones - s, found);
    }
    return steps;
  }

  /** Under the isometries of the space that keep the colours. */
  Symmetry symmetry(long[] words, long[] wordColours, long[] pairColours, Budget meter) {
    int[][] blocks = new int[words.length][n];
    for (int w = 0; w < words.length; w++) {
      long rest = words[w];
      for (int i = 0; i < n; i++, rest &= rest - 1) {
        blocks[w][i] = Long.numberOfTrailingZeros(rest);
      }
    }
    meter.spend(5 + words.length / 4);
    return WordSymmetry.of(q, blocks, wordColours, pairColours, meter).orElseThrow();
  }

  /** Colours that keep the symbols apart where the weight must stay. */
  long[] pairColours() {
    long[] colours = new long[q * n];
    Arrays.setAll(colours, pair -> hasWeight() ? pair % q : 0);
    return colours;
  }

  static long apply(int[] images, long word) {
    long image = 0;
    for (long rest = word; rest != 0; rest &= rest - 1) {
      image |= 1L << images[Long.numberOfTrailingZeros(rest)];
    }
    return image;
  }

  /** The orbits on the indices of words in increasing order, which the generators permute. */
  static Orbits orbits(long[] words, List<Isometry> generators) {
    Orbits forest = new Orbits(words.length);
    int[] images = new int[words.length];
    for (Isometry generator : generators) {
      int[] pairs = generator.pairs();
      Arrays.setAll(images, w -> Arrays.binarySearch(words, apply(pairs, words[w])));
      forest.add(images);
    }
    return forest;
  }

  Word unpack(long word) {
    return Word.generate(q, n, i -> Long.numberOfTrailingZeros(word >>> (q * i)));
  }
}
