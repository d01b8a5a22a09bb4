package org.codewright.code;

import com.google.common.collect.ImmutableList;
import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Word;
import org.codewright.support.Memory;
import org.codewright.work.InputException;

/**
 * Internal, and no part of the API. Any code as cosets of a linear kernel, so that one algorithm
 * serves them all. A linear code is one coset, and a plain list has no kernel.
 *
 * @param kernel words that span the kernel
 * @param leaders a word of each coset
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc takes @hidden on a record; Error Prone does not.
public record Cosets(ImmutableList<Word> kernel, ImmutableList<Word> leaders) {
  public static Cosets of(List<Word> kernel, List<Word> leaders) {
    return new Cosets(ImmutableList.copyOf(kernel), ImmutableList.copyOf(leaders));
  }

  /** The cosets that the code is held as. */
  public static Cosets of(Code code) {
    if (code instanceof LinearCode linear) {
      return of(linear.generator().rows(), List.of(Word.zero(code.q(), code.n())));
    }
    if (code instanceof OrbitCode orbits) {
      return of(orbits.kernel(), orbits.cosets());
    }
    return of(List.of(), words(code));
  }

  /** A union of products as a plain list, and any other code as it is. */
  public static Code unfold(Code code) {
    return code instanceof ProductUnion ? of(code).toCode() : code;
  }

  /** All the words, refused at once if they are too many to hold. */
  public static ImmutableList<Word> words(Code code) {
    requireRoom(code.size(), code.q(), code.n());
    ImmutableList.Builder<Word> words = ImmutableList.builder();
    code.forEachWord(words::add);
    return words.build();
  }

  /** Throws unless a list of so many words is within the limit and fits in memory. */
  public static void requireRoom(BigInteger count, int q, int n) {
    InputException.check(
        count.compareTo(BigInteger.valueOf(OrbitCode.MAX_COSETS)) <= 0,
        "a list of about 2^%d words is past the limit of %d",
        count.bitLength() - 1,
        OrbitCode.MAX_COSETS);
    Memory.require(count.doubleValue() * (160 + n / (q == 2 ? 4.0 : 0.5)), "the list of codewords");
  }

  /** The image under a linear map. */
  public Cosets map(UnaryOperator<Word> linear) {
    return of(kernel.stream().map(linear).toList(), leaders.stream().map(linear).toList());
  }

  /** Words whose sums make the kernel: its basis over the prime field. */
  public List<Word> additiveKernel() {
    if (kernel.isEmpty()) {
      return kernel;
    }
    Field field = Field.of(kernel.get(0).q());
    return IntStream.range(0, field.degree())
        .boxed()
        .flatMap(power -> kernel.stream().map(row -> row.times(field.exp(power))))
        .toList();
  }

  public OrbitCode toCode() {
    return OrbitCode.of(kernel, List.of(), leaders);
  }
}
