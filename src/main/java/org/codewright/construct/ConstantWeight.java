package org.codewright.construct;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.codewright.algebra.Word;
import org.codewright.code.Cosets;
import org.codewright.code.OrbitCode;
import org.codewright.code.Space;
import org.codewright.work.InputException;

/** Plain families of binary codes whose words have one weight. */
public final class ConstantWeight {
  private static final int MAX_WORDS = 1 << 26;

  private ConstantWeight() {}

  /**
   * Sorts the words by the sum of their positions modulo n, and takes the largest class. Moving one
   * 1 changes the sum, so the distance is 4 (Graham and Sloane).
   */
  public static Construction grahamSloane(Space space) {
    int n = space.n();
    InputException.check(
        n <= 4096 && space.size().compareTo(BigInteger.valueOf(MAX_WORDS)) <= 0,
        "this code is past the limit of 2^26 words to go through");
    Cosets.requireRoom(space.size().divide(BigInteger.valueOf(n)), 2, n);
    int[] counts = new int[n];
    forEachWord(space, word -> counts[sum(word)]++);
    int best = IntStream.range(0, n).reduce((a, b) -> counts[b] > counts[a] ? b : a).orElseThrow();
    List<Word> words = new ArrayList<>();
    forEachWord(
        space,
        word -> {
          if (sum(word) == best) {
            words.add(word);
          }
        });
    return Construction.of(OrbitCode.ofWords(words), 4, "graham-sloane" + options(space));
  }

  private static int sum(Word word) {
    return Arrays.stream(word.support()).sum() % word.length();
  }

  /** Words that share w - d/2 ones and no other; or that share zeros so, if that gives more. */
  public static Construction sunflower(Space space, int d) {
    InputException.check(d >= 1, "d must be at least 1, not %d", d);
    int n = space.n();
    int w = space.weight().orElseThrow();
    int fewer = Math.min(w, n - w);
    int mark = fewer == w ? 1 : 0;
    int petal = Math.min(fewer, d / 2 + d % 2);
    int core = fewer - petal;
    int count = sunflowerSize(space, d);
    Cosets.requireRoom(BigInteger.valueOf(count), 2, n);
    List<Word> words =
        IntStream.range(0, count)
            .mapToObj(
                k ->
                    Word.generate(
                        2,
                        n,
                        i -> i < core || (petal > 0 && (i - core) / petal == k) ? mark : 1 - mark))
            .toList();
    return Construction.of(OrbitCode.ofWords(words), d, "sunflower --d " + d + options(space));
  }

  static int sunflowerSize(Space space, int d) {
    int w = space.weight().orElseThrow();
    int fewer = Math.min(w, space.n() - w);
    int petal = d / 2 + d % 2;
    return petal > fewer ? 1 : (space.n() - fewer) / petal + 1;
  }

  private static String options(Space space) {
    return " --n " + space.n() + " --w " + space.weight().orElseThrow();
  }

  /** Visits the words of the space in dictionary order. */
  static void forEachWord(Space space, Consumer<Word> action) {
    int n = space.n();
    // The places of the ones, counted from the right.
    int[] places = IntStream.range(0, space.weight().orElseThrow()).toArray();
    long[] blocks = new long[(n + 63) / 64];
    while (true) {
      Arrays.fill(blocks, 0);
      for (int place : places) {
        blocks[(n - 1 - place) / 64] |= 1L << (n - 1 - place);
      }
      action.accept(Word.ofBits(n, blocks));
      int i = 0;
      while (i + 1 < places.length && places[i] + 1 == places[i + 1]) {
        places[i] = i;
        i++;
      }
      if (places.length == 0 || ++places[i] == n) {
        return;
      }
    }
  }
}
