package org.codewright.search.exhaustive;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSortedMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.codewright.evidence.Proof;
import org.codewright.verify.Refutation;
import org.codewright.work.Budget;

/**
 * The counts of a complete classification, which have passed double counting.
 *
 * @param orders the order of the group of each class
 * @param labelled the number of codes, equivalent or not
 * @param levels the steps on the way
 */
public record Classification(
    Goal goal,
    ImmutableSortedMultiset<BigInteger> orders,
    BigInteger labelled,
    ImmutableList<Level> levels) {
  /**
   * Classifies on all the budget's threads; empty if it ends first. The classes are checked, and go
   * to the consumer one at a time, in no fixed order.
   */
  public static Optional<Classification> run(
      Goal goal, Consumer<CodeClass> classes, Budget budget) {
    goal.checkInReach();
    Tree tree = goal.allClasses();
    Multiset<BigInteger> orders = TreeMultiset.create();
    Traversal search =
        new Traversal(
            "classifying " + goal,
            tree,
            node -> {
              CodeClass found = new CodeClass(node.code(), node.order());
              found.check(goal);
              synchronized (orders) {
                orders.add(found.order());
                classes.accept(found);
              }
            });
    return search.advance(budget)
        ? Optional.of(checked(goal, orders, search.levels()))
        : Optional.empty();
  }

  /** Throws a {@link Refutation} unless the levels balance, and the last holds these classes. */
  static Classification checked(Goal goal, Multiset<BigInteger> orders, List<Level> levels) {
    Census.check(levels);
    Tree tree = goal.allClasses();
    BigInteger group = tree.groupOrder(tree.height());
    BigInteger labelled =
        orders.stream().map(group::divide).reduce(BigInteger.ZERO, BigInteger::add);
    if (!levels.isEmpty()) {
      Level last = levels.get(levels.size() - 1);
      Refutation.unless(
          last.classes() == orders.size() && last.labelled().equals(labelled),
          "%d classes of %s codes were counted, but %d classes of %s codes are listed",
          last.classes(),
          last.labelled(),
          orders.size(),
          labelled);
    }
    return new Classification(
        goal, ImmutableSortedMultiset.copyOf(orders), labelled, ImmutableList.copyOf(levels));
  }

  public int classes() {
    return orders.size();
  }

  /** If there is no class, the proof that all codes with the parameters are smaller. */
  public Optional<Proof> proof() {
    return orders.isEmpty()
        ? Optional.of(Replay.proof(goal, levels.subList(0, goal.someClass().height())))
        : Optional.empty();
  }
}
