package org.codewright.verify;

import static java.math.BigInteger.ZERO;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableSet;
import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.codewright.code.Parameters;
import org.codewright.verify.Program.Family;

/**
 * Schrijver's semidefinite constraints. Move the code by a random isometry that takes a codeword to
 * a fixed word, and let x(u, v) be the chance that u and v are then in the code: this matrix is
 * positive semidefinite. So is the one for isometries that take any other word there.
 *
 * <p>A certificate lists vectors v for each block F, and Σ vᵀ F v ≥ 0 needs no further proof. If no
 * triple of distinct words has a positive coefficient in that sum, what remains is an inequality on
 * the distance distribution, which joins the linear program.
 */
public final class Triples {
  /** The greatest length for which the blocks are written down. */
  public static final int MAX_LENGTH = 64;

  private static final int MAX_SHIFT = 1024;
  private static final int KEPT_BITS = 128;

  /** Three words up to isometry, by their distances in rising order. They need not be distinct. */
  public record Orbit(int least, int middle, int greatest, int shape) {
    static Orbit of(int first, int second, int third, int shape) {
      int[] sorted = IntStream.of(first, second, third).sorted().toArray();
      return new Orbit(sorted[0], sorted[1], sorted[2], shape);
    }

    /** Two words, for which x is A_i over the number of words at distance i; or, at 0, one. */
    public static Orbit pair(int distance) {
      return new Orbit(0, distance, distance, 0);
    }

    public int distinctWords() {
      return greatest == 0 ? 1 : least == 0 ? 2 : 3;
    }
  }

  /** A summand of the entries (row, column) and (column, row), where column ≤ row. */
  public record Term(int row, int column, Orbit orbit, BigInteger coefficient) {}

  /** A positive semidefinite matrix, whose terms are worked out when they are asked for. */
  public record Block(String name, int size, Supplier<List<Term>> terms) {}

  private final Program program;
  private final Set<Integer> allowed;
  private final List<Block> blocks = new ArrayList<>();

  /** The constraints for a cell, whose linear program this is. */
  public Triples(Parameters cell, Program program) {
    Refutation.unless(cell.n() <= MAX_LENGTH, "the program is too large");
    this.program = program;
    allowed = ImmutableSet.<Integer>builder().add(0).addAll(program.distances()).build();
    for (Terwilliger.Block block : Terwilliger.blocks(cell.space())) {
      add("in-", block, allowed::contains, (i, j) -> inside(block, i, j));
      // Words of odd weight add nothing to Delsarte's inequalities for a code of even weights.
      add(
          "out-",
          block,
          i -> i > 0 && (i % 2 == 0 || !HammingScheme.isEven(cell)),
          (i, j) -> outside(block, i, j));
    }
  }

  public List<Block> blocks() {
    return Collections.unmodifiableList(blocks);
  }

  private void add(
      String prefix,
      Terwilliger.Block block,
      Predicate<Integer> kept,
      BiFunction<Integer, Integer, Map<Orbit, BigInteger>> entry) {
    List<Integer> rows = block.rows().stream().filter(kept).toList();
    if (!rows.isEmpty()) {
      blocks.add(
          new Block(
              prefix + block.name(), rows.size(), Suppliers.memoize(() -> terms(rows, entry))));
    }
  }

  private static List<Term> terms(
      List<Integer> rows, BiFunction<Integer, Integer, Map<Orbit, BigInteger>> entry) {
    List<Term> terms = new ArrayList<>();
    for (int r = 0; r < rows.size(); r++) {
      for (int c = 0; c <= r; c++) {
        for (Map.Entry<Orbit, BigInteger> each : entry.apply(rows.get(r), rows.get(c)).entrySet()) {
          if (each.getValue().signum() != 0) {
            terms.add(new Term(r, c, each.getKey(), each.getValue()));
          }
        }
      }
    }
    return terms;
  }

  private Map<Orbit, BigInteger> inside(Terwilliger.Block block, int i, int j) {
    Map<Orbit, BigInteger> entry = new LinkedHashMap<>();
    for (Terwilliger.Pairs pairs : block.entry().apply(i, j)) {
      if (allowed.contains(pairs.apart())) {
        entry.put(Orbit.of(i, j, pairs.apart(), pairs.shape()), pairs.coefficient());
      }
    }
    return entry;
  }

  /** The chance that u and v are codewords, less the chance that the fixed word is one as well. */
  private Map<Orbit, BigInteger> outside(Terwilliger.Block block, int i, int j) {
    Map<Orbit, BigInteger> entry = new LinkedHashMap<>();
    for (Terwilliger.Pairs pairs : block.entry().apply(i, j)) {
      if (allowed.contains(pairs.apart())) {
        entry.merge(Orbit.pair(pairs.apart()), pairs.coefficient(), BigInteger::add);
        if (allowed.contains(i) && allowed.contains(j)) {
          Orbit triple = Orbit.of(i, j, pairs.apart(), pairs.shape());
          entry.merge(triple, pairs.coefficient().negate(), BigInteger::add);
        }
      }
    }
    return entry;
  }

  /**
   * The inequality that the vectors prove, if they prove one. The list of a block starts with a
   * power of two for each row, by which that entry of each of the vectors after it is multiplied.
   */
  public Optional<Family> inequality(Function<String, List<BigInteger>> lists) {
    Map<Orbit, BigInteger> sum = new HashMap<>();
    for (Block block : blocks) {
      List<BigInteger> list = lists.apply(block.name());
      if (!list.isEmpty()) {
        BigInteger[][] gram = gram(block, list);
        for (Term term : block.terms().get()) {
          BigInteger value = gram[term.row()][term.column()].multiply(term.coefficient());
          sum.merge(
              term.orbit(), value.shiftLeft(term.row() == term.column() ? 0 : 1), BigInteger::add);
        }
      }
    }
    if (sum.entrySet().stream()
        .anyMatch(each -> each.getKey().distinctWords() == 3 && each.getValue().signum() > 0)) {
      return Optional.empty();
    }
    // The numbers are shortened, each in the direction that weakens the inequality.
    BigInteger constant = sum.getOrDefault(Orbit.pair(0), ZERO);
    int shift = KEPT_BITS - constant.bitLength();
    IntFunction<BigInteger> term =
        i ->
            BigIntegerMath.divide(
                sum.getOrDefault(Orbit.pair(i), ZERO).negate().shiftLeft(shift),
                program.valency().apply(i),
                RoundingMode.FLOOR);
    Inequality inequality = Inequality.atMost(program.distances(), term, ZERO);
    return Optional.of(new Family("triples", 1, only -> inequality));
  }

  /** The lower half of Σ v vᵀ. */
  private static BigInteger[][] gram(Block block, List<BigInteger> list) {
    int size = block.size();
    Refutation.unless(
        list.size() % size == 0
            && list.size() <= size * (size + 1)
            && list.subList(0, size).stream()
                .allMatch(e -> e.signum() >= 0 && e.compareTo(BigInteger.valueOf(MAX_SHIFT)) <= 0),
        "\"%s\" must hold %d exponents up to %d, and at most as many vectors of that length",
        block.name(),
        size,
        MAX_SHIFT);
    BigInteger[][] gram = new BigInteger[size][size];
    for (int r = 0; r < size; r++) {
      for (int c = 0; c <= r; c++) {
        BigInteger sum = ZERO;
        for (int start = size; start < list.size(); start += size) {
          sum = sum.add(list.get(start + r).multiply(list.get(start + c)));
        }
        gram[r][c] = sum.shiftLeft(list.get(r).intValue() + list.get(c).intValue());
      }
    }
    return gram;
  }
}
