package org.codewright.search.exhaustive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Lists the large sets of compatible words among the candidates of a {@link Branch}, within the
 * capacities of the pairs.
 *
 * <p>At each node the candidates are greedily split into sets of words that exclude each other. If
 * t more words are needed, one of them lies outside the first t - 1 sets, so only those outside are
 * tried. The stack is explicit, so that the walk can pause.
 */
final class CliqueWalk implements Task {
  private static final int VERTICES_PER_STEP = 100_000;
  private static final int VERTICES_PER_UNIT = 120;

  private final class Frame {
    final long[] open = new long[blocks];
    final int[] choices = new int[vertices.length];
    int left;
  }

  private final Branch branch;
  private final long[] vertices;
  private final int blocks;

  /** Row v holds the other vertices that v excludes. */
  private final long[] conflicts;

  /** Row p holds the vertices with the pair p. */
  private final long[] holders;

  private final int[] capacities;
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
    this.capacities = branch.extension.capacities(branch.words);
    this.conflicts = new long[vertices.length * blocks];
    this.holders = new long[capacities.length * blocks];
    this.code = Arrays.copyOf(branch.words, branch.words.length + vertices.length);
    this.uncovered = new long[blocks];
    this.joinable = new long[blocks];
    this.size = branch.words.length;
    Layer layer = branch.extension.layer;
    Frame root = frame();
    for (int v = 0; v < vertices.length; v++) {
      root.open[v >> 6] |= 1L << v;
      for (int u = 0; u < v; u++) {
        if (!layer.compatible(vertices[u], vertices[v])) {
          conflicts[v * blocks + (u >> 6)] |= 1L << u;
          conflicts[u * blocks + (v >> 6)] |= 1L << v;
        }
      }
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
        add(frame, frame.choices[--frame.left]);
        if (size >= layer.least()) {
          branch.offer(Arrays.copyOf(code, size), harvest);
          offers++;
        }
      } else if (size > branch.words.length) {
        for (long rest = code[--size]; rest != 0; rest &= rest - 1) {
          capacities[Long.numberOfTrailingZeros(rest)]++;
        }
      } else {
        more = false;
      }
    }
    harvest.meter().spend(effort / VERTICES_PER_UNIT);
    effort = 0;
    return more;
  }

  private void add(Frame frame, int v) {
    frame.open[v >> 6] &= ~(1L << v);
    code[size++] = vertices[v];
    Frame next = frame();
    for (int b = 0; b < blocks; b++) {
      next.open[b] = frame.open[b] & ~conflicts[v * blocks + b];
    }
    for (long rest = vertices[v]; rest != 0; rest &= rest - 1) {
      int pair = Long.numberOfTrailingZeros(rest);
      if (--capacities[pair] == 0) {
        for (int b = 0; b < blocks; b++) {
          next.open[b] &= ~holders[pair * blocks + b];
        }
      }
    }
    effort += 8;
    choose(next);
  }

  /** Lists the vertices of which every large enough clique holds one. */
  private void choose(Frame frame) {
    frame.left = 0;
    Layer layer = branch.extension.layer;
    if (size == layer.most()) {
      return;
    }
    System.arraycopy(frame.open, 0, uncovered, 0, blocks);
    int first = 0;
    for (int sets = 1; ; sets++) {
      while (first < blocks && uncovered[first] == 0) {
        first++;
      }
      if (first == blocks) {
        return;
      }
      System.arraycopy(uncovered, 0, joinable, 0, blocks);
      for (int b = first; b < blocks; b++) {
        while (joinable[b] != 0) {
          int v = 64 * b + Long.numberOfTrailingZeros(joinable[b]);
          uncovered[b] &= ~(1L << v);
          for (int c = b; c < blocks; c++) {
            joinable[c] &= conflicts[v * blocks + c];
          }
          if (size + sets >= layer.least()) {
            frame.choices[frame.left++] = v;
          }
          effort++;
        }
      }
    }
  }
}
