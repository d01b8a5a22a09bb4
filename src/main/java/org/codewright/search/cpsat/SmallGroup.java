package org.codewright.search.cpsat;

import com.google.common.collect.ImmutableList;
import com.google.common.math.IntMath;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.codewright.code.Isometry;
import org.codewright.code.Space;

/**
 * A group of isometries with one or two generators: equal cycles of positions, and perhaps a
 * multiplier, a rotation of the cycles or a translation. Where the space allows it, a generator
 * also shifts symbols.
 */
record SmallGroup(ImmutableList<Isometry> generators, String description) {
  static SmallGroup random(Space space, Random random) {
    int n = space.n();
    int cycles = 1 + random.nextInt(1 + random.nextInt(Math.max(1, n / 2)));
    int length = Math.max(1, n / cycles - random.nextInt(1 + random.nextInt(3)));
    int moved = cycles * length;
    int[] rotation = new int[n];
    Arrays.setAll(rotation, i -> i < moved ? i - i % length + (i + 1) % length : i);
    Isometry first = shifted(space, rotation, random);
    String description = cycles + " x " + length + "-cycle";
    int[] other = IntStream.range(0, n).toArray();
    int multiplier = 1 + random.nextInt(length);
    int kind = random.nextInt(4);
    if (kind == 0 && multiplier > 1 && IntMath.gcd(multiplier, length) == 1) {
      Arrays.setAll(other, i -> i < moved ? i - i % length + i * multiplier % length : i);
      description += " and the multiplier " + multiplier;
    } else if (kind == 1 && cycles > 1) {
      Arrays.setAll(other, i -> i < moved ? (i + length) % moved : i);
      description += " and a rotation of the cycles";
    } else if (kind == 2 && space.weight().isEmpty()) {
      description += " and a translation";
    } else {
      return new SmallGroup(ImmutableList.of(first), description);
    }
    return new SmallGroup(ImmutableList.of(first, shifted(space, other, random)), description);
  }

  private static Isometry shifted(Space space, int[] targets, Random random) {
    int q = space.q();
    int bound = space.weight().isPresent() || random.nextInt(4) == 0 ? 1 : q;
    int[] shifts = random.ints(targets.length, 0, bound).toArray();
    return Isometry.of(q, targets, (position, symbol) -> (symbol + shifts[position]) % q);
  }
}
