package org.codewright.construct;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Word;
import org.codewright.code.Cosets;
import org.codewright.code.OrbitCode;
import org.codewright.work.InputException;

/**
 * Binary codes from Hadamard and conference matrices, whose distance is about half their length. A
 * matrix is a function that gives 0 for +1 and 1 for -1.
 */
public final class Hadamard {
  private static final int MAX_ORDER = 1 << 13;

  private Hadamard() {}

  /** The (n, 2n, n/2) code: the rows of a Hadamard matrix, and their complements. */
  public static Construction code(int n) {
    return Construction.of(
        OrbitCode.ofWords(rowsAndComplements(n)), (n + 1) / 2, "hadamard --n " + n);
  }

  private static List<Word> rowsAndComplements(int n) {
    IntBinaryOperator matrix = normalised(n);
    return IntStream.range(0, 2 * n)
        .mapToObj(i -> Word.generate(2, n, j -> matrix.applyAsInt(i % n, j) ^ (i / n)))
        .toList();
  }

  /** Sloane and Seidel's (n, 2n + 2, (n - 1)/2) code, for a prime power n that is 1 modulo 4. */
  public static Construction conference(int n) {
    InputException.check(
        n % 4 == 1 && n <= MAX_ORDER && Field.exists(n),
        "a conference-matrix code needs a prime power n that is 1 modulo 4, up to %d, not %d",
        MAX_ORDER,
        n);
    Field field = Field.of(n);
    List<Word> words = new ArrayList<>(List.of(Word.zero(2, n), Word.generate(2, n, j -> 1)));
    for (int row = 0; row < 2 * n; row++) {
      int i = row % n;
      int sign = row / n;
      words.add(Word.generate(2, n, j -> i == j ? 1 : character(field, i, j) ^ sign));
    }
    return Construction.of(OrbitCode.ofWords(words), (n - 1) / 2, "conference --n " + n);
  }

  /**
   * Levenshtein's codes, which meet the Plotkin bound: pieces of Hadamard matrices side by side.
   */
  public static Construction levenshtein(int n, int d) {
    InputException.check(
        d >= 1 && d <= n && n <= 2L * d + d % 2,
        "a Levenshtein code needs d <= n <= 2d, or 2d + 1 for odd d, not n = %d and d = %d",
        n,
        d);
    int length = Operations.length(n) + d % 2;
    int even = d + d % 2;
    List<Word> words = length == 2 * even ? rowsAndComplements(length) : pasted(length, even);
    return Construction.of(
        OrbitCode.ofWords(words.stream().map(word -> Word.generate(2, n, word::get)).toList()),
        d,
        "levenshtein --n " + n + " --d " + d);
  }

  /** The size for an even d and d <= n <= 2d, or 0 if a matrix is missing. */
  static int levenshteinSize(int n, int d) {
    if (n == 2 * d) {
      return matrix(n).isPresent() ? 2 * n : 0;
    }
    return pieces(n, d).stream().allMatch(piece -> matrix(piece.order()).isPresent())
        ? 2 * (d / (2 * d - n))
        : 0;
  }

  /**
   * Copies of a normalised matrix without its first column; or, if two columns are dropped, of the
   * half of its rows that start with two zeros.
   */
  private record Piece(int order, int dropped, int copies) {}

  private static List<Piece> pieces(int n, int d) {
    int k = d / (2 * d - n);
    int a = (int) (d * (2L * k + 1) - n * (k + 1L));
    int b = (int) ((long) k * n - d * (2L * k - 1));
    return List.of(
            n % 2 == 1 && k % 2 == 0 ? new Piece(2 * k, 1, a) : new Piece(4 * k, 2, a / 2),
            n % 2 == 1 && k % 2 == 1 ? new Piece(2 * k + 2, 1, b) : new Piece(4 * k + 4, 2, b / 2))
        .stream()
        .filter(piece -> piece.copies() > 0)
        .toList();
  }

  private static List<Word> pasted(int n, int d) {
    int size = 2 * (d / (2 * d - n));
    Cosets.requireRoom(BigInteger.valueOf(size), 2, n);
    List<Word> words =
        new ArrayList<>(IntStream.range(0, size).mapToObj(i -> Word.zero(2, 0)).toList());
    for (Piece piece : pieces(n, d)) {
      IntBinaryOperator matrix = normalised(piece.order());
      int width = piece.order() - piece.dropped();
      int[] rows =
          IntStream.range(0, piece.order())
              .filter(i -> matrix.applyAsInt(i, piece.dropped() - 1) == 0)
              .toArray();
      for (int i = 0; i < size; i++) {
        int row = rows[i];
        Word part =
            Word.generate(
                2,
                width * piece.copies(),
                j -> matrix.applyAsInt(row, piece.dropped() + j % width));
        words.set(i, words.get(i).concat(part));
      }
    }
    return words;
  }

  /** With zeros in the first row and column. */
  private static IntBinaryOperator normalised(int order) {
    InputException.check(
        order >= 1 && order <= MAX_ORDER && (order <= 2 || order % 4 == 0),
        "a Hadamard matrix has order 1, 2 or a multiple of 4, here up to %d, not %d",
        MAX_ORDER,
        order);
    IntBinaryOperator m =
        matrix(order)
            .orElseThrow(
                () ->
                    new InputException(
                        "the constructions of Sylvester and Paley give no Hadamard matrix of order %d",
                        order));
    return (i, j) ->
        m.applyAsInt(i, j) ^ m.applyAsInt(i, 0) ^ m.applyAsInt(0, j) ^ m.applyAsInt(0, 0);
  }

  private static Optional<IntBinaryOperator> matrix(int order) {
    if (order > MAX_ORDER) {
      return Optional.empty();
    }
    if (Integer.bitCount(order) == 1) {
      return Optional.of((i, j) -> Integer.bitCount(i & j) & 1);
    }
    if (order % 4 != 0) {
      return Optional.empty();
    }
    if (Field.exists(order - 1)) {
      Field field = Field.of(order - 1);
      return Optional.of(
          (i, j) -> i == 0 || j == 0 ? 0 : i == j ? 1 : character(field, i - 1, j - 1));
    }
    if (order % 8 == 4 && Field.exists(order / 2 - 1)) {
      Field field = Field.of(order / 2 - 1);
      // Each entry of a symmetric conference matrix becomes a block of order 2.
      return Optional.of(
          (i, j) ->
              i / 2 == j / 2
                  ? (i | j) & 1
                  : (i & j & 1) ^ (i < 2 || j < 2 ? 0 : character(field, i / 2 - 1, j / 2 - 1)));
    }
    return matrix(order / 2).map(half -> (i, j) -> half.applyAsInt(i / 2, j / 2) ^ (i & j & 1));
  }

  /** 0 if the difference of two distinct elements is a square, and otherwise 1. */
  private static int character(Field field, int a, int b) {
    return field.log(field.subtract(a, b)) & 1;
  }
}
