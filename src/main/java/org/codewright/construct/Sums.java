package org.codewright.construct;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.codewright.algebra.Echelon;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.code.Cosets;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;
import org.codewright.work.InputException;

/** The operations that join several codes into one. */
final class Sums {
  private Sums() {}

  static Code direct(Code first, Code second) {
    int n = Operations.length((long) first.n() + second.n());
    Word left = Word.zero(first.q(), first.n());
    Word right = Word.zero(first.q(), second.n());
    return sum(n, first, u -> u.concat(right), second, left::concat);
  }

  static Code plotkin(Code first, Code second) {
    InputException.check(
        first.n() == second.n(),
        "(u|u+v) needs two codes of one length, not %d and %d",
        first.n(),
        second.n());
    Word left = Word.zero(first.q(), first.n());
    return sum(Operations.length(2L * first.n()), first, u -> u.concat(u), second, left::concat);
  }

  /** All sums of a word of each code, after linear maps into a longer space. */
  private static Code sum(
      int n,
      Code first,
      UnaryOperator<Word> placeFirst,
      Code second,
      UnaryOperator<Word> placeSecond) {
    int q = first.q();
    Cosets a = Cosets.of(first).map(placeFirst);
    Cosets b = Cosets.of(second).map(placeSecond);
    List<Word> kernel = new ArrayList<>(a.kernel());
    kernel.addAll(b.kernel());
    if (first instanceof LinearCode linear && second instanceof LinearCode) {
      return LinearCode.generatedBy(Matrix.of(linear.field(), n, kernel));
    }
    Cosets.requireRoom(BigInteger.valueOf((long) a.leaders().size() * b.leaders().size()), q, n);
    boolean field = Field.exists(q);
    List<Word> leaders = new ArrayList<>();
    for (Word u : a.leaders()) {
      for (Word v : b.leaders()) {
        leaders.add(field ? u.plus(v) : Word.generate(q, n, i -> (u.get(i) + v.get(i)) % q));
      }
    }
    return Cosets.of(kernel, leaders).toCode();
  }

  /**
   * Gives each coset of the subcode a tail of its own. If the subcode has distance D, the code d
   * and the tails e, the result has distance at least min(D, d + e).
   */
  static Code constructionX(Code code, LinearCode subcode, Code tails) {
    int q = code.q();
    int n = Operations.length((long) code.n() + tails.n());
    Field field = subcode.field();
    Cosets cosets = Cosets.of(code);
    Matrix kernel = Matrix.of(field, code.n(), cosets.kernel());
    InputException.check(
        subcode.n() == code.n() && kernel.above(subcode.generator()).rank() == kernel.rowCount(),
        "the %s is no subcode of the %s, or of its kernel",
        subcode,
        code);
    BigInteger index = code.size().divide(subcode.size());
    InputException.check(
        tails.size().compareTo(index) >= 0,
        "the subcode has %d cosets, but there are only %d tails",
        index,
        tails.size());
    List<Word> basis = subcode.generator().above(kernel).independentRows().rows();
    Word blank = Word.zero(q, tails.n());
    if (code instanceof LinearCode && tails instanceof LinearCode linear) {
      int k = subcode.k();
      return LinearCode.generatedBy(
          Matrix.ofRows(
              field,
              basis.size(),
              n,
              i -> basis.get(i).concat(i < k ? blank : linear.generator().row(i - k))));
    }
    Cosets.requireRoom(index, q, n);
    Echelon reducer = subcode.generator().echelon();
    Matrix rest = Matrix.of(field, code.n(), basis.subList(subcode.k(), basis.size()));
    List<Word> heads = new ArrayList<>();
    LinearCode.generatedBy(rest)
        .forEachWord(
            word -> cosets.leaders().forEach(c -> heads.add(reducer.reduce(c.plus(word)))));
    // Sorted, so that the result does not depend on how the parents are held.
    heads.sort(null);
    List<Word> marks = Cosets.words(tails).stream().sorted().toList();
    for (int i = 0; i < heads.size(); i++) {
      heads.set(i, heads.get(i).concat(marks.get(i)));
    }
    return Cosets.of(subcode.generator().rows().stream().map(r -> r.concat(blank)).toList(), heads)
        .toCode();
  }

  static LinearCode juxtapose(LinearCode first, LinearCode second) {
    InputException.check(
        first.k() == second.k(),
        "codes side by side need one dimension, not %d and %d",
        first.k(),
        second.k());
    var unused = Operations.length((long) first.n() + second.n());
    return LinearCode.generatedBy(first.generator().beside(second.generator()));
  }

  /** Each outer symbol is written in the basis 1, a, ..., a^(m-1), and then encoded. */
  static LinearCode concatenate(LinearCode outer, LinearCode inner) {
    Field big = outer.field();
    Field small = inner.field();
    int m = inner.k();
    InputException.check(
        inner.size().equals(BigInteger.valueOf(big.order())),
        "the inner code needs %d words, one for each outer symbol, not %d",
        big.order(),
        inner.size());
    int n = Operations.length((long) outer.n() * inner.n());
    Word[] images = new Word[big.order()];
    LinearCode.generatedBy(Matrix.identity(small, m))
        .forEachWord(
            message -> {
              int symbol = 0;
              for (int i = 0; i < m; i++) {
                symbol =
                    big.add(symbol, big.multiply(big.embed(small, message.get(i)), big.exp(i)));
              }
              images[symbol] = inner.encode(message);
            });
    return LinearCode.generatedBy(
        Matrix.ofRows(
            small,
            outer.k() * m,
            n,
            i -> {
              Word row = outer.generator().row(i / m).times(big.exp(i % m));
              return Word.generate(
                  small.order(), n, j -> images[row.get(j / inner.n())].get(j % inner.n()));
            }));
  }

  /** The kernel is kept if all the codes have the same one. */
  static OrbitCode union(List<Code> codes) {
    int n = codes.get(0).n();
    for (Code code : codes) {
      InputException.check(
          code.n() == n, "a union needs codes of one length, not %d and %d", n, code.n());
    }
    List<OrbitCode> parts = codes.stream().map(code -> Cosets.of(code).toCode()).toList();
    List<Word> kernel = parts.get(0).kernel();
    boolean shared = parts.stream().allMatch(part -> part.kernel().equals(kernel));
    List<Word> leaders = new ArrayList<>();
    for (OrbitCode part : parts) {
      leaders.addAll(shared ? part.cosets() : Cosets.words(part));
      Cosets.requireRoom(BigInteger.valueOf(leaders.size()), part.q(), n);
    }
    return Cosets.of(shared ? kernel : List.of(), leaders).toCode();
  }
}
