package org.codewright.format;

import java.io.PrintWriter;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.work.Budget;
import org.codewright.work.InputException;

/** The rows that a writer puts out: a matrix, or the words of a code, which are never all held. */
record Listing(Meaning meaning, int q, int n, long height, Consumer<Consumer<Word>> rows) {
  /** The most words that are listed. */
  static final long MAX_WORDS = 1L << 32;

  static Listing of(Meaning meaning, Matrix matrix) {
    return new Listing(
        meaning,
        matrix.field().order(),
        matrix.columns(),
        matrix.rowCount(),
        matrix.rows()::forEach);
  }

  static Listing words(Code code) {
    InputException.check(
        code.size().compareTo(BigInteger.valueOf(MAX_WORDS)) <= 0,
        "the code has 2^%d words or more, past the limit of 2^32 for a list; use --to generator if"
            + " it is linear",
        code.size().bitLength() - 1);
    return new Listing(
        Meaning.WORDS, code.q(), code.n(), code.size().longValue(), code::forEachWord);
  }

  /** Most formats cannot show the width of a matrix without rows, so it gets a row of zeros. */
  Listing neverEmpty() {
    return height > 0 ? this : new Listing(meaning, q, n, 1, List.of(Word.zero(q, n))::forEach);
  }

  /** Whether this is a matrix that {@link #neverEmpty} has filled. */
  boolean isZeroMatrix() {
    int[] weight = {0};
    if (height == 1) {
      rows.accept(row -> weight[0] = row.weight());
    }
    return meaning != Meaning.WORDS && height == 1 && weight[0] == 0;
  }

  /** The same rows, broken off by a {@link CancellationException} when the budget ends. */
  Listing within(Budget budget) {
    long[] symbols = {0};
    return new Listing(
        meaning,
        q,
        n,
        height,
        action ->
            rows.accept(
                row -> {
                  action.accept(row);
                  if ((symbols[0] += n) >= 1 << 16) {
                    symbols[0] = 0;
                    if (budget.expired()) {
                      throw new CancellationException();
                    }
                  }
                }));
  }

  /** The variable that holds these rows in a script. The reader knows these names. */
  String name() {
    return switch (meaning) {
      case GENERATOR -> "G";
      case PARITY_CHECK -> "H";
      case WORDS -> "words";
    };
  }

  /** Prints a line for each row, with the mark at the end of all lines but the last. */
  void print(
      PrintWriter out,
      String open,
      String gap,
      String close,
      String mark,
      IntFunction<String> spell) {
    String[] spelled = IntStream.range(0, q).mapToObj(spell).toArray(String[]::new);
    StringBuilder line = new StringBuilder();
    long[] left = {height};
    rows.accept(
        row -> {
          line.setLength(0);
          line.append(open);
          for (int i = 0; i < n; i++) {
            line.append(i == 0 ? "" : gap).append(spelled[row.get(i)]);
          }
          out.append(line.append(close).append(--left[0] > 0 ? mark : "").append('\n'));
        });
  }
}
