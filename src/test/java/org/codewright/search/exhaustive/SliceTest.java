package org.codewright.search.exhaustive;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.codewright.code.Parameters;
import org.codewright.work.Budget;
import org.junit.jupiter.api.Test;

class SliceTest {
  private record Found(List<Tree.Node> children, List<Level> levels, long work) {
    List<Long> keys() {
      return children.stream().map(Tree.Node::key).sorted().toList();
    }
  }

  private static Found expand(Tree tree, Tree.Node node, Slice slice) {
    List<Tree.Node> children = new ArrayList<>();
    Traversal search =
        new Traversal("", tree, List.of(new Subtree(node, slice)), node.level() + 1, children::add);
    Budget budget = Budget.unlimited().withThreads(1);
    assertThat(search.advance(budget)).isTrue();
    return new Found(children, search.levels(), budget.spent());
  }

  /** Checks the node and those beneath it, and returns the most work of any one slice. */
  private static long checkSlices(Tree tree, Tree.Node node, int count) {
    if (!tree.canSlice(node.level())) {
      return 0;
    }
    Found whole = expand(tree, node, Slice.WHOLE);
    List<Long> keys = new ArrayList<>();
    List<Level> levels = Level.empty(tree);
    long most = 0;
    for (Slice slice : Slice.all(count)) {
      Found part = expand(tree, node, slice);
      keys.addAll(part.keys());
      levels = Level.sum(levels, part.levels());
      most = Math.max(most, part.work());
    }
    assertThat(keys.stream().sorted().toList()).doesNotHaveDuplicates().isEqualTo(whole.keys());
    assertThat(levels).isEqualTo(whole.levels());
    for (Tree.Node child : whole.children()) {
      most = Math.max(most, checkSlices(tree, child, count));
    }
    return most;
  }

  @Test
  void slicesFindEachChildAndEachExtensionOnce() {
    for (Goal goal :
        List.of(
            new Goal(Parameters.binary(7, 3), BigInteger.valueOf(11)),
            new Goal(Parameters.of(3, 3, 2), BigInteger.valueOf(5)),
            new Goal(Parameters.constantWeight(9, 4, 3), BigInteger.valueOf(10)),
            Goal.linear(Parameters.linear(2, 11, 4), 4),
            Goal.linear(Parameters.linear(3, 7, 3), 3))) {
      Tree tree = goal.allClasses();
      assertThat(checkSlices(tree, tree.root(), 3))
          .as("the heaviest slice of %s", goal)
          .isLessThan(checkSlices(tree, tree.root(), 1));
    }
  }
}
