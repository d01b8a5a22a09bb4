package org.codewright.search.exhaustive;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import org.codewright.work.Budget;

/**
 * Opens the top of a tree until the subtrees that are left look light, or spend most of their work
 * at the root, where {@link Slice}s can share it.
 *
 * <p>Subtrees differ in size by thousands of times, so no single level makes a good cut. Their work
 * is estimated by stratified sampling (Chen, 1992): nodes that look alike form a stratum, and those
 * opened so far tell what a member costs, and how many children it has in each other stratum. Only
 * counted work enters, so every machine makes the same cut.
 */
final class Frontier {
  /** A subtree that is left, and its estimated work. */
  record Piece(Subtree subtree, double work) {}

  private static final int SUBTREES_PER_UNIT = 16;
  private static final int SAMPLES = 3;

  /** A stratum whose samples have cost this share of all the work gets no more. */
  private static final double SAMPLE_SHARE = 0.001;

  /** Each slice repeats some work, so a subtree is cut into at least so many or not at all. */
  private static final int FEWEST_SLICES = 5;

  /** Every process repeats the opening, so it stops at this share of all the work. */
  private static final double MAX_SHARE = 0.1;

  private static final int MAX_NODES = 1 << 17;

  private record Kind(int level, int promise, int symmetry) {
    static final Comparator<Kind> DEEPEST_FIRST =
        Comparator.comparingInt(Kind::level)
            .reversed()
            .thenComparingInt(Kind::promise)
            .thenComparingInt(Kind::symmetry);
  }

  private static final class Stratum {
    final Queue<Tree.Node> waiting = new PriorityQueue<>(Comparator.comparingLong(Tree.Node::key));
    final Multiset<Kind> children = TreeMultiset.create(Kind.DEEPEST_FIRST);
    int opened;
    long ownWork;

    double estimate;
  }

  private final Tree tree;
  private final NavigableMap<Kind, Stratum> strata = new TreeMap<>(Kind.DEEPEST_FIRST);
  private final List<Tree.Node> leaves = new ArrayList<>();
  private final Level[] levels;
  private long work;

  Frontier(Tree tree) {
    this.tree = tree;
    this.levels = Level.empty(tree).toArray(Level[]::new);
    add(tree.root());
  }

  /**
   * Opens nodes as so many units require, and says whether the budget lasted.
   *
   * @param survey the work that goes to the top levels first, whatever the estimates say. The few
   *     rich nodes there would escape a sample.
   */
  boolean open(int units, long survey, Budget budget) {
    while (true) {
      Optional<Stratum> next = work < survey ? shallowest() : next(units);
      if (next.isEmpty()) {
        return true;
      }
      Stratum stratum = next.get();
      Tree.Node node = stratum.waiting.remove();
      List<Tree.Node> children = new ArrayList<>();
      Traversal search =
          new Traversal(
              "dividing the work",
              tree,
              List.of(Subtree.whole(node)),
              node.level() + 1,
              children::add);
      Budget own = budget.withThreads(1);
      if (!search.advance(own)) {
        return false;
      }
      levels[node.level()] = levels[node.level()].plus(search.levels().get(node.level()));
      children.forEach(child -> add(child).ifPresent(stratum.children::add));
      stratum.opened++;
      stratum.ownWork += own.spent();
      work += own.spent();
    }
  }

  private Optional<Stratum> shallowest() {
    return strata.descendingMap().values().stream().filter(s -> !s.waiting.isEmpty()).findFirst();
  }

  private Optional<Kind> add(Tree.Node node) {
    if (node.level() == tree.height()) {
      leaves.add(node);
      return Optional.empty();
    }
    Kind kind = new Kind(node.level(), node.promise(), Math.min(3, node.order().bitLength() / 2));
    strata.computeIfAbsent(kind, unused -> new Stratum()).waiting.add(node);
    return Optional.of(kind);
  }

  /** A stratum that was never sampled; else the heaviest that is worth opening. */
  private Optional<Stratum> next(int units) {
    Optional<Stratum> unknown = strata.values().stream().filter(s -> s.opened == 0).findFirst();
    if (unknown.isPresent()) {
      return unknown;
    }
    double total = estimate();
    int nodes = strata.values().stream().mapToInt(s -> s.waiting.size()).sum();
    return work > MAX_SHARE * total || nodes > MAX_NODES
        ? Optional.empty()
        : strata.values().stream()
            .filter(
                s -> !s.waiting.isEmpty() && (needsSample(s, total) || isHeavy(s, total / units)))
            .max(Comparator.comparingDouble(s -> s.estimate));
  }

  /** Brings the estimates of all strata up to date, and returns that of the whole tree. */
  private double estimate() {
    double total = work;
    for (Stratum stratum : strata.values()) {
      double sum = stratum.ownWork;

      for (Multiset.Entry<Kind> entry : stratum.children.entrySet()) {
        sum += entry.getCount() * Objects.requireNonNull(strata.get(entry.getElement())).estimate;
      }
      stratum.estimate = sum / stratum.opened;
      total += stratum.estimate * stratum.waiting.size();
    }
    return total;
  }

  private static boolean needsSample(Stratum stratum, double total) {
    return stratum.opened < SAMPLES && stratum.ownWork < SAMPLE_SHARE * total;
  }

  /** Opening a node spreads only the work beneath its children; slices spread its own. */
  private static boolean isHeavy(Stratum stratum, double unitWork) {
    return stratum.estimate
        > Math.max(unitWork / SUBTREES_PER_UNIT, 2.0 * stratum.ownWork / stratum.opened);
  }

  /** What is left, the heaviest first, with heavy subtrees in slices. */
  List<Piece> pieces(int units) {
    double unitWork = estimate() / units;
    List<Piece> pieces = new ArrayList<>();
    strata.forEach(
        (kind, stratum) -> {
          int count =
              tree.canSlice(kind.level) ? Math.min(units, slices(stratum.estimate, unitWork)) : 1;
          for (Slice slice : Slice.all(count)) {
            stratum.waiting.forEach(
                node -> pieces.add(new Piece(new Subtree(node, slice), stratum.estimate / count)));
          }
        });
    leaves.forEach(leaf -> pieces.add(new Piece(Subtree.whole(leaf), 1)));
    pieces.sort(Comparator.comparingDouble(Piece::work).reversed());
    return pieces;
  }

  /** Estimates are often too low by a factor of ten, so slices aim at far less than a unit. */
  private static int slices(double work, double unitWork) {
    double wanted = Math.ceil(work / unitWork * SUBTREES_PER_UNIT);
    return wanted < FEWEST_SLICES ? 1 : (int) Math.min(wanted, Slice.mostFor(work));
  }

  /** The counts of the opened nodes' children. */
  ImmutableList<Level> levels() {
    return ImmutableList.copyOf(Arrays.asList(levels));
  }
}
