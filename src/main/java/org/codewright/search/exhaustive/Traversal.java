package org.codewright.search.exhaustive;

import com.google.common.collect.ImmutableList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.codewright.algebra.Rational;
import org.codewright.support.Workers;
import org.codewright.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Walks through subtrees of a {@link Tree}, depth first, so that it needs little memory and meets
 * long codes early. The threads share a stack of tasks, which also holds a paused search.
 */
final class Traversal {
  private static final long IDLE_NANOS = 100_000;
  private static final long WORK_BETWEEN_REPORTS = 100_000;

  private final String title;
  private final Tree tree;
  private final int lastLevel;
  private final Consumer<Tree.Node> leaves;
  private final Census census;
  private final Deque<Task> stack = new ArrayDeque<>();
  private int running;

  /** Hands the nodes of the subtrees at the last level to the consumer, on any thread. */
  Traversal(
      String title, Tree tree, List<Subtree> subtrees, int lastLevel, Consumer<Tree.Node> leaves) {
    this.title = title;
    this.tree = tree;
    this.lastLevel = lastLevel;
    this.leaves = leaves;
    this.census = new Census(tree);
    subtrees.forEach(subtree -> stack.add(visit(subtree.root(), subtree.slice())));
  }

  /** The whole tree. */
  Traversal(String title, Tree tree, Consumer<Tree.Node> leaves) {
    this(title, tree, List.of(Subtree.whole(tree.root())), tree.height(), leaves);
  }

  /** Works until the budget expires, and says whether the search is complete. */
  boolean advance(Budget budget) {
    Workers.run(budget, (shared, number) -> new Worker().run(shared));
    return isComplete();
  }

  /** The counts beneath the roots, from level 1 on. */
  ImmutableList<Level> levels() {
    return census.levels();
  }

  private Task visit(Tree.Node node, Slice slice) {
    return harvest -> {
      if (node.level() < lastLevel) {
        harvest.spawn(tree.expansion(node, slice));
      } else {
        leaves.accept(node);
      }
      return false;
    };
  }

  private synchronized boolean isComplete() {
    return stack.isEmpty() && running == 0;
  }

  private synchronized @Nullable Task take() {
    running += stack.isEmpty() ? 0 : 1;
    return stack.pollFirst();
  }

  private synchronized void giveBack(List<Task> tasks) {
    tasks.forEach(stack::push);
    running--;
  }

  private final class Worker implements Harvest {
    private final Budget meter = Budget.unlimited();
    private final List<Task> spawned = new ArrayList<>();

    void run(Budget budget) {
      long charged = 0;
      long reported = 0;
      while (!budget.expired()) {
        Task task = take();
        if (task == null) {
          if (isComplete()) {
            return;
          }
          LockSupport.parkNanos(IDLE_NANOS);
          continue;
        }
        if (task.step(this)) {
          spawned.add(0, task);
        }
        giveBack(spawned);
        spawned.clear();
        budget.spend(1 + meter.spent() - charged);
        charged = meter.spent();
        if (charged - reported > WORK_BETWEEN_REPORTS) {
          reported = charged;
          budget.progress().status(title + ": " + census.summary());
        }
      }
    }

    @Override
    public Budget meter() {
      return meter;
    }

    @Override
    public void spawn(Task task) {
      spawned.add(task);
    }

    @Override
    public void found(Tree.Node node, int preferred) {
      census.found(node, preferred);
      spawn(visit(node, Slice.WHOLE));
    }

    @Override
    public void extended(Tree.Node parent, Rational ways) {
      census.extended(parent, ways);
    }
  }
}
