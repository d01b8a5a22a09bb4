package org.codewright.analysis;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSortedSet;
import java.util.List;
import java.util.stream.IntStream;
import org.codewright.algebra.Word;

/** A word that has come through a channel. It has 0 at the erased positions. */
public record Received(Word word, ImmutableSortedSet<Integer> erasures) {
  public static Received of(Word word) {
    return new Received(word, ImmutableSortedSet.of());
  }

  /** Reads a word in which ? stands for an erased symbol. */
  public static Received parse(int q, String text) {
    CharMatcher separator = CharMatcher.whitespace().or(CharMatcher.is(','));
    if (text.indexOf('?') < 0) {
      return of(Word.parse(q, text));
    }
    List<String> symbols =
        q <= 10
            ? Splitter.fixedLength(1).splitToList(separator.removeFrom(text))
            : Splitter.on(separator).omitEmptyStrings().splitToList(text);
    return new Received(
        Word.parse(
            q, String.join(" ", symbols.stream().map(s -> s.equals("?") ? "0" : s).toList())),
        ImmutableSortedSet.copyOf(
            IntStream.range(0, symbols.size()).filter(i -> symbols.get(i).equals("?")).iterator()));
  }

  /** The positions that are not erased. */
  int[] known() {
    return IntStream.range(0, word.length()).filter(i -> !erasures.contains(i)).toArray();
  }

  /** The positions, other than erased ones, at which the codeword differs. */
  public int[] errors(Word codeword) {
    return IntStream.range(0, word.length())
        .filter(i -> word.get(i) != codeword.get(i) && !erasures.contains(i))
        .toArray();
  }
}
