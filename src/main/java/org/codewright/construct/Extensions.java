package org.codewright.construct;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.code.Cosets;
import org.codewright.code.Isometry;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;
import org.codewright.code.ProductUnion;
import org.codewright.work.InputException;

/**
 * The operations that map the words of a code one to one. They carry its group along where they
 * can, since that makes the result as cheap to check as its parent.
 */
final class Extensions {
  private Extensions() {}

  /** Sums are taken in the field, or modulo q if there is none. */
  static Code extend(Code code) {
    int q = code.q();
    int n = Operations.length(code.n() + 1L);
    if (code instanceof LinearCode linear) {
      if (linear.givenGenerator().isPresent()) {
        return LinearCode.generatedBy(mapRows(linear.generator(), n, Extensions::withCheck));
      }
      Matrix checks =
          mapRows(linear.parityCheck(), n, row -> row.concat(Word.zero(q, 1)))
              .above(Matrix.generate(linear.field(), 1, n, (i, j) -> 1));
      return LinearCode.checkedBy(checks, checksUpTo(linear, n));
    }
    if (code instanceof OrbitCode orbits && q == 2) {
      Word zero = Word.zero(2, code.n());
      return OrbitCode.of(
          orbits.kernel().stream().map(Extensions::withCheck).toList(),
          orbits.generators().stream()
              .map(map -> lengthen(map, n, map.apply(zero).weight() % 2))
              .toList(),
          orbits.representatives().stream().map(Extensions::withCheck).toList());
    }
    return Cosets.of(code).map(Extensions::withCheck).toCode();
  }

  static Code pad(Code code, Word tail) {
    int n = Operations.length((long) code.n() + tail.length());
    Word zeros = Word.zero(code.q(), tail.length());
    if (code instanceof ProductUnion products) {
      return Products.pad(products, tail);
    }
    if (code instanceof LinearCode linear && tail.weight() == 0) {
      if (linear.givenGenerator().isPresent()) {
        return LinearCode.generatedBy(mapRows(linear.generator(), n, row -> row.concat(zeros)));
      }
      Matrix units =
          Matrix.ofRows(
              linear.field(), tail.length(), n, i -> Word.unit(code.q(), n, code.n() + i));
      return LinearCode.checkedBy(
          mapRows(linear.parityCheck(), n, row -> row.concat(zeros)).above(units),
          checksUpTo(linear, n));
    }
    OrbitCode orbits = orbits(code);
    return OrbitCode.of(
        orbits.kernel().stream().map(row -> row.concat(zeros)).toList(),
        orbits.generators().stream().map(map -> lengthen(map, n, 0)).toList(),
        orbits.representatives().stream().map(word -> word.concat(tail)).toList());
  }

  static Code translate(Code code, Word shift) {
    InputException.check(
        shift.length() == code.n(),
        "a word of length %d cannot be added to a code of length %d",
        shift.length(),
        code.n());
    if (code instanceof LinearCode && code.contains(shift)) {
      return code;
    }
    if (code instanceof ProductUnion products) {
      return Products.translate(products, shift);
    }
    int q = code.q();
    Isometry move =
        Isometry.of(
            q, IntStream.range(0, code.n()).toArray(), (i, symbol) -> add(q, symbol, shift.get(i)));
    OrbitCode orbits = orbits(code);
    return OrbitCode.of(
        orbits.kernel(),
        orbits.generators().stream().map(map -> move.inverse().then(map).then(move)).toList(),
        orbits.representatives().stream().map(move::apply).toList());
  }

  /** The sum of two symbols: in the field, or modulo q if there is none. */
  static int add(int q, int a, int b) {
    return q == 2 ? a ^ b : Field.exists(q) ? Field.of(q).add(a, b) : (a + b) % q;
  }

  private static Word withCheck(Word word) {
    int q = word.q();
    int sum = Arrays.stream(word.symbols()).reduce(0, (a, b) -> add(q, a, b));
    return word.concat(Word.of(q, Field.exists(q) ? Field.of(q).negate(sum) : (q - sum) % q));
  }

  private static OrbitCode orbits(Code code) {
    return code instanceof OrbitCode orbits ? orbits : Cosets.of(code).toCode();
  }

  /** The map on a longer word, whose new positions stay and have the flip added. */
  private static Isometry lengthen(Isometry map, int n, int flip) {
    return Isometry.of(
        map.q(),
        IntStream.range(0, n).map(i -> i < map.n() ? map.target(i) : i).toArray(),
        (i, symbol) -> i < map.n() ? map.symbol(i, symbol) : symbol ^ flip);
  }

  private static Matrix mapRows(Matrix matrix, int n, UnaryOperator<Word> map) {
    List<Word> rows = matrix.rows();
    return Matrix.ofRows(matrix.field(), rows.size(), n, i -> map.apply(rows.get(i)));
  }

  private static int[] checksUpTo(LinearCode code, int n) {
    return IntStream.concat(Arrays.stream(code.checkPositions()), IntStream.range(code.n(), n))
        .toArray();
  }
}
