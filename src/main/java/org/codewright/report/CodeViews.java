package org.codewright.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.google.common.base.Joiner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.codewright.algebra.Echelon;
import org.codewright.algebra.Rational;
import org.codewright.algebra.Word;
import org.codewright.analysis.Distributions;
import org.codewright.code.Code;
import org.codewright.code.Cosets;
import org.codewright.code.LinearCode;
import org.codewright.format.Span;
import org.codewright.work.Budget;
import org.codewright.work.InputException;

/** A code of a table in the compact forms that cell.js reads. */
final class CodeViews {
  /** The most symbols in a list of words that a page holds. */
  static final int MAX_LISTED_SYMBOLS = 1000;

  /** The most nanoseconds for an exact distance distribution. */
  private static final double MAX_COST = 5e9;

  private static final int SAMPLE = 32;
  private static final int MAX_SAMPLED_BITS = 23;

  private CodeViews() {}

  /**
   * A bit for each position, set for an information set; then the part P of G = (I | P), in as few
   * bits as a symbol needs. That is a sixth of G and H written out.
   */
  static JsonNode matrices(Code code) {
    LinearCode linear =
        Span.asLinear(code).orElseThrow(() -> new InputException("it is not linear"));
    Echelon systematic = linear.generator().echelon(linear.informationPositions());
    BitSet bits = new BitSet();
    Arrays.stream(systematic.pivots()).forEach(bits::set);
    int width = Integer.SIZE - Integer.numberOfLeadingZeros(code.q() - 1);
    int next = code.n();
    int[] checks = systematic.freeColumns();
    for (Word row : systematic.basis().rows()) {
      for (int check : checks) {
        for (int bit = 0; bit < width; bit++) {
          bits.set(next++, (row.get(check) >> bit & 1) == 1);
        }
      }
    }
    return new TextNode(
        Base64.getEncoder().encodeToString(Arrays.copyOf(bits.toByteArray(), (next + 7) / 8)));
  }

  static JsonNode words(Code code) {
    return new TextNode(Joiner.on(',').join(Cosets.words(code)));
  }

  /**
   * The numbers between spaces, with nothing for 0. An estimate ends in ~ and the size of its
   * sample, and a distribution that is out of reach is empty. There is none if the budget ends.
   */
  static Optional<JsonNode> distances(Code code, Budget budget) {
    if (Distributions.distancesCost(code) <= MAX_COST) {
      return Distributions.distances(code, budget).map(counts -> new TextNode(spaced(counts)));
    }
    boolean listable = !(code instanceof LinearCode) && code.size().bitLength() <= MAX_SAMPLED_BITS;
    return Optional.of(new TextNode(listable ? spaced(estimate(code)) + "~" + SAMPLE : ""));
  }

  private static List<Rational> estimate(Code code) {
    List<Word> centres = new ArrayList<>();
    int[] chosen =
        new Random(1)
            .ints(0, code.size().intValueExact())
            .distinct()
            .limit(SAMPLE)
            .sorted()
            .toArray();
    int[] index = {0};
    code.forEachWord(
        word -> {
          if (centres.size() < SAMPLE && chosen[centres.size()] == index[0]++) {
            centres.add(word);
          }
        });
    long[] counts = new long[code.n() + 1];
    code.forEachWord(word -> centres.forEach(centre -> counts[centre.distance(word)]++));
    return Arrays.stream(counts).mapToObj(count -> Rational.of(count, SAMPLE)).toList();
  }

  private static String spaced(List<Rational> counts) {
    return counts.stream()
        .map(count -> count.signum() == 0 ? "" : count.toString())
        .collect(Collectors.joining(" "));
  }
}
