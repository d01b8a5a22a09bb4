package org.codewright.construct;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.CheckDigitCode;
import org.codewright.code.Code;
import org.codewright.code.Cosets;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;
import org.codewright.code.ProductUnion;
import org.codewright.code.WholeSpace;
import org.codewright.work.InputException;

/** The operations that take positions or words away from a code. */
final class Deletions {
  private static final long MAX_SHELL_VISITS = 1L << 26;

  private Deletions() {}

  /** The arguments are pairs of a position and a symbol. */
  static Code shorten(Code code, int[] pairs) {
    int[] positions = IntStream.range(0, pairs.length / 2).map(i -> pairs[2 * i]).toArray();
    Word symbols =
        Operations.word(
            code.q(), IntStream.range(0, positions.length).map(i -> pairs[2 * i + 1]).toArray());
    int[] kept = others(code.n(), positions);
    if (code instanceof WholeSpace) {
      return new WholeSpace(code.q(), kept.length);
    }
    if (code instanceof ProductUnion products
        && kept[0] < products.split()
        && kept[kept.length - 1] >= products.split()) {
      return Products.shorten(products, positions, symbols, kept);
    }
    if (code instanceof CheckDigitCode digit && kept[kept.length - 1] == code.n() - 1) {
      long offset = digit.offset() + Arrays.stream(symbols.symbols()).asLongStream().sum();
      return new CheckDigitCode(code.q(), kept.length, (int) (offset % code.q()));
    }
    if (code instanceof LinearCode linear && symbols.weight() == 0) {
      return linear.givenGenerator().isPresent()
          ? LinearCode.generatedBy(vanishing(linear.generator(), positions, kept))
          : LinearCode.checkedBy(linear.parityCheck().selectColumns(kept), checks(linear, kept));
    }
    return section(Cosets.of(code), positions, symbols).map(word -> word.select(kept)).toCode();
  }

  static Code puncture(Code code, int[] positions) {
    int[] kept = others(code.n(), positions);
    if (code instanceof WholeSpace || code instanceof CheckDigitCode) {
      return new WholeSpace(code.q(), kept.length);
    }
    if (code instanceof LinearCode linear) {
      return linear.givenGenerator().isPresent()
          ? LinearCode.generatedBy(linear.generator().selectColumns(kept))
          : LinearCode.checkedBy(
              vanishing(linear.parityCheck(), positions, kept), checks(linear, kept));
    }
    return Cosets.of(code).map(word -> word.select(kept)).toCode();
  }

  static LinearCode subcode(LinearCode code, int k) {
    InputException.check(
        k >= 0 && k <= code.k(), "a subcode has a dimension from 0 to %d, not %d", code.k(), k);
    return LinearCode.generatedBy(
        Matrix.of(code.field(), code.n(), code.generator().rows().subList(0, k)));
  }

  static Code shell(Code code, int weight) {
    InputException.check(
        code.size().compareTo(BigInteger.valueOf(MAX_SHELL_VISITS)) <= 0,
        "picking words by weight from a %s is past the limit of 2^26 words",
        code);
    List<Word> words = new ArrayList<>();
    code.forEachWord(
        word -> {
          if (word.weight() == weight) {
            words.add(word);
            if (words.size() % 4096 == 1) {
              Cosets.requireRoom(BigInteger.valueOf(words.size()), code.q(), code.n());
            }
          }
        });
    InputException.check(!words.isEmpty(), "the code has no word of weight %d", weight);
    return OrbitCode.ofWords(words);
  }

  /** The position and the symbol that the most words share. */
  static List<Integer> fullestSection(Code code) {
    if (code instanceof LinearCode linear) {
      Supplier<LinearCode> dual = Suppliers.memoize(linear::dual);
      // A position that is always 0 costs nothing. Otherwise a message symbol goes.
      for (int position : linear.checkPositions()) {
        if (linear
            .givenGenerator()
            .map(rows -> rows.column(position).weight() == 0)
            .orElseGet(() -> dual.get().contains(Word.unit(code.q(), code.n(), position)))) {
          return List.of(position, 0);
        }
      }
      return List.of(linear.informationPositions()[0], 0);
    }
    if (code instanceof CheckDigitCode || code instanceof WholeSpace) {
      return List.of(0, 0);
    }
    List<Integer> best = List.of(0, 0);
    long most = 0;
    for (int position = code.n() - 1; position >= 0; position--) {
      long[] shares =
          code instanceof ProductUnion products
              ? Products.symbolCounts(products, position)
              : shares((OrbitCode) code, position);
      for (int symbol = 0; symbol < code.q(); symbol++) {
        if (shares[symbol] > most) {
          most = shares[symbol];
          best = List.of(position, symbol);
        }
      }
    }
    return best;
  }

  /** In units of 1/q of a coset. Where the kernel is not 0, all symbols are equally common. */
  private static long[] shares(OrbitCode code, int position) {
    long[] shares = new long[code.q()];
    if (code.kernel().stream().anyMatch(row -> row.get(position) != 0)) {
      shares[0] = code.cosets().size();
    } else {
      code.cosets().forEach(word -> shares[word.get(position)] += code.q());
    }
    return shares;
  }

  /** The words that have the symbols at the positions. */
  private static Cosets section(Cosets cosets, int[] positions, Word symbols) {
    List<Word> kernel = new ArrayList<>(cosets.kernel());
    List<Word> leaders = new ArrayList<>(cosets.leaders());
    for (int i = 0; i < positions.length; i++) {
      int position = positions[i];
      int symbol = symbols.get(i);
      int source = 0;
      while (source < kernel.size() && kernel.get(source).get(position) == 0) {
        source++;
      }
      if (source == kernel.size()) {
        leaders.removeIf(word -> word.get(position) != symbol);
        InputException.check(
            !leaders.isEmpty(), "no word is left with %d at position %d", symbol, position + 1);
      } else {
        Field field = Field.of(symbols.q());
        Word row = kernel.remove(source);
        Word pivot = row.times(field.inverse(row.get(position)));
        kernel.replaceAll(word -> word.plusMultiple(field.negate(word.get(position)), pivot));
        leaders.replaceAll(
            word -> word.plusMultiple(field.subtract(symbol, word.get(position)), pivot));
      }
    }
    return Cosets.of(kernel, leaders);
  }

  /** The part of the row space that is 0 at the positions, on the kept columns. */
  private static Matrix vanishing(Matrix matrix, int[] positions, int[] kept) {
    int q = matrix.field().order();
    Cosets span = Cosets.of(matrix.rows(), List.of(Word.zero(q, matrix.columns())));
    List<Word> rows = section(span, positions, Word.zero(q, positions.length)).kernel();
    return Matrix.of(matrix.field(), matrix.columns(), rows).selectColumns(kept);
  }

  /** Where the check positions that are kept come to stand. */
  private static int[] checks(LinearCode code, int[] kept) {
    return Arrays.stream(code.checkPositions())
        .map(position -> Arrays.binarySearch(kept, position))
        .filter(index -> index >= 0)
        .toArray();
  }

  private static int[] others(int n, int[] positions) {
    BitSet gone = new BitSet();
    for (int position : positions) {
      InputException.check(
          position >= 0 && position < n, "position %d is not from 1 to %d", position + 1L, n);
      InputException.check(!gone.get(position), "position %d is named twice", position + 1);
      gone.set(position);
    }
    InputException.check(positions.length < n, "a code must keep at least one position");
    return IntStream.range(0, n).filter(i -> !gone.get(i)).toArray();
  }
}
