package org.codewright.search.exhaustive;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Streams;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.codewright.algebra.Rational;

/**
 * The counts at one level of a classification. Those of separate subtrees add up.
 *
 * <p>The pairs of a labelled code and a preferred way to shorten it are counted twice: from the
 * classes and their groups, by the orbit-stabiliser theorem, and from the extensions of the level
 * before, ahead of any isomorph rejection. A lost or repeated class, or a wrong group, makes the
 * two differ.
 *
 * @param length the length of the codes
 * @param even whether only the codes count whose distances are all even
 * @param least the fewest words that they have
 * @param classes their number up to equivalence
 * @param labelled their number
 * @param byClasses the first count of the pairs
 * @param byExtensions the second
 */
public record Level(
    int length,
    boolean even,
    BigInteger least,
    long classes,
    BigInteger labelled,
    BigInteger byClasses,
    Rational byExtensions) {
  /** The levels from 1 on, with nothing counted. */
  static ImmutableList<Level> empty(Tree tree) {
    return IntStream.rangeClosed(1, tree.height())
        .mapToObj(level -> empty(tree, level))
        .collect(ImmutableList.toImmutableList());
  }

  /** Level by level, for two lists of one tree. */
  static ImmutableList<Level> sum(List<Level> first, List<Level> second) {
    return Streams.zip(first.stream(), second.stream(), Level::plus)
        .collect(ImmutableList.toImmutableList());
  }

  private static Level empty(Tree tree, int level) {
    return new Level(
        tree.length(level),
        tree.isEven(level),
        tree.least(level),
        0,
        BigInteger.ZERO,
        BigInteger.ZERO,
        Rational.ZERO);
  }

  Level plus(Level other) {
    return new Level(
        length,
        even,
        least,
        classes + other.classes,
        labelled.add(other.labelled),
        byClasses.add(other.byClasses),
        byExtensions.plus(other.byExtensions));
  }

  boolean balances() {
    return byExtensions.equals(Rational.of(byClasses));
  }
}
