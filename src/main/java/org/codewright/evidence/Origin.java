package org.codewright.evidence;

import com.google.common.collect.ImmutableList;

/** Where a code came from, and so how to get it again. */
public sealed interface Origin {
  /** A named family: the words that follow {@code codewright construct}, such as hamming --n 12. */
  record Constructed(ImmutableList<String> arguments) implements Origin {}

  /**
   * A search.
   *
   * @param method the method's name
   * @param seed the seed of the run
   * @param recipe one line on the structure that paid, and the steps that led to it
   */
  record Searched(String method, long seed, String recipe) implements Origin {}

  /** An operation on other codes. Only this is stored, not the code that it gives. */
  record Derived(
      Operation operation, ImmutableList<Integer> arguments, ImmutableList<Witness> parents)
      implements Origin {}

  /** A user's file, by its name. */
  record Supplied(String name) implements Origin {}
}
