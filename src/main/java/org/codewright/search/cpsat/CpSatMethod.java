package org.codewright.search.cpsat;

import java.util.Optional;
import org.codewright.code.Parameters;
import org.codewright.search.Attempt;
import org.codewright.search.Incumbent;
import org.codewright.search.Method;

/**
 * The method cp-sat: a packing model for nonlinear codes, and two models for linear ones. What it
 * proves is the solver's word alone. The native library is loaded by the first slice of work.
 */
public final class CpSatMethod implements Method {
  static final String NAME = "cp-sat";

  @Override
  public Optional<String> refusal(Parameters parameters) {
    return CpSat.knownFailure()
        .or(
            () ->
                parameters.isLinear()
                    ? LinearAttempt.refusal(parameters)
                    : Packing.refusal(parameters));
  }

  @Override
  public Attempt start(Incumbent incumbent, long seed) {
    Attempt attempt =
        incumbent.parameters().isLinear()
            ? new LinearAttempt(incumbent, seed)
            : new PackingAttempt(incumbent, seed);
    return budget -> {
      if (incumbent.settled()) {
        return Attempt.State.FINISHED;
      }
      Optional<String> failure = CpSat.load();
      failure.ifPresent(reason -> budget.progress().event("warning: " + reason));
      return failure.isPresent() ? Attempt.State.FINISHED : attempt.advance(budget);
    };
  }
}
