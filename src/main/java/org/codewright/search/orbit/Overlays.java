package org.codewright.search.orbit;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.codewright.algebra.Word;
import org.codewright.code.Parameters;
import org.codewright.search.Incumbent;

/**
 * Constant-weight codes out of several shells of one unrestricted code, which may be a few
 * positions short. The centres differ in a few positions only, so that the shells overlap in a
 * regular way, and each new shell is laid over the code so far by a {@link Crossover}.
 */
final class Overlays {
  private static final int MAX_SOURCE_WORDS = 1 << 16;
  private static final int MAX_FREE = 4;
  private static final int MAX_VARIED = 6;
  private static final int PATIENCE = 24;

  private final Incumbent incumbent;
  private final PackedWords space;
  private final UnrestrictedCodes codes;

  /** Stacks whose trial ended before they did. */
  private final Queue<Stack> unfinished = new ConcurrentLinkedQueue<>();

  /** The shells around one place. One thread has it at a time. */
  private final class Stack {
    private final Parameters source;
    private final long[] words;
    private final long varied;
    private long[] code = new long[0];
    private int failures;

    Stack(Parameters source, long[] words, long varied) {
      this.source = source;
      this.words = words;
      this.varied = varied;
    }

    void addShell(Effort effort) {
      long shift = effort.random().nextLong() & varied;
      boolean fits = Long.bitCount(words[0] ^ shift) % 2 == space.weight() % 2;
      long centre = fits ? shift : shift ^ Long.lowestOneBit(varied);
      long[] shell =
          Arrays.stream(words)
              .map(word -> word ^ centre)
              .filter(word -> Long.bitCount(word) == space.weight())
              .toArray();
      effort.charge(1000 + 6L * words.length);
      int before = code.length;
      code =
          effort.oneIn(4)
              ? Crossover.of(space, code, shell, effort)
              : Crossover.of(space, shell, code, effort);
      failures = code.length > before ? 0 : failures + 1;
    }
  }

  Overlays(Incumbent incumbent, PackedWords space, UnrestrictedCodes codes) {
    this.codes = codes;
    this.incumbent = incumbent;
    this.space = space;
  }

  /** Lays on shells until they stop paying, and gives the code then, or if it is the best. */
  Optional<Specimen> draw(Effort effort) {
    Stack stack = Optional.ofNullable(unfinished.poll()).or(() -> start(effort)).orElse(null);
    if (stack == null) {
      return Optional.empty();
    }
    while (stack.failures < PATIENCE && !effort.expired()) {
      stack.addShell(effort);
    }
    if (stack.failures < PATIENCE) {
      unfinished.add(stack);
      if (stack.code.length <= incumbent.lower().doubleValue()) {
        return Optional.empty();
      }
    }
    ImmutableList<Word> code =
        Arrays.stream(stack.code).mapToObj(space::unpack).collect(ImmutableList.toImmutableList());
    return Optional.of(new Specimen(Group.TRIVIAL, code, "overlaid shells of " + stack.source))
        .filter(specimen -> !code.isEmpty());
  }

  private Optional<Stack> start(Effort effort) {
    int length = space.n - effort.random().nextInt(MAX_FREE + 1);
    UnrestrictedCodes.Listed whole =
        length < space.d ? null : codes.of(length, MAX_SOURCE_WORDS, effort).orElse(null);
    if (whole == null) {
      return Optional.empty();
    }
    long origin = whole.words()[effort.random().nextInt(whole.words().length)];
    long[] words = Arrays.stream(whole.words()).map(word -> word ^ origin).toArray();
    effort.charge(3L * words.length);
    long varied = space.below(space.n) & ~space.below(length);
    for (int count = 1 + effort.random().nextInt(MAX_VARIED); count > 0; count--) {
      varied |= 1L << effort.random().nextInt(length);
    }
    return Optional.of(new Stack(whole.cell(), words, varied));
  }
}
