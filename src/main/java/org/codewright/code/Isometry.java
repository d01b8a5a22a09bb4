package org.codewright.code;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Word;
import org.codewright.work.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A map that keeps Hamming distances: it permutes the positions, and the symbols at each.
 *
 * <p>It is held as a permutation of the n q pairs (position, symbol), numbered q position + symbol.
 */
public final class Isometry {
  private final int q;
  private final int[] images;

  private Isometry(int q, int[] images) {
    this.q = q;
    this.images = images;
  }

  /** The isometry with the given image of each pair. */
  public static Isometry ofPairs(int q, int... images) {
    InputException.check(
        q >= 2 && q <= Word.MAX_Q && images.length % q == 0,
        "%d images do not make pairs over %d symbols",
        images.length,
        q);
    boolean[] seen = new boolean[images.length];
    for (int pair = 0; pair < images.length; pair++) {
      int image = images[pair];
      if (image < 0
          || image >= images.length
          || seen[image]
          || image / q != images[pair - pair % q] / q) {
        throw new InputException("the map is no isometry: it fails at position %d", pair / q + 1);
      }
      seen[image] = true;
    }
    return new Isometry(q, images.clone());
  }

  /** Moves symbol s at position i to position targets[i], as symbolMap(i, s). */
  public static Isometry of(int q, int[] targets, IntBinaryOperator symbolMap) {
    InputException.check(
        q >= 2 && q <= Word.MAX_Q, "q must be from 2 to %d, not %d", Word.MAX_Q, q);
    int[] images = new int[Math.multiplyExact(q, targets.length)];
    for (int pair = 0; pair < images.length; pair++) {
      int target = targets[pair / q];
      int symbol = symbolMap.applyAsInt(pair / q, pair % q);
      // Out of range, the two could add up to the number of another pair.
      images[pair] =
          target >= 0 && target < targets.length && symbol >= 0 && symbol < q
              ? q * target + symbol
              : -1;
    }
    return ofPairs(q, images);
  }

  /** Moves the symbol at position i to position targets[i]. */
  public static Isometry permutation(int q, int... targets) {
    return of(q, targets, (position, symbol) -> symbol);
  }

  /** The map that moves nothing. */
  public static Isometry identity(int q, int n) {
    return permutation(q, IntStream.range(0, n).toArray());
  }

  /** Adds the word, over its field. */
  public static Isometry translation(Word word) {
    Field field = Field.of(word.q());
    return of(
        word.q(),
        IntStream.range(0, word.length()).toArray(),
        (position, symbol) -> field.add(symbol, word.get(position)));
  }

  /** The number of symbols. */
  public int q() {
    return q;
  }

  /** The length. */
  public int n() {
    return images.length / q;
  }

  /** The image of each pair. */
  public int[] pairs() {
    return images.clone();
  }

  /** Where the position goes. */
  public int target(int position) {
    return images[q * position] / q;
  }

  /** What the symbol at the position becomes. */
  public int symbol(int position, int symbol) {
    return images[q * position + Objects.checkIndex(symbol, q)] % q;
  }

  /** The image of the word. */
  public Word apply(Word word) {
    if (word.q() != q || word.length() != n()) {
      throw new InputException("an isometry of length %d cannot move the word %.80s", n(), word);
    }
    int[] symbols = new int[n()];
    for (int i = 0; i < symbols.length; i++) {
      int image = images[q * i + word.get(i)];
      symbols[image / q] = image % q;
    }
    return Word.of(q, symbols);
  }

  /** This map first, and the other after it. */
  public Isometry then(Isometry other) {
    if (q != other.q || images.length != other.images.length) {
      throw new InputException("the isometries act on different spaces");
    }
    return new Isometry(q, Arrays.stream(images).map(pair -> other.images[pair]).toArray());
  }

  /** The map that undoes this one. */
  public Isometry inverse() {
    int[] inverse = new int[images.length];
    for (int pair = 0; pair < images.length; pair++) {
      inverse[images[pair]] = pair;
    }
    return new Isometry(q, inverse);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Isometry other && q == other.q && Arrays.equals(images, other.images);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(images);
  }

  @Override
  public String toString() {
    return Arrays.toString(images);
  }
}
