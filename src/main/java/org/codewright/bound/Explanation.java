package org.codewright.bound;

import java.math.BigInteger;
import java.util.stream.Collectors;
import org.codewright.code.Parameters;
import org.codewright.evidence.Kind;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;
import org.codewright.support.Combinatorics;

/** Says in a sentence why a bound holds. */
public final class Explanation {
  private static final int MOST_STEPS = 2;
  private static final int MOST_PREMISES = 3;
  private static final int MOST_BITS = 100;

  private Explanation() {}

  /** One sentence, with its capital and its full stop. */
  public static String of(Proof proof) {
    return claim(proof) + " " + reason(proof, 0) + ".";
  }

  /** A size for people. That of a linear code shows its dimension. */
  public static String size(Parameters cell, BigInteger size) {
    return cell.isLinear() && size.compareTo(BigInteger.ONE) > 0
        ? cell.q() + "^" + Combinatorics.floorLog(cell.q(), size)
        : size(cell.q(), size);
  }

  /** Exact if it is short or a power of q, and otherwise to five digits. */
  public static String size(int q, BigInteger size) {
    if (size.bitLength() <= MOST_BITS) {
      return size.toString();
    }
    int k = Combinatorics.floorLog(q, size);
    if (Combinatorics.power(q, k).equals(size)) {
      return q + "^" + k;
    }
    int exponent = Combinatorics.floorLog(10, size);
    String digits = size.divide(BigInteger.TEN.pow(exponent - 4)).toString();
    return digits.charAt(0) + "." + digits.substring(1) + "...e" + exponent;
  }

  private static String claim(Proof proof) {
    return proof.parameters() + " <= " + size(proof.parameters(), proof.atMost());
  }

  private static String reason(Proof proof, int depth) {
    Parameters cell = proof.parameters();
    if (cell.d() > cell.n()) {
      return "because no two words of length " + cell.n() + " differ in " + cell.d() + " places";
    }
    String step = step(proof);
    if (proof.rule().kind() != Kind.DERIVED || proof.premises().size() != 1) {
      return step + premises(proof);
    }
    Proof premise = proof.premises().get(0);
    if (depth + 1 < MOST_STEPS) {
      return step + " from " + claim(premise) + ", which holds " + reason(premise, depth + 1);
    }
    Proof root = premise;
    while (root.rule().kind() == Kind.DERIVED && root.premises().size() == 1) {
      root = root.premises().get(0);
    }
    return step
        + (root.equals(premise) ? " from " : " and further steps from ")
        + claim(root)
        + ", which holds "
        + reason(root, depth + 1);
  }

  private static String premises(Proof proof) {
    if (proof.premises().isEmpty()) {
      return "";
    }
    return proof.premises().size() > MOST_PREMISES
        ? ", with bounds on " + proof.premises().size() + " other cells"
        : proof.premises().stream()
            .map(Explanation::claim)
            .collect(Collectors.joining(" and ", ", with ", ""));
  }

  /** The last step of a proof alone, as a phrase such as "by shortening". */
  public static String step(Proof proof) {
    Rule rule = proof.rule();
    return switch (rule) {
      case HAMMING -> "by the Hamming bound: " + spheres(proof.parameters());
      case SINGLETON -> "by the Singleton bound: codewords still differ without any d - 1 places";
      case PLOTKIN -> "by the Plotkin bound: more words would have an average distance below d";
      case JOHNSON -> "by the Johnson bound, which also counts the words between the spheres";
      case JOHNSON_REFINED -> "by the Johnson bound as refined by Mounits, Etzion and Litsyn";
      case ELIAS -> "by the Elias bound: with more words, some ball would hold too many";
      case GRIESMER -> "by the Griesmer bound: one more dimension needs a longer code";
      case PACKING -> "by Johnson's packing bound: no two words share more than w - d/2 ones";
      case OVERLAP -> "by Johnson's bound on the average overlap of two words";
      case HANANI -> "by Hanani's count of the pairs of places that no word covers";
      case DELSARTE -> "by Delsarte's linear program";
      case SIZE_RESIDUE ->
          "by Delsarte's linear program, sharpened for a code of exactly one word more";
      case SCHRIJVER -> "by Schrijver's semidefinite program on triples of codewords";
      case QUADRUPLES -> "by a semidefinite program on quadruples of codewords";
      case HOLES -> "by Delsarte's linear program, with the distances between uncovered words";
      case LLOYD ->
          "by Lloyd's theorem: one word more would make a perfect code, and Lloyd's polynomial has too few integer zeros for that";
      case LINEAR_PROGRAM ->
          "by linear programming: no weight distribution fits one more dimension";
      case RESIDUAL -> "by taking the residual code of a lightest word";
      case DUAL_DISTANCE ->
          "by Construction Y1: one more dimension would force a light dual word, and a shorter code";
      case SHORTENING -> "by shortening";
      case PUNCTURING -> "by puncturing";
      case INCLUSION -> "as a special case";
      case PARITY -> proof.parameters().weight().isPresent() ? "by parity" : "by a parity bit";
      case COMPLEMENT -> "by complementing";
      case SPLITTING -> "by splitting the code on its last place";
      case BASSALYGO -> "by averaging over translates";
      case LENGTHENING -> "by a complete classification, length by length";
      case COLUMN_SEARCH -> "by a complete search over parity-check columns";
      case CP_SAT -> "on the word of the CP-SAT solver alone";
    };
  }

  private static String spheres(Parameters cell) {
    int radius = (cell.d() - 1) / 2;
    return "disjoint spheres of radius "
        + radius
        + " take "
        + size(cell.q(), Combinatorics.sphereVolume(cell.q(), cell.n(), radius))
        + " each of the "
        + size(cell.q(), Combinatorics.power(cell.q(), cell.n()))
        + " words";
  }
}
