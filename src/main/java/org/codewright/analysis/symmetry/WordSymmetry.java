package org.codewright.analysis.symmetry;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.code.Isometry;
import org.codewright.support.Memory;
import org.codewright.work.Budget;
import org.codewright.work.InputException;

/**
 * The symmetry of a list of words. The points are the pairs (position, symbol), numbered as in
 * {@link Isometry}; each word is a block, and so is each position.
 */
public final class WordSymmetry {
  /** The most symbols in all the words together. */
  static final long MAX_SYMBOLS = 1 << 26;

  /** Up to this size, each word is first coloured by its distances to the others. */
  private static final int MAX_WORDS_TO_COMPARE = 1 << 13;

  private static final long POSITION_COLOUR = Long.MIN_VALUE;

  private WordSymmetry() {}

  /** Under the isometries that keep the colours of the pairs. */
  static Optional<Symmetry> of(Code code, long[] pairColours, Budget budget) {
    int q = code.q();
    int n = code.n();
    double size = code.size().doubleValue();
    InputException.check(
        size * n <= MAX_SYMBOLS,
        "the group of this %s needs a list of its words, and the limit is %,d symbols in all",
        code,
        MAX_SYMBOLS);
    Memory.require(size * (17.0 * n + 250) + 100.0 * n * q, "the group of the code");
    List<Word> words = new ArrayList<>();
    code.forEachWord(words::add);
    int[][] blocks = new int[words.size()][n];
    long[] colours = new long[words.size()];
    for (int w = 0; w < blocks.length; w++) {
      if (w % 64 == 0 && budget.expired()) {
        return Optional.empty();
      }
      Word word = words.get(w);
      Arrays.setAll(blocks[w], i -> q * i + word.get(i));
      for (int v = 0; v < w && blocks.length <= MAX_WORDS_TO_COMPARE; v++) {
        long hash = Hashes.mix(word.distance(words.get(v)));
        colours[w] += hash;
        colours[v] += hash;
      }
      budget.spend(1 + (blocks.length <= MAX_WORDS_TO_COMPARE ? w / 100 : 0));
    }
    return of(q, blocks, colours, pairColours, budget);
  }

  /**
   * Under the isometries that keep all colours. The canonical form keeps the symbols of a position
   * in the order of their colours. Empty if the budget ended first.
   *
   * @param words distinct words, each as its pairs
   */
  public static Optional<Symmetry> of(
      int q, int[][] words, long[] wordColours, long[] pairColours, Budget budget) {
    int pairs = pairColours.length;
    int n = pairs / q;
    int[][] blocks = Arrays.copyOf(words, words.length + n);
    long[] colours = Arrays.copyOf(pairColours, pairs + blocks.length);
    System.arraycopy(wordColours, 0, colours, pairs, words.length);
    for (int i = 0; i < n; i++) {
      int[] position = new int[q];
      for (int s = 0; s < q; s++) {
        position[s] = q * i + s;
      }
      blocks[words.length + i] = position;
      colours[pairs + words.length + i] = POSITION_COLOUR;
    }
    // Fixing a word fixes a symbol at every position, unless colours have done that already.
    int anchors = pairs > 0 && pairColours[0] == pairColours[1] ? words.length : 0;
    return Labeller.label(new Hypergraph(pairs, blocks, colours, anchors), budget)
        .map(
            found -> {
              ImmutableList.Builder<Isometry> generators = ImmutableList.builder();
              found.generators.forEach(images -> generators.add(Isometry.ofPairs(q, images)));
              return new Symmetry(
                  toCanonical(q, found.labels, pairColours), generators.build(), found.order);
            });
  }

  /** Orders the positions by their first label, and the symbols of each by colour and label. */
  private static Isometry toCanonical(int q, int[] labels, long[] colours) {
    int[] pairAt = new int[labels.length];
    for (int pair = 0; pair < labels.length; pair++) {
      pairAt[labels[pair]] = pair;
    }
    int[] images = new int[labels.length];
    boolean[] placed = new boolean[labels.length / q];
    int next = 0;
    for (int pair : pairAt) {
      if (placed[pair / q]) {
        continue;
      }
      placed[pair / q] = true;
      int start = pair - pair % q;
      for (int a = start; a < start + q; a++) {
        images[a] = next;
        for (int b = start; b < start + q; b++) {
          boolean before =
              colours[b] != colours[a] ? colours[b] < colours[a] : labels[b] < labels[a];
          images[a] += before ? 1 : 0;
        }
      }
      next += q;
    }
    return Isometry.ofPairs(q, images);
  }
}
