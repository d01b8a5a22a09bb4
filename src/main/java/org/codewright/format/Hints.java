package org.codewright.format;

import java.util.Optional;
import java.util.OptionalInt;
import org.codewright.code.Space;

/**
 * What the user knows about a file, which the file may not say.
 *
 * @param meaning what its rows are
 * @param q the number of symbols; 2 if neither says
 * @param n the length, which words in hexadecimal do not show
 */
public record Hints(Optional<Meaning> meaning, OptionalInt q, OptionalInt n) {
  public static final Hints NONE =
      new Hints(Optional.empty(), OptionalInt.empty(), OptionalInt.empty());

  public Hints {
    var unused = Space.hamming(q.orElse(2), n.orElse(1));
  }

  public Hints as(Meaning rows) {
    return new Hints(Optional.of(rows), q, n);
  }

  public Hints withQ(int symbols) {
    return new Hints(meaning, OptionalInt.of(symbols), n);
  }

  public Hints withLength(int length) {
    return new Hints(meaning, q, OptionalInt.of(length));
  }
}
