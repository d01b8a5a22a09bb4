package org.codewright.search;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.codewright.code.Parameters;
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
    return Arrays.stream(values())
        .filter(strategy -> strategy.toString().equals(label))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "the method must be auto, exhaustive, cp-sat or clique, not '%s'", label));
  }

  /** The one method that this names. */
  public Method method(Parameters parameters) {
    String name =
        switch (this) {
          case EXHAUSTIVE -> "exhaustive.ExhaustiveMethod";
          case CP_SAT -> "cpsat.CpSatMethod";
          case CLIQUE -> parameters.isLinear() ? "linear.LinearMethod" : "orbit.OrbitMethod";
          case AUTO -> throw new IllegalStateException("auto is no single method");
        };
    try {
      return Class.forName("org.codewright.search." + name)
          .asSubclass(Method.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      return new Method() {
        @Override
        public Optional<String> refusal(Parameters unused) {
          return Optional.of("it is not part of this build");
        }

        @Override
        public Attempt start(Incumbent incumbent, long seed) {
          throw new IllegalStateException(name, e);
        }
      };
    }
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
