package org.codewright.search.exhaustive;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.codewright.algebra.Word;
import org.codewright.analysis.symmetry.Images;
import org.codewright.code.Code;
import org.codewright.code.LinearCode;
import org.codewright.verify.Refutation;
import org.codewright.verify.WitnessChecker;

/**
 * A class of equivalent codes.
 *
 * @param code stands for it, and is the same in every run
 * @param order of the code's automorphism group
 */
public record CodeClass(Code code, BigInteger order) {
  /** The largest group first, and then by the rows. */
  public static final Comparator<CodeClass> ORDER =
      Comparator.comparing(CodeClass::order)
          .reversed()
          .thenComparing(CodeClass::rows, Arrays::compare);

  /** The words, or for a linear code the rows of G. */
  public Word[] rows() {
    return rowsOf(code).toArray(new Word[0]);
  }

  static List<Word> rowsOf(Code code) {
    return code instanceof LinearCode linear ? linear.generator().rows() : Images.rows(code);
  }

  /** Throws a {@link Refutation} unless the code is one of the goal's. */
  void check(Goal goal) {
    Refutation.unless(code.size().equals(goal.size()), "a %s is not a code %s", code, goal);
    WitnessChecker.check(goal.parameters(), code);
  }
}
