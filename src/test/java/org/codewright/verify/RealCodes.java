package org.codewright.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.codewright.algebra.Word;
import org.codewright.code.Cosets;
import org.codewright.code.Parameters;
import org.codewright.construct.StartingPoints;
import org.codewright.verify.Program.Family;
import org.codewright.work.Budget;

/** Codes as lists of words, on which the inequalities of the checker must come true. */
final class RealCodes {
  private RealCodes() {}

  /** Cells whose best constructions are near their bounds, so that a false inequality shows. */
  static Stream<Parameters> cells() {
    return Stream.of(
        Parameters.binary(7, 4),
        Parameters.binary(8, 4),
        Parameters.binary(9, 4),
        Parameters.binary(11, 4),
        Parameters.binary(9, 3),
        Parameters.binary(12, 6),
        Parameters.binary(13, 6),
        Parameters.binary(15, 6),
        Parameters.binary(16, 8),
        Parameters.of(3, 4, 3),
        Parameters.of(3, 6, 3),
        Parameters.of(3, 9, 5),
        Parameters.of(4, 6, 4),
        Parameters.of(5, 5, 4),
        Parameters.of(6, 4, 3),
        Parameters.constantWeight(8, 4, 4),
        Parameters.constantWeight(10, 4, 6),
        Parameters.constantWeight(13, 4, 3),
        Parameters.constantWeight(14, 6, 6),
        Parameters.constantWeight(16, 8, 8));
  }

  /** The best construction and a greedy code, each also less one, two and three random words. */
  static List<List<Word>> of(Parameters cell) {
    Random random = new Random(cell.toString().hashCode());
    List<List<Word>> codes = new ArrayList<>();
    for (List<Word> code : List.of(constructed(cell), greedy(cell, random))) {
      List<Word> words = new ArrayList<>(evened(cell, code));
      Collections.shuffle(words, random);
      for (int size = words.size(); size >= Math.max(2, words.size() - 3); size--) {
        codes.add(words.subList(0, size));
      }
    }
    return codes;
  }

  static List<Word> constructed(Parameters cell) {
    return Cosets.words(StartingPoints.best(cell, Budget.unlimited().withThreads(1)).code());
  }

  /** With a parity bit for its last bit, where the checker takes all weights to be even. */
  static List<Word> evened(Parameters cell, List<Word> code) {
    if (!HammingScheme.isEven(cell) || cell.weight().isPresent()) {
      return code;
    }
    int last = cell.n() - 1;
    return code.stream()
        .map(word -> word.with(last, (word.get(last) + word.weight()) % 2))
        .toList();
  }

  private static List<Word> greedy(Parameters cell, Random random) {
    List<Word> code = new ArrayList<>();
    for (int tries = 0; tries < 2000; tries++) {
      Word word = Word.generate(cell.q(), cell.n(), i -> random.nextInt(cell.q()));
      if (cell.space().contains(word)
          && code.stream().allMatch(c -> c.distance(word) >= cell.d())) {
        code.add(word);
      }
    }
    return code;
  }

  /** The number of ordered pairs of words at each distance. */
  static long[] pairs(List<Word> code) {
    long[] pairs = new long[code.get(0).length() + 1];
    code.forEach(a -> code.forEach(b -> pairs[a.distance(b)]++));
    return pairs;
  }

  /** The limit less the left side, times the denominator of the unknowns. */
  static BigInteger slack(
      Program program, Inequality inequality, IntFunction<Long> numerators, long denominator) {
    BigInteger slack = inequality.limit().multiply(BigInteger.valueOf(denominator));
    for (int j = 0; j < program.distances().size(); j++) {
      BigInteger value = BigInteger.valueOf(numerators.apply(program.distances().get(j)));
      slack = slack.subtract(inequality.coefficients().get(j).multiply(value));
    }
    return slack;
  }

  /** The names of the inequalities that these values of the unknowns break. */
  static List<String> broken(Program program, IntFunction<Long> numerators, long denominator) {
    List<String> broken = new ArrayList<>();
    for (Family family : program.families()) {
      for (int j = 0; j < family.size(); j++) {
        if (slack(program, family.member().apply(j), numerators, denominator).signum() < 0) {
          broken.add(family.name() + " " + j);
        }
      }
    }
    return broken;
  }
}
