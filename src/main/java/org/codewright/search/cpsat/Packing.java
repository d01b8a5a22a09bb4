package org.codewright.search.cpsat;

import com.google.common.collect.ImmutableList;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.codewright.algebra.Word;
import org.codewright.code.Parameters;
import org.codewright.support.Memory;

/**
 * A code as a set packing. An anticode is a set of words that are pairwise too close, so a code
 * holds at most one of them. The anticodes here cover every close pair, so the converse holds too.
 *
 * @param words the candidates
 * @param anticodes as indices of words
 * @param anchors indices of words that some largest code holds: one word, and a second at the least
 *     distance allowed. A word of a code can be moved towards another, step by step, until some
 *     pair is that close, and an isometry then takes this pair to the anchors.
 */
record Packing(List<Word> words, List<int[]> anticodes, ImmutableList<Integer> anchors) {
  static final int MAX_WORDS = 1 << 16;

  /** The most pairs of an anticode and a word in it. */
  static final int MAX_ENTRIES = 1 << 23;

  private static final int BYTES_PER_ENTRY = 48;

  static Optional<String> refusal(Parameters parameters) {
    if (parameters.n() > Long.SIZE
        || parameters.space().size().compareTo(BigInteger.valueOf(MAX_WORDS)) > 0) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "cp-sat takes spaces of at most %,d words, of length at most %d",
              MAX_WORDS,
              Long.SIZE));
    }
    double entries =
        parameters.weight().isPresent()
            ? JohnsonAnticodes.fewestEntries(parameters)
            : HammingAnticodes.fewestEntries(parameters);
    long limit = Math.min(MAX_ENTRIES, Memory.allowance() / BYTES_PER_ENTRY);
    return entries <= limit
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "the cp-sat model of %s has %,.0f entries, and at most %,d fit",
                parameters,
                entries,
                limit));
  }

  static Packing of(Parameters parameters) {
    return parameters.weight().isPresent()
        ? JohnsonAnticodes.packing(parameters)
        : HammingAnticodes.packing(parameters);
  }

  long entries() {
    return anticodes.stream().mapToLong(anticode -> anticode.length).sum();
  }

  /** The first word, and the first at the given distance from it, if there is one. */
  static ImmutableList<Integer> anchors(List<Word> words, int distance) {
    for (int i = 1; i < words.size(); i++) {
      if (words.get(i).distance(words.get(0)) == distance) {
        return ImmutableList.of(0, i);
      }
    }
    return ImmutableList.of(0);
  }
}
