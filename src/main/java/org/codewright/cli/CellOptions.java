package org.codewright.cli;

import java.util.OptionalInt;
import org.codewright.code.Parameters;
import org.codewright.code.Parameters.Linearity;
import org.codewright.code.Space;
import org.codewright.work.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a cell, beside its length and its distance. */
final class CellOptions {
  @Option(names = "--q", paramLabel = "Q", description = "The alphabet size. Default: 2.")
  int q = 2;

  @Option(names = "--w", paramLabel = "W", description = "The weight, for constant-weight codes.")
  private @Nullable Integer w;

  @Option(names = "--linear", description = "Only linear codes.")
  boolean linear;

  Parameters at(int n, int d) {
    Space space = new Space(q, n, w == null ? OptionalInt.empty() : OptionalInt.of(w));
    return new Parameters(space, d, linear ? Linearity.LINEAR : Linearity.ANY);
  }

  /** For a question that names no one cell, which would refuse this itself. */
  void checkAgree() {
    InputException.check(!linear || w == null, "a linear code cannot have constant weight");
  }
}
