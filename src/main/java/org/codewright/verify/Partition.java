package org.codewright.verify;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.codewright.code.Space;

/**
 * The positions of a code, split into 2^r parts by r binary codewords. Word s of their span is one
 * on the parts x for which x and s share an odd number of bits.
 *
 * <p>The type of a word lists its weight on each part, and is written as one number in mixed radix.
 * With a single part it is the weight, and only then may q exceed 2.
 */
final class Partition {
  private final int q;
  private final int[] parts;
  private final Krawtchouk[] tables;

  Partition(int q, int... parts) {
    this.q = q;
    this.parts = parts;
    // An empty part needs K_0(0) alone, which any table has.
    tables =
        IntStream.of(parts)
            .mapToObj(length -> Krawtchouk.of(Space.hamming(q, Math.max(1, length))))
            .toArray(Krawtchouk[]::new);
  }

  /** The number of words in the span. */
  int span() {
    return parts.length;
  }

  /** The number of types. */
  long types() {
    return IntStream.of(parts).mapToLong(length -> length + 1L).reduce(1, (a, b) -> a * b);
  }

  int weight(int type) {
    return IntStream.of(weights(type)).sum();
  }

  /** The type of the sum of a word of this type and word s of the span. */
  int plus(int type, int s) {
    int[] weights = weights(type);
    for (int x = 0; x < parts.length; x++) {
      weights[x] = Integer.bitCount(x & s) % 2 == 0 ? weights[x] : parts[x] - weights[x];
    }
    return type(weights);
  }

  /** The least type in the coset of the span, which stands for that coset. */
  int leader(int type) {
    return IntStream.range(0, span()).map(s -> plus(type, s)).min().orElseThrow();
  }

  /** Whether the words of this type are orthogonal to the span. */
  boolean isOrthogonal(int type) {
    int[] weights = weights(type);
    int syndrome = 0;
    for (int x = 0; x < parts.length; x++) {
      syndrome ^= weights[x] % 2 * x;
    }
    return syndrome == 0;
  }

  /** The sum of the characters of one type at a word of another. */
  BigInteger krawtchouk(int characters, int word) {
    BigInteger product = ONE;
    for (int x = 0; x < parts.length; x++) {
      product = product.multiply(tables[x].at(characters % (parts[x] + 1), word % (parts[x] + 1)));
      characters /= parts[x] + 1;
      word /= parts[x] + 1;
    }
    return product;
  }

  /** The partition by one more word, of this type, which becomes word 1 of the span. */
  Partition splitBy(int type) {
    int[] weights = weights(type);
    int[] finer = new int[2 * parts.length];
    Arrays.setAll(finer, x -> x % 2 == 1 ? weights[x / 2] : parts[x / 2] - weights[x / 2]);
    return new Partition(q, finer);
  }

  /** The type here of a word whose type in a partition split from this one is given. */
  int merge(Partition finer, int type) {
    int[] halves = finer.weights(type);
    int[] weights = new int[parts.length];
    Arrays.setAll(weights, x -> halves[2 * x] + halves[2 * x + 1]);
    return type(weights);
  }

  private int[] weights(int type) {
    int[] weights = new int[parts.length];
    for (int x = 0; x < parts.length; x++) {
      weights[x] = type % (parts[x] + 1);
      type /= parts[x] + 1;
    }
    return weights;
  }

  private int type(int[] weights) {
    int type = 0;
    for (int x = parts.length - 1; x >= 0; x--) {
      type = type * (parts[x] + 1) + weights[x];
    }
    return type;
  }
}
