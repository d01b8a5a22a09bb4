package org.codewright.search.orbit;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import org.codewright.algebra.Word;
import org.codewright.code.Cosets;
import org.codewright.code.Parameters;
import org.codewright.search.Incumbent;
import org.codewright.search.Ledger;
import org.codewright.search.Question;

/**
 * Splits the words of one length and weight into codes of distance 4. Products of like classes are
 * largest when the sizes are lopsided, so a partition is worth the sum of their squares.
 */
final class JohnsonPartition {
  private static final int WORK_PER_WORD_FOR_A_CODE = 100;
  private static final int SWAPS_TO_PLACE_A_COPY = 600;

  private final PackedWords space;
  private final Effort effort;
  private final long[] words;

  JohnsonPartition(int n, int w, Effort effort) {
    this.effort = effort;
    space = new PackedWords(Parameters.constantWeight(n, 4, w));
    List<Long> all = new ArrayList<>();
    new FixedWords(space, List.of()).forEach(all::add);
    words = all.stream().mapToLong(Long::longValue).sorted().toArray();
    effort.charge(100L * words.length);
  }

  /** Graham and Sloane's: a swap changes the sum of the positions of the ones, modulo n. */
  ImmutableList<ImmutableList<Word>> bySums() {
    return classes(labels(this::sum));
  }

  /** The best of three starts, each improved by tabu search. It may leave a few words out. */
  ImmutableList<ImmutableList<Word>> searched() {
    Action action = new WordAction(space, List.of(), effort);
    Partition partition = new Partition(words, action, effort);
    int[] best = labels(this::sum);
    for (int[] start : List.of(best, labels(JohnsonPartition::xor), copiesOfAGoodCode())) {
      partition.start(start);
      int[] sizes = sizes(start);
      for (int round = 0; round < 2; round++) {
        // Coarse worths keep the search quick, and leave it ties to drift on.
        int unit = 1 + Arrays.stream(sizes).max().orElseThrow() / 32;
        sizes = partition.improve(Arrays.stream(sizes).map(s -> 1 + s / unit).toArray(), effort);
      }
      int[] labels = labels(word -> -1);
      for (int c = 0; c < sizes.length; c++) {
        for (long word : partition.members(c)) {
          labels[Arrays.binarySearch(words, word)] = c;
        }
      }
      best = worth(labels) > worth(best) ? labels : best;
    }
    return classes(best);
  }

  private int sum(long word) {
    int sum = 0;
    for (long rest = word; rest != 0; rest &= rest - 1) {
      sum += Long.numberOfTrailingZeros(rest);
    }
    return sum % space.n;
  }

  /** The coset of an extended Hamming code. */
  private static int xor(long word) {
    int syndrome = 0;
    for (long rest = word; rest != 0; rest &= rest - 1) {
      syndrome ^= Long.numberOfTrailingZeros(rest);
    }
    return syndrome;
  }

  /** Each class is what is new in a permuted copy, placed so that this is as much as it can be. */
  private int[] copiesOfAGoodCode() {
    Incumbent code =
        new Incumbent(Question.exists(space.parameters(), johnsonBound()), new Ledger());
    new OrbitMethod()
        .start(code, 0)
        .advance(effort.budget().withWork((long) WORK_PER_WORD_FOR_A_CODE * words.length + 1000));
    long[] copy =
        code.witness().stream()
            .flatMap(witness -> Cosets.words(witness.code()).stream())
            .mapToLong(Word::bits)
            .toArray();
    int[] labels = labels(word -> -1);
    for (int c = 0; c < space.n; c++) {
      long most = -1;
      for (int step = 0; step < SWAPS_TO_PLACE_A_COPY && most < copy.length; step++) {
        long[] next = swapped(effort.oneIn(2) ? copy : swapped(copy));
        long fresh =
            Arrays.stream(next).filter(x -> labels[Arrays.binarySearch(words, x)] < 0).count();
        effort.charge(50L * next.length);
        if (fresh >= most) {
          most = fresh;
          copy = next;
        }
      }
      for (long word : copy) {
        int index = Arrays.binarySearch(words, word);
        labels[index] = labels[index] < 0 ? c : labels[index];
      }
    }
    return labels;
  }

  /** No code has more words, since each covers w of the subsets that are one smaller. */
  private BigInteger johnsonBound() {
    return BigInteger.valueOf(Math.max(1, words.length / (space.n - space.weight() + 1)));
  }

  private long[] swapped(long[] code) {
    int first = effort.random().nextInt(space.n);
    long pair = 1L << first ^ 1L << effort.random().nextInt(space.n);
    return Arrays.stream(code).map(x -> Long.bitCount(x & pair) == 1 ? x ^ pair : x).toArray();
  }

  private int[] labels(LongToIntFunction label) {
    return Arrays.stream(words).mapToInt(label).toArray();
  }

  private int[] sizes(int[] labels) {
    int[] sizes = new int[Math.max(space.n, 1 + Arrays.stream(labels).max().orElseThrow())];
    Arrays.stream(labels).filter(label -> label >= 0).forEach(label -> sizes[label]++);
    return sizes;
  }

  private long worth(int[] labels) {
    return Arrays.stream(sizes(labels)).mapToLong(size -> (long) size * size).sum();
  }

  /** The largest first. */
  private ImmutableList<ImmutableList<Word>> classes(int[] labels) {
    return IntStream.range(0, sizes(labels).length)
        .mapToObj(
            c ->
                IntStream.range(0, words.length)
                    .filter(i -> labels[i] == c)
                    .mapToObj(i -> space.unpack(words[i]))
                    .collect(toImmutableList()))
        .filter(members -> !members.isEmpty())
        .sorted(Comparator.comparingInt(members -> -members.size()))
        .collect(toImmutableList());
  }
}
