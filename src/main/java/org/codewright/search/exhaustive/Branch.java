package org.codewright.search.exhaustive;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.codewright.analysis.symmetry.Orbits;
import org.codewright.code.Isometry;
import org.codewright.support.Memory;
import org.jspecify.annotations.Nullable;

/**
 * The ways to add words to a code that still has symmetry.
 *
 * <p>The group that fixes the parent and each added word splits the candidates into orbits. If the
 * first orbit that a clique meets is O, it may as well hold O's first word; and it then stands for
 * |O| / |O in the clique| cliques, which keeps the counts exact. When no symmetry is left, a {@link
 * CliqueWalk} takes over.
 */
final class Branch implements Task {

  /** With more candidates than this, a branch is split even without symmetry. */
  private static final int MAX_VERTICES = 1 << 11;

  final Extension extension;

  /** The parent's words, and then those added. */
  final long[] words;

  /** In increasing order. */
  final long[] candidates;

  final Slice slice;

  private final BigInteger order;
  private final Route route;

  private @Nullable List<long[]> orbits;
  private int next;

  /** The candidates outside the orbits that are done. */
  private long[] remaining;

  private Branch(
      Extension extension,
      long[] words,
      long[] offered,
      BigInteger order,
      Route route,
      Slice slice) {
    this.extension = extension;
    this.words = words;
    this.order = order;
    this.route = route;
    this.slice = slice;
    int[] counts = extension.counts(words);
    long full = 0;
    for (int pair = 0; pair < counts.length; pair++) {
      full |= extension.isFull(pair, counts[pair]) ? 1L << pair : 0;
    }
    long[] kept = new long[offered.length];
    int count = 0;
    for (long word : offered) {
      if ((word & full) == 0 && extension.layer.compatible(word, words[words.length - 1])) {
        kept[count++] = word;
      }
    }
    this.candidates = Arrays.copyOf(kept, count);
    this.remaining = candidates;
  }

  /** Nothing added yet. The symbols that the parent does not have at the new position are alike. */
  static Branch root(Extension extension, BigInteger parentOrder, Slice slice, Harvest harvest) {
    Layer layer = extension.layer;
    long[] offered = layer.candidates(extension.base, harvest.meter());
    Memory.require(120.0 * offered.length, "the list of candidate words");
    BigInteger order = parentOrder.multiply(BigIntegerMath.factorial(layer.q() - 1));
    return new Branch(
        extension, extension.base, offered, order, Route.from(layer, extension.base.length), slice);
  }

  int added() {
    return words.length - extension.base.length;
  }

  @Override
  public boolean step(Harvest harvest) {
    if (orbits == null) {
      return open(harvest);
    }
    Slice part = slice.child(next, orbits.size());
    long[] orbit = orbits.get(next++);
    if (!part.isEmpty()) {
      long[] more = Arrays.copyOf(words, words.length + 1);
      more[words.length] = orbit[0];
      BigInteger stabiliser = order.divide(BigInteger.valueOf(orbit.length));
      harvest.spawn(new Branch(extension, more, remaining, stabiliser, route.then(orbit), part));
    }
    harvest.meter().spend(2 + remaining.length / 50);
    long[] rest = new long[remaining.length - orbit.length];
    for (int i = 0, skipped = 0; i < remaining.length; i++) {
      if (skipped < orbit.length && remaining[i] == orbit[skipped]) {
        skipped++;
      } else {
        rest[i - skipped] = remaining[i];
      }
    }
    remaining = rest;
    return remaining.length > 0 && !isHopeless(remaining, harvest);
  }

  private boolean open(Harvest harvest) {
    if (added() >= extension.need && slice.ownsNode()) {
      offer(words, harvest);
    }
    if (added() == extension.room || candidates.length == 0 || isHopeless(candidates, harvest)) {
      return false;
    }
    if (isAsymmetric() && candidates.length <= MAX_VERTICES) {
      harvest.spawn(new CliqueWalk(this));
      return false;
    }
    orbits = orbits(harvest);
    return true;
  }

  private boolean isAsymmetric() {
    return order.equals(BigInteger.ONE);
  }

  /** Whether the words fall into too few sets of words that exclude each other. */
  private boolean isHopeless(long[] offered, Harvest harvest) {
    int missing = extension.need - added();
    if (offered.length < missing || offered.length > MAX_VERTICES) {
      return offered.length < missing;
    }
    harvest.meter().spend((long) offered.length * Math.max(0, missing) / 400);
    long[] rest = offered.clone();
    long[] set = new long[offered.length];
    int left = rest.length;
    for (int sets = 0; sets < missing; sets++) {
      if (left == 0) {
        return true;
      }
      int size = 0;
      int kept = 0;
      for (int i = 0; i < left; i++) {
        int member = 0;
        while (member < size && !extension.layer.compatible(rest[i], set[member])) {
          member++;
        }
        if (member == size) {
          set[size++] = rest[i];
        } else {
          rest[kept++] = rest[i];
        }
      }
      left = kept;
    }
    return false;
  }

  /** The longest first, since they save the most. */
  private List<long[]> orbits(Harvest harvest) {
    List<Isometry> generators =
        isAsymmetric() ? List.of() : route.stabiliser(words, added(), harvest.meter()).generators();
    Orbits forest = Layer.orbits(candidates, generators);
    harvest.meter().spend((long) generators.size() * (candidates.length / 16));
    int[] left = new int[candidates.length];
    for (int c = 0; c < candidates.length; c++) {
      left[forest.least(c)]++;
    }
    long[][] byLeast = new long[candidates.length][];
    List<long[]> all = new ArrayList<>();
    for (int c = 0; c < candidates.length; c++) {
      int least = forest.least(c);
      if (least == c) {
        byLeast[c] = new long[left[c]];
        all.add(byLeast[c]);
      }
      byLeast[least][byLeast[least].length - left[least]--] = candidates[c];
    }
    all.sort(Comparator.comparingInt(orbit -> -orbit.length));
    return all;
  }

  /** Hands a code that this branch has led to over to the extension. */
  void offer(long[] code, Harvest harvest) {
    extension.offer(code, route, harvest);
  }
}
