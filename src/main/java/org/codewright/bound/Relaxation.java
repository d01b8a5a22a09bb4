package org.codewright.bound;

import static java.math.BigInteger.ONE;

import com.google.common.collect.ImmutableList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.codewright.bound.numeric.Real;
import org.codewright.bound.numeric.Simplex;
import org.codewright.verify.Inequality;
import org.codewright.verify.Program;
import org.codewright.verify.Program.Family;
import org.codewright.work.Budget;

/**
 * One of the checker's programs, loaded into the simplex method, and the way back from its dual
 * solution to a short certificate in integers.
 *
 * <p>Column i is scaled by the square root of the number of words at distance i, which makes the
 * Krawtchouk matrix orthogonal. All scales are powers of two, and so cost no precision.
 */
final class Relaxation {
  private static final int MOST_BITS = 400;

  /** A row of the simplex method; one without a family name stays out of the certificate. */
  private record Row(String family, int index, Inequality inequality, int exponent) {}

  private final Program program;
  private final int[] exponents;
  private final List<Row> rows;
  private final Simplex simplex;

  private Relaxation(Program program, Function<int[], List<Real>> objective) {
    this.program = program;
    exponents =
        program.distances().stream()
            .mapToInt(i -> program.valency().apply(i).bitLength() / 2)
            .toArray();
    rows = new ArrayList<>();
    simplex = new Simplex(objective.apply(exponents));
    program.families().forEach(this::load);
  }

  private Relaxation(Relaxation other) {
    program = other.program;
    exponents = other.exponents;
    rows = new ArrayList<>(other.rows);
    simplex = new Simplex(other.simplex);
  }

  /** Maximises the number of other codewords, in a program that a single word satisfies. */
  static Relaxation largest(Program program) {
    return new Relaxation(
        program, scales -> IntStream.of(scales).mapToObj(Real.ONE::scaled).toList());
  }

  /** Looks for any distribution with exactly so many words. */
  static Relaxation ofSize(Program program, BigInteger size) {
    Relaxation relaxation =
        new Relaxation(program, scales -> Collections.nCopies(scales.length, Real.of(-1)));
    for (BigInteger sign : List.of(ONE, ONE.negate())) {
      List<BigInteger> ones = Collections.nCopies(program.distances().size(), sign);
      relaxation.load(
          "", 0, new Inequality(ImmutableList.copyOf(ones), size.subtract(ONE).multiply(sign)));
    }
    return relaxation;
  }

  /**
   * A copy with one more inequality, the last of this program, which starts from the solution that
   * this one has reached.
   */
  Relaxation withLastOf(Program narrower) {
    Family family = narrower.families().get(narrower.families().size() - 1);
    Relaxation copy = new Relaxation(this);
    copy.load(family.name(), family.size() - 1, family.member().apply(family.size() - 1));
    return copy;
  }

  private void load(Family family) {
    // Over even distances, Delsarte's inequalities k and n - k are the same.
    Set<Inequality> seen = new HashSet<>();
    for (int j = 0; j < family.size(); j++) {
      Inequality inequality = family.member().apply(j);
      if (!inequality.isVacuous() && seen.add(inequality)) {
        load(family.name(), j, inequality);
      }
    }
  }

  private void load(String family, int index, Inequality inequality) {
    List<BigInteger> coefficients = inequality.coefficients();
    int exponent = 0;
    for (int i = 0; i < exponents.length; i++) {
      if (coefficients.get(i).signum() != 0) {
        exponent = Math.max(exponent, coefficients.get(i).bitLength() + exponents[i]);
      }
    }
    List<Real> scaled = new ArrayList<>();
    for (int i = 0; i < exponents.length; i++) {
      scaled.add(Real.of(coefficients.get(i)).scaled(exponents[i] - exponent));
    }
    simplex.addRow(scaled, Real.of(inequality.limit()).scaled(-exponent));
    rows.add(new Row(family, index, inequality, exponent));
  }

  Simplex.Outcome solve(Budget budget) {
    budget.spend((long) rows.size() * exponents.length / 10);
    return simplex.solve(budget);
  }

  /** The multipliers that rule out a size, if a program made by {@link #ofSize} has no solution. */
  Optional<Map<String, List<BigInteger>>> refutation(BigInteger size, Budget budget) {
    return solve(budget) instanceof Simplex.Infeasible none
        ? certificate(none.multipliers(), size)
        : Optional.empty();
  }

  /** The A_i of a solution, in the order of the program's distances. */
  List<Real> distribution(Simplex.Optimal solution) {
    return IntStream.range(0, exponents.length)
        .mapToObj(i -> solution.point().get(i).scaled(exponents[i]))
        .toList();
  }

  /** The coarsest rounding of the multipliers that rules out the size, by family, if any does. */
  Optional<Map<String, List<BigInteger>>> certificate(List<Real> multipliers, BigInteger size) {
    List<Row> used = new ArrayList<>();
    List<Real> factors = new ArrayList<>();
    int largest = Double.MIN_EXPONENT;
    for (int j = 0; j < rows.size(); j++) {
      Real factor = multipliers.get(j).scaled(-rows.get(j).exponent());
      if (factor.high() > 0 && Double.isFinite(factor.high()) && !rows.get(j).family().isEmpty()) {
        used.add(rows.get(j));
        factors.add(factor);
        largest = Math.max(largest, Math.getExponent(factor.high()));
      }
    }
    for (int bits = 4; bits <= MOST_BITS; bits += 4 + bits / 4) {
      List<Map.Entry<Inequality, BigInteger>> terms = new ArrayList<>();
      for (int j = 0; j < used.size(); j++) {
        terms.add(
            Map.entry(used.get(j).inequality(), factors.get(j).scaled(bits - largest).rounded()));
      }
      if (program.excludes(size, terms)) {
        return Optional.of(byFamily(used, terms));
      }
    }
    return Optional.empty();
  }

  private static Map<String, List<BigInteger>> byFamily(
      List<Row> used, List<Map.Entry<Inequality, BigInteger>> terms) {
    Map<String, List<BigInteger>> lists = new TreeMap<>();
    for (int j = 0; j < used.size(); j++) {
      if (terms.get(j).getValue().signum() > 0) {
        List<BigInteger> list = lists.computeIfAbsent(used.get(j).family(), x -> new ArrayList<>());
        list.addAll(Collections.nCopies(used.get(j).index() - list.size(), BigInteger.ZERO));
        list.add(terms.get(j).getValue());
      }
    }
    return lists;
  }
}
