package org.codewright.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Rational;
import org.codewright.algebra.Word;
import org.codewright.analysis.Covering;
import org.codewright.analysis.Distance;
import org.codewright.analysis.Duality;
import org.codewright.analysis.SpherePacking;
import org.codewright.analysis.SymmetricChannel;
import org.codewright.code.Code;
import org.codewright.code.LinearCode;
import org.codewright.support.Combinatorics;

/** Puts the results of an analysis into words and fields, one topic at a time. */
final class Findings {
  private static final int LINE = 80;
  private static final int MAX_TERMS = 6;
  private static final int MAX_LISTED_POSITIONS = 64;

  final Facts facts;
  private final Code code;
  private final Optional<Distance> distance;

  Findings(Code code, Optional<Distance> distance) {
    this.code = code;
    this.distance = distance;
    facts = new Facts(code, distance);
    facts.json.putNull("perfect").putNull("weights").putNull("covering_radius");
    double rate =
        (code instanceof LinearCode linear
                ? linear.k()
                : Facts.log(code.size()) / Math.log(code.q()))
            / code.n();
    facts.json.put("rate", rate);
    facts.add("size", words(code.size()));
    String exact = code instanceof LinearCode linear ? linear.k() + "/" + code.n() + " = " : "";
    facts.add("rate", exact + String.format(Locale.ROOT, "%.4f", rate));
    distance.ifPresentOrElse(
        this::distance, () -> facts.add("distance", "none: that takes two words"));
  }

  private void distance(Distance d) {
    facts.add(
        "distance",
        d.isExact()
            ? d
                + ": corrects "
                + Facts.several((d.lower() - 1) / 2, "error")
                + ", or detects "
                + (d.lower() - 1)
            : "from "
                + d.lower()
                + " to "
                + d.upper()
                + ", not settled (--only distance goes on, until --time-limit)");
    if (code instanceof LinearCode) {
      facts.add(d.isExact() ? "lightest word" : "lightest so far", Facts.word(d.second()));
      facts.json.put("lightest_word", d.second().toString());
    } else {
      facts.add(
          d.isExact() ? "closest pair" : "closest so far",
          Facts.word(d.first()) + "\n" + Facts.word(d.second()));
      facts.json.putArray("closest_pair").add(d.first().toString()).add(d.second().toString());
    }
  }

  void weights(List<BigInteger> weights) {
    ArrayNode array = facts.json.putArray("weights");
    weights.forEach(array::add);
    facts.add("weights", distribution(weights.stream().map(BigInteger::toString).toList()));
  }

  /** Averages are exact: a field that is no whole number is text, such as "25/3". */
  void distances(List<Rational> distances) {
    ArrayNode array = facts.json.putArray("distances");
    for (Rational average : distances) {
      if (average.denominator().equals(BigInteger.ONE)) {
        array.add(average.numerator());
      } else {
        array.add(average.toString());
      }
    }
    facts.add("distances", distribution(distances.stream().map(Rational::toString).toList()));
  }

  void covering(Covering covering) {
    facts.json.put("covering_radius", covering.radius());
    facts.add("covering radius", Integer.toString(covering.radius()));
    if (code instanceof LinearCode) {
      ArrayNode array = facts.json.putArray("coset_weights");
      covering.cosets().forEach(array::add);
      long cosets = covering.cosets().stream().mapToLong(count -> count).sum();
      facts.json.put("cosets", cosets);
      facts.add(
          "coset weights",
          distribution(covering.cosets().stream().map(String::valueOf).toList())
              + "  ("
              + Facts.several(cosets, "coset")
              + ")");
    }
  }

  /** Such as 0:1 3:7 4:7 7:1. */
  private static String distribution(List<String> counts) {
    StringBuilder text = new StringBuilder();
    int lineStart = 0;
    for (int i = 0; i < counts.size(); i++) {
      if (!counts.get(i).equals("0")) {
        String entry = i + ":" + counts.get(i);
        if (text.length() > 0 && text.length() - lineStart + entry.length() >= LINE) {
          lineStart = text.append('\n').length();
        } else if (text.length() > 0) {
          text.append(' ');
        }
        text.append(entry);
      }
    }
    return text.toString();
  }

  void structure(LinearCode linear) {
    boolean orthogonal = Duality.isSelfOrthogonal(linear);
    boolean selfDual = orthogonal && 2 * linear.k() == code.n();
    int divisor = Duality.divisor(linear);
    facts
        .json
        .put("self_orthogonal", orthogonal)
        .put("self_dual", selfDual)
        .put("divisor", divisor);
    facts.add(
        "duality",
        (selfDual
                ? "self-dual"
                : orthogonal ? "self-orthogonal, not self-dual" : "not self-orthogonal")
            + (code.q() != 2
                ? ""
                : divisor == 4 ? "; doubly even" : divisor == 2 ? "; even, not doubly even" : ""));
    int[] order =
        IntStream.concat(
                Arrays.stream(linear.informationPositions()),
                Arrays.stream(linear.checkPositions()))
            .map(i -> i + 1)
            .toArray();
    ArrayNode array = facts.json.putArray("standard_form_permutation");
    Arrays.stream(order).forEach(array::add);
    if (IntStream.range(0, order.length).allMatch(i -> order[i] == i + 1)) {
      facts.add("standard form", "(I | A) needs no permutation of the columns");
    } else {
      facts.add(
          "standard form",
          order.length <= MAX_LISTED_POSITIONS
              ? "(I | A) takes the columns in the order " + Ints.join(" ", order)
              : "(I | A) needs a permutation of the columns (--json has it)");
    }
  }

  /** The count that decides whether the code is perfect, and its independent confirmation. */
  void packing(SpherePacking packing, Optional<Covering> covering) {
    int t = packing.radius();
    List<String> shells = new ArrayList<>();
    for (int i = 0; i <= t && t < MAX_TERMS; i++) {
      shells.add(
          count(
              Combinatorics.binomial(code.n(), i).multiply(Combinatorics.power(code.q() - 1, i))));
    }
    String sum = shells.size() > 1 ? String.join(" + ", shells) + " = " : "";
    facts.add("sphere", sum + words(packing.sphere()) + " within distance " + t + " of a codeword");
    double share = Math.exp(Facts.log(packing.covered()) - Facts.log(packing.space()));
    boolean filled = packing.covered().equals(packing.space());
    facts.add(
        "packing",
        count(packing.size())
            + " x "
            + count(packing.sphere())
            + " = "
            + count(packing.covered())
            + " of the "
            + count(packing.space())
            + " words ("
            + (filled ? "all" : percent(share))
            + "), none counted twice");
    facts.add(
        "Hamming bound",
        "at most "
            + words(packing.hammingBound())
            + (code instanceof LinearCode
                ? ", so k <= " + Combinatorics.floorLog(code.q(), packing.hammingBound())
                : ""));
    facts
        .json
        .put("packing_radius", t)
        .put("sphere", packing.sphere())
        .put("covered", packing.covered())
        .put("hamming_bound", packing.hammingBound());
    packing.perfect().ifPresent(perfect -> facts.json.put("perfect", perfect));
    facts.add("perfect", verdict(packing, covering));
  }

  private String verdict(SpherePacking packing, Optional<Covering> covering) {
    int t = packing.radius();
    if (packing.perfect().isEmpty()) {
      return "open: it turns on the distance";
    }
    boolean perfect = packing.perfect().get();
    if (covering.isPresent() && (covering.get().radius() == t) != perfect) {
      throw new IllegalStateException("the count of the spheres and the covering radius disagree");
    }
    if (!perfect) {
      boolean even = distance.filter(d -> d.isExact() && d.lower() % 2 == 0).isPresent();
      return "no: "
          + count(packing.space().subtract(packing.covered()))
          + " words lie in no sphere"
          + (even ? " (no even distance allows it)" : "");
    }
    facts.json.put("covering_radius", t).put("perfect_confirmed", covering.isPresent());
    return (t == 0 || distance.isEmpty() ? "yes, trivially" : "yes")
        + ": each word is within distance "
        + t
        + " of exactly one codeword\n"
        + (covering.isPresent()
            ? "confirmed by a separate search, which finds the covering radius " + t
            : "so the covering radius is " + t + "; no separate search has confirmed it");
  }

  private static String percent(double share) {
    return share < 1e-6
        ? "under 0.0001%"
        : new BigDecimal(100 * share).round(new MathContext(4)).stripTrailingZeros().toPlainString()
            + "%";
  }

  void channel(
      SymmetricChannel channel,
      Optional<? extends List<Rational>> distances,
      Optional<Covering> covering) {
    facts.json.put("p", channel.p());
    facts.add(
        "channel", "symmetric, changes a symbol with probability " + channel.p().toPlainString());
    distance.ifPresent(
        d -> {
          int t = (d.lower() - 1) / 2;
          probability(
              "p_beyond_radius", "beyond " + Facts.several(t, "error"), channel.beyond(t), "");
        });
    covering.ifPresentOrElse(
        found ->
            probability(
                "p_wrong",
                "decoded wrongly",
                channel.wronglyDecoded(found),
                " (to a nearest codeword)"),
        () -> facts.add("decoded wrongly", "needs the coset weights"));
    distances.ifPresentOrElse(
        found ->
            probability(
                "p_undetected", "undetected", channel.undetected(found), " (without decoding)"),
        () -> facts.add("undetected", "needs the weights"));
  }

  private void probability(String field, String label, BigDecimal value, String remark) {
    facts.json.put(field, value.round(new MathContext(15)));
    facts.add(label, Facts.probability(value) + remark);
  }

  /** Says why a code that is not held as linear is none. */
  void nonlinear() {
    facts.add(
        "linear",
        !Field.exists(code.q())
            ? "no: no field has " + code.q() + " elements"
            : code.contains(Word.zero(code.q(), code.n()))
                ? "no: its words span more words than it has"
                : "no: it lacks the zero word");
  }

  private String words(BigInteger number) {
    return count(number) + (number.equals(BigInteger.ONE) ? " word" : " words");
  }

  private String count(BigInteger number) {
    return Facts.count(number, code.q());
  }
}
