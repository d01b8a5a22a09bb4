package org.codewright.analysis.symmetry;

import com.google.common.collect.ImmutableList;
import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.Isometry;
import org.codewright.code.LinearCode;
import org.codewright.support.Combinatorics;
import org.codewright.support.Memory;
import org.codewright.work.Budget;
import org.codewright.work.InputException;

/**
 * The symmetry of a linear code under permutations or monomial maps, from the {@link SpanningWords}
 * of the code or of its dual, whichever is smaller.
 *
 * <p>Columns that are equal, up to a factor where factors are allowed, form a bundle whose members
 * can be exchanged freely. The points are the pairs (bundle, nonzero symbol). Blocks {a, a, ga},
 * for a primitive element g, leave the symbols of a bundle no freedom but a common factor.
 */
final class LinearSymmetry {
  /** The code or its dual may have 2 to this power words. */
  static final int MAX_BITS = 36;

  private final Field field;
  private final int units;
  private final int n;
  private final boolean scales;
  private final boolean viaDual;
  private final Matrix basis;
  private final List<List<Integer>> bundles = new ArrayList<>();
  private final List<Integer> zeroColumns = new ArrayList<>();

  /** Each column is its factor times the column that stands for its bundle. */
  private final int[] factors;

  private LinearSymmetry(LinearCode code, Equivalence equivalence) {
    this.field = code.field();
    this.units = field.order() - 1;
    this.n = code.n();
    this.scales = equivalence != Equivalence.PERMUTATION && units > 1;
    this.viaDual = code.k() > n - code.k();
    this.basis = viaDual ? code.parityCheck() : code.generator();
    this.factors = new int[n];
    Map<Word, List<Integer>> byColumn = new LinkedHashMap<>();
    for (int i = 0; i < n; i++) {
      Word column = basis.column(i);
      factors[i] = scales && column.weight() > 0 ? column.get(column.support()[0]) : 1;
      if (column.weight() == 0) {
        zeroColumns.add(i);
      } else {
        Word key = factors[i] == 1 ? column : column.times(field.inverse(factors[i]));
        byColumn.computeIfAbsent(key, unused -> new ArrayList<>()).add(i);
      }
    }
    bundles.addAll(byColumn.values());
  }

  static Optional<Symmetry> of(LinearCode code, Equivalence equivalence, Budget budget) {
    int dimension = Math.min(code.k(), code.n() - code.k());
    InputException.check(
        dimension <= Combinatorics.floorLog(code.q(), BigInteger.ONE.shiftLeft(MAX_BITS)),
        "the group of this %s is out of reach: the code or its dual may have at most 2^%d words",
        code,
        MAX_BITS);
    Memory.require(200.0 * code.n() * code.q(), "the group of the code");
    LinearSymmetry problem = new LinearSymmetry(code, equivalence);
    return SpanningWords.of(problem.basis, budget)
        .flatMap(words -> Labeller.label(problem.hypergraph(words), budget))
        .map(problem::symmetry);
  }

  private Hypergraph hypergraph(List<Word> words) {
    int points = bundles.size() * units;
    int[][] blocks = new int[words.size() + (units > 1 ? points : 0)][];
    long[] colours = new long[points + blocks.length];
    int[] leaders = bundles.stream().mapToInt(bundle -> bundle.get(0)).toArray();
    int[] block = new int[leaders.length];
    for (int w = 0; w < words.size(); w++) {
      Word word = words.get(w);
      int size = 0;
      for (int b = 0; b < leaders.length; b++) {
        int symbol = word.get(leaders[b]);
        if (symbol != 0) {
          block[size++] = units == 1 ? b : point(b, field.divide(symbol, factors[leaders[b]]));
        }
      }
      blocks[w] = Arrays.copyOf(block, size);
    }
    for (int p = 0; p < points; p++) {
      colours[p] = (long) units * bundles.get(p / units).size() + (scales ? 0 : p % units);
      if (units > 1) {
        blocks[words.size() + p] = new int[] {p, p, p - p % units + (p + 1) % units};
        colours[points + words.size() + p] = 1;
      }
    }
    return new Hypergraph(points, blocks, colours, 0);
  }

  private int point(int bundle, int symbol) {
    return bundle * units + field.log(symbol);
  }

  private Symmetry symmetry(Labeller.Labelling found) {
    Memory.require(
        4.0
            * n
            * field.order()
            * (found.generators.size() + Math.min(n - bundles.size(), 2 * bundles.size() + 2)),
        "the generators of the group");
    ImmutableList.Builder<Isometry> generators = ImmutableList.builder();
    found.generators.forEach(images -> generators.add(lift(images)));
    BigInteger order = found.order.multiply(exchange(zeroColumns, generators));
    for (List<Integer> bundle : bundles) {
      order = order.multiply(exchange(bundle, generators));
    }
    if (scales && !zeroColumns.isEmpty()) {
      Move move = new Move();
      move.multipliers[zeroColumns.get(0)] = field.exp(1);
      generators.add(move.isometry());
      order = order.multiply(Combinatorics.power(units, zeroColumns.size()));
    }
    return new Symmetry(toCanonical(found.labels), generators.build(), order);
  }

  private Isometry lift(int[] images) {
    Move move = new Move();
    for (int b = 0; b < bundles.size(); b++) {
      int image = images[b * units];
      for (int i = 0; i < bundles.get(b).size(); i++) {
        move.send(
            bundles.get(b).get(i), bundles.get(image / units).get(i), field.exp(image % units));
      }
    }
    return move.isometry();
  }

  /**
   * Adds a swap and a cycle, which generate all permutations of the positions, and counts those.
   */
  private BigInteger exchange(List<Integer> positions, ImmutableList.Builder<Isometry> generators) {
    int size = positions.size();
    for (int length : size < 2 ? new int[0] : size == 2 ? new int[] {2} : new int[] {2, size}) {
      Move move = new Move();
      for (int i = 0; i < length; i++) {
        move.send(positions.get(i), positions.get((i + 1) % length), 1);
      }
      generators.add(move.isometry());
    }
    return BigIntegerMath.factorial(size);
  }

  /** Orders the bundles by their first label, and turns the symbol with that label into 1. */
  private Isometry toCanonical(int[] labels) {
    int[] pointAt = new int[labels.length];
    for (int p = 0; p < labels.length; p++) {
      pointAt[labels[p]] = p;
    }
    Move move = new Move();
    boolean[] placed = new boolean[bundles.size()];
    int next = 0;
    for (int p : pointAt) {
      if (!placed[p / units]) {
        placed[p / units] = true;
        for (int i : bundles.get(p / units)) {
          move.targets[i] = next++;
          move.multipliers[i] =
              scales ? field.inverse(field.multiply(factors[i], field.exp(p % units))) : 1;
        }
      }
    }
    for (int i : zeroColumns) {
      move.targets[i] = next++;
    }
    return move.isometry();
  }

  /** A monomial map on the row space of the basis. */
  private final class Move {
    final int[] targets = IntStream.range(0, n).toArray();
    final int[] multipliers = new int[n];

    Move() {
      Arrays.fill(multipliers, 1);
    }

    /** The multiplier is the one between the two bundles. */
    void send(int from, int to, int multiplier) {
      targets[from] = to;
      multipliers[from] = field.divide(field.multiply(multiplier, factors[to]), factors[from]);
    }

    /** The same map on the code: between a code and its dual, multipliers turn into inverses. */
    Isometry isometry() {
      return Isometry.of(
          field.order(),
          targets,
          (i, s) -> viaDual ? field.divide(s, multipliers[i]) : field.multiply(s, multipliers[i]));
    }
  }
}
