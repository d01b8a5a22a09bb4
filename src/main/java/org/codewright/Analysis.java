package org.codewright;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.codewright.analysis.Covering;
import org.codewright.analysis.Distance;
import org.codewright.analysis.Distributions;
import org.codewright.analysis.MinimumDistance;
import org.codewright.analysis.SpherePacking;
import org.codewright.analysis.symmetry.Equivalence;
import org.codewright.analysis.symmetry.Symmetry;
import org.codewright.code.Code;
import org.codewright.work.Budget;
import org.codewright.work.InputException;

/** Measures a code. Each answer is exact, or absent if the budget or a limit came first. */
public final class Analysis {
  private Analysis() {}

  /** The minimum distance. A code of one word has none, and is refused. */
  public static OptionalInt distance(Code code, Budget budget) {
    Distance found =
        MinimumDistance.of(code, budget)
            .orElseThrow(() -> new InputException("a code of one word has no distance"));
    return found.isExact() ? OptionalInt.of(found.lower()) : OptionalInt.empty();
  }

  /** The number of codewords of each weight, from 0 to n. */
  public static Optional<List<BigInteger>> weights(Code code, Budget budget) {
    return Distributions.weights(code, budget).map(List::copyOf);
  }

  /** The greatest distance of any word from the code. */
  public static OptionalInt coveringRadius(Code code, Budget budget) {
    return Covering.of(code, budget).stream().mapToInt(Covering::radius).findFirst();
  }

  /** Whether the spheres about the codewords fill the space without meeting. */
  public static Optional<Boolean> isPerfect(Code code, Budget budget) {
    return SpherePacking.of(code, MinimumDistance.of(code, budget)).flatMap(SpherePacking::perfect);
  }

  /** The order of the automorphism group: of monomial maps if linear, else of all isometries. */
  public static Optional<BigInteger> automorphisms(Code code, Budget budget) {
    return Equivalence.usualFor(code).symmetry(code, budget).map(Symmetry::order);
  }
}
