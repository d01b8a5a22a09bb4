package org.codewright.search.orbit;

import com.google.common.math.LongMath;
import java.util.Arrays;
import org.codewright.code.Isometry;

/** An isometry of binary words in longs: it permutes the positions, and then adds a shift. */
final class AffineMap {
  private final byte[] targets;
  private final long shift;

  private AffineMap(byte[] targets, long shift) {
    this.targets = targets;
    this.shift = shift;
  }

  static AffineMap of(int[] targets, long shift) {
    byte[] narrow = new byte[targets.length];
    for (int i = 0; i < narrow.length; i++) {
      narrow[i] = (byte) targets[i];
    }
    return new AffineMap(narrow, shift);
  }

  static AffineMap identity(int n) {
    return of(new int[0], 0).lengthen(n);
  }

  static AffineMap of(Isometry map) {
    byte[] targets = new byte[map.n()];
    long shift = 0;
    for (int i = 0; i < targets.length; i++) {
      targets[i] = (byte) map.target(i);
      shift |= (long) map.symbol(i, 0) << targets[i];
    }
    return new AffineMap(targets, shift);
  }

  Isometry toIsometry() {
    int[] pairs = new int[2 * targets.length];
    Arrays.setAll(pairs, p -> 2 * targets[p / 2] + (int) ((shift >>> targets[p / 2] ^ p) & 1));
    return Isometry.ofPairs(2, pairs);
  }

  int target(int position) {
    return targets[position];
  }

  long shift() {
    return shift;
  }

  /** The linear part of the map. */
  long permute(long word) {
    long image = 0;
    for (long rest = word; rest != 0; rest &= rest - 1) {
      image |= 1L << targets[Long.numberOfTrailingZeros(rest)];
    }
    return image;
  }

  long apply(long word) {
    return permute(word) ^ shift;
  }

  /** This map first, and the other after it. */
  AffineMap then(AffineMap other) {
    byte[] product = new byte[targets.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = other.targets[targets[i]];
    }
    return new AffineMap(product, other.apply(shift));
  }

  /** This map, followed by a translation. */
  AffineMap plus(long word) {
    return new AffineMap(targets, shift ^ word);
  }

  /** The same map in a space whose origin has moved to the word. */
  AffineMap seenFrom(long word) {
    return plus(permute(word) ^ word);
  }

  AffineMap power(long exponent) {
    AffineMap result = identity(targets.length);
    AffineMap square = this;
    for (long rest = exponent; rest > 0; rest >>= 1, square = square.then(square)) {
      result = (rest & 1) == 0 ? result : result.then(square);
    }
    return result;
  }

  /** The order of the linear part. */
  long period() {
    long period = 1;
    long seen = 0;
    for (int start = 0; start < targets.length; start++) {
      int length = 0;
      for (int i = start; (seen >>> i & 1) == 0; i = targets[i], length++) {
        seen |= 1L << i;
      }
      if (length > 0 && period % length != 0) {
        period = period / LongMath.gcd(period, length) * length;
      }
    }
    return period;
  }

  /** The positions that stay in place. */
  long fixedPositions() {
    long fixed = 0;
    for (int i = 0; i < targets.length; i++) {
      fixed |= targets[i] == i ? 1L << i : 0;
    }
    return fixed;
  }

  /** The map on n positions, of which the new ones are left alone. */
  AffineMap lengthen(int n) {
    byte[] longer = Arrays.copyOf(targets, n);
    for (int i = targets.length; i < n; i++) {
      longer[i] = (byte) i;
    }
    return new AffineMap(longer, shift);
  }

  /** The map without a position that it keeps in place. */
  AffineMap delete(int position) {
    byte[] shorter = new byte[targets.length - 1];
    for (int i = 0; i < shorter.length; i++) {
      int target = targets[i < position ? i : i + 1];
      shorter[i] = (byte) (target < position ? target : target - 1);
    }
    return new AffineMap(shorter, delete(shift, position));
  }

  /** The word without the position. */
  static long delete(long word, int position) {
    long below = (1L << position) - 1;
    return (word & below) | (word >>> 1 & ~below);
  }

  /** Equal for maps with the same linear part. */
  long linearHash() {
    long hash = 0;
    for (byte target : targets) {
      hash = hash * 0x9e3779b97f4a7c15L + target;
    }
    return hash;
  }

  boolean permutesLike(AffineMap other) {
    return Arrays.equals(targets, other.targets);
  }
}
