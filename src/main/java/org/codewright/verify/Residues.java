package org.codewright.verify;

import static java.math.BigInteger.TWO;

import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.codewright.algebra.Field;
import org.codewright.code.Parameters;
import org.codewright.code.Space;
import org.codewright.verify.Program.Family;

/**
 * Sharper forms of Delsarte's inequalities for a code of exactly M words. They use that M Σ A_i
 * K_k(i) adds the squared character sums of the words u of weight k, and that these are integers.
 */
public final class Residues {
  private final Parameters cell;
  private final List<Integer> distances;
  private final BigInteger size;
  private final Krawtchouk values;

  private Residues(Parameters cell, List<Integer> distances, BigInteger size) {
    this.cell = cell;
    this.distances = distances;
    this.size = size;
    values = Krawtchouk.of(Space.hamming(cell.q(), cell.n()));
  }

  /** A program, and the size that it has to rule out. */
  public record Case(Program program, BigInteger size) {}

  /**
   * The ways to argue about a code of this size. Each lists cases of which the code meets one, by
   * the prefix of their names in a certificate.
   */
  public static List<Map<String, Case>> arguments(
      Parameters cell, Program base, BigInteger size, Function<Parameters, BigInteger> premises) {
    Residues residues = new Residues(cell, base.distances(), size);
    Map<String, List<Family>> sharper =
        cell.weight().isPresent()
            ? Map.of("", residues.ofWeight(cell.weight().getAsInt()))
            : residues.inHammingSpace();
    Program spread = base.with(new Subcodes(cell, base.distances(), size, premises).families());
    Map<String, Case> cases =
        Maps.transformValues(sharper, more -> new Case(spread.with(more), size));
    return WordSum.applies(cell, size)
        ? List.of(cases, Map.of("sum/", WordSum.of(cell, base, size, premises)))
        : List.of(cases);
  }

  /**
   * If M leaves the remainder r modulo q, the sums of the q - 1 multiples of u give at least r (q -
   * r). If q = 2 and M is 2 modulo 4, the sum is at least 2 in size whenever u is orthogonal to the
   * sum of all codewords, and there is a case for each weight that this sum may have.
   */
  private Map<String, List<Family>> inHammingSpace() {
    int q = cell.q();
    long r = size.mod(BigInteger.valueOf(q)).longValue();
    if (!Field.exists(q)) {
      return Map.of("", List.of());
    }
    if (q > 2 || r == 1 || !size.testBit(1)) {
      BigInteger each = BigInteger.valueOf(r * (q - r));
      return Map.of(
          "",
          List.of(squares(k -> values.at(k, 0).multiply(each).divide(BigInteger.valueOf(q - 1L)))));
    }
    Map<String, List<Family>> cases = new LinkedHashMap<>();
    for (int weight = 0; weight <= cell.n(); weight += HammingScheme.isEven(cell) ? 2 : 1) {
      int ofSum = weight;
      cases.put(
          weight + "/",
          List.of(squares(k -> values.at(k, 0).add(values.at(k, ofSum)).multiply(TWO))));
    }
    return cases;
  }

  /**
   * In constant weight the total of the sums is known, so their squares are least when they are as
   * equal as integers can be.
   */
  private List<Family> ofWeight(int w) {
    return List.of(
        squares(
            k -> {
              // With m codewords not orthogonal to u, its sum is M - 2m.
              BigInteger words = values.at(k, 0);
              BigInteger total = words.subtract(values.at(k, w)).shiftRight(1).multiply(size);
              BigInteger rest = Subcodes.leastSquares(total, words).subtract(total.multiply(size));
              return words.multiply(size.pow(2)).add(rest.shiftLeft(2));
            }));
  }

  /** Member j is about the words of weight j + 1. */
  private Family squares(IntFunction<BigInteger> least) {
    return new Family(
        "residue",
        cell.n(),
        j ->
            Inequality.atLeast(
                distances, i -> values.at(j + 1, i).multiply(size), least.apply(j + 1)));
  }
}
