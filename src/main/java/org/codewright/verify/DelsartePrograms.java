package org.codewright.verify;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.codewright.algebra.Combinatorics.binomial;

import com.google.common.collect.ImmutableList;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.verify.Program.Family;

/**
 * Delsarte's inequalities in the Hamming scheme, and the side constraints that bounds on other
 * cells add. A certificate never states an inequality: it names one, which is rebuilt here from the
 * cell and the premises.
 */
public final class DelsartePrograms {
  private final Parameters cell;
  private final Function<Parameters, BigInteger> premises;
  private final ImmutableList<Integer> distances;

  private DelsartePrograms(Parameters cell, Function<Parameters, BigInteger> premises) {
    this.cell = cell;
    this.premises = premises;
    this.distances = distances(cell);
  }

  /**
   * The distances that need be considered. A binary code of even distance keeps its size and
   * distance when its last bit is replaced by a parity bit, and then all its distances are even.
   */
  public static ImmutableList<Integer> distances(Parameters cell) {
    return IntStream.rangeClosed(cell.d(), cell.n())
        .filter(i -> !isEven(cell) || i % 2 == 0)
        .boxed()
        .collect(ImmutableList.toImmutableList());
  }

  static boolean isEven(Parameters cell) {
    return cell.q() == 2 && cell.d() % 2 == 0;
  }

  /** The program of a cell with d ≤ n. Its first family is Delsarte's, and needs no premise. */
  public static Program of(Parameters cell, Function<Parameters, BigInteger> premises) {
    Refutation.unless(cell.n() <= Program.MAX_LENGTH, "the program is too large");
    Refutation.unless(!cell.isLinear(), "linear codes have a program of their own");
    return cell.weight().isPresent()
        ? JohnsonScheme.program(cell)
        : new DelsartePrograms(cell, premises).program();
  }

  static BigInteger checkDelsarte(Proof proof) {
    return exclude(proof, Map.of("", programOf(proof)));
  }

  static BigInteger checkSizeResidue(Proof proof) {
    Parameters cell = proof.parameters();
    return exclude(proof, residueCases(cell, programOf(proof), proof.atMost().add(ONE)));
  }

  private static Program programOf(Proof proof) {
    return of(proof.parameters(), other -> Certificates.premise(proof, other));
  }

  /** Any larger code has a subcode of exactly one word more than the claim. */
  private static BigInteger exclude(Proof proof, Map<String, Program> cases) {
    BigInteger size = proof.atMost().add(ONE);
    cases.forEach(
        (prefix, program) ->
            Refutation.unless(
                program.excludes(size, name -> Certificates.integers(proof, prefix + name)),
                "the multipliers do not rule out %s words",
                size));
    return proof.atMost();
  }

  private Program program() {
    int n = cell.n();
    Krawtchouk values = Krawtchouk.of(cell);
    ImmutableList.Builder<Family> families = ImmutableList.builder();
    families.add(
        new Family(
            "delsarte", n + 1, k -> Inequality.atLeast(distances, i -> values.at(k, i), ZERO)));
    families.add(new Family("weight", distances.size(), j -> weightCap(distances.get(j))));
    if (isEven(cell)) {
      int half = cell.d() / 2;
      for (int u = half; u <= Math.min(n, half + 2); u++) {
        int radius = u;
        families.add(
            new Family("ring-" + u, (n - u % 2) / 2 + 1, j -> ring(radius, 2 * j + radius % 2)));
      }
    }
    return new Program(distances, families.build());
  }

  /** The codewords at one distance from a codeword form a code of constant weight. */
  private Inequality weightCap(int i) {
    int n = cell.n();
    BigInteger limit;
    if (cell.q() == 2) {
      limit = premises.apply(Parameters.constantWeight(n, cell.d(), i));
    } else if (i == n) {
      limit = premises.apply(Parameters.of(cell.q() - 1, n, cell.d()));
    } else {
      limit = JohnsonFormulas.nestedFloors(cell.q(), n, cell.d(), i);
    }
    return Inequality.cap(distances, i, limit);
  }

  /**
   * About any word x, let N_r count the codewords at distance r. Then N_u ≤ T = A(n,d,u). At most
   * one codeword lies at a distance v below d / 2; it leaves N_u = 0 if u + v < d, and N_u ≤
   * A(n-v,d,u) if u + v = d, because the supports are then disjoint. So N_u + Σ (T - what v leaves)
   * N_v ≤ T. This is summed over all x at the given distance from a codeword.
   */
  private Inequality ring(int u, int shell) {
    int n = cell.n();
    int d = cell.d();
    BigInteger most = premises.apply(Parameters.constantWeight(n, d, u));
    Map<Integer, BigInteger> factors = new LinkedHashMap<>(Map.of(u, ONE));
    // In a code of even weights, v has the parity of u, since the shell has.
    for (int v = u % 2; 2 * v < d && u + v <= d; v += 2) {
      BigInteger left = u + v < d ? ZERO : premises.apply(Parameters.constantWeight(n - v, d, u));
      factors.put(v, most.subtract(left));
    }
    IntFunction<BigInteger> term =
        i -> {
          BigInteger sum = ZERO;
          for (Map.Entry<Integer, BigInteger> factor : factors.entrySet()) {
            int common = (i + shell - factor.getKey()) / 2;
            BigInteger words = binomial(i, common).multiply(binomial(n - i, shell - common));
            sum = sum.add(words.multiply(factor.getValue()));
          }
          return sum;
        };
    return Inequality.atMost(distances, term, most.multiply(binomial(n, shell)));
  }

  /**
   * Programs of which a code of exactly this size satisfies one, by the prefix of their names in a
   * certificate. M Σ A_i K_k(i) adds the squared character sums of the words u of weight k.
   *
   * <p>If M leaves the remainder r modulo q, the sums of the q - 1 multiples of u give at least r
   * (q - r). If q = 2 and M is 2 modulo 4, the sum is at least 2 in size whenever u is orthogonal
   * to the sum of all codewords, and there is a case for each weight that this sum may have.
   */
  public static Map<String, Program> residueCases(Parameters cell, Program base, BigInteger size) {
    int q = cell.q();
    Refutation.unless(
        cell.weight().isEmpty() && Field.exists(q), "it needs a whole space over a field");
    Krawtchouk values = Krawtchouk.of(cell);
    int r = size.mod(BigInteger.valueOf(q)).intValue();
    if (q > 2 || size.mod(BigInteger.valueOf(4)).intValue() != 2) {
      IntFunction<BigInteger> least =
          k ->
              values
                  .at(k, 0)
                  .multiply(BigInteger.valueOf((long) r * (q - r)))
                  .divide(BigInteger.valueOf(q - 1L));
      return Map.of("", base.with(residue(cell, size, least)));
    }
    Map<String, Program> cases = new LinkedHashMap<>();
    for (int weight = 0; weight <= cell.n(); weight += isEven(cell) ? 2 : 1) {
      int ofSum = weight;
      IntFunction<BigInteger> least = k -> values.at(k, 0).add(values.at(k, ofSum)).multiply(TWO);
      cases.put(weight + "/", base.with(residue(cell, size, least)));
    }
    return cases;
  }

  /** Member j is about the words of weight j + 1. */
  private static Family residue(Parameters cell, BigInteger size, IntFunction<BigInteger> least) {
    Krawtchouk values = Krawtchouk.of(cell);
    List<Integer> distances = distances(cell);
    return new Family(
        "residue",
        cell.n(),
        j ->
            Inequality.atLeast(
                distances, i -> values.at(j + 1, i).multiply(size), least.apply(j + 1)));
  }
}
