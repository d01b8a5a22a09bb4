package org.codewright.search.exhaustive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Lists the large sets of compatible words among the candidates of a {@link Branch}, such that no
 * pair is overfilled.
 *
 * <p>At each node the candidates are greedily split into sets of words that exclude each other. If
 * t more words are needed, one of them lies outside the first t - 1 sets, so only those outside are
 * tried. The same holds among the words with a pair that is below its quota, which is a much
 * smaller problem and usually the tighter one. The stack is explicit, so that the walk can pause.
 */
final class CliqueWalk implements Task {
  private static final int VERTICES_PER_STEP = 100_000;
  private static final int VERTICES_PER_UNIT = 70;

  /** All candidates are split only if the scarcest pair lacks less than one in so many words. */
  private static final int SMALL_PART = 4;

  private final class Frame {
    final long[] open = new long[blocks];
    int[] choices = new int[vertices.length];
    int count;
    int left;
    Slice slice = Slice.WHOLE;
  }

  private final Branch branch;
  private final long[] vertices;
  private final int blocks;

  /** Row v holds the other vertices that v excludes. */
  private final long[] conflicts;

  /** Row p holds the vertices with the pair p. */
  private final long[] holders;

  private final int[] counts;
  private final int[] quotas;
  private int[] spare;
  private final long[] code;
  private final long[] uncovered;
  private final long[] joinable;
  private final List<Frame> frames = new ArrayList<>();
  private int size;
  private long effort;

  CliqueWalk(Branch branch) {
    this.branch = branch;
    this.vertices = branch.candidates;
    this.blocks = (vertices.length + 63) / 64;
    this.counts = branch.extension.counts(branch.words);
    this.quotas = new int[counts.length];
    Arrays.setAll(quotas, branch.extension::quota);
    this.spare = new int[vertices.length];
    this.conflicts = new long[vertices.length * blocks];
    this.holders = new long[counts.length * blocks];
    this.code = Arrays.copyOf(branch.words, branch.words.length + vertices.length);
    this.uncovered = new long[blocks];
    this.joinable = new long[blocks];
    this.size = branch.words.length;
    Layer layer = branch.extension.layer;
    Frame root = frame();
    root.slice = branch.slice;
    for (int v = 0; v < vertices.length; v++) {
      root.open[v >> 6] |= 1L << v;
      for (int b = 0; b < blocks; b++) {
        conflicts[v * blocks + b] = layer.conflicts(vertices[v], vertices, 64 * b);
      }
      conflicts[v * blocks + (v >> 6)] &= ~(1L << v);
      for (long rest = vertices[v]; rest != 0; rest &= rest - 1) {
        holders[Long.numberOfTrailingZeros(rest) * blocks + (v >> 6)] |= 1L << v;
      }
    }
    effort = (long) vertices.length * (vertices.length + 40) / 8;
    choose(root);
  }

  private Frame frame() {
    int depth = size - branch.words.length;
    if (depth == frames.size()) {
      frames.add(new Frame());
    }
    return frames.get(depth);
  }

  @Override
  public boolean step(Harvest harvest) {
    Layer layer = branch.extension.layer;
    boolean more = true;
    for (int offers = 0; more && effort < VERTICES_PER_STEP && offers < 16; ) {
      Frame frame = frame();
      if (frame.left > 0) {
        Slice slice = frame.slice.child(frame.count - frame.left, frame.count);
        int v = frame.choices[--frame.left];
        frame.open[v >> 6] &= ~(1L << v);
        if (slice.isEmpty()) {
          continue;
        }
        add(frame, v, slice);
        if (size >= layer.least() && slice.ownsNode()) {
          branch.offer(Arrays.copyOf(code, size), harvest);
          offers++;
        }
      } else if (size > branch.words.length) {
        for (long rest = code[--size]; rest != 0; rest &= rest - 1) {
          counts[Long.numberOfTrailingZeros(rest)]--;
        }
      } else {
        more = false;
      }
    }
    harvest.meter().spend(effort / VERTICES_PER_UNIT);
    effort = 0;
    return more;
  }

  private void add(Frame frame, int v, Slice slice) {
    code[size++] = vertices[v];
    Frame next = frame();
    next.slice = slice;
    for (int b = 0; b < blocks; b++) {
      next.open[b] = frame.open[b] & ~conflicts[v * blocks + b];
    }
    for (long rest = vertices[v]; rest != 0; rest &= rest - 1) {
      int pair = Long.numberOfTrailingZeros(rest);
      if (branch.extension.isFull(pair, ++counts[pair])) {
        for (int b = 0; b < blocks; b++) {
          next.open[b] &= ~holders[pair * blocks + b];
        }
      }
    }
    effort += 12;
    choose(next);
  }

  /** Lists vertices of which every large enough clique holds one. */
  private void choose(Frame frame) {
    frame.left = 0;
    Layer layer = branch.extension.layer;
    if (size == layer.most()) {
      return;
    }
    int pair = scarcestPair(frame.open);
    int needed = layer.least() - size;
    frame.left = Integer.MAX_VALUE;
    if (pair >= 0) {
      for (int b = 0; b < blocks; b++) {
        uncovered[b] = frame.open[b] & holders[pair * blocks + b];
      }
      narrow(frame, quotas[pair] - counts[pair]);
    }
    if (frame.left > 0 && (pair < 0 || SMALL_PART * (quotas[pair] - counts[pair]) < needed)) {
      System.arraycopy(frame.open, 0, uncovered, 0, blocks);
      narrow(frame, needed);
    }
  }

  /**
   * The pair with the fewest open vertices for each word that it lacks, or -1 if none lacks any.
   */
  private int scarcestPair(long[] open) {
    int scarcest = -1;
    int leastSupply = 1;
    int itsDemand = 0;
    for (int pair = 0; pair < counts.length; pair++) {
      int demand = quotas[pair] - counts[pair];
      if (demand > 0) {
        int supply = 0;
        for (int b = 0; b < blocks; b++) {
          supply += Long.bitCount(open[b] & holders[pair * blocks + b]);
        }
        if (supply * itsDemand < leastSupply * demand) {
          scarcest = pair;
          leastSupply = supply;
          itsDemand = demand;
        }
      }
    }
    return scarcest;
  }

  /** Takes the choices for finding so many among the uncovered vertices, if they are fewer. */
  private void narrow(Frame frame, int needed) {
    int count = 0;
    int first = 0;
    for (int sets = 1; ; sets++) {
      while (first < blocks && uncovered[first] == 0) {
        first++;
      }
      if (first == blocks) {
        break;
      }
      System.arraycopy(uncovered, 0, joinable, 0, blocks);
      for (int b = first; b < blocks; b++) {
        for (long bits = joinable[b]; bits != 0; ) {
          int v = 64 * b + Long.numberOfTrailingZeros(bits);
          uncovered[b] ^= bits & -bits;
          bits &= conflicts[v * blocks + b];
          for (int c = b + 1; c < blocks; c++) {
            joinable[c] &= conflicts[v * blocks + c];
          }
          if (sets >= needed) {
            spare[count++] = v;
          }
          effort++;
        }
      }
    }
    if (count < frame.left) {
      int[] choices = spare;
      spare = frame.choices;
      frame.choices = choices;
      frame.count = count;
      frame.left = count;
    }
  }
}
