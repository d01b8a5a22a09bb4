package org.codewright.bound;

import static java.math.BigInteger.ONE;
import static org.codewright.algebra.Combinatorics.binomial;
import static org.codewright.algebra.Combinatorics.power;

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
import org.codewright.code.Parameters;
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

  private Relaxation(Parameters cell, Program program, Function<int[], List<Real>> objective) {
    this.program = program;
    exponents =
        program.distances().stream().mapToInt(i -> valency(cell, i).bitLength() / 2).toArray();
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
  static Relaxation largest(Parameters cell, Program program) {
    return new Relaxation(
        cell, program, scales -> IntStream.of(scales).mapToObj(Real.ONE::scaled).toList());
  }

  /** Looks for any distribution with exactly so many words. */
  static Relaxation ofSize(Parameters cell, Program program, BigInteger size) {
    Relaxation relaxation =
        new Relaxation(cell, program, scales -> Collections.nCopies(scales.length, Real.of(-1)));
    for (BigInteger sign : List.of(ONE, ONE.negate())) {
      List<BigInteger> ones = Collections.nCopies(program.distances().size(), sign);
      relaxation.load(
          "", 0, new Inequality(ImmutableList.copyOf(ones), size.subtract(ONE).multiply(sign)));
    }
    return relaxation;
  }

  /** A copy with more inequalities, which starts from the solution that this one has reached. */
  Relaxation with(List<Family> families) {
    Relaxation copy = new Relaxation(this);
    families.forEach(copy::load);
    return copy;
  }

  private static BigInteger valency(Parameters cell, int distance) {
    if (cell.weight().isEmpty()) {
      return binomial(cell.n(), distance).multiply(power(cell.q() - 1, distance));
    }
    int w = cell.weight().getAsInt();
    return binomial(w, distance / 2).multiply(binomial(cell.n() - w, distance / 2));
  }

  private void load(Family family) {
    // Over even distances, Delsarte's inequalities k and n - k are the same.
    Set<Inequality> seen = new HashSet<>();
    for (int j = 0; j < family.size(); j++) {
      Inequality inequality = family.member().apply(j);
      if (seen.add(inequality)) {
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
