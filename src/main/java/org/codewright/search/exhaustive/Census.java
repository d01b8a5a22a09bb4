package org.codewright.search.exhaustive;

import com.google.common.collect.ImmutableList;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.codewright.algebra.Rational;
import org.codewright.verify.Refutation;

/** Gathers the counts of each {@link Level} during a search. Any thread may use it. */
final class Census {
  /** Counts under one key share a denominator, so big numbers are divided only at the end. */
  private record Key(int level, BigInteger order, BigInteger denominator) {}

  private static final class Sums {
    long classes;
    long preferred;
    BigInteger extensions = BigInteger.ZERO;
  }

  private final Tree tree;
  private final Map<Key, Sums> sums = new HashMap<>();
  private final long[] classes;

  Census(Tree tree) {
    this.tree = tree;
    this.classes = new long[tree.height() + 1];
  }

  synchronized void found(Tree.Node node, int preferred) {
    Sums entry = entry(node.level(), node.order(), BigInteger.ONE);
    entry.classes++;
    entry.preferred += preferred;
    classes[node.level()]++;
  }

  synchronized void extended(Tree.Node parent, Rational ways) {
    Sums entry = entry(parent.level() + 1, parent.order(), ways.denominator());
    entry.extensions = entry.extensions.add(ways.numerator());
  }

  private Sums entry(int level, BigInteger order, BigInteger denominator) {
    return sums.computeIfAbsent(new Key(level, order, denominator), unused -> new Sums());
  }

  /** The levels from 1 on. */
  synchronized ImmutableList<Level> levels() {
    Level[] levels = Level.empty(tree).toArray(Level[]::new);
    sums.forEach(
        (key, entry) -> {
          Level sofar = levels[key.level - 1];
          BigInteger codes = tree.groupOrder(key.level).divide(key.order);
          BigInteger parents = tree.groupOrder(key.level - 1).divide(key.order);
          levels[key.level - 1] =
              sofar.plus(
                  new Level(
                      sofar.length(),
                      sofar.even(),
                      sofar.least(),
                      entry.classes,
                      codes.multiply(BigInteger.valueOf(entry.classes)),
                      codes.multiply(BigInteger.valueOf(entry.preferred)),
                      new Rational(parents.multiply(entry.extensions), key.denominator)));
        });
    return ImmutableList.copyOf(levels);
  }

  /** The classes so far at the last few levels, for a progress line. */
  synchronized String summary() {
    StringBuilder text = new StringBuilder("classes by length");
    int last = tree.height();
    while (last > 1 && classes[last] == 0) {
      last--;
    }
    for (int level = Math.max(1, last - 3); level <= last; level++) {
      text.append("  ").append(tree.length(level)).append(": ").append(classes[level]);
    }
    return text.toString();
  }

  /** Throws unless the two counts agree at each level of a complete search. */
  static void check(List<Level> levels) {
    for (Level level : levels) {
      Refutation.unless(
          level.balances(),
          "double counting fails at length %d: the classes give %s, and the extensions %s",
          level.length(),
          level.byClasses(),
          level.byExtensions());
    }
  }
}
