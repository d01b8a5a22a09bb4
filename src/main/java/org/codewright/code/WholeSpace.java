package org.codewright.code;

import java.math.BigInteger;
import java.util.function.Consumer;
import org.codewright.algebra.Word;
import org.codewright.support.Combinatorics;

/** All q^n words. It reaches A(n,1) over alphabets that are no field, where it is not linear. */
public record WholeSpace(int q, int n) implements Code {
  /** Refuses what {@link Space} refuses. */
  public WholeSpace {
    var unused = Space.hamming(q, n);
  }

  @Override
  public BigInteger size() {
    return Combinatorics.power(q, n);
  }

  @Override
  public boolean contains(Word word) {
    return word.q() == q && word.length() == n;
  }

  /** Visits the words in dictionary order. */
  @Override
  public void forEachWord(Consumer<Word> action) {
    int[] symbols = new int[n];
    for (int carry = 0; carry >= 0; ) {
      action.accept(Word.of(q, symbols));
      for (carry = n - 1; carry >= 0 && ++symbols[carry] == q; carry--) {
        symbols[carry] = 0;
      }
    }
  }

  @Override
  public String toString() {
    return "space of length " + n + " over " + q + " symbols";
  }
}
