package org.codewright.search.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.LinearCode;
import org.codewright.work.Budget;

/** Answers by listing all words. */
final class Oracle {
  private Oracle() {}

  static List<Word> wordsBelow(LinearCode code, int d) {
    List<Word> words = new ArrayList<>();
    code.forEachWord(
        word -> {
          if (word.weight() > 0 && word.weight() < d) {
            words.add(word);
          }
        });
    return words;
  }

  static int distance(LinearCode code) {
    return wordsBelow(code, code.n() + 1).stream().mapToInt(Word::weight).min().orElseThrow();
  }

  /** A code that is not zero, with some zero columns and dependent rows by chance. */
  static LinearCode randomCode(int q, int n, int k, SplittableRandom random) {
    int density = 1 + random.nextInt(3);
    return LinearCode.generatedBy(
        Matrix.generate(
            Field.of(q),
            k,
            n,
            (i, j) ->
                i == 0 && j == n / 2 ? 1 : random.nextInt(density) > 0 ? 0 : random.nextInt(q)));
  }

  static Trial trial(long seed) {
    return new Trial(work(Long.MAX_VALUE), new SplittableRandom(seed), seed, 4000);
  }

  static Budget work(long units) {
    return Budget.unlimited().withThreads(1).withWork(units);
  }
}
