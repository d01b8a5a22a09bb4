package org.codewright.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.codewright.algebra.Word;
import org.codewright.analysis.Distance;
import org.codewright.code.Code;
import org.codewright.code.LinearCode;
import org.codewright.format.Json;
import org.codewright.support.Combinatorics;

/** What is said of a code: labelled lines for people, and the same as fields for scripts. */
final class Facts {
  private static final int LONG_NUMBER = 100;
  private static final int LONG_WORD = 300;

  final Map<String, String> lines = new LinkedHashMap<>();
  final ObjectNode json = Json.object();

  /** Starts with the parameters. The distance is absent for a code of one word. */
  Facts(Code code, Optional<Distance> distance) {
    json.put("q", code.q()).put("n", code.n()).put("size", code.size());
    json.put("linear", code instanceof LinearCode).putNull("k").putNull("d");
    Optional<Integer> exact = distance.filter(Distance::isExact).map(Distance::lower);
    exact.ifPresent(d -> json.put("d", d));
    distance.ifPresent(d -> json.put("d_lower", d.lower()).put("d_upper", d.upper()));
    String d = exact.map(value -> "," + value).orElse("");
    if (code instanceof LinearCode linear) {
      json.put("k", linear.k());
      add("code", "[" + code.n() + "," + linear.k() + d + "], linear over " + linear.field());
    } else {
      String alphabet = code.q() == 2 ? "binary" : "over " + code.q() + " symbols";
      add("code", "(" + code.n() + "," + count(code.size(), code.q()) + d + "), " + alphabet);
    }
  }

  void add(String label, String text) {
    lines.put(label, text);
  }

  void print(PrintWriter out) {
    int width = lines.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
    lines.forEach(
        (label, text) ->
            out.println(
                label
                    + " ".repeat(width - label.length())
                    + text.replace("\n", "\n" + " ".repeat(width))));
  }

  /** In full if it is short; otherwise as a power of q if it is one, or else roughly. */
  static String count(BigInteger number, int q) {
    if (number.bitLength() <= LONG_NUMBER) {
      return number.toString();
    }
    int exponent = Combinatorics.floorLog(q, number);
    if (Combinatorics.power(q, exponent).equals(number)) {
      return q + "^" + exponent;
    }
    return String.format(Locale.ROOT, "about %d^%.3f", q, log(number) / Math.log(q));
  }

  static double log(BigInteger number) {
    int shift = Math.max(0, number.bitLength() - 64);
    return Math.log(number.shiftRight(shift).doubleValue()) + shift * Math.log(2);
  }

  /** Six digits, such as 2.03104e-3. */
  static String probability(BigDecimal value) {
    BigDecimal rounded = value.round(new MathContext(6)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return rounded.signum() == 0 || exponent >= -1
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** A long word by its symbols other than 0, if those are few. */
  static String word(Word word) {
    if (word.length() <= LONG_WORD) {
      return word.toString();
    }
    if (word.weight() > LONG_WORD / 6) {
      return "of weight " + word.weight() + " (--json has it in full)";
    }
    StringJoiner text =
        new StringJoiner(word.q() == 2 ? " " : ", ", word.q() == 2 ? "ones at " : "", "")
            .setEmptyValue("0");
    for (int position : word.support()) {
      text.add((word.q() == 2 ? "" : word.get(position) + " at ") + (position + 1));
    }
    return text.toString();
  }

  /** Such as 1 error, or 3 errors. */
  static String several(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
