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
import java.util.stream.IntStream;
import org.codewright.work.Budget;

/**
 * Opens the top of a tree until no subtree that is left looks heavy.
 *
 * <p>Subtrees differ in size by thousands of times, so no single level makes a good cut. Their work
 * is estimated by stratified sampling (Chen, 1992): nodes that look alike form a stratum, and those
 * opened so far tell what a member costs, and how many children it has in each other stratum. Only
 * counted work enters, so every machine makes the same cut.
 */
final class Frontier {
  /** A node that is left, and the estimated work beneath it. */
  record Subtree(Tree.Node root, double work) {}

  private static final int SUBTREES_PER_UNIT = 16;
  private static final int SAMPLES = 3;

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
    this.levels =
        IntStream.rangeClosed(1, tree.height())
            .mapToObj(level -> Level.empty(tree, level))
            .toArray(Level[]::new);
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
          new Traversal("dividing the work", tree, List.of(node), node.level() + 1, children::add);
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
    double total = work;
    int nodes = 0;
    for (Stratum stratum : strata.values()) {
      if (stratum.opened == 0) {
        return Optional.of(stratum);
      }
      double sum = stratum.ownWork;
      for (Multiset.Entry<Kind> entry : stratum.children.entrySet()) {
        sum += entry.getCount() * Objects.requireNonNull(strata.get(entry.getElement())).estimate;
      }
      stratum.estimate = sum / stratum.opened;
      total += stratum.estimate * stratum.waiting.size();
      nodes += stratum.waiting.size();
    }
    double light = total / SUBTREES_PER_UNIT / units;
    return work > MAX_SHARE * total || nodes > MAX_NODES
        ? Optional.empty()
        : strata.values().stream()
            .filter(s -> !s.waiting.isEmpty() && (s.opened < SAMPLES || isWorthOpening(s, light)))
            .max(Comparator.comparingDouble(s -> s.estimate));
  }

  /** Opening a node spreads only the work beneath its children. */
  private static boolean isWorthOpening(Stratum stratum, double light) {
    return stratum.estimate > Math.max(light, 2.0 * stratum.ownWork / stratum.opened);
  }

  /** The heaviest first. */
  List<Subtree> subtrees() {
    List<Subtree> subtrees = new ArrayList<>();
    for (Stratum stratum : strata.values()) {
      stratum.waiting.forEach(node -> subtrees.add(new Subtree(node, stratum.estimate)));
    }
    leaves.forEach(leaf -> subtrees.add(new Subtree(leaf, 1)));
    subtrees.sort(Comparator.comparingDouble(Subtree::work).reversed());
    return subtrees;
  }

  /** The counts of the opened nodes' children. */
  ImmutableList<Level> levels() {
    return ImmutableList.copyOf(Arrays.asList(levels));
  }
}
