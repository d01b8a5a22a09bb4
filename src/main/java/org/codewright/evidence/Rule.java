package org.codewright.evidence;

import java.util.Locale;

/** The arguments by which a proof may reach its claim. Their labels stand in stored files. */
public enum Rule {
  /** Spheres about the codewords are disjoint. */
  HAMMING(Kind.CERTIFICATE),
  /** Codewords still differ after d - 1 positions are deleted. */
  SINGLETON(Kind.CERTIFICATE),
  /** The average distance is at least d. */
  PLOTKIN(Kind.CERTIFICATE),
  /** Sphere packing that also counts the words just outside the spheres. */
  JOHNSON(Kind.CERTIFICATE),
  /** The same for binary codes of even distance, counting two steps outside. */
  JOHNSON_REFINED(Kind.CERTIFICATE),
  /** Some ball holds its share of the code, and no ball holds many codewords. */
  ELIAS(Kind.CERTIFICATE),
  /** Repeated residuals of a linear code. */
  GRIESMER(Kind.CERTIFICATE),
  /** A code that meets the Hamming bound is perfect, which Lloyd's polynomial may forbid. */
  LLOYD(Kind.CERTIFICATE),
  /** Johnson's nested floors for constant weight. */
  PACKING(Kind.CERTIFICATE),
  /** Johnson's bound on the average overlap of words of constant weight. */
  OVERLAP(Kind.CERTIFICATE),
  /** The pairs that a packing leaves uncovered cannot be too few. */
  HANANI(Kind.CERTIFICATE),
  /** Delsarte's linear program, in the Hamming or the Johnson scheme, with side constraints. */
  DELSARTE(Kind.CERTIFICATE),
  /** Delsarte's program, sharpened because the size is not a multiple of q, or of 4. */
  SIZE_RESIDUE(Kind.CERTIFICATE),
  /** Delsarte's program with the distances between the words that no sphere covers. */
  HOLES(Kind.CERTIFICATE),
  /** Schrijver's semidefinite program on triples of codewords. */
  SCHRIJVER(Kind.CERTIFICATE),
  /** The same with constraints on quadruples, for binary codes. */
  QUADRUPLES(Kind.CERTIFICATE),
  /** The programs that the weights of a linear code must satisfy, case by case. */
  LINEAR_PROGRAM(Kind.CERTIFICATE),
  /** Deleting positions, and keeping the words with the commonest symbols there. */
  SHORTENING(Kind.DERIVED),
  /** Deleting positions, each of which costs at most one of the distance. */
  PUNCTURING(Kind.DERIVED),
  /** Every code of the cell is, after zeros are appended, a code of the premise's cell. */
  INCLUSION(Kind.DERIVED),
  /** A parity bit makes an odd binary distance even; in constant weight it is even already. */
  PARITY(Kind.DERIVED),
  /** Exchanging zeros and ones in a code of constant weight. */
  COMPLEMENT(Kind.DERIVED),
  /** The words of constant weight with a one in the last position, and those with a zero. */
  SPLITTING(Kind.DERIVED),
  /** Some translate of a binary code has its share of the words of one weight. */
  BASSALYGO(Kind.DERIVED),
  /** A linear code outside the support of a word of weight d. */
  RESIDUAL(Kind.DERIVED),
  /** Construction Y1: the dual code has a light word, on whose support the code is shortened. */
  DUAL_DISTANCE(Kind.DERIVED),
  /** Classification by lengthening found no larger code. */
  LENGTHENING(Kind.EXHAUSTIVE),
  /** A complete search over parity-check columns found no larger linear code. */
  COLUMN_SEARCH(Kind.EXHAUSTIVE),
  /** The solver CP-SAT reported that its model has no larger code. */
  CP_SAT(Kind.SOLVER);

  private final Kind kind;

  Rule(Kind kind) {
    this.kind = kind;
  }

  /** The kind of evidence that one step by this rule is. */
  public Kind kind() {
    return kind;
  }

  /** The label, such as column-search. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
