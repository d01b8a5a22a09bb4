package org.codewright.search.linear;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.codewright.code.Parameters;
import org.codewright.search.Attempt;
import org.codewright.search.Incumbent;
import org.codewright.search.Method;
import org.codewright.search.Question;

/** Looks for a linear code of greater dimension in one cell. It proves nothing. */
public final class LinearMethod implements Method {
  @Override
  public Optional<String> refusal(Parameters parameters) {
    if (!parameters.isLinear()) {
      return Optional.of("it finds only linear codes");
    }
    int limit = Workshop.maxLength(parameters.q());
    return parameters.n() > limit
        ? Optional.of("over GF(%d) it takes lengths up to %d".formatted(parameters.q(), limit))
        : Optional.empty();
  }

  @Override
  public Attempt start(Incumbent incumbent, long seed) {
    Parameters cell = incumbent.parameters();
    int enough =
        incumbent.question().size().map(m -> Question.leastDimension(cell.q(), m)).orElse(cell.n());
    Agenda agenda =
        new Agenda(
            incumbent.ledger(),
            List.of(new Agenda.Request(cell, enough)),
            other -> OptionalInt.empty());
    Supplier<Workshop> workshop =
        Suppliers.memoize(
            () -> new Workshop(incumbent.ledger(), agenda, cell.q(), cell.n(), cell.n(), seed));
    return budget -> workshop.get().advance(budget);
  }
}
