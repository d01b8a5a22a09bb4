package org.codewright.search.exhaustive;

import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import com.google.common.math.BigIntegerMath;
import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Word;
import org.codewright.code.Isometry;
import org.codewright.code.Parameters;

/** Lists every code of a goal as a set of word numbers, and splits the list into orbits. */
final class BruteForce {
  private final Parameters p;
  private final int size;
  private final List<Word> space;
  private final Set<BitSet> codes = new HashSet<>();

  BruteForce(Goal goal) {
    p = goal.parameters();
    size = goal.size().intValueExact();
    space =
        IntStream.range(0, IntMath.pow(p.q(), p.n()))
            .mapToObj(x -> Word.generate(p.q(), p.n(), i -> x / IntMath.pow(p.q(), i) % p.q()))
            .toList();
    if (p.isLinear()) {
      addSubspaces(goal.k());
    } else {
      addSupersets(new BitSet());
    }
  }

  private int number(Word word) {
    int number = 0;
    for (int i = p.n() - 1; i >= 0; i--) {
      number = number * p.q() + word.get(i);
    }
    return number;
  }

  private void addSupersets(BitSet code) {
    if (code.cardinality() == size) {
      codes.add((BitSet) code.clone());
      return;
    }
    for (int x = code.length(); x < space.size(); x++) {
      Word word = space.get(x);
      if (p.space().contains(word)
          && code.stream().allMatch(y -> space.get(y).distance(word) >= p.d())) {
        code.set(x);
        addSupersets(code);
        code.clear(x);
      }
    }
  }

  private void addSubspaces(int k) {
    codes.add(BitSet.valueOf(new long[] {1}));
    for (int dimension = 0; dimension < k; dimension++) {
      List<BitSet> smaller = List.copyOf(codes);
      codes.clear();
      for (BitSet code : smaller) {
        for (Word row : space) {
          BitSet span = new BitSet();
          for (int factor = 0; factor < p.q(); factor++) {
            Word shift = row.times(factor);
            code.stream().forEach(x -> span.set(number(space.get(x).plus(shift))));
          }
          if (!span.equals(code)
              && span.stream().skip(1).allMatch(x -> space.get(x).weight() >= p.d())) {
            codes.add(span);
          }
        }
      }
    }
  }

  /** The order of the stabiliser for each orbit. */
  Multiset<BigInteger> orders() {
    int q = p.q();
    int n = p.n();
    int[] still = IntStream.range(0, n).toArray();
    List<Isometry> maps = new ArrayList<>();
    maps.add(Isometry.permutation(q, IntStream.range(0, n).map(i -> (i + 1) % n).toArray()));
    maps.add(Isometry.permutation(q, IntStream.range(0, n).map(i -> i < 2 ? 1 - i : i).toArray()));
    BigInteger group = BigIntegerMath.factorial(n);
    if (p.isLinear()) {
      Field field = Field.of(q);
      maps.add(Isometry.of(q, still, (i, s) -> i == 0 ? field.multiply(s, field.exp(1)) : s));
      group = group.multiply(BigInteger.valueOf(q - 1).pow(n));
    } else if (p.weight().isEmpty()) {
      maps.add(Isometry.of(q, still, (i, s) -> i == 0 ? (s + 1) % q : s));
      maps.add(Isometry.of(q, still, (i, s) -> i == 0 && s < 2 ? 1 - s : s));
      group = group.multiply(BigIntegerMath.factorial(q).pow(n));
    }
    List<int[]> generators =
        maps.stream()
            .map(map -> space.stream().map(map::apply).mapToInt(this::number).toArray())
            .toList();
    Multiset<BigInteger> orders = TreeMultiset.create();
    for (BitSet first : List.copyOf(codes)) {
      if (codes.remove(first)) {
        orders.add(group.divide(BigInteger.valueOf(removeOrbit(first, generators))));
      }
    }
    return orders;
  }

  private int removeOrbit(BitSet first, List<int[]> generators) {
    List<BitSet> orbit = new ArrayList<>(List.of(first));
    for (int i = 0; i < orbit.size(); i++) {
      for (int[] generator : generators) {
        BitSet image = new BitSet();
        orbit.get(i).stream().forEach(x -> image.set(generator[x]));
        if (codes.remove(image)) {
          orbit.add(image);
        }
      }
    }
    return orbit.size();
  }
}
