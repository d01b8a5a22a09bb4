package org.codewright.analysis.symmetry;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.codewright.support.Memory;
import org.codewright.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Labels a hypergraph canonically and finds its group, by individualisation and refinement (McKay,
 * Practical graph isomorphism, 1981).
 *
 * <p>A node of the tree fixes one more vertex than its parent, and a leaf numbers the points. The
 * canonical leaf is the greatest, by the traces on its path and then by the relabelled hypergraph.
 * Two equal leaves give an automorphism, which prunes the tree. The order of the group is the
 * product of the orbit lengths along the first path. The time is exponential at worst.
 */
final class Labeller {
  /** The canonical number of each point, and the group on the points. */
  static final class Labelling {
    final int[] labels;
    final List<int[]> generators;
    final BigInteger order;

    Labelling(int[] labels, List<int[]> generators, BigInteger order) {
      this.labels = labels;
      this.generators = generators;
      this.order = order;
    }
  }

  private static final int INCIDENCES_PER_UNIT = 400;

  private final class Node {
    final Colouring colouring;
    final int depth;
    final boolean onFirstPath = first == null;

    /** Whether the traces down to here are those of the first path. */
    boolean likeFirst = true;

    /** The sign of those traces against the best path's. */
    int againstBest;

    int[] cell = {};
    int next;
    @Nullable Orbits orbits;
    int generatorsSeen;

    Node(Colouring colouring, int depth) {
      this.colouring = colouring;
      this.depth = depth;
    }

    int child() {
      return cell[next - 1];
    }
  }

  private final class Leaf {
    final int[] fixed = new int[path.size() - 1];
    final long[] traces = new long[path.size()];
    final int[] labels = path.get(fixed.length).colouring.labels();
    private Hypergraph.@Nullable Relabelled relabelled;

    Leaf() {
      Arrays.setAll(fixed, depth -> path.get(depth).child());
      Arrays.setAll(traces, depth -> path.get(depth).colouring.trace());
    }

    Hypergraph.Relabelled relabelled() {
      if (relabelled == null) {
        relabelled = graph.new Relabelled(labels);
        budget.spend(8 * roundCost);
      }
      return relabelled;
    }

    int compareTrace(Node node) {
      return node.depth < traces.length
          ? Long.compare(node.colouring.trace(), traces[node.depth])
          : 1;
    }
  }

  private final Hypergraph graph;
  private final Budget budget;
  private final long roundCost;
  private final List<Node> path = new ArrayList<>();
  private final List<int[]> generators = new ArrayList<>();
  private BigInteger order = BigInteger.ONE;
  private @Nullable Leaf first;
  private @Nullable Leaf best;

  private Labeller(Hypergraph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    this.roundCost = 1 + (graph.incidences() + 16L * graph.points) / INCIDENCES_PER_UNIT;
  }

  /** Empty if the budget ended first. */
  static Optional<Labelling> label(Hypergraph graph, Budget budget) {
    return new Labeller(graph, budget).run();
  }

  private Optional<Labelling> run() {
    enter(new Node(Colouring.of(graph), 0));
    while (!path.isEmpty()) {
      if (budget.expired()) {
        return Optional.empty();
      }
      Node node = path.get(path.size() - 1);
      if (advance(node)) {
        descend(node);
      } else {
        leave(node);
      }
    }
    List<int[]> onPoints = new ArrayList<>();
    generators.forEach(images -> onPoints.add(Arrays.copyOf(images, graph.points)));
    return Optional.ofNullable(best).map(leaf -> new Labelling(leaf.labels, onPoints, order));
  }

  /** Moves to the next child that no known automorphism maps to an earlier one. */
  private boolean advance(Node node) {
    while (node.next < node.cell.length) {
      int vertex = node.cell[node.next++];
      if (node.next == 1 || generators.isEmpty() || orbits(node).least(vertex) == vertex) {
        return true;
      }
    }
    return false;
  }

  /** The orbits of the known automorphisms that fix the path to the node. */
  private Orbits orbits(Node node) {
    if (node.orbits == null) {
      node.orbits = new Orbits(graph.vertices());
    }
    for (; node.generatorsSeen < generators.size(); node.generatorsSeen++) {
      int[] images = generators.get(node.generatorsSeen);
      int depth = 0;
      while (depth < node.depth && images[path.get(depth).child()] == path.get(depth).child()) {
        depth++;
      }
      if (depth == node.depth) {
        node.orbits.add(images);
      }
    }
    return node.orbits;
  }

  private void descend(Node parent) {
    Node node = new Node(parent.colouring.fixing(parent.child()), parent.depth + 1);
    budget.spend(roundCost * node.colouring.rounds());
    if (first != null && best != null) {
      node.likeFirst = parent.likeFirst && first.compareTrace(node) == 0;
      node.againstBest = parent.againstBest != 0 ? parent.againstBest : best.compareTrace(node);
    }
    if (node.likeFirst || node.againstBest >= 0) {
      enter(node);
    }
  }

  private void enter(Node node) {
    path.add(node);
    if (node.colouring.isDiscrete()) {
      reach(node, new Leaf());
      return;
    }
    Memory.require(
        (16.0 * path.size() + 4.0 * generators.size()) * graph.vertices(), "the group of the code");
    if (node.depth == 0 && graph.anchors > 0) {
      node.cell = node.colouring.smallestAnchorCell();
    }
    if (node.cell.length < 2) {
      node.cell = node.colouring.largestPointCell();
    }
  }

  private void leave(Node node) {
    if (node.onFirstPath && node.cell.length > 0 && !generators.isEmpty()) {
      Orbits orbits = orbits(node);
      int length = 0;
      for (int vertex : node.cell) {
        length += orbits.least(vertex) == node.cell[0] ? 1 : 0;
      }
      order = order.multiply(BigInteger.valueOf(length));
    }
    path.remove(node.depth);
  }

  private void reach(Node node, Leaf leaf) {
    if (first == null || best == null) {
      first = leaf;
      best = leaf;
      return;
    }
    if (node.likeFirst && leaf.relabelled().compareTo(first.relabelled()) == 0) {
      match(first, leaf);
      return;
    }
    int sign = node.againstBest;
    sign = sign != 0 ? sign : Integer.compare(leaf.traces.length, best.traces.length);
    sign = sign != 0 ? sign : leaf.relabelled().compareTo(best.relabelled());
    if (sign == 0) {
      match(best, leaf);
    } else if (sign > 0) {
      best = leaf;
      path.forEach(ancestor -> ancestor.againstBest = 0);
    }
  }

  /** Keeps the automorphism, and drops the subtree that it maps from one already searched. */
  private void match(Leaf earlier, Leaf leaf) {
    int[] images = new int[graph.vertices()];
    int[] from = earlier.relabelled().vertexAt;
    int[] to = leaf.relabelled().vertexAt;
    for (int place = 0; place < images.length; place++) {
      images[from[place]] = to[place];
    }
    generators.add(images);
    int fork = Arrays.mismatch(earlier.fixed, leaf.fixed);
    for (int depth = 0; depth <= fork; depth++) {
      if (images[earlier.fixed[depth]] != leaf.fixed[depth]) {
        return; // Only a collision of colours leads here.
      }
    }
    path.subList(fork + 1, path.size()).clear();
  }
}
