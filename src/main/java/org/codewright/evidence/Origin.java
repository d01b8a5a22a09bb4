package org.codewright.evidence;

import com.google.common.collect.ImmutableList;
import java.util.List;

/** Where a code came from, and so how to get it again. */
public sealed interface Origin {
  /** A named family: the words that follow {@code codewright construct}, such as hamming --n 12. */
  record Constructed(List<String> arguments) implements Origin {
    /** Copies the list. */
    public Constructed {
      arguments = ImmutableList.copyOf(arguments);
    }
  }

  /**
   * A search.
   *
   * @param method the method's name
   * @param seed the seed of the run
   * @param recipe one line on the structure that paid, and the steps that led to it
   */
  record Searched(String method, long seed, String recipe) implements Origin {}

  /** An operation on other codes. Only this is stored, not the code that it gives. */
  record Derived(Operation operation, List<Integer> arguments, List<Witness> parents)
      implements Origin {
    /** Copies the lists. */
    public Derived {
      arguments = ImmutableList.copyOf(arguments);
      parents = ImmutableList.copyOf(parents);
    }
  }

  /** A user's file, by its name. */
  record Supplied(String name) implements Origin {}
}
