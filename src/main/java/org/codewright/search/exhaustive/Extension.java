package org.codewright.search.exhaustive;

import java.util.Arrays;
import org.codewright.algebra.Rational;
import org.codewright.analysis.symmetry.Hashes;
import org.codewright.analysis.symmetry.Orbits;
import org.codewright.analysis.symmetry.Symmetry;

/**
 * One code on its way to the next length: decides which of the longer codes are its children.
 *
 * <p>The preferred pairs of a code are those in the most words; a hash of the distances from these
 * words breaks ties. So no eligible pair of a child lies in more words than the parent has.
 */
final class Extension {
  final Layer layer;

  /** The parent's words, with the new pair. */
  final long[] base;

  private final long eligible;

  /** The fewest and the most words to add. */
  final int need;

  final int room;

  private final Lengthening.Stem parent;

  Extension(Lengthening.Stem parent, Layer layer) {
    this.parent = parent;
    this.layer = layer;
    this.base = parent.words.clone();
    Arrays.setAll(base, w -> base[w] | 1L << layer.newPair());
    this.eligible = layer.eligiblePairs();
    this.need = layer.least() - base.length;
    this.room = layer.most() - base.length;
  }

  /** How many of the words each pair lies in. */
  int[] counts(long[] words) {
    int[] counts = new int[layer.q() * layer.n()];
    for (long word : words) {
      for (long rest = word; rest != 0; rest &= rest - 1) {
        counts[Long.numberOfTrailingZeros(rest)]++;
      }
    }
    return counts;
  }

  /** Whether a pair that lies in so many words can take no more. */
  boolean isFull(int pair, int count) {
    return count == base.length && (eligible >>> pair & 1) == 1;
  }

  /** The fewest words of a child that the pair lies in, since the others cannot take more. */
  int quota(int pair) {
    if (!layer.hasWeight()) {
      return layer.least() - (layer.q() - 1) * base.length;
    }
    return (eligible >>> pair & 1) == 1
        ? layer.least() * layer.share() - (layer.n() - 1) * base.length
        : need;
  }

  /** Takes a longer code that overfills no pair. */
  void offer(long[] words, Route route, Harvest harvest) {
    harvest.meter().spend(1 + words.length * (words.length + 40L) / 1000);
    long[] colours = distanceColours(words);
    long preferred = preferredPairs(words, colours);
    if (preferred == 0) {
      return;
    }
    harvest.extended(parent, route.multiplicity(words).times(Rational.of(Long.bitCount(eligible))));
    if (!route.isPreferred(words, colours)) {
      return;
    }
    Symmetry symmetry = layer.symmetry(words, colours, layer.pairColours(), harvest.meter());
    int[] images = symmetry.toCanonical().pairs();
    int chosen = layer.newPair();
    for (long rest = preferred; rest != 0; rest &= rest - 1) {
      int pair = Long.numberOfTrailingZeros(rest);
      chosen = images[pair] < images[chosen] ? pair : chosen;
    }
    Orbits orbits = symmetry.pairOrbits();
    if (orbits.least(chosen) == orbits.least(layer.newPair())
        && route.isCanonical(words, colours, symmetry, harvest.meter())) {
      long[] canonical = new long[words.length];
      Arrays.setAll(canonical, w -> Layer.apply(images, words[w]));
      Arrays.sort(canonical);
      harvest.found(parent.child(canonical, symmetry.order()), Long.bitCount(preferred));
    }
  }

  private static long[] distanceColours(long[] words) {
    long[] colours = new long[words.length];
    for (int w = 0; w < words.length; w++) {
      for (int v = 0; v < w; v++) {
        long hash = Hashes.mix(Long.bitCount(words[w] & words[v]));
        colours[w] += hash;
        colours[v] += hash;
      }
    }
    return colours;
  }

  /** The preferred pairs if the new pair is among them, and otherwise none. */
  private long preferredPairs(long[] words, long[] colours) {
    int[] counts = new int[layer.q() * layer.n()];
    long[] hashes = new long[counts.length];
    for (int w = 0; w < words.length; w++) {
      long hash = Hashes.mix(colours[w]);
      for (long rest = words[w] & eligible; rest != 0; rest &= rest - 1) {
        counts[Long.numberOfTrailingZeros(rest)]++;
        hashes[Long.numberOfTrailingZeros(rest)] += hash;
      }
    }
    long preferred = 0;
    for (int pair = 0; pair < counts.length; pair++) {
      if (counts[pair] == base.length) {
        if (hashes[pair] > hashes[layer.newPair()]) {
          return 0;
        }
        preferred |= hashes[pair] == hashes[layer.newPair()] ? 1L << pair : 0;
      }
    }
    return preferred;
  }
}
