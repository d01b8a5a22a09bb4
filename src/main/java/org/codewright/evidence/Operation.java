package org.codewright.evidence;

import java.util.Locale;

/**
 * The ways to make a code from others. Stored files name them, so what each gives for given
 * arguments and parents never changes. Positions in arguments count from 0.
 */
public enum Operation {
  /**
   * Arguments (position, symbol, ...): keeps the words with those symbols, and deletes the
   * positions.
   */
  SHORTEN,
  /** Arguments are positions: deletes them. */
  PUNCTURE,
  /** Appends the symbol that makes the sum of each word 0. */
  EXTEND,
  /** Arguments are symbols: appends them to each word. Zeros keep a code linear. */
  PAD,
  /** The dual of a linear code. */
  DUAL,
  /** One argument k: the span of the first k rows of the generator matrix. */
  SUBCODE,
  /** Two parents: each word of the first, followed by each word of the second. */
  DIRECT_SUM,
  /** Two parents of one length: the words (u | u + v). */
  PLOTKIN_SUM,
  /**
   * Parents: a code, a linear subcode of it or of its kernel, and the tails that mark the cosets.
   */
  CONSTRUCTION_X,
  /** Two linear parents of one dimension: their generator matrices side by side. */
  JUXTAPOSE,
  /** Parents: an outer linear code over GF(q^m), and an inner one of dimension m over GF(q). */
  CONCATENATE,
  /** Any number of parents in one space: all their words. */
  UNION,
  /** Arguments are the symbols of a word: adds it to each codeword. */
  TRANSLATE,
  /** One argument w: the words of that weight. */
  SHELL,
  /**
   * Parents A1, B1, A2, B2, ...: the union of the direct sums of Ai and Bi, which must be disjoint.
   */
  PARTITIONING;

  /** The label, such as direct-sum. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
