package org.codewright.analysis.symmetry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.code.Isometry;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;

/** Seeded codes and maps. */
final class RandomCodes {
  private final Random random;

  RandomCodes(long seed) {
    random = new Random(seed);
  }

  int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  OrbitCode words(int q, int n, int count) {
    return OrbitCode.ofWords(IntStream.range(0, count).mapToObj(i -> word(q, n)).toList());
  }

  /** The orbits of a few words under a random isometry, so that the group is not trivial. */
  OrbitCode symmetric(int q, int n) {
    return OrbitCode.of(
        List.of(), List.of(map(Equivalence.ISOMETRY, q, n)), words(q, n, between(1, 3)).cosets());
  }

  LinearCode linear(int q, int n, int rows) {
    return LinearCode.generatedBy(Matrix.ofRows(Field.of(q), rows, n, i -> word(q, n)));
  }

  private Word word(int q, int n) {
    return Word.generate(q, n, i -> random.nextInt(q));
  }

  private int[] permutation(int degree) {
    List<Integer> list = new ArrayList<>(IntStream.range(0, degree).boxed().toList());
    Collections.shuffle(list, random);
    return list.stream().mapToInt(i -> i).toArray();
  }

  Isometry map(Equivalence kind, int q, int n) {
    if (kind == Equivalence.PERMUTATION) {
      return Isometry.permutation(q, permutation(n));
    }
    if (kind == Equivalence.ISOMETRY) {
      int[][] symbols = IntStream.range(0, n).mapToObj(i -> permutation(q)).toArray(int[][]::new);
      return Isometry.of(q, permutation(n), (i, s) -> symbols[i][s]);
    }
    Field field = Field.of(q);
    int[] factors = random.ints(n, 1, q).toArray();
    int twists = kind == Equivalence.SEMILINEAR ? random.nextInt(field.degree()) : 0;
    long power = Math.round(Math.pow(field.characteristic(), twists));
    return Isometry.of(
        q, permutation(n), (i, s) -> field.multiply(factors[i], field.power(s, power)));
  }

  /** Of a linear code only under a semilinear map. */
  static Code image(Code code, Isometry map) {
    if (code instanceof LinearCode linear) {
      List<Word> rows = linear.generator().rows().stream().map(map::apply).toList();
      return LinearCode.generatedBy(Matrix.of(linear.field(), code.n(), rows));
    }
    return OrbitCode.ofWords(list(code).stream().map(map::apply).toList());
  }

  static List<Word> list(Code code) {
    List<Word> words = new ArrayList<>();
    code.forEachWord(words::add);
    Collections.sort(words);
    return words;
  }
}
