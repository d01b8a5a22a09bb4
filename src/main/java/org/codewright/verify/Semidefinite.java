package org.codewright.verify;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.math.BigInteger.ZERO;

import com.google.common.collect.ImmutableList;
import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.codewright.code.Parameters;
import org.codewright.evidence.Rule;
import org.codewright.verify.Program.Family;

/**
 * A semidefinite program, and what its certificates prove. A certificate lists vectors v for each
 * block F, and Σ vᵀ F v ≥ 0 needs no further proof. If no orbit of three or more words has a
 * positive coefficient in that sum, what remains is an inequality on the distance distribution,
 * which joins the linear program.
 */
public final class Semidefinite {
  /** The greatest length for Schrijver's blocks of a binary code. All others stop at half of it. */
  private static final int MAX_LENGTH = 64;

  private static final int MAX_SHIFT = 1024;
  private static final int KEPT_BITS = 128;

  private final Program program;
  private final ImmutableList<Block> blocks;

  /** The constraints of Schrijver's rule or of that on quadruples, for a cell with d ≤ n. */
  public Semidefinite(Rule rule, Parameters cell) {
    Refutation.unless(applies(rule, cell), "there is no such program for this cell");
    program =
        Programs.of(
            cell,
            other -> {
              throw new IllegalStateException("no side constraint is used here");
            });
    List<Block> all = new ArrayList<>(Triples.blocks(cell, program.distances()));
    if (rule == Rule.QUADRUPLES) {
      all.addAll(Quadruples.blocks(cell, program.distances()));
    }
    blocks = all.stream().filter(block -> block.size() > 0).collect(toImmutableList());
  }

  public static boolean applies(Rule rule, Parameters cell) {
    return rule == Rule.QUADRUPLES
        ? cell.q() == 2 && cell.weight().isEmpty() && cell.n() <= MAX_LENGTH / 2
        : cell.n() <= (cell.q() == 2 ? MAX_LENGTH : MAX_LENGTH / 2);
  }

  public ImmutableList<Block> blocks() {
    return blocks;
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
        for (Block.Term term : block.terms().get()) {
          BigInteger value = gram[term.row()][term.column()].multiply(term.coefficient());
          sum.merge(
              term.orbit(), value.shiftLeft(term.row() == term.column() ? 0 : 1), BigInteger::add);
        }
      }
    }
    if (sum.entrySet().stream()
        .anyMatch(each -> each.getKey().words() > 2 && each.getValue().signum() > 0)) {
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
