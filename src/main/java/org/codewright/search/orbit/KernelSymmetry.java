package org.codewright.search.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.codewright.algebra.Word;
import org.codewright.code.Isometry;

/**
 * Affine isometries that keep an additive code. A tight kernel has far more of them than the few
 * that it was grown under, and each subgroup is another way to search its cosets. They are found as
 * symmetries of its lightest words, so they may generate only a part of the whole group.
 */
final class KernelSymmetry {
  private static final int MAX_WORDS_TO_LIST = 1 << 18;
  private static final int MAX_LIGHT_WORDS = 1 << 9;

  private final Digits digits;
  private final Relatives relatives;

  KernelSymmetry(Digits digits, Relatives relatives) {
    this.digits = digits;
    this.relatives = relatives;
  }

  /** There are none if the code is too large. */
  List<Isometry> generators(List<Word> basis, Effort effort) {
    double size = StrictMath.pow(digits.p, basis.size());
    if (size > MAX_WORDS_TO_LIST || !Thrift.allows(8 * size, effort)) {
      return List.of();
    }
    AdditiveCode code = new AdditiveCode(digits, basis);
    effort.charge(8 * (long) size);
    return relatives.symmetries(lightest(code), effort).stream()
        .filter(map -> keeps(map, code))
        .toList();
  }

  /** All words up to the first weight at which they span the code, or are too many. */
  private List<Word> lightest(AdditiveCode code) {
    long[][] layers = new long[digits.n + 1][MAX_LIGHT_WORDS];
    int[] counts = new int[layers.length];
    code.all(
        0,
        0,
        code.rank(),
        word -> {
          int weight = digits.weight(word);
          layers[weight][counts[weight]++ % MAX_LIGHT_WORDS] = word;
          return true;
        });
    List<Word> words = new ArrayList<>();
    AdditiveCode span = new AdditiveCode(digits, List.of());
    for (int w = 0; span.rank() < code.rank() && words.size() + counts[w] <= MAX_LIGHT_WORDS; w++) {
      Arrays.stream(layers[w], 0, counts[w])
          .sorted()
          .forEach(
              word -> {
                span.add(word);
                words.add(digits.unpack(word));
              });
    }
    return words;
  }

  /** Whether the map is affine, and its additive part keeps the code. */
  private boolean keeps(Isometry map, AdditiveCode code) {
    long[] columns = digits.columns(map);
    for (int i = 0; i < digits.n; i++) {
      long shift = digits.at(map.target(i), map.symbol(i, 0));
      for (int s = 1; s < digits.q; s++) {
        long image = digits.add(shift, digits.apply(columns, digits.at(i, s)));
        if (image != digits.at(map.target(i), map.symbol(i, s))) {
          return false;
        }
      }
    }
    return IntStream.range(0, code.rank())
        .allMatch(i -> code.reduce(digits.apply(columns, code.row(i))) == 0);
  }
}
