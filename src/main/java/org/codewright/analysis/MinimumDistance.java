package org.codewright.analysis;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.CheckDigitCode;
import org.codewright.code.Code;
import org.codewright.code.Cosets;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;
import org.codewright.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The minimum distance of any code. Each gain of the lower bound is left to the method that
 * promises it soonest: {@link BrouwerZimmermann} or a {@link Census} of all words, or a {@link
 * SyndromeSearch}.
 */
public final class MinimumDistance {
  /** A search cheaper than so many nanoseconds is not worth a look for structure. */
  private static final double TRIVIAL = 3e6;

  private MinimumDistance() {}

  /** The distance, or the interval reached when the budget ends. Empty below two words. */
  public static Optional<Distance> of(Code code, Budget budget) {
    return bracket(code, 0, budget);
  }

  /**
   * The same, but it stops as soon as it knows whether the distance reaches the threshold: at the
   * first closer pair, or when the lower bound gets there.
   */
  public static Optional<Distance> against(Code code, int threshold, Budget budget) {
    return bracket(code, Math.max(1, threshold), budget);
  }

  /** Whether the distance was shown to reach the threshold within the budget. */
  public static boolean reaches(Code code, int threshold, Budget budget) {
    return against(code, threshold, budget).map(d -> d.lower() >= threshold).orElse(true);
  }

  private static Optional<Distance> bracket(Code code, int threshold, Budget budget) {
    if (code.size().equals(BigInteger.ONE)) {
      return Optional.empty();
    }
    if (code instanceof LinearCode linear) {
      return Optional.of(linear(linear, threshold, budget));
    }
    if (Cosets.unfold(code) instanceof OrbitCode orbits) {
      return Optional.of(nonlinear(orbits, threshold, budget));
    }
    int q = code.q();
    if (code instanceof CheckDigitCode digit) {
      Word message = Word.zero(q, code.n() - 1);
      return Optional.of(new Distance(2, digit.encode(message), digit.encode(message.with(0, 1))));
    }
    return Optional.of(new Distance(1, Word.zero(q, code.n()), Word.unit(q, code.n(), 0)));
  }

  private static Distance linear(LinearCode code, int threshold, Budget budget) {
    int q = code.q();
    int n = code.n();
    int k = code.k();
    Word zero = Word.zero(q, n);
    Bracket bracket =
        new Bracket(zero, code.encode(Word.unit(q, k, k - 1)), Duality.divisor(code), threshold);
    code.givenGenerator().ifPresent(rows -> rows.rows().forEach(bracket::offer));
    if (code.givenParityCheck().isPresent()) {
      bracket.offer(code.encode(Word.unit(q, k, 0)));
      compareColumns(code.parityCheck(), bracket);
    }
    SyndromeSearch syndromes = new SyndromeSearch(code);
    double setup =
        BrouwerZimmermann.fits(code) ? 2 * Window.setupCost(q, n, k) : Double.POSITIVE_INFINITY;
    @Nullable BrouwerZimmermann windows = null;
    boolean examined = false;
    boolean anchored = false;
    while (!bracket.closed() && !budget.expired()) {
      int weight = bracket.lower();
      // A word of a polynomial code can be shifted to the left end, and scaled to start with 1.
      int steps = anchored ? weight - 1 : weight;
      double bySyndromes = syndromes.cost(1, steps);
      double byWindows = windows == null ? setup : windows.cost(weight + 1);
      double cost = Math.min(bySyndromes, byWindows);
      if (cost > TRIVIAL && !examined) {
        examined = true;
        Optional<PolynomialCode> polynomial = PolynomialCode.of(code);
        anchored = polynomial.isPresent();
        polynomial.flatMap(BchZeros::of).ifPresent(zeros -> bracket.raise(zeros.distance()));
      } else if (cost == Double.POSITIVE_INFINITY) {
        break;
      } else if (bySyndromes < byWindows) {
        if (cost > TRIVIAL) {
          budget.progress().status(bracket + ": syndromes of weight " + weight);
        }
        List<Word> centre = List.of(anchored ? Word.unit(q, n, 0) : zero);
        if (syndromes.run(
            centre, steps, (from, word) -> bracket.offer(word), budget.until(bracket::closed))) {
          bracket.raise(weight + 1);
        }
      } else if (windows == null) {
        windows = new BrouwerZimmermann(code, bracket, budget);
      } else {
        windows.advance(budget);
      }
    }
    return bracket.result();
  }

  /** A word of weight 1 is a zero column of H, and one of weight 2 a pair of parallel columns. */
  private static void compareColumns(Matrix checks, Bracket bracket) {
    Field field = checks.field();
    int n = checks.columns();
    Map<Word, Integer> directions = new HashMap<>();
    for (int i = 0; i < n && !bracket.closed(); i++) {
      Word column = checks.column(i);
      if (column.weight() == 0) {
        bracket.offer(Word.unit(field.order(), n, i));
        continue;
      }
      int row = column.support()[0];
      Integer twin = directions.putIfAbsent(column.times(field.inverse(column.get(row))), i);
      if (twin != null && bracket.wanted() >= 2) {
        int factor = field.negate(field.divide(checks.get(row, twin), column.get(row)));
        bracket.offer(Word.unit(field.order(), n, twin).with(i, factor));
      }
    }
    if (!bracket.closed()) {
      bracket.raise(3);
    }
  }

  /** An isometry of the code takes any pair to one that holds an orbit representative. */
  private static Distance nonlinear(OrbitCode code, int threshold, Budget budget) {
    List<Word> centres = code.representatives();
    Word first = code.cosets().get(0);
    Word second = code.kernel().isEmpty() ? code.cosets().get(1) : first.plus(code.kernel().get(0));
    boolean even =
        code.q() == 2
            && code.kernel().stream().allMatch(row -> row.weight() % 2 == 0)
            && code.cosets().stream().allMatch(word -> word.distance(first) % 2 == 0);
    Bracket bracket = new Bracket(first, second, even ? 2 : 1, threshold);
    Budget open = budget.until(bracket::closed);
    double byPairs = Census.cost(code.q(), code.n(), centres.size() * code.size().doubleValue());
    if (Field.exists(code.q())) {
      SyndromeSearch syndromes = new SyndromeSearch(code);
      while (!open.expired() && syndromes.cost(centres.size(), bracket.lower()) < byPairs / 2) {
        int distance = bracket.lower();
        if (syndromes.run(centres, distance, bracket::offer, open)) {
          bracket.raise(distance + 1);
        }
      }
    }
    if (!open.expired()
        && Double.isFinite(byPairs)
        && new Census(Cosets.of(code))
            .forEachClose(centres, bracket::wanted, bracket::offer, open)) {
      bracket.raise(code.n() + 1);
    }
    return bracket.result();
  }
}
