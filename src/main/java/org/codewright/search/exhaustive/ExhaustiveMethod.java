package org.codewright.search.exhaustive;

import java.util.Optional;
import org.codewright.code.Parameters;
import org.codewright.search.Attempt;
import org.codewright.search.Incumbent;
import org.codewright.search.Method;
import org.codewright.support.Combinatorics;

/**
 * The method exhaustive: {@link Lengthening} for codes in general, and {@link ColumnSearch} for
 * linear ones. It uses no random numbers, and its proofs can be repeated by {@link Replay}.
 */
public final class ExhaustiveMethod implements Method {
  @Override
  public Optional<String> refusal(Parameters parameters) {
    if (!parameters.isLinear()) {
      return Lengthening.refusal(parameters);
    }
    // The easiest dimension that is worth a search. Past the greatest length, any is refused.
    int n = parameters.n();
    int k = n > ColumnSearch.MAX_LENGTH ? 0 : n - Greedy.leastRedundancy(parameters);
    return new Goal(parameters, Combinatorics.power(parameters.q(), k)).refusal();
  }

  @Override
  public Attempt start(Incumbent incumbent, long seed) {
    return new ExhaustiveAttempt(incumbent, seed);
  }
}
