package org.codewright.search.exhaustive;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.codewright.algebra.Word;
import org.codewright.analysis.symmetry.Equivalence;
import org.codewright.code.Code;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;
import org.codewright.code.Parameters;
import org.codewright.support.Combinatorics;
import org.codewright.support.Memory;
import org.codewright.work.InputException;

/**
 * The codes with the parameters and exactly so many words.
 *
 * <p>A parity bit turns a binary code of odd distance into one whose distances are all even, and
 * puncturing turns it back. The longer codes fall into several times fewer classes, so the search
 * runs on them.
 */
public record Goal(Parameters parameters, BigInteger size) {
  public Goal {
    InputException.check(size.signum() > 0, "the size must be at least 1, not %s", size);
    int q = parameters.q();
    InputException.check(
        !parameters.isLinear()
            || Combinatorics.power(q, Combinatorics.floorLog(q, size)).equals(size),
        "the size of a linear code is a power of %d, and %s is not",
        q,
        size);
  }

  /** The linear codes of dimension k. */
  public static Goal linear(Parameters parameters, int k) {
    InputException.check(
        k >= 0 && k <= parameters.n(), "k must be from 0 to n = %d, not %d", parameters.n(), k);
    InputException.check(
        parameters.n() <= ColumnSearch.MAX_LENGTH,
        "the column search needs n <= %d",
        ColumnSearch.MAX_LENGTH);
    return new Goal(parameters, Combinatorics.power(parameters.q(), k));
  }

  /** Throws an {@link InputException} unless a classification can hold the goal. */
  public void checkInReach() {
    Optional<String> refusal = refusal();
    if (refusal.isPresent()) {
      throw new InputException("cannot classify the codes %.200s: %s", this, refusal.get());
    }
  }

  /** Why the search cannot hold the goal, if it cannot. */
  Optional<String> refusal() {
    if (!parameters.isLinear()) {
      return size.compareTo(BigInteger.valueOf(Lengthening.MAX_SIZE)) > 0
          ? Optional.of("lengthening holds codes of at most " + Lengthening.MAX_SIZE + " words")
          : Lengthening.refusal(parameters);
    }
    if (parameters.n() > ColumnSearch.MAX_LENGTH || k() > parameters.n()) {
      return Optional.of("the column search needs k <= n <= " + ColumnSearch.MAX_LENGTH);
    }
    int r = redundancy();
    return Math.pow(parameters.q(), r) > ColumnSearch.MAX_SYNDROMES
        ? Optional.of(
            "the column search holds at most "
                + ColumnSearch.MAX_SYNDROMES
                + " syndromes, and needs "
                + parameters.q()
                + "^"
                + r)
        : Optional.empty();
  }

  /** Whether the search fits both its limits and the heap. */
  boolean isInReach() {
    return refusal().isEmpty()
        && (!parameters.isLinear()
            || ColumnSearch.bytes(Math.pow(parameters.q(), redundancy()), k())
                <= Memory.allowance());
  }

  int k() {
    return Combinatorics.floorLog(parameters.q(), size);
  }

  /** That of the linear codes in the trees. */
  private int redundancy() {
    return parameters.n() - k() + (addsParity() ? 1 : 0);
  }

  /** Whether the codes with even distances tell all. Below distance 3 they would save little. */
  private boolean viaEvenCodes() {
    Parameters p = parameters;
    return p.q() == 2 && p.weight().isEmpty() && p.d() >= 3 && p.d() <= p.n();
  }

  /** Whether the codes of the trees are one position longer. */
  boolean addsParity() {
    return viaEvenCodes() && parameters.d() % 2 == 1;
  }

  /** A tree that reaches every class. */
  Tree allClasses() {
    boolean listable = !parameters.isLinear() || k() <= Appending.MAX_DIMENSION;
    return viaEvenCodes() && (addsParity() || listable)
        ? new FromEvenCodes(someClass(), this)
        : unrestricted();
  }

  /** The notion under which the codes are classified. */
  public Equivalence equivalence() {
    if (parameters.isLinear()) {
      return parameters.q() == 2 ? Equivalence.PERMUTATION : Equivalence.MONOMIAL;
    }
    return parameters.weight().isPresent() ? Equivalence.PERMUTATION : Equivalence.ISOMETRY;
  }

  /**
   * A tree that reaches some class if there is one. At even distance, replacing the last position
   * by a parity bit makes all distances even.
   */
  Tree someClass() {
    if (!viaEvenCodes()) {
      return unrestricted();
    }
    int extra = addsParity() ? 1 : 0;
    return parameters.isLinear()
        ? ColumnSearch.even(parameters.n() + extra, k(), parameters.d() + extra)
        : Lengthening.even(parameters.n() + extra, parameters.d() + extra, size.intValueExact());
  }

  Tree unrestricted() {
    return parameters.isLinear()
        ? ColumnSearch.of(parameters.q(), parameters.n(), k(), parameters.d())
        : Lengthening.of(parameters, size.intValueExact());
  }

  /** A code of the goal, from one at the top of a tree. */
  Code restore(Code top) {
    return addsParity() ? puncture(top, parameters.n()) : top;
  }

  static Code puncture(Code code, int position) {
    int[] kept = IntStream.range(0, code.n()).filter(i -> i != position).toArray();
    if (code instanceof LinearCode linear) {
      return LinearCode.generatedBy(linear.generator().selectColumns(kept));
    }
    List<Word> words = new ArrayList<>();
    code.forEachWord(word -> words.add(word.select(kept)));
    return OrbitCode.ofWords(words);
  }

  /** Such as (10,72,3), [7,4,3], (6,38,3) over 3 symbols, or (12,132,4) of weight 6. */
  @Override
  public String toString() {
    Parameters p = parameters;
    if (p.isLinear()) {
      return "["
          + p.n()
          + ","
          + k()
          + ","
          + p.d()
          + "]"
          + (p.q() > 2 ? " over GF(" + p.q() + ")" : "");
    }
    return "("
        + p.n()
        + ","
        + size
        + ","
        + p.d()
        + ")"
        + (p.q() > 2 ? " over " + p.q() + " symbols" : "")
        + (p.weight().isPresent() ? " of weight " + p.weight().getAsInt() : "");
  }
}
