package org.codewright.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.codewright.algebra.Field;
import org.codewright.code.Space;
import org.codewright.construct.Hamming;
import org.codewright.evidence.Operation;
import org.codewright.support.Labels;
import org.codewright.work.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of all families and operations. Each takes only those that its usage names. */
final class ConstructOptions {
  /** For the completion of a shell. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.concat(Arrays.stream(Family.values()), Arrays.stream(Operation.values()))
          .map(Object::toString)
          .iterator();
    }
  }

  @Parameters(
      index = "0",
      paramLabel = "FAMILY",
      completionCandidates = Names.class,
      description = "A family or an operation, from the lists below.")
  String name;

  @Parameters(
      index = "1..*",
      paramLabel = "CODE",
      description = "For an operation. " + CodeArgument.DESCRIPTION)
  List<String> operands = new ArrayList<>();

  @Option(names = "--n", paramLabel = "N", description = "The length.")
  @Nullable Integer n;

  @Option(names = "--k", paramLabel = "K", description = "The number of message symbols.")
  @Nullable Integer k;

  @Option(names = "--d", paramLabel = "D", description = "The distance.")
  @Nullable Integer d;

  @Option(names = "--q", paramLabel = "Q", description = "The number of symbols. Default: 2.")
  @Nullable Integer q;

  @Option(names = "--w", paramLabel = "W", description = "The weight of all words.")
  @Nullable Integer w;

  @Option(
      names = "--r",
      paramLabel = "R",
      description = "The number of check symbols; the order of a Reed-Muller code.")
  @Nullable Integer r;

  @Option(names = "--m", paramLabel = "M", description = "The exponent in the length q^m.")
  @Nullable Integer m;

  @Option(
      names = "--layout",
      paramLabel = "L",
      description = "systematic (the default), positional or cyclic.")
  private String layout = "systematic";

  @Option(names = "--extended", description = "With an overall check, which n includes.")
  boolean extended;

  @Option(names = "--odd", description = "Odd parity.")
  boolean odd;

  @Option(names = "--rows", paramLabel = "A", description = "The rows of the message array.")
  @Nullable Integer rows;

  @Option(names = "--columns", paramLabel = "B", description = "Its columns.")
  @Nullable Integer columns;

  @Option(names = "--corner", description = "With the check on the checks, for distance 4.")
  boolean corner;

  @Option(
      names = "--polynomial",
      paramLabel = "G",
      description = "Such as x^3+x+1, 1011 or 0xB; always with its highest term.")
  @Nullable String polynomial;

  @Option(
      names = "--first",
      paramLabel = "B",
      description = "The power that is the first zero. Default: 1.")
  int first = 1;

  @Option(
      names = "--full-length",
      paramLabel = "N",
      description = "The length that a BCH code is shortened from.")
  @Nullable Integer fullLength;

  @Option(
      names = "--positions",
      paramLabel = "I",
      split = ",",
      description = "Positions, counted from 1.")
  List<Integer> positions = new ArrayList<>();

  @Option(names = "--symbols", paramLabel = "WORD", description = "Symbols, written as a word.")
  @Nullable String symbols;

  @Option(
      names = "--as",
      paramLabel = "ROWS",
      description = "What the rows of a CODE are: generator, parity-check or words.")
  @Nullable String meaning;

  static <T> T need(@Nullable T value, String option) {
    if (value == null) {
      throw new InputException("%s is needed", option);
    }
    return value;
  }

  /** The families compute with these, so that their own messages would name other numbers. */
  void checkRanges() {
    checkRange("n", n, 1);
    checkRange("k", k, 0);
    checkRange("d", d, 1);
    checkRange("r", r, 0);
    positions.forEach(position -> checkRange("a position", position, 1));
  }

  private static void checkRange(String name, @Nullable Integer value, int least) {
    InputException.check(
        value == null || (value >= least && value <= Space.MAX_LENGTH),
        "%s must be from %d to %d, not %d",
        name,
        least,
        Space.MAX_LENGTH,
        value);
  }

  Hamming.Layout layout() {
    return Labels.parse(Hamming.Layout.values(), "--layout", layout);
  }

  int n() {
    return need(n, "--n");
  }

  int k() {
    return need(k, "--k");
  }

  int d() {
    return need(d, "--d");
  }

  int q() {
    return Space.hamming(q == null ? 2 : q, 1).q();
  }

  Field field() {
    return Field.of(q());
  }

  /** The length as given, or else the one that carries k symbols beside so many checks. */
  int length(int checks) {
    if (n != null || k == null) {
      return need(n, "--n or --k");
    }

    return k + checks;
  }

  /** The space of length n, or of its words of weight w. */
  Space space() {
    return w == null ? Space.hamming(q(), n()) : new Space(q(), n(), OptionalInt.of(w));
  }

  Space johnsonSpace() {
    return Space.johnson(n(), need(w, "--w"));
  }
}
