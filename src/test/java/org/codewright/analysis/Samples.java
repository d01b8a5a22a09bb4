package org.codewright.analysis;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.code.Cosets;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;

/** Small seeded codes, and slow oracles that are obviously right. */
public final class Samples {
  private Samples() {}

  public static Word word(Random random, int q, int n) {
    return Word.generate(q, n, i -> random.nextInt(q));
  }

  public static Matrix matrix(Random random, int q, int rows, int n) {
    return Matrix.generate(Field.of(q), rows, n, (i, j) -> random.nextInt(q));
  }

  /** Dense or sparse, and given by either matrix; the rank may be below k. */
  public static LinearCode linear(Random random, int q, int n, int k) {
    int sparseness = 1 + random.nextInt(3);
    LinearCode code =
        LinearCode.generatedBy(
            Matrix.generate(
                Field.of(q),
                k,
                n,
                (i, j) -> random.nextInt(sparseness) == 0 ? random.nextInt(q) : 0));
    return random.nextBoolean() ? code : LinearCode.checkedBy(code.parityCheck());
  }

  /** A few cosets of a small kernel, or a plain list if there is no field. */
  public static OrbitCode nonlinear(Random random, int q, int n) {
    List<Word> kernel =
        Field.exists(q) ? matrix(random, q, random.nextInt(3), n).rows() : List.of();
    return Cosets.of(
            kernel, Stream.generate(() -> word(random, q, n)).limit(2 + random.nextInt(5)).toList())
        .toCode();
  }

  /** Greater than n if there is one word only. */
  public static int distance(Code code) {
    List<Word> words = Cosets.words(code);
    int least = code.n() + 1;
    for (int i = 0; i < (code instanceof LinearCode ? 1 : words.size()); i++) {
      for (int j = i + 1; j < words.size(); j++) {
        least = Math.min(least, words.get(i).distance(words.get(j)));
      }
    }
    return least;
  }
}
