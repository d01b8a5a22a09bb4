package org.codewright.search.exhaustive;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import org.codewright.algebra.Rational;
import org.codewright.algebra.Word;
import org.codewright.analysis.symmetry.Hashes;
import org.codewright.analysis.symmetry.Images;
import org.codewright.analysis.symmetry.Orbits;
import org.codewright.analysis.symmetry.Symmetry;
import org.codewright.code.Code;
import org.codewright.work.Budget;

/**
 * Carries a classification of the binary codes with even distances on to all codes.
 *
 * <p>Each code of odd distance d - 1 is punctured from just one class of even codes, at just one
 * orbit of positions; that is one more level. If the goal's distance is the even d, each of its
 * codes punctures to one of those, so a level of {@link Appending} follows.
 */
final class FromEvenCodes implements Tree {
  /** A class at one of the added levels. */
  record Known(int level, Code code, BigInteger order) implements Node {
    @Override
    public long key() {
      long key = 0;
      for (Word row : Images.rows(code)) {
        key = Hashes.mix(key + row.hashCode());
      }
      return key;
    }

    @Override
    public int promise() {
      return 0;
    }
  }

  private final Tree even;
  private final Goal goal;

  FromEvenCodes(Tree even, Goal goal) {
    this.even = even;
    this.goal = goal;
  }

  @Override
  public Task expansion(Node node, Slice slice) {
    if (node.level() < even.height()) {
      return even.expansion(node, slice);
    }
    return node.level() == even.height()
        ? harvest -> puncture(node, harvest)
        : new Appending(node, goal);
  }

  @Override
  public boolean canSlice(int level) {
    return even.canSlice(level);
  }

  private boolean puncture(Node node, Harvest harvest) {
    // Both the parity bit and its complement make the distances even.
    harvest.extended(node, Rational.of(1, goal.parameters().isLinear() ? 1 : 2));
    Code code = node.code();
    Orbits orbits = symmetry(code, harvest.meter()).positionOrbits();
    for (int position = 0; position < code.n(); position++) {
      if (orbits.least(position) == position) {
        Code shorter = Goal.puncture(code, position);
        harvest.spawn(
            later -> {
              Symmetry symmetry = symmetry(shorter, later.meter());
              Code canonical = goal.equivalence().image(shorter, symmetry.toCanonical());
              later.found(new Known(node.level() + 1, canonical, symmetry.order()), 1);
              return false;
            });
      }
    }
    return false;
  }

  private Symmetry symmetry(Code code, Budget meter) {
    return goal.equivalence().symmetry(code, meter).orElseThrow();
  }

  @Override
  public Node root() {
    return even.root();
  }

  @Override
  public boolean isEven(int level) {
    return level <= even.height();
  }

  @Override
  public int height() {
    return even.height() + (goal.addsParity() ? 1 : 2);
  }

  @Override
  public int length(int level) {
    return isEven(level) ? even.length(level) : goal.parameters().n() - (height() - level);
  }

  @Override
  public BigInteger least(int level) {
    return even.least(Math.min(level, even.height()));
  }

  @Override
  public BigInteger groupOrder(int level) {
    int n = length(level);
    return BigIntegerMath.factorial(n).shiftLeft(goal.parameters().isLinear() ? 0 : n);
  }
}
