package org.codewright.construct;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.code.Cosets;
import org.codewright.code.ProductUnion;
import org.codewright.code.ProductUnion.Product;
import org.codewright.work.InputException;

/** The operations that act on the factors of a {@link ProductUnion}, without listing its words. */
final class Products {
  private Products() {}

  /** The codes are the factors A1, B1, A2, B2 and so on. */
  static ProductUnion of(List<Code> factors) {
    return new ProductUnion(
        IntStream.range(0, factors.size() / 2)
            .mapToObj(
                i ->
                    new Product(
                        ImmutableSet.copyOf(Cosets.words(factors.get(2 * i))),
                        ImmutableSet.copyOf(Cosets.words(factors.get(2 * i + 1)))))
            .collect(ImmutableList.toImmutableList()));
  }

  static ProductUnion pad(ProductUnion code, Word tail) {
    return map(code, word -> word, word -> word.concat(tail));
  }

  static ProductUnion translate(ProductUnion code, Word shift) {
    return map(code, word -> plus(word, shift, 0), word -> plus(word, shift, code.split()));
  }

  private static Word plus(Word word, Word shift, int from) {
    return Word.generate(
        word.q(), word.length(), i -> Extensions.add(word.q(), word.get(i), shift.get(from + i)));
  }

  private static ProductUnion map(
      ProductUnion code, UnaryOperator<Word> left, UnaryOperator<Word> right) {
    return new ProductUnion(
        code.products().stream()
            .map(
                p ->
                    new Product(
                        p.left().stream().map(left).collect(toImmutableSet()),
                        p.right().stream().map(right).collect(toImmutableSet())))
            .collect(ImmutableList.toImmutableList()));
  }

  /** Each side must keep a position. */
  static ProductUnion shorten(ProductUnion code, int[] positions, Word symbols, int[] kept) {
    Word pattern = Word.zero(code.q(), code.n());
    for (int i = 0; i < positions.length; i++) {
      pattern = pattern.with(positions[i], symbols.get(i));
    }
    Side left = new Side(0, code.split(), positions, pattern, kept);
    Side right = new Side(code.split(), code.n(), positions, pattern, kept);
    List<Product> products = new ArrayList<>();
    for (Product product : code.products()) {
      ImmutableSet<Word> a = left.section(product.left());
      ImmutableSet<Word> b = right.section(product.right());
      if (!a.isEmpty() && !b.isEmpty()) {
        products.add(new Product(a, b));
      }
    }
    InputException.check(!products.isEmpty(), "no word has those symbols at those positions");
    return new ProductUnion(ImmutableList.copyOf(products));
  }

  /** The part of a shortening that falls on one factor. */
  private static final class Side {
    private final int[] fixed;
    private final int[] kept;
    private final Word symbols;

    Side(int from, int to, int[] positions, Word pattern, int[] keptPositions) {
      fixed =
          Arrays.stream(positions).filter(i -> i >= from && i < to).map(i -> i - from).toArray();
      kept =
          Arrays.stream(keptPositions)
              .filter(i -> i >= from && i < to)
              .map(i -> i - from)
              .toArray();
      symbols = Word.generate(pattern.q(), fixed.length, i -> pattern.get(from + fixed[i]));
    }

    ImmutableSet<Word> section(Set<Word> words) {
      return words.stream()
          .filter(word -> word.select(fixed).equals(symbols))
          .map(word -> word.select(kept))
          .collect(toImmutableSet());
    }
  }

  /** The number of words with each symbol at the position. */
  static long[] symbolCounts(ProductUnion code, int position) {
    long[] counts = new long[code.q()];
    int split = code.split();
    for (Product product : code.products()) {
      if (position < split) {
        product.left().forEach(word -> counts[word.get(position)] += product.right().size());
      } else {
        product
            .right()
            .forEach(word -> counts[word.get(position - split)] += product.left().size());
      }
    }
    return counts;
  }
}
