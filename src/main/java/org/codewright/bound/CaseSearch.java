package org.codewright.bound;

import static java.math.BigInteger.ZERO;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.codewright.bound.numeric.Real;
import org.codewright.bound.numeric.Simplex;
import org.codewright.verify.CaseTree;
import org.codewright.verify.Count;
import org.codewright.verify.LinearCase;
import org.codewright.verify.LinearCodes;
import org.codewright.work.Budget;

/**
 * Looks for a tree of cases that refutes a linear code. While the program of a case has a solution,
 * it either shows that a word which the solution needs cannot occur, or branches on a count to
 * which the solution gives an impossible value. It gives up at the first case where it can do
 * neither.
 */
final class CaseSearch {
  /** How far to look. */
  enum Effort {
    QUICK(5, 0, 50_000),
    THOROUGH(12, 1, 500_000);

    private final int branches;
    private final int splits;

    /** The work for each number of splits. */
    private final long work;

    Effort(int branches, int splits, long work) {
      this.branches = branches;
      this.splits = splits;
      this.work = work;
    }
  }

  /** The depth of branching beside splits, whose programs are large. */
  private static final int FEW_BRANCHES = 4;

  /** Larger counts seldom gain from being integers. */
  private static final double LARGEST_BRANCHED = 30;

  private static final double TOLERANCE = 1e-6;

  /** A tree in preorder, and the multipliers of its leaves. */
  private record Tree(List<BigInteger> nodes, List<Map<String, List<BigInteger>>> leaves) {
    static Tree join(List<BigInteger> root, Tree left, Tree right) {
      return new Tree(
          ImmutableList.copyOf(Iterables.concat(root, left.nodes, right.nodes)),
          ImmutableList.copyOf(Iterables.concat(left.leaves, right.leaves)));
    }
  }

  /** How many more words a case may assume, and how many more times it may branch. */
  private record Allowance(int splits, int branches, int depth) {
    Allowance afterBranch() {
      return new Allowance(splits, branches - 1, depth + 1);
    }

    Allowance withWord() {
      return new Allowance(splits - 1, Math.min(branches, FEW_BRANCHES), depth + 1);
    }

    Allowance withoutWord() {
      return new Allowance(splits, branches, depth + 1);
    }
  }

  private final Budget budget;

  private CaseSearch(Budget budget) {
    this.budget = budget;
  }

  /** The certificate, if one is found. */
  static Optional<Map<String, List<BigInteger>>> refute(
      LinearCodes codes, Effort effort, Budget budget) {
    LinearCase root = LinearCase.of(codes);
    // The premises are worked out here, and so are not charged to the limits below.
    Relaxation relaxation = Relaxation.ofSize(root.program(), root.size());
    IntStream.range(0, root.remainders()).forEach(root::count);
    for (int splits = 0; splits <= (codes.cell().q() == 2 ? effort.splits : 0); splits++) {
      Allowance allowance = new Allowance(splits, splits == 0 ? effort.branches : FEW_BRANCHES, 0);
      Optional<Tree> tree =
          new CaseSearch(budget.withWork(effort.work)).search(root, relaxation, allowance);
      if (tree.isPresent()) {
        return Optional.of(certificate(tree.get()));
      }
    }
    return Optional.empty();
  }

  private static Map<String, List<BigInteger>> certificate(Tree tree) {
    Map<String, List<BigInteger>> data = new TreeMap<>(Map.of("tree", tree.nodes()));
    for (int i = 0; i < tree.leaves().size(); i++) {
      String prefix = i + "/";
      tree.leaves().get(i).forEach((name, factors) -> data.put(prefix + name, factors));
    }
    return data;
  }

  private Optional<Tree> search(LinearCase current, Relaxation relaxation, Allowance allowance) {
    Simplex.Outcome outcome = relaxation.solve(budget);
    if (outcome instanceof Simplex.Infeasible none) {
      return relaxation
          .certificate(none.multipliers(), current.size())
          .map(leaf -> new Tree(numbers(CaseTree.LEAF), List.of(leaf)));
    }
    if (!(outcome instanceof Simplex.Optimal solution)
        || allowance.depth() == CaseTree.MOST_DEPTH) {
      return Optional.empty();
    }
    Map<Integer, Real> cosets = new LinkedHashMap<>();
    List<Real> values = relaxation.distribution(solution);
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i).high() > TOLERANCE) {
        cosets.put(current.types().get(i), values.get(i));
      }
    }
    for (int type : allowance.splits() > 0 ? cosets.keySet() : Set.<Integer>of()) {
      Optional<Tree> with =
          budget.expired()
              ? Optional.empty()
              : current.containing(type).flatMap(finer -> start(finer, allowance.withWord()));
      if (with.isPresent()) {
        return narrow(current.without(type), relaxation, allowance.withoutWord())
            .map(without -> Tree.join(numbers(CaseTree.SPLIT, type), with.get(), without));
      }
    }
    return allowance.branches() > 0
        ? branch(current, relaxation, cosets, allowance.afterBranch())
        : Optional.empty();
  }

  private Optional<Tree> start(LinearCase fresh, Allowance allowance) {
    return search(fresh, Relaxation.ofSize(fresh.program(), fresh.size()), allowance);
  }

  /** Searches a case that has one condition more than the one that the relaxation has solved. */
  private Optional<Tree> narrow(LinearCase narrower, Relaxation solved, Allowance allowance) {
    return search(narrower, solved.withLastOf(narrower.program()), allowance);
  }

  /** Branches on the first impossible count by remainder, or else on the least fractional one. */
  private Optional<Tree> branch(
      LinearCase current, Relaxation solved, Map<Integer, Real> cosets, Allowance allowance) {
    int best = -1;
    BigInteger threshold = ZERO;
    double least = LARGEST_BRANCHED;
    for (int index = 0; index < current.counts() && least > 0; index++) {
      Count count = current.count(index);
      Real value = Real.of(count.term().apply(0));
      for (Map.Entry<Integer, Real> coset : cosets.entrySet()) {
        value = value.plus(coset.getValue().times(Real.of(count.term().apply(coset.getKey()))));
      }
      BigInteger whole = value.minus(Real.of(0.5)).rounded();
      BigInteger below = count.below(whole);
      double gap = count.above(whole).subtract(below).doubleValue();
      double part = value.minus(Real.of(below)).high() / gap;
      double steps = index < current.remainders() ? 0 : value.high() / gap;
      if (part > TOLERANCE && part < 1 - TOLERANCE && steps < least) {
        best = index;
        threshold = whole;
        least = steps;
      }
    }
    budget.spend((long) current.counts() * cosets.size() / 10);
    if (best < 0) {
      return Optional.empty();
    }
    Count count = current.count(best);
    List<BigInteger> node = new ArrayList<>(numbers(CaseTree.BRANCH, best));
    node.add(threshold);
    LinearCase upper = current.above(count, threshold);
    return narrow(current.below(count, threshold), solved, allowance)
        .flatMap(
            left -> narrow(upper, solved, allowance).map(right -> Tree.join(node, left, right)));
  }

  private static List<BigInteger> numbers(int... values) {
    return IntStream.of(values).mapToObj(BigInteger::valueOf).toList();
  }
}
