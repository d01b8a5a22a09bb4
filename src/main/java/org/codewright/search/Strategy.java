package org.codewright.search;

import java.util.Locale;
import java.util.Optional;
import org.codewright.code.Parameters;
import org.codewright.search.cpsat.CpSatMethod;
import org.codewright.search.exhaustive.ExhaustiveMethod;
import org.codewright.search.linear.LinearMethod;
import org.codewright.search.orbit.OrbitMethod;
import org.codewright.support.Labels;
import org.codewright.work.InputException;

/** Which methods may find codes. */
public enum Strategy {
  /** Stored codes and constructions first, then all methods in turn. */
  AUTO,
  EXHAUSTIVE,
  CP_SAT,
  /** Clique search on orbits; for linear codes, the searches over cyclic structure and columns. */
  CLIQUE;

  /** The strategy with the label, such as cp-sat. */
  public static Strategy parse(String label) {
    return Labels.parse(values(), "the method", label);
  }

  /** The one method that this names. */
  public Method method(Parameters parameters) {
    return switch (this) {
      case EXHAUSTIVE -> new ExhaustiveMethod();
      case CP_SAT -> new CpSatMethod();
      case CLIQUE -> parameters.isLinear() ? new LinearMethod() : new OrbitMethod();
      case AUTO -> throw new IllegalStateException("auto is no single method");
    };
  }

  /** Refuses parameters that the one method cannot take on. */
  public void checkAccepts(Parameters parameters) {
    Optional<String> refusal =
        this == AUTO ? Optional.empty() : method(parameters).refusal(parameters);
    if (refusal.isPresent()) {
      throw new InputException(
          "the method %s cannot take on %s: %s", this, parameters, refusal.get());
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
