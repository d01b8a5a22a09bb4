package org.codewright.table;

import com.google.common.base.CharMatcher;
import java.util.List;
import org.codewright.code.Code;
import org.codewright.code.LinearCode;
import org.codewright.evidence.Kind;
import org.codewright.evidence.Origin;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Witness;

/**
 * How a bound was got, in a few words. Each text starts with a fixed word, so that a name from a
 * user's file can never begin a formula in a spreadsheet.
 */
public final class Provenance {
  private static final int MAX_NAMED = 3;

  private Provenance() {}

  public static String of(Witness witness) {
    Origin origin = witness.origin();
    String text;
    if (origin instanceof Origin.Constructed constructed) {
      text = "construct " + String.join(" ", constructed.arguments());
    } else if (origin instanceof Origin.Searched searched) {
      text =
          "search by " + searched.method() + ", seed " + searched.seed() + ": " + searched.recipe();
    } else if (origin instanceof Origin.Derived derived) {
      text =
          "derived: "
              + derived.operation()
              + " "
              + list(
                  derived.parents().stream().map(parent -> shape(parent.code())).toList(), "codes")
              + root(derived);
    } else {
      text = "supplied: " + ((Origin.Supplied) origin).name();
    }
    return CharMatcher.javaIsoControl().replaceFrom(text, ' ');
  }

  /** Where a chain of single steps starts, which says more than its last step. */
  private static String root(Origin.Derived derived) {
    Origin origin = derived;
    while (origin instanceof Origin.Derived step && step.parents().size() == 1) {
      origin = step.parents().get(0).origin();
    }
    if (origin instanceof Origin.Searched searched) {
      return ", by " + searched.method() + " search";
    }
    return origin instanceof Origin.Constructed constructed
        ? ", from " + String.join(" ", constructed.arguments())
        : "";
  }

  public static String of(Proof proof) {
    String text = proof.rule().kind() + ": " + proof.rule();
    if (proof.rule().kind() != Kind.DERIVED || proof.premises().isEmpty()) {
      return text;
    }
    Proof root = proof;
    while (root.rule().kind() == Kind.DERIVED && root.premises().size() == 1) {
      root = root.premises().get(0);
    }
    // Of a chain of small steps, the start says most.
    return root.equals(proof)
        ? text
            + " from "
            + list(proof.premises().stream().map(p -> p.parameters().toString()).toList(), "bounds")
        : text + ", from " + root.rule() + " on " + root.parameters();
  }

  /** [n,k] for a linear code, else (n,M). */
  public static String shape(Code code) {
    return code instanceof LinearCode linear
        ? "[" + code.n() + "," + linear.k() + "]"
        : "(" + code.n() + "," + code.size() + ")";
  }

  private static String list(List<String> names, String plural) {
    return names.size() > MAX_NAMED ? names.size() + " " + plural : String.join(" ", names);
  }
}
