package org.codewright.evidence;

import java.util.Locale;

/** The arguments by which a proof may reach its claim. Their labels stand in stored files. */
public enum Rule {
  HAMMING(Kind.CERTIFICATE),
  SINGLETON(Kind.CERTIFICATE),
  PLOTKIN(Kind.CERTIFICATE),
  DELSARTE(Kind.CERTIFICATE),
  /** Classification by lengthening found no larger code. */
  LENGTHENING(Kind.EXHAUSTIVE),
  /** A complete search over parity-check columns found no larger linear code. */
  COLUMN_SEARCH(Kind.EXHAUSTIVE),
  /** A complete clique search on the graph of all words found no larger code. */
  CLIQUE_SEARCH(Kind.EXHAUSTIVE),
  /** A complete classification of linear codes, dimension by dimension, found no larger one. */
  LINEAR_CLASSIFICATION(Kind.EXHAUSTIVE),
  CP_SAT(Kind.SOLVER);

  private final Kind kind;

  Rule(Kind kind) {
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }

  /** The label, such as column-search. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
