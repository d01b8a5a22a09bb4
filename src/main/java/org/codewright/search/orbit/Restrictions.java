package org.codewright.search.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Word;

/**
 * Codes cut out of a linear code over a larger field: each position keeps q of its symbols.
 *
 * <p>With r check symbols over GF(s), a random choice keeps q^n / s^r words on average. Words are
 * counted by their syndromes, so the best symbols for one position cost n q s^r steps to find, and
 * positions take turns until none gains.
 */
final class Restrictions {
  private static final int MAX_SYNDROMES = 1 << 12;
  private static final int MAX_WORDS = 1 << 16;
  private static final int KICKS = 12;

  /** Fields whose average is further below the best code are not tried. */
  private static final double LEAST_SHARE = 0.6;

  /** The syndromes of r check symbols over a field. */
  private record Shape(int order, int redundancy, double average) {}

  private final int q;
  private final int n;
  private final int d;
  private final List<Shape> shapes = new ArrayList<>();

  Restrictions(PackedWords space) {
    q = space.q;
    n = space.n;
    d = space.d;
    for (int order = q + 1; order < 2 * q && d >= 3 && !space.hasWeight(); order++) {
      for (int r = d - 1; r < n && StrictMath.pow(order, r) <= MAX_SYNDROMES; r++) {
        double average = StrictMath.pow(q, n) / StrictMath.pow(order, r);
        // Past this length even the best MDS codes fall short.
        boolean hopeless = r == d - 1 && n > Math.max(order + 2, d);
        if (Field.exists(order) && Digits.fit(order, r) && average <= MAX_WORDS && !hopeless) {
          shapes.add(new Shape(order, r, average));
        }
      }
    }
  }

  /** Whether some field gives codes of about that size. */
  boolean mayReach(double size) {
    return !near(size).isEmpty();
  }

  private List<Shape> near(double size) {
    return shapes.stream().filter(shape -> shape.average() >= LEAST_SHARE * size).toList();
  }

  /** All the words of a code of at least the size, for which {@link #mayReach} must hold. */
  Optional<Specimen> draw(double size, Effort effort) {
    Shape shape = effort.pick(near(size));
    Digits digits = new Digits(shape.order(), shape.redundancy());
    effort.charge(10_000);
    String recipe =
        "%d symbols of a [%d,%d] code over GF(%d)"
            .formatted(q, n, n - shape.redundancy(), shape.order());
    return columns(digits, effort)
        .map(columns -> new Alphabets(digits, columns, effort).improved())
        .filter(code -> code.size() >= size && code.size() <= 2 * MAX_WORDS)
        .map(code -> Specimen.of(Group.TRIVIAL, code.words(), recipe));
  }

  /**
   * For each position, the multiples of a random column that no d - 2 earlier columns span, unless
   * none is left.
   */
  private Optional<long[][]> columns(Digits digits, Effort effort) {
    int count = (int) Syndromes.count(digits, 0);
    int[] weights = new int[count];
    Arrays.fill(weights, 1, count, d);
    long[][] multiples = new long[n][digits.q];
    for (long[] column : multiples) {
      int[] before = weights.clone();
      int[] free = IntStream.range(0, count).filter(s -> before[s] >= d - 1).toArray();
      if (free.length == 0) {
        return Optional.empty();
      }
      Word chosen = digits.unpack(digits.vector(free[effort.random().nextInt(free.length)]));
      Arrays.setAll(column, symbol -> digits.pack(chosen.times(symbol)));
      for (int s = 0; s < count; s++) {
        long syndrome = before[s] < d - 2 ? digits.vector(s) : -1;
        for (int symbol = 1; symbol < digits.q && syndrome >= 0; symbol++) {
          int next = digits.numberOfSum(syndrome, column[symbol]);
          weights[next] = Math.min(weights[next], before[s] + 1);
        }
      }
      effort.charge(2000 + 10L * count);
    }
    return Optional.of(multiples);
  }

  /** The symbols that each position keeps: the first q of its row. */
  private final class Alphabets {
    private final Effort effort;
    private final int count;

    /** For each position, symbol and syndrome: the syndrome once that symbol is added. */
    private final int[][][] steps;

    private int[][] symbols;
    private long size;

    Alphabets(Digits digits, long[][] columns, Effort effort) {
      this.effort = effort;
      count = (int) Syndromes.count(digits, 0);
      long[] syndromes = IntStream.range(0, count).mapToLong(digits::vector).toArray();
      steps = new int[n][digits.q][count];
      for (int i = 0; i < n; i++) {
        for (int symbol = 0; symbol < digits.q; symbol++) {
          long step = columns[i][symbol];
          Arrays.setAll(steps[i][symbol], s -> digits.numberOfSum(syndromes[s], step));
        }
      }
      effort.charge(3L * n * digits.q * count);
      symbols = new int[n][];
      Arrays.setAll(symbols, i -> effort.shuffled(digits.q));
    }

    long size() {
      return size;
    }

    /** Climbs, then draws two positions again and climbs on, keeping ties. */
    Alphabets improved() {
      size = climb();
      for (int kick = 0; kick < KICKS && !effort.expired(); kick++) {
        int[][] before = symbols.clone();
        for (int i = 0; i < 2; i++) {
          symbols[effort.random().nextInt(n)] = effort.shuffled(steps[0].length);
        }
        long reached = climb();
        symbols = reached < size ? before : symbols;
        size = Math.max(size, reached);
      }
      return this;
    }

    private long climb() {
      long reached = 0;
      long before;
      do {
        before = reached;
        long[][] after = completions();
        long[] ahead = after[n];
        for (int i = 0; i < n; i++) {
          reached = choose(i, ahead, after[i + 1]);
          ahead = forward(i, ahead);
        }
      } while (reached > before && !effort.expired());
      return reached;
    }

    /** Gives the position its best symbols, and says how many words that leaves. */
    private long choose(int position, long[] ahead, long[] after) {
      long[] words = new long[steps[position].length];
      for (int symbol = 0; symbol < words.length; symbol++) {
        int[] step = steps[position][symbol];
        for (int s = 0; s < count; s++) {
          words[symbol] += ahead[s] * after[step[s]];
        }
      }
      effort.charge(1000 + 3L * words.length * count);
      symbols[position] =
          Arrays.stream(effort.shuffled(words.length))
              .boxed()
              .sorted(Comparator.comparingLong(symbol -> -words[symbol]))
              .mapToInt(Integer::intValue)
              .toArray();
      return Arrays.stream(symbols[position], 0, q).mapToLong(symbol -> words[symbol]).sum();
    }

    /** The numbers of beginnings with each syndrome, one position further on. */
    private long[] forward(int position, long[] ahead) {
      long[] next = new long[count];
      for (int j = 0; j < q; j++) {
        int[] step = steps[position][symbols[position][j]];
        for (int s = 0; s < count; s++) {
          next[step[s]] += ahead[s];
        }
      }
      return next;
    }

    /** For each position and syndrome: in how many ways the positions from there on end at 0. */
    private long[][] completions() {
      long[][] ways = new long[n + 1][count];
      ways[n][0] = 1;
      for (int i = n - 1; i >= 0; i--) {
        for (int j = 0; j < q; j++) {
          int[] step = steps[i][symbols[i][j]];
          for (int s = 0; s < count; s++) {
            ways[i][s] += ways[i + 1][step[s]];
          }
        }
      }
      return ways;
    }

    List<Word> words() {
      List<Word> words = new ArrayList<>();
      list(completions(), new int[n], 0, 0, words);
      effort.charge(200L * words.size());
      return words;
    }

    private void list(long[][] ways, int[] word, int position, int syndrome, List<Word> words) {
      if (position == n) {
        words.add(Word.of(q, word));
        return;
      }
      for (int j = 0; j < q; j++) {
        int next = steps[position][symbols[position][j]][syndrome];
        if (ways[position + 1][next] > 0) {
          word[position] = j;
          list(ways, word, position + 1, next, words);
        }
      }
    }
  }
}
