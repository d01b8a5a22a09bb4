package org.codewright.search.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.codewright.algebra.Polynomial;
import org.codewright.evidence.Operation;

/**
 * Builds an invariant code by a randomised depth-first search, one irreducible step at a time.
 *
 * <p>Let C be invariant under the map s, and f irreducible of degree e. The vectors v with v f(s)
 * in C form a space, and for each of them outside C the span of C and v, vs, ..., vs^(e-1) is
 * invariant again. Every invariant code is reached so, whether or not the order of s is prime to q.
 * A candidate costs one addition for each of its e rows, their elimination, and the search for a
 * first light word.
 */
final class Ascent {
  /** Shallower than this, the search for light words lets too many bad subcodes through. */
  private static final int SCREEN_DEPTH = 3;

  private static final int MAX_TRIES = 1 << 10;

  private final Blueprint plan;
  private final Trial trial;
  private final Packing packing;
  private final int n;
  private final int limbs;
  private final LightWords light;
  private final long[][] shift;
  private final Map<Polynomial, long[][]> matrices = new HashMap<>();
  private final List<Basis> chain = new ArrayList<>();
  private long deadline;

  /** Of the failed candidates of the greatest dimension, the one that held out longest. */
  private final Basis nearest;

  private long nearestEffort;

  Ascent(Blueprint plan, Trial trial) {
    this.plan = plan;
    this.trial = trial;
    packing = Packing.of(plan.goal().q());
    n = plan.map().length();
    limbs = packing.limbs(n);
    light = new LightWords(packing, n, plan.goal().k(), trial);
    shift = plan.map().evaluate(Polynomial.monomial(packing.field, 1, 1));
    for (int i = 0; i <= plan.steps().size(); i++) {
      chain.add(new Basis(packing, n, plan.goal().k()));
    }
    nearest = new Basis(packing, n, plan.goal().k());
    trial.charge(100L * n);
  }

  /** Starts nothing new after so many nanoseconds. */
  Optional<Find> run(long patience) {
    deadline = trial.nanos() + patience;
    return climb(0) ? Optional.of(result()) : Optional.empty();
  }

  private boolean isOver() {
    return trial.expired() || trial.nanos() > deadline;
  }

  /** Whether the code of this level can be completed. */
  private boolean climb(int level) {
    Basis code = chain.get(level);
    Basis larger = chain.get(level + 1);
    Polynomial factor = plan.steps().get(level);
    int dimension = code.rank() + factor.degree();
    boolean last = level + 1 == plan.steps().size();
    int divisor = plan.divisor(dimension);
    int d = plan.distance(dimension) - divisor + 1;
    List<long[]> space = candidates(code, factor, plan.isSelfOrthogonal(dimension));
    if (space.isEmpty()) {
      return false;
    }
    double count =
        (Math.pow(packing.q, space.size()) - 1) / (Math.pow(packing.q, factor.degree()) - 1);
    int tries = (int) Math.min(count * (count > 1.5 && factor.degree() > 1 ? 2 : 1), MAX_TRIES);
    long[][] rows = randomCandidate(space, factor.degree());
    List<long[][]> directions = new ArrayList<>();
    int children = 0;
    for (int i = 1; i <= tries && (last || !isOver()) && !trial.expired(); i++) {
      if (isDivisible(rows, divisor) && extend(code, rows, larger)) {
        if (passes(larger, d)) {
          if (last || climb(level + 1)) {
            return true;
          }
          if (++children >= 2 && level > 0) {
            return false;
          }
        }
      }
      // A Gray code on random directions: one addition to a step, and seldom a repeat.
      int index = 0;
      for (int rest = i; rest % packing.q == 0; rest /= packing.q) {
        index++;
      }
      if (index == directions.size()) {
        directions.add(randomCandidate(space, factor.degree()));
      }
      int multiple = packing.field.degree() == 1 ? 1 : packing.field.exp(i % packing.q);
      for (int j = 0; j < rows.length; j++) {
        packing.addMultiple(rows[j], multiple, directions.get(index)[j]);
      }
      trial.charge(20 + 5L * rows.length * limbs * packing.stepCost());
    }
    return false;
  }

  private boolean passes(Basis candidate, int d) {
    long start = trial.nanos();
    if (candidate.rank() == plan.goal().k()
        ? light.first(candidate, d) == d
        : light.passesScreen(candidate, d, SCREEN_DEPTH)) {
      return true;
    }
    long effort = trial.nanos() - start;
    if (candidate.rank() > nearest.rank()
        || (candidate.rank() == nearest.rank() && effort > nearestEffort)) {
      nearest.copyFrom(candidate);
      nearestEffort = effort;
    }
    return false;
  }

  /**
   * After a failed run, about how many orbits of light words its best code would have had if it had
   * been completed; infinite if that is past the limit. Each one divides the odds by about e.
   */
  double shortfall(double limit) {
    double growth = Math.pow(packing.q, plan.goal().k() - nearest.rank());
    if (nearest.rank() == 0 || growth >= limit) {
      return Double.POSITIVE_INFINITY;
    }
    int order = plan.map().order();
    int most = (int) (limit / growth * order) + 1;
    int count = light.count(nearest, plan.distance(nearest.rank()), SCREEN_DEPTH + 1, most);
    // A short orbit is as fatal as a long one.
    return count == most ? Double.POSITIVE_INFINITY : growth * (count / order + 1);
  }

  /** A basis, modulo the code, of the vectors that the factor maps into the code. */
  private List<long[]> candidates(Basis code, Polynomial factor, boolean orthogonal) {
    long[][] matrix = matrices.computeIfAbsent(factor, plan.map()::evaluate);
    long[][] domain = code.nullSpace();
    int offset = limbs * packing.lanes;
    Basis graph = new Basis(packing, 2 * offset, domain.length);
    long[] pivots = new long[limbs];
    code.markPivots(pivots);
    for (long[] vector : domain) {
      if (!orthogonal) {
        // What is left is a unit vector, and these span a complement of the code.
        Arrays.setAll(vector, j -> vector[j] & ~pivots[j]);
      } else if (packing.q == 4) {
        Arrays.setAll(vector, j -> vector[j] ^ (vector[j] >>> 1 & 0x5555555555555555L));
      }
      long[] image = times(vector, matrix);
      code.reduce(image);
      code.reduce(vector);
      long[] pair = Arrays.copyOf(image, 2 * limbs);
      System.arraycopy(vector, 0, pair, limbs, limbs);
      graph.add(pair);
      trial.charge(50 + code.rowCost() + graph.rowCost());
    }
    List<long[]> kernel = new ArrayList<>();
    for (int i = 0; i < graph.rank(); i++) {
      if (graph.pivot(i) >= offset) {
        kernel.add(Arrays.copyOfRange(graph.row(i), limbs, 2 * limbs));
      }
    }
    return kernel;
  }

  private long[] times(long[] vector, long[][] matrix) {
    long[] product = new long[limbs];
    int terms = 0;
    for (int j = 0; j < limbs; j++) {
      for (long rest = vector[j]; rest != 0; terms++) {
        int at = packing.leadingShift(rest);
        int position = j * packing.lanes + at / packing.width;
        packing.addMultiple(product, packing.symbolAt(rest, at), matrix[position]);
        rest &= ~packing.laneAt(at);
      }
    }
    trial.charge(10 + 3L * terms * limbs * packing.stepCost());
    return product;
  }

  /** A random vector of the space, and its next images under the map. */
  private long[][] randomCandidate(List<long[]> space, int degree) {
    long[][] rows = new long[degree][];
    rows[0] = new long[limbs];
    space.forEach(vector -> packing.addMultiple(rows[0], trial.below(packing.q), vector));
    for (int i = 1; i < degree; i++) {
      rows[i] = times(rows[i - 1], shift);
    }
    trial.charge(8L * space.size());
    return rows;
  }

  /** Whether the span has divisible weights. The map is an isometry, so row 0 speaks for all. */
  private boolean isDivisible(long[][] rows, int divisor) {
    if (packing.weight(rows[0]) % divisor != 0) {
      return false;
    }
    for (int i = 1; i < rows.length && divisor == Blueprint.selfOrthogonalDivisor(packing.q); i++) {
      for (int factor = 1; factor < packing.q && divisor > 1; factor++) {
        int weight = 0;
        for (int j = 0; j < limbs; j++) {
          weight += packing.weight(rows[0][j] ^ packing.times(factor, rows[i][j]));
        }
        if (weight % divisor != 0) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean extend(Basis code, long[][] rows, Basis larger) {
    larger.copyFrom(code);
    trial.charge(20 + (long) rows.length * (code.rowCost() + rows.length));
    for (long[] row : rows) {
      if (!larger.add(row)) {
        return false;
      }
    }
    return true;
  }

  private Find result() {
    Find whole = find(chain.get(chain.size() - 1));
    if (plan.tail().isEmpty()) {
      return whole;
    }
    Basis core =
        chain.stream()
            .filter(code -> code.rank() == plan.coreDimension())
            .findFirst()
            .orElseThrow();
    return Find.joined(plan.goal(), Operation.CONSTRUCTION_X, whole, find(core), plan.tail().get());
  }

  private Find find(Basis code) {
    return Find.of(trial.witness(code.toMatrix(), plan.recipe()), plan.distance(code.rank()));
  }
}
