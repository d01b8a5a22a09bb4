package org.codewright.search.orbit;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.codewright.algebra.Word;
import org.codewright.construct.Operations;
import org.codewright.evidence.Operation;
import org.codewright.evidence.Witness;
import org.codewright.search.Incumbent;

/**
 * Constant-weight codes out of unrestricted ones: the words at distance w from a centre, moved so
 * that the centre is 0. A longer code is shortened first, and a shorter one padded. The centre
 * climbs by flipping two bits at a time, for a random number of steps, so that the draws differ.
 */
final class Shells {
  private static final int MAX_WORDS = 1 << 19;
  private static final int MOST_SHORTENED = 4;

  private final Incumbent incumbent;
  private final int n;
  private final int w;
  private final UnrestrictedCodes codes;

  Shells(Incumbent incumbent, UnrestrictedCodes codes) {
    this.codes = codes;
    this.incumbent = incumbent;
    n = incumbent.parameters().n();
    w = incumbent.parameters().weight().orElseThrow();
  }

  /** A shell that beats the best code is also offered as a derivation, which is small to store. */
  Optional<Specimen> draw(Effort effort) {
    int length = effort.oneIn(2) ? n : n - 1 + effort.random().nextInt(MOST_SHORTENED + 2);
    UnrestrictedCodes.Listed whole = codes.of(length, MAX_WORDS, effort).orElse(null);
    if (whole == null) {
      return Optional.empty();
    }
    List<Integer> section = new ArrayList<>();
    long[] words = shorten(whole.words(), length, section, effort);
    long centre = bestCentre(words, effort);
    long[] shell =
        Arrays.stream(words).map(x -> x ^ centre).filter(x -> Long.bitCount(x) == w).toArray();
    if (shell.length > incumbent.lower().doubleValue()) {
      incumbent.offer(derive(whole.witness(), section, centre));
      effort.charge(200L * words.length);
    }
    if (shell.length == 0 || shell.length > WordGeometry.MAX_WORDS_TO_REFINE) {
      return Optional.empty();
    }
    ImmutableList<Word> code =
        Arrays.stream(shell).mapToObj(x -> Word.ofBits(n, x)).collect(toImmutableList());
    return Optional.of(
        new Specimen(Group.TRIVIAL, code, "a shell of a translate of " + whole.cell()));
  }

  private Witness derive(Witness whole, List<Integer> section, long centre) {
    Witness code = whole;
    if (code.code().n() < n) {
      code = Operations.derive(Operation.PAD, List.of(0), List.of(code));
    } else if (!section.isEmpty()) {
      code = Operations.derive(Operation.SHORTEN, section, List.of(code));
    }
    List<Integer> symbols = Ints.asList(Word.ofBits(n, centre).symbols());
    code = Operations.derive(Operation.TRANSLATE, symbols, List.of(code));
    return Operations.derive(Operation.SHELL, List.of(w), List.of(code));
  }

  /**
   * Keeps the words that agree with a random one at random positions, and deletes those. Each
   * position and its symbol are added to the section.
   */
  private long[] shorten(long[] all, int length, List<Integer> section, Effort effort) {
    long[] words = all;
    int[] positions = Arrays.copyOf(effort.shuffled(length), Math.max(0, length - n));
    Arrays.sort(positions);
    for (int i = positions.length - 1; i >= 0; i--) {
      long bit = 1L << positions[i];
      long value = words[effort.random().nextInt(words.length)] & bit;
      section.addAll(List.of(positions[i], Long.bitCount(value)));
      effort.charge(8L * words.length);
      words =
          Arrays.stream(words)
              .filter(word -> (word & bit) == value)
              .map(word -> (word & (bit - 1)) | (word >>> 1 & -bit))
              .toArray();
    }
    return words;
  }

  private long bestCentre(long[] words, Effort effort) {
    long best = 0;
    int most = -1;
    int steps = 4 << effort.random().nextInt(7);
    long centre = 0;
    int size = 0;
    for (int step = 0; step < steps && !effort.expired(); step++) {
      boolean restart = step % 32 == 0;
      long next =
          restart
              ? flip(words[effort.random().nextInt(words.length)], startingFlips(effort), effort)
              : flip(centre, 2, effort);
      int count = 0;
      for (long word : words) {
        count += Long.bitCount(word ^ next) == w ? 1 : 0;
      }
      effort.charge(50 + words.length);
      if (restart || count >= size) {
        centre = next;
        size = count;
      }
      if (size > most) {
        most = size;
        best = centre;
      }
    }
    return best;
  }

  /** As many as keep the parity of w: very few, which the best shells often need, or any number. */
  private int startingFlips(Effort effort) {
    return w % 2 + 2 * effort.random().nextInt(effort.oneIn(2) ? 2 : n);
  }

  private long flip(long word, int times, Effort effort) {
    long flipped = word;
    for (int i = 0; i < times; i++) {
      flipped ^= 1L << effort.random().nextInt(n);
    }
    return flipped;
  }
}
