package org.codewright.construct;

import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.analysis.MinimumDistance;
import org.codewright.code.Parameters;
import org.codewright.evidence.Operation;
import org.codewright.support.Combinatorics;
import org.codewright.work.Budget;

/** The members of the families that lie near a cell over a field, with distance 3 or more. */
final class Catalogue {
  /** Families are tried up to so many positions shorter or longer than the cell. */
  private static final int REACH = 12;

  /** Beyond this length only Hamming, Reed-Solomon and primitive BCH codes are tried. */
  private static final int MAX_VARIED_LENGTH = 300;

  private static final int MAX_LENGTH = 4096;
  private static final int MAX_LEXICODE_REDUNDANCY = 14;

  /** Codes whose distance theory does not give, once they have been measured. */
  private static final Map<String, Plan> MEASURED = new ConcurrentHashMap<>();

  private final Parameters cell;
  private final Field field;
  private final int q;
  private final int n;
  private final int d;
  private final Function<Parameters, Plan> best;
  private final List<Plan> plans = new ArrayList<>();

  private Catalogue(Parameters cell, Function<Parameters, Plan> best) {
    this.cell = cell;
    this.best = best;
    q = cell.q();
    n = cell.n();
    d = cell.d();
    field = Field.of(q);
  }

  /** The function gives the best plan for a shorter cell. */
  static List<Plan> near(Parameters cell, Function<Parameters, Plan> best) {
    Catalogue catalogue = new Catalogue(cell, best);
    catalogue.addAll();
    return catalogue.plans;
  }

  private void addAll() {
    if (n <= q + 1) {
      add(n, n - d + 1, d, () -> Bch.reedSolomon(field, n, n - d + 1, 1));
      return;
    }
    if (d == 3) {
      add(n, n - Hamming.redundancy(q, n), 3, () -> Hamming.systematic(field, n));
    } else if (d == 4 && q == 2) {
      add(
          n,
          n - 1 - Hamming.redundancy(2, n - 1),
          4,
          () -> Hamming.extended(field, n, Hamming.Layout.SYSTEMATIC));
    } else if (n <= MAX_LENGTH) {
      addGolayAndSimplex();
      addBch();
    }
    if (n <= MAX_VARIED_LENGTH) {
      addPlotkinSums();
      // Below this no linear code beats the Hamming code.
      if (d > (q == 2 ? 4 : 3)) {
        addResidueCodes();
      }
      if (q == 2 && d > 4) {
        addBinaryLinear();
      }
      if (q == 2 && !cell.isLinear()) {
        addBinaryNonlinear();
      } else if (!cell.isLinear()) {
        addGeneralisedHadamard();
      }
    }
  }

  private void add(int length, int k, int distance, Supplier<Construction> family) {
    if (k > 0) {
      plans.add(Plan.ofDimension(q, length, k, distance, family));
    }
  }

  private IntStream nearbyLengths() {
    return IntStream.rangeClosed(Math.max(2, n - REACH), n + REACH);
  }

  private void addGolayAndSimplex() {
    if (q <= 3) {
      int length = q == 2 ? 23 : 11;
      add(length, (length + 1) / 2, q == 2 ? 7 : 5, () -> Cyclic.golay(q));
      add(length + 1, (length + 1) / 2, q == 2 ? 8 : 6, () -> Cyclic.extendedGolay(q));
    }
    for (int k = 2; IntMath.pow(q, k - 1) <= n; k++) {
      int dimension = k;
      int length = Hamming.fullLength(q, k);
      int weight = IntMath.pow(q, k - 1);
      Plan simplex =
          Plan.ofDimension(q, length, k, weight, () -> Hamming.simplex(field, dimension));
      Plan copies = simplex;
      while (copies.d() < d && copies.steps() < REACH) {
        copies =
            copies.then(
                copies.n() + length,
                copies.size(),
                copies.d() + weight,
                w -> Operations.join(Operation.JUXTAPOSE, w, simplex.code().get()));
      }
      plans.add(copies);
    }
  }

  private void addBch() {
    IntStream primitive =
        IntStream.iterate(q, size -> size <= q * n, size -> size * q).map(size -> size - 1);
    IntStream others = n <= MAX_VARIED_LENGTH ? nearbyLengths() : IntStream.empty();
    // A binary code of even distance comes from one of odd distance, by extension.
    int odd = q == 2 && d % 2 == 0 ? 1 : 0;
    for (int full : IntStream.concat(primitive, others).distinct().toArray()) {
      for (int first = 1; first >= 0 && full >= d - odd && IntMath.gcd(q, full) == 1; first--) {
        Bch family = new Bch(field, full, first);
        int length = Math.min(full, n - odd);
        int r = family.redundancy(d - odd);
        if (family.splittingOrder() <= 4 * MAX_LENGTH && r < length) {
          add(length, length - r, d - odd, () -> family.code(length, d - odd));
          if (length < n - odd && n <= MAX_VARIED_LENGTH) {
            addConstructionX(family, n - odd - full, d - odd);
          }
        }
      }
    }
  }

  /** Larger codes of the family, with tails that make up for their lower distance. */
  private void addConstructionX(Bch family, int tailLength, int distance) {
    int full = family.fullLength();
    for (int gap = 1; gap <= tailLength && gap < distance - 1; gap++) {
      int lower = distance - gap;
      int k = full - family.redundancy(lower);
      int gain = family.redundancy(distance) - family.redundancy(lower);
      Plan tails = best.apply(Parameters.linear(q, tailLength, gap));
      if (gain > 0 && tails.size().compareTo(Combinatorics.power(q, gain)) >= 0) {
        Plan larger = Plan.ofDimension(q, full, k, lower, () -> family.code(full, lower));
        plans.add(
            larger.then(
                full + tailLength,
                larger.size(),
                distance,
                w ->
                    Operations.join(
                        Operation.CONSTRUCTION_X,
                        w,
                        family.code(full, distance).witness(),
                        tails.code().get())));
      }
    }
  }

  private void addResidueCodes() {
    // Up to about 2^32 words, the distance takes milliseconds to find.
    nearbyLengths()
        .filter(p -> p > d && Math.pow(q, p / 2.0) < 4e9 && Cyclic.hasResidueCode(field, p))
        .forEach(
            p ->
                plans.add(
                    MEASURED.computeIfAbsent(
                        q + " " + p, key -> measured(Cyclic.extendedQuadraticResidue(field, p)))));
  }

  private static Plan measured(Construction built) {
    Budget budget = Budget.unlimited().withThreads(1);
    int distance = MinimumDistance.of(built.code(), budget).orElseThrow().lower();
    return Plan.of(new Construction(built.witness(), distance));
  }

  private void addPlotkinSums() {
    int even = q == 2 ? d + d % 2 : d;
    int least = (n + even - d + 1) / 2;
    for (int half = least; half <= least + 1 && half < n && half >= even; half++) {
      Plan u = best.apply(cell.with(half, (even + 1) / 2));
      Plan v = best.apply(cell.with(half, even));
      plans.add(
          new Plan(
              q,
              2 * half,
              u.size().multiply(v.size()),
              even,
              1 + u.steps() + v.steps(),
              () -> Operations.join(Operation.PLOTKIN_SUM, u.code().get(), v.code().get())));
    }
  }

  private void addBinaryLinear() {
    int m = Integer.SIZE - Integer.numberOfLeadingZeros(n - 1);
    for (int r = 1; r < m - 2; r++) {
      int order = r;
      int k = Combinatorics.sphereVolume(2, m, r).intValueExact();
      add(1 << m, k, 1 << (m - r), () -> ReedMuller.code(field, order, m));
    }
    if (Combinatorics.sphereVolume(2, n, (d - 1) / 2).bitLength() < MAX_LEXICODE_REDUNDANCY) {
      Lexicode.binary(n, d, MAX_LEXICODE_REDUNDANCY).map(Plan::of).ifPresent(plans::add);
    }
  }

  private void addGeneralisedHadamard() {
    for (int other : nearbyLengths().filter(m -> GeneralisedHadamard.exists(field, m)).toArray()) {
      BigInteger size = BigInteger.valueOf((long) q * other);
      plans.add(
          Plan.of(q, other, size, other - other / q, () -> GeneralisedHadamard.code(field, other)));
    }
  }

  private void addBinaryNonlinear() {
    int even = d + d % 2;
    int length = n + d % 2;
    if (length <= 2 * even) {
      BigInteger size = BigInteger.valueOf(Hadamard.levenshteinSize(length, even));
      plans.add(Plan.of(2, n, size, d, () -> Hadamard.levenshtein(n, d)));
    }
    for (int other : nearbyLengths().toArray()) {
      if (other % 4 == 0 && Hadamard.levenshteinSize(other, other / 2) > 0) {
        plans.add(
            Plan.of(
                2, other, BigInteger.valueOf(2L * other), other / 2, () -> Hadamard.code(other)));
      } else if (other % 4 == 1 && Field.exists(other)) {
        plans.add(
            Plan.of(
                2,
                other,
                BigInteger.valueOf(2L * other + 2),
                other / 2,
                () -> Hadamard.conference(other)));
      }
    }
    add(16, 8, 6, Z4::nordstromRobinson);
    for (int m = 6; 1 << m <= MAX_VARIED_LENGTH; m += 2) {
      int exponent = m;
      add(1 << m, 2 * m, (1 << (m - 1)) - (1 << (m / 2 - 1)), () -> Z4.kerdock(exponent));
    }
    for (int p = 17; p <= 23 && d >= 7; p++) {
      int prime = p;
      if (Math.abs(2 * p + 2 - n) <= REACH / 3 && Cyclic.hasResidueCode(field, p)) {
        plans.add(MEASURED.computeIfAbsent("Z4 " + p, key -> measured(Z4.quadraticResidue(prime))));
      }
    }
  }
}
