package org.codewright.bound;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.codewright.bound.numeric.InteriorPoint;
import org.codewright.bound.numeric.Pencil;
import org.codewright.bound.numeric.Real;
import org.codewright.code.Parameters;
import org.codewright.verify.Block;
import org.codewright.verify.Inequality;
import org.codewright.verify.Orbit;
import org.codewright.verify.Program;
import org.codewright.verify.Semidefinite;

/**
 * A semidefinite program in floating point, and the way back from its dual to vectors of integers.
 * The entries span dozens of orders of magnitude, so rows and unknowns are scaled by powers of two,
 * as if the code were a random set of the expected density. The objective is scaled to about 1.
 */
final class SemidefiniteRelaxation {
  private final Program program;
  private final Semidefinite constraints;
  private final int sizeExponent;

  /** The pairs come first, in the order of their distances. */
  private final Map<Orbit, Integer> unknowns = new LinkedHashMap<>();

  private final List<int[]> rowExponents = new ArrayList<>();
  private final int[] exponents;

  SemidefiniteRelaxation(
      Parameters cell, Program program, Semidefinite constraints, BigInteger expectedSize) {
    this.program = program;
    this.constraints = constraints;
    sizeExponent = expectedSize.bitLength();
    int density = sizeExponent - cell.space().size().bitLength();
    program.distances().forEach(i -> unknowns.put(Orbit.pair(i), unknowns.size()));
    Map<Orbit, Integer> largest = new HashMap<>();
    for (Block block : constraints.blocks()) {
      int[] rows = rowExponents(block, density);
      rowExponents.add(rows);
      for (Block.Term term : block.terms().get()) {
        if (term.orbit().words() > 1) {
          unknowns.putIfAbsent(term.orbit(), unknowns.size());
          int bits = term.coefficient().bitLength() + rows[term.row()] + rows[term.column()];
          largest.merge(term.orbit(), bits, Math::max);
        }
      }
    }
    exponents = unknowns.keySet().stream().mapToInt(o -> -largest.getOrDefault(o, 0)).toArray();
  }

  /** Scales the term of each diagonal entry that has the fewest words to about 1. */
  private static int[] rowExponents(Block block, int density) {
    int[] rows = new int[block.size()];
    for (int words = 3; words >= 1; words--) {
      for (Block.Term term : block.terms().get()) {
        if (term.row() == term.column() && term.orbit().words() == words) {
          rows[term.row()] = -(term.coefficient().bitLength() + (words - 1) * density) / 2;
        }
      }
    }
    return rows;
  }

  /** The blocks, then the side constraints of the linear program, then x ≥ 0. */
  List<Pencil> pencils() {
    List<Pencil> pencils = new ArrayList<>();
    for (Block block : constraints.blocks()) {
      int[] rows = rowExponents.get(pencils.size());
      List<Pencil.Term> terms = new ArrayList<>();
      for (Block.Term term : block.terms().get()) {
        int v = unknowns.getOrDefault(term.orbit(), Pencil.CONSTANT);
        int exponent = rows[term.row()] + rows[term.column()] + (v < 0 ? 0 : exponents[v]);
        terms.add(
            new Pencil.Term(
                term.row(), term.column(), v, Real.of(term.coefficient()).scaled(exponent)));
      }
      pencils.add(new Pencil(block.size(), terms));
    }
    // The blocks imply Delsarte's inequalities, which are the first family.
    program.families().stream()
        .skip(1)
        .flatMap(family -> IntStream.range(0, family.size()).mapToObj(family.member()))
        .filter(inequality -> !inequality.isVacuous())
        .distinct()
        .forEach(inequality -> pencils.add(pencil(inequality)));
    for (int v = 0; v < unknowns.size(); v++) {
      pencils.add(new Pencil(1, List.of(new Pencil.Term(0, 0, v, Real.ONE))));
    }
    return pencils;
  }

  private Pencil pencil(Inequality inequality) {
    List<Real> row = new ArrayList<>(List.of(Real.of(inequality.limit())));
    for (int v = 0; v < program.distances().size(); v++) {
      row.add(Real.of(inequality.coefficients().get(v).negate()).times(wordsPerUnit(v)));
    }
    int largest = row.stream().mapToInt(x -> Math.getExponent(x.high())).max().orElseThrow();
    return new Pencil(
        1,
        IntStream.range(0, row.size())
            .mapToObj(j -> new Pencil.Term(0, 0, Pencil.CONSTANT + j, row.get(j).scaled(-largest)))
            .toList());
  }

  /** A_i as a multiple of its scaled unknown. */
  private Real wordsPerUnit(int v) {
    return Real.of(program.valency().apply(program.distances().get(v))).scaled(exponents[v]);
  }

  List<Real> objective() {
    return IntStream.range(0, unknowns.size())
        .mapToObj(v -> v < pairs() ? wordsPerUnit(v).scaled(-sizeExponent) : Real.ZERO)
        .toList();
  }

  /** The size of code that a value of the objective stands for. */
  double words(Real value) {
    return 1 + value.scaled(sizeExponent).high();
  }

  private int pairs() {
    return program.distances().size();
  }

  /**
   * Gives up about so many words of the bound, so that the dual keeps the coefficient of each
   * larger orbit away from zero. That margin, which is returned, is what rounding may use.
   */
  double leaveMargin(InteriorPoint solver, double words) {
    double total = 1 + IntStream.range(pairs(), unknowns.size()).mapToDouble(solver::unknown).sum();
    double margin = Math.scalb(words, -sizeExponent) / total;
    IntStream.range(pairs(), unknowns.size()).forEach(v -> solver.raise(v, margin));
    return margin;
  }

  /** The lists of a certificate, for a dual that is cut off and rounded at about 2^-bits. */
  Map<String, List<BigInteger>> vectors(InteriorPoint solver, int bits) {
    int least = rowExponents.stream().flatMapToInt(IntStream::of).min().orElseThrow();
    Map<String, List<BigInteger>> lists = new TreeMap<>();
    for (int b = 0; b < rowExponents.size(); b++) {
      List<BigInteger> list = new ArrayList<>();
      IntStream.of(rowExponents.get(b)).forEach(e -> list.add(BigInteger.valueOf(e - least)));
      List<List<Real>> vectors = solver.dualVectors(b, Math.scalb(1.0, -bits));
      vectors.forEach(vector -> vector.forEach(x -> list.add(x.scaled(bits).rounded())));
      if (!vectors.isEmpty()) {
        lists.put(constraints.blocks().get(b).name(), list);
      }
    }
    return lists;
  }
}
