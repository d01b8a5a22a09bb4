package org.codewright.clique;

import com.google.common.collect.Iterators;
import java.util.Arrays;
import org.codewright.work.Budget;

/**
 * One thread's depth-first search of a subproblem, on sets of bits. It branches on the candidates
 * that the {@link ColourBound} leaves, and gives a branch away when another thread is idle.
 */
final class Branching {
  private static final int STEPS_PER_UNIT = 400;
  private static final int STEPS_PER_CHECK = 500 * STEPS_PER_UNIT;

  private final Subproblem problem;
  private final Graph graph;
  private final Tally tally;
  private final Agenda agenda;
  private final Budget budget;
  private final ColourBound bound;

  /** For each depth, made on first use: the candidates, and those still to be branched on. */
  private final long[][] candidates;

  private final long[][] branches;

  /** For each depth, the number of blocks of its sets that are in use. */
  private final int[] lengths;

  private final int[] path;
  private long nodes;
  private long steps;
  private boolean stopped;

  Branching(Subproblem problem, Tally tally, Agenda agenda, Budget budget) {
    this.problem = problem;
    this.graph = problem.graph();
    this.tally = tally;
    this.agenda = agenda;
    this.budget = budget;
    bound = new ColourBound(graph);
    int size = graph.size();
    candidates = new long[size + 2][];
    branches = new long[size + 2][];
    lengths = new int[size + 1];
    path = new int[size];
    // Making and ordering the subproblem.
    steps = STEPS_PER_UNIT + 2L * size * size;
  }

  /** Says whether the search got to its end. A loop, as a clique may be deeper than the stack. */
  boolean run() {
    long[] all = level(0);
    for (int v = 0; v < graph.size(); v++) {
      all[v >>> 6] |= 1L << v;
    }
    long weight = problem.weight();
    enter(0, all.length, weight);
    for (int depth = 0; depth >= 0 && !stopped; ) {
      int v = nextBranch(depth, level(depth + 1));
      if (v >= 0) {
        path[depth] = v;
        weight += graph.weight(v);
        enter(depth + 1, lengths[depth], weight);
        depth++;
      } else if (--depth >= 0) {
        weight -= graph.weight(path[depth]);
      }
    }
    charge();
    return !stopped;
  }

  private long[] level(int depth) {
    if (candidates[depth] == null) {
      candidates[depth] = new long[Graph.blocks(graph.size())];
      branches[depth] = new long[Graph.blocks(graph.size())];
    }
    return candidates[depth];
  }

  /** Decides what to branch on at a new node. */
  private void enter(int depth, int length, long weight) {
    nodes++;
    long[] set = candidates[depth];
    int blocks = length;
    while (blocks > 0 && set[blocks - 1] == 0) {
      blocks--;
    }
    lengths[depth] = blocks;
    long gap = tally.weight() - weight;
    if (blocks == 0 && gap < 0) {
      tally.offer(problem.with(Arrays.copyOf(path, depth)));
    }
    steps += 8 + length + bound.reduce(set, branches[depth], blocks, gap);
    if (steps > STEPS_PER_CHECK) {
      charge();
      stopped = budget.expired();
      if (agenda.isHungry()) {
        giveAway(depth);
      }
    }
  }

  /** Takes the node's last branch, fills in its candidates, and returns its vertex or else -1. */
  private int nextBranch(int depth, long[] child) {
    long[] branch = branches[depth];
    long[] set = candidates[depth];
    int blocks = lengths[depth];
    for (int b = blocks - 1; b >= 0; b--) {
      if (branch[b] != 0) {
        int v = 64 * b + 63 - Long.numberOfLeadingZeros(branch[b]);
        branch[b] ^= 1L << v;
        set[b] ^= 1L << v;
        long[] row = graph.row(v);
        for (int i = 0; i < blocks; i++) {
          child[i] = set[i] & row[i];
        }
        return v;
      }
    }
    return -1;
  }

  /** Moves the shallowest open branch, which is likely the largest, to the agenda. */
  private void giveAway(int below) {
    long[] child = new long[Graph.blocks(graph.size())];
    for (int depth = 0; depth < below; depth++) {
      int v = nextBranch(depth, child);
      if (v >= 0) {
        int[] picked = Arrays.copyOf(path, depth + 1);
        picked[depth] = v;
        int[] kept = Graph.members(child, lengths[depth]);
        agenda.add(
            Iterators.singletonIterator(problem.narrow(picked, kept, graph.induced(kept), 1)));
        return;
      }
    }
  }

  private void charge() {
    budget.spend(steps / STEPS_PER_UNIT);
    tally.count(nodes, budget.progress());
    steps = 0;
    nodes = 0;
  }
}
