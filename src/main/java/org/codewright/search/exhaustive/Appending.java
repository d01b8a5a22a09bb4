package org.codewright.search.exhaustive;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Rational;
import org.codewright.algebra.Word;
import org.codewright.analysis.symmetry.Images;
import org.codewright.analysis.symmetry.Orbits;
import org.codewright.analysis.symmetry.Symmetry;
import org.codewright.code.Code;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;
import org.codewright.work.Budget;

/**
 * Appends to a binary code each column that raises its odd distance d - 1 to d.
 *
 * <p>The column must tell apart all words at distance d - 1. The parity column does, and any other
 * differs from it by a column that tells none of them apart. Those form a small vector space.
 */
final class Appending implements Task {
  /** The light words of a linear code are found by listing all. */
  static final int MAX_DIMENSION = 20;

  private final Tree.Node parent;
  private final Goal goal;

  /** The words, or the rows of G. A column has a symbol for each. */
  private final List<Word> rows;

  private final Set<List<Word>> children = new HashSet<>();
  private List<Word> changes = List.of();
  private BigInteger choice = BigInteger.ZERO;

  Appending(Tree.Node parent, Goal goal) {
    this.parent = parent;
    this.goal = goal;
    this.rows = CodeClass.rowsOf(parent.code());
  }

  @Override
  public boolean step(Harvest harvest) {
    if (choice.signum() == 0) {
      changes =
          goal.parameters().isLinear()
              ? linearChanges(harvest.meter())
              : components(harvest.meter());
    }
    Word column = Word.generate(2, rows.size(), i -> rows.get(i).weight() % 2);
    for (int i = 0; i < changes.size(); i++) {
      column = choice.testBit(i) ? column.plus(changes.get(i)) : column;
    }
    offer(append(column), harvest);
    choice = choice.add(BigInteger.ONE);
    return !choice.testBit(changes.size());
  }

  /** Of the graph that joins words at distance d - 1; the first is left out, and never flipped. */
  private List<Word> components(Budget meter) {
    Orbits components = new Orbits(rows.size());
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (rows.get(i).distance(rows.get(j)) < goal.parameters().d()) {
          components.join(i, j);
        }
      }
      meter.spend(i / 200);
    }
    return IntStream.range(1, rows.size())
        .filter(i -> components.least(i) == i)
        .mapToObj(i -> Word.generate(2, rows.size(), j -> components.least(j) == i ? 1 : 0))
        .toList();
  }

  /** A basis of the linear forms that vanish on the messages of the words of weight d - 1. */
  private List<Word> linearChanges(Budget meter) {
    int k = rows.size();
    List<Word> light = new ArrayList<>();
    Word word = Word.zero(2, parent.code().n());
    for (int step = 1; step < 1 << k; step++) {
      word = word.plus(rows.get(Integer.numberOfTrailingZeros(step)));
      if (word.weight() < goal.parameters().d()) {
        light.add(Word.ofBits(k, step ^ step >> 1));
      }
    }
    meter.spend((1 << k) / 50);
    return Matrix.of(Field.of(2), k, light).echelon().nullSpace().rows();
  }

  private Code append(Word column) {
    Word[] longer = new Word[rows.size()];
    Arrays.setAll(longer, i -> rows.get(i).concat(Word.of(2, column.get(i))));
    return goal.parameters().isLinear()
        ? LinearCode.generatedBy(Matrix.of(Field.of(2), goal.parameters().n(), List.of(longer)))
        : OrbitCode.ofWords(List.of(longer));
  }

  /** All positions are preferred, and the canonical one is that which goes first. */
  private void offer(Code code, Harvest harvest) {
    int n = code.n();
    harvest.extended(parent, Rational.of(goal.parameters().isLinear() ? n : 2L * n));
    Symmetry symmetry = goal.equivalence().symmetry(code, harvest.meter()).orElseThrow();
    Orbits orbits = symmetry.positionOrbits();
    if (orbits.least(symmetry.toCanonical().inverse().target(0)) == orbits.least(n - 1)) {
      Code canonical = goal.equivalence().image(code, symmetry.toCanonical());
      if (children.add(Images.rows(canonical))) {
        harvest.found(new FromEvenCodes.Known(parent.level() + 1, canonical, symmetry.order()), n);
      }
    }
  }
}
