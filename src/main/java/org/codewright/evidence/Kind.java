package org.codewright.evidence;

import java.util.Locale;

/** The kinds of evidence for an upper bound, from the most trustworthy to the least. */
public enum Kind {
  /** A formula, or an LP or SDP dual, checked in exact arithmetic. */
  CERTIFICATE,
  /** A named rule applied to other checked bounds. */
  DERIVED,
  /** A complete search that recorded its counts, and can be replayed. */
  EXHAUSTIVE,
  /** A constraint solver's word alone. */
  SOLVER;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
