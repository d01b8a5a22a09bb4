package org.codewright.verify;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.codewright.support.Combinatorics.floorLog;

import com.google.common.collect.Sets;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.codewright.algebra.Word;
import org.codewright.bound.Prover;
import org.codewright.code.Parameters;
import org.codewright.verify.Program.Family;
import org.codewright.work.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every inequality that a certificate may name is held against codes that exist. */
class InequalitiesTest {
  private static final String CELLS = "org.codewright.verify.RealCodes#cells";
  private static final Prover PROVER = new Prover();

  private static BigInteger bound(Parameters cell) {
    return PROVER.prove(cell, Budget.unlimited()).atMost();
  }

  @ParameterizedTest
  @MethodSource(CELLS)
  void everyArgumentHasACaseThatTheCodeMeets(Parameters cell) {
    for (List<Word> code : RealCodes.of(cell)) {
      long size = code.size();
      BigInteger words = BigInteger.valueOf(size);
      long[] pairs = RealCodes.pairs(code);
      Word sum =
          Word.generate(cell.q(), cell.n(), p -> code.stream().mapToInt(c -> c.get(p)).sum() % 2);
      IntFunction<Long> unknowns =
          i ->
              i > 0
                  ? pairs[i]
                  : size * code.stream().filter(c -> c.distance(sum) == -1 - i).count();
      Program program = Programs.of(cell, InequalitiesTest::bound);
      if (HammingScheme.isEven(cell) && cell.weight().isEmpty()) {
        program = program.with(new Holes(cell, InequalitiesTest::bound).families(words));
      }
      for (Map<String, Residues.Case> cases :
          Residues.arguments(cell, program, words, InequalitiesTest::bound)) {
        String prefix = cases.size() == 1 ? cases.keySet().iterator().next() : sum.weight() + "/";
        Residues.Case met = cases.get(prefix);
        assertThat(RealCodes.broken(met.program(), unknowns, size)).as("%d words", size).isEmpty();
        assertThat(met.program().distances().stream().mapToLong(unknowns::apply).sum())
            .isEqualTo((met.size().longValue() - 1) * size);
      }
    }
  }

  @Test
  void theSlackOfAHoleInequalityIsASumOverPairsOfWords() {
    Parameters cell = Parameters.binary(9, 4);
    List<Word> code = RealCodes.of(cell).get(1);
    long[] pairs = RealCodes.pairs(code);
    Program program = Programs.of(cell, InequalitiesTest::bound);
    for (Family family :
        new Holes(cell, InequalitiesTest::bound).families(BigInteger.valueOf(code.size()))) {
      long[] first = slacks(cell, family.name().charAt(6) - '0', code);
      long[] second = slacks(cell, family.name().charAt(8) - '0', code);
      long[] sums = new long[cell.n() + 1];
      for (int x = 0; x < first.length; x++) {
        for (int y = 0; y < second.length; y++) {
          sums[Integer.bitCount(x ^ y) / 2] += first[x] * second[y];
        }
      }
      for (int j = 0; j < family.size(); j++) {
        assertThat(RealCodes.slack(program, family.member().apply(j), i -> pairs[i], code.size()))
            .isEqualTo(sums[j] * code.size());
      }
    }
  }

  private static long[] slacks(Parameters cell, int radius, List<Word> code) {
    Ring ring = Ring.of(cell, radius, InequalitiesTest::bound);
    long[] slacks = new long[1 << cell.n()];
    for (int x = 0; x < slacks.length; x++) {
      if (Integer.bitCount(x) % 2 == radius % 2) {
        slacks[x] = ring.limit().longValue();
        for (Word word : code) {
          slacks[x] -=
              ring.factors().getOrDefault(Long.bitCount(x ^ word.bits()), ZERO).longValue();
        }
        assertThat(slacks[x]).isNotNegative();
      }
    }
    return slacks;
  }

  @ParameterizedTest
  @CsvSource({
    "2,8,4", "2,12,4", "2,15,6", "2,16,8", "2,18,6", "2,20,10", "2,19,8", "2,11,5",
    "3,4,3", "3,9,3", "3,12,6", "3,13,9", "3,14,7", "4,6,4", "4,9,5", "5,6,4"
  })
  void aLinearCodeMeetsItsCase(int q, int n, int d) {
    Parameters asked = Parameters.linear(q, n, d);
    List<Word> best = RealCodes.evened(asked, RealCodes.constructed(asked));
    // Subcodes give the forms other ranks and types.
    Word check = Word.generate(q, n, i -> i * i % 7 % q);
    for (List<Word> code : List.of(best, best.stream().filter(c -> c.dot(check) == 0).toList())) {
      int least = code.stream().mapToInt(Word::weight).filter(w -> w > 0).min().orElseThrow();
      Parameters cell = asked.with(n, least);
      int k = floorLog(q, BigInteger.valueOf(code.size()));
      LinearCase root = LinearCase.of(new LinearCodes(cell, k, InequalitiesTest::bound));
      meets(root, new Partition(q, n), new int[n], RealCodes.evened(cell, code));
    }
  }

  /** Checks a case, and then the one that also assumes a lightest word outside its span. */
  private static void meets(LinearCase current, Partition partition, int[] parts, List<Word> code) {
    Map<Integer, Long> words = new TreeMap<>();
    code.forEach(
        word -> words.merge(partition.leader(type(word, parts, partition)), 1L, Long::sum));
    IntFunction<Long> cosets = type -> words.getOrDefault(type, 0L) / partition.span();
    assertThat(current.types()).containsAll(Sets.difference(words.keySet(), Set.of(0)));
    assertThat(RealCodes.broken(current.program(), cosets, 1)).isEmpty();
    for (int index = 0; index < current.counts(); index++) {
      Count count = current.count(index);
      BigInteger value =
          words.keySet().stream()
              .map(t -> count.term().apply(t).multiply(BigInteger.valueOf(cosets.apply(t))))
              .reduce(ZERO, BigInteger::add);
      assertThat(count.below(value)).as("count %d", index).isEqualTo(value);
      assertThat(count.above(value.subtract(ONE))).isEqualTo(value);
    }
    Word next =
        code.stream()
            .filter(word -> type(word, parts, partition) > 0)
            .filter(word -> words.containsKey(type(word, parts, partition)))
            .min(Comparator.comparingInt(Word::weight))
            .orElseThrow();
    int type = type(next, parts, partition);
    int[] finer = IntStream.range(0, parts.length).map(i -> 2 * parts[i] + next.get(i)).toArray();
    current.containing(type).ifPresent(split -> meets(split, partition.splitBy(type), finer, code));
  }

  private static int type(Word word, int[] parts, Partition partition) {
    int[] lengths = new int[partition.span()];
    int[] weights = new int[partition.span()];
    for (int i = 0; i < parts.length; i++) {
      lengths[parts[i]]++;
      weights[parts[i]] += Math.min(1, word.get(i));
    }
    int type = 0;
    for (int x = lengths.length - 1; x >= 0; x--) {
      type = type * (lengths[x] + 1) + weights[x];
    }
    return type;
  }
}
