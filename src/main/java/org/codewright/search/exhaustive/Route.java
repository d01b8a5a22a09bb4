package org.codewright.search.exhaustive;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.codewright.algebra.Rational;
import org.codewright.analysis.symmetry.Orbits;
import org.codewright.analysis.symmetry.Symmetry;
import org.codewright.code.Isometry;
import org.codewright.work.Budget;

/**
 * The orbits from which a {@link Branch} took its words, one word from each.
 *
 * <p>A code that meets such an orbit several times is reached once for each of those words, up to
 * symmetry. Canonical augmentation, word by word, picks one of these routes: at each step the word
 * taken must have the greatest invariant, and then the least canonical image. So each class is
 * accepted once, and branches need to know nothing of each other.
 */
final class Route {
  private final Layer layer;

  /** The words of a code are so many of the parent, one for each orbit, and then the rest. */
  private final int start;

  /** Each in increasing order. */
  private final ImmutableList<long[]> orbits;

  private Route(Layer layer, int start, ImmutableList<long[]> orbits) {
    this.layer = layer;
    this.start = start;
    this.orbits = orbits;
  }

  static Route from(Layer layer, int parentSize) {
    return new Route(layer, parentSize, ImmutableList.of());
  }

  Route then(long[] orbit) {
    return new Route(
        layer, start, ImmutableList.<long[]>builder().addAll(orbits).add(orbit).build());
  }

  /** How many extensions a code stands for, which symmetry has let the search skip. */
  Rational multiplicity(long[] code) {
    Rational product = Rational.ONE;
    for (int step = 0; step < orbits.size(); step++) {
      int length = orbits.get(step).length;
      int met = rivals(step, code).length;
      product = met == length ? product : product.times(Rational.of(length, met));
    }
    return product;
  }

  /** Whether each word taken has the greatest invariant, which is cheap to ask first. */
  boolean isPreferred(long[] code, long[] invariants) {
    for (int step = 0; step < orbits.size(); step++) {
      for (int rival : rivals(step, code)) {
        if (invariants[rival] > invariants[start + step]) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether a preferred route wins all its ties, given the symmetry of the code itself. */
  boolean isCanonical(long[] code, long[] invariants, Symmetry whole, Budget meter) {
    Symmetry symmetry = whole;
    for (int step = 0; step < orbits.size(); step++) {
      int taken = start + step;
      long[] tied =
          Arrays.stream(rivals(step, code))
              .filter(w -> invariants[w] == invariants[taken])
              .mapToLong(w -> code[w])
              .sorted()
              .toArray();
      if (tied.length > 1) {
        symmetry = fixes(symmetry, code, step) ? symmetry : stabiliser(code, step, meter);
        if (!isLeast(code[taken], tied, symmetry)) {
          return false;
        }
      }
    }
    return true;
  }

  /** The symmetry of the words that fixes the new pair, and the words of the first steps. */
  Symmetry stabiliser(long[] words, int steps, Budget meter) {
    long[] wordColours = new long[words.length];
    for (int step = 0; step < steps; step++) {
      wordColours[start + step] = step + 1L;
    }
    long[] pairColours = layer.pairColours();
    pairColours[layer.newPair()] = -1;
    return layer.symmetry(words, wordColours, pairColours, meter);
  }

  /** The indices of the words that could have been taken at the step. */
  private int[] rivals(int step, long[] code) {
    long[] orbit = orbits.get(step);
    return IntStream.range(start + step, code.length)
        .filter(w -> Arrays.binarySearch(orbit, code[w]) >= 0)
        .toArray();
  }

  /** Whether the group is that stabiliser already. */
  private boolean fixes(Symmetry symmetry, long[] code, int steps) {
    return symmetry.generators().stream()
        .map(Isometry::pairs)
        .allMatch(
            images ->
                images[layer.newPair()] == layer.newPair()
                    && Arrays.stream(code, start, start + steps)
                        .allMatch(word -> Layer.apply(images, word) == word));
  }

  /** Whether the word shares an orbit with that of the sorted ones whose image is least. */
  private static boolean isLeast(long word, long[] words, Symmetry symmetry) {
    int[] images = symmetry.toCanonical().pairs();
    int least = 0;
    for (int w = 1; w < words.length; w++) {
      least = Layer.apply(images, words[w]) < Layer.apply(images, words[least]) ? w : least;
    }
    Orbits forest = Layer.orbits(words, symmetry.generators());
    return forest.least(least) == forest.least(Arrays.binarySearch(words, word));
  }
}
