package org.codewright.search.exhaustive;

import com.google.common.collect.Sets;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.codewright.algebra.Rational;
import org.codewright.code.Parameters;
import org.codewright.evidence.Claim;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;
import org.codewright.support.Combinatorics;
import org.codewright.verify.Refutation;
import org.codewright.work.Budget;

/**
 * Writes, checks and repeats the records of searches that found no code.
 *
 * <p>A record names its space and distance (q, n, d, and w or -1), and gives for each level the
 * length, the fewest words, the classes and the labelled codes. These are facts about codes, which
 * depend on neither the threads nor the canonical form.
 */
public final class Replay {
  private static final String SPACE = "space";

  /** Stands for that name if a binary search went through all codes, and not just the even ones. */
  private static final String WHOLE_SPACE = "whole-space";

  private static final String LENGTHS = "lengths";
  private static final String SIZES = "sizes";
  private static final String CLASSES = "classes";
  private static final String LABELLED = "labelled";

  private Replay() {}

  /** The proof that the goal has no code, from the levels of a complete search. */
  static Proof proof(Goal goal, List<Level> levels) {
    Census.check(levels);
    Refutation.unless(levels.get(levels.size() - 1).classes() == 0, "there is a code %s", goal);
    Parameters p = goal.parameters();
    BigInteger atMost =
        p.isLinear()
            ? goal.size().divide(BigInteger.valueOf(p.q()))
            : goal.size().subtract(BigInteger.ONE);
    return new Proof(new Claim(p, atMost), rule(p), List.of(), data(p, levels));
  }

  private static Rule rule(Parameters p) {
    return p.isLinear() ? Rule.COLUMN_SEARCH : Rule.LENGTHENING;
  }

  private static Map<String, List<Rational>> data(Parameters p, List<Level> levels) {
    LongStream space = LongStream.of(p.q(), p.n(), p.d(), p.weight().orElse(-1));
    return Map.of(
        levels.get(0).even() || p.q() > 2 || p.weight().isPresent() ? SPACE : WHOLE_SPACE,
        space.mapToObj(Rational::of).toList(),
        LENGTHS,
        column(levels, level -> BigInteger.valueOf(level.length())),
        SIZES,
        column(levels, Level::least),
        CLASSES,
        column(levels, level -> BigInteger.valueOf(level.classes())),
        LABELLED,
        column(levels, Level::labelled));
  }

  private static List<Rational> column(List<Level> levels, Function<Level, BigInteger> entry) {
    return levels.stream().map(entry).map(Rational::of).toList();
  }

  /**
   * Checks at once that the record is well formed, and is that of the search for exactly this
   * claim.
   *
   * @throws Refutation if it is not
   */
  public static void checkRecord(Proof proof) {
    Tree tree = tree(proof);
    List<Level> plan = Level.empty(tree);
    Map<String, List<Rational>> expected = data(proof.parameters(), plan);
    Refutation.unless(
        proof.premises().isEmpty() && proof.data().keySet().equals(expected.keySet()),
        "%s: the record is malformed",
        proof);
    for (String name :
        Sets.difference(new TreeSet<>(expected.keySet()), Set.of(CLASSES, LABELLED))) {
      Refutation.unless(
          numbers(proof, name).equals(expected.get(name)),
          "%s: the record is that of another search, with the %s %.200s",
          proof,
          name,
          numbers(proof, name));
    }
    List<Rational> classes = numbers(proof, CLASSES);
    List<Rational> labelled = numbers(proof, LABELLED);
    Refutation.unless(
        classes.size() == plan.size() && labelled.size() == plan.size(),
        "%s: the record needs counts for %d lengths",
        proof,
        plan.size());
    for (int i = 0; i < plan.size(); i++) {
      BigInteger count = classes.get(i).floor();
      BigInteger codes = labelled.get(i).floor();
      Refutation.unless(
          classes.get(i).equals(Rational.of(count))
              && labelled.get(i).equals(Rational.of(codes))
              && count.signum() >= 0
              && count.compareTo(codes) <= 0
              && codes.compareTo(count.multiply(tree.groupOrder(i + 1))) <= 0
              && (i == 0 || classes.get(i - 1).signum() > 0 || count.signum() == 0),
          "%s: the counts at length %d are impossible",
          proof,
          plan.get(i).length());
    }
    Refutation.unless(
        classes.get(plan.size() - 1).signum() == 0, "%s: the search found a larger code", proof);
  }

  /**
   * Runs the search again, and says whether it ended within the budget.
   *
   * @throws Refutation if it finds a code, or other counts than the record has
   */
  public static boolean replay(Proof proof, Budget budget) {
    checkRecord(proof);
    Goal goal = goal(proof);
    Traversal search =
        new Traversal(
            "replaying " + proof.claim(),
            tree(proof),
            node -> {
              throw new Refutation("%s: there is a code %s", proof, goal);
            });
    if (!search.advance(budget)) {
      return false;
    }
    Proof again = proof(goal, search.levels());
    for (String name : List.of(CLASSES, LABELLED)) {
      Refutation.unless(
          numbers(again, name).equals(numbers(proof, name)),
          "%s: the replay counts the %s as %s, and the record as %s",
          proof,
          name.equals(CLASSES) ? name : "labelled codes",
          numbers(again, name),
          numbers(proof, name));
    }
    return true;
  }

  private static Tree tree(Proof proof) {
    Goal goal = goal(proof);
    return proof.data().containsKey(WHOLE_SPACE) ? goal.unrestricted() : goal.someClass();
  }

  /** The least size that the claim rules out. */
  private static Goal goal(Proof proof) {
    Parameters p = proof.parameters();
    BigInteger atMost = proof.atMost();
    Refutation.unless(proof.rule() == rule(p), "%s: no search of that name covers %s", proof, p);
    Refutation.unless(
        atMost.signum() > 0
            && (!p.isLinear()
                || Combinatorics.power(p.q(), Combinatorics.floorLog(p.q(), atMost))
                    .equals(atMost)),
        "%s: no search gives that bound",
        proof);
    Goal goal =
        new Goal(
            p,
            p.isLinear() ? atMost.multiply(BigInteger.valueOf(p.q())) : atMost.add(BigInteger.ONE));
    goal.refusal()
        .ifPresent(
            reason -> {
              throw new Refutation("%s: %s", proof, reason);
            });
    return goal;
  }

  private static List<Rational> numbers(Proof proof, String name) {
    return Objects.requireNonNull(proof.data().get(name));
  }
}
