package org.codewright.search.cpsat;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.codewright.algebra.Word;
import org.codewright.code.Parameters;
import org.codewright.support.Combinatorics;

/**
 * The anticodes of a constant-weight space. Two words are too close just when they differ in at
 * most s = (d - 1) / 2 of their ones, and so share w - s. The words that hold given w - s ones
 * therefore cover all close pairs, and so do those that hold given n - w - s zeros.
 */
final class JohnsonAnticodes {
  /** Both kinds are used while the model stays below this. */
  private static final int MODEST_ENTRIES = 1 << 17;

  private JohnsonAnticodes() {}

  static double fewestEntries(Parameters parameters) {
    return Math.min(entries(parameters, 0), entries(parameters, 1));
  }

  static Packing packing(Parameters parameters) {
    int n = parameters.n();
    List<Word> words = new ArrayList<>();
    for (Set<Integer> ones :
        Sets.combinations(ContiguousSet.closedOpen(0, n), count(parameters, 1))) {
      words.add(Word.ofBits(n, mask(ones)));
    }
    List<int[]> anticodes = new ArrayList<>();
    for (int symbol = 0; symbol < 2; symbol++) {
      if (entries(parameters, symbol) <= Math.max(MODEST_ENTRIES, fewestEntries(parameters))) {
        anticodes.addAll(sharing(words, symbol, shared(parameters, symbol)));
      }
    }
    return new Packing(words, anticodes, Packing.anchors(words, (parameters.d() + 1) / 2 * 2));
  }

  private static List<int[]> sharing(List<Word> words, int symbol, int count) {
    Map<Long, IntStream.Builder> holders = new LinkedHashMap<>();
    for (int index = 0; index < words.size(); index++) {
      Word word = words.get(index);
      Set<Integer> positions =
          IntStream.range(0, word.length())
              .filter(i -> word.get(i) == symbol)
              .boxed()
              .collect(Collectors.toSet());
      for (Set<Integer> part : Sets.combinations(positions, count)) {
        holders.computeIfAbsent(mask(part), key -> IntStream.builder()).add(index);
      }
    }
    return holders.values().stream().map(builder -> builder.build().toArray()).toList();
  }

  /** How often a word holds the symbol. */
  private static int count(Parameters parameters, int symbol) {
    int w = parameters.weight().orElseThrow();
    return symbol == 1 ? w : parameters.n() - w;
  }

  private static int shared(Parameters parameters, int symbol) {
    return Math.max(0, count(parameters, symbol) - (parameters.d() - 1) / 2);
  }

  private static double entries(Parameters parameters, int symbol) {
    return parameters.space().size().doubleValue()
        * Combinatorics.binomial(count(parameters, symbol), shared(parameters, symbol))
            .doubleValue();
  }

  private static long mask(Set<Integer> positions) {
    long mask = 0;
    for (int position : positions) {
      mask |= 1L << position;
    }
    return mask;
  }
}
