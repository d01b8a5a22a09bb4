package org.codewright.search.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.analysis.symmetry.Equivalence;
import org.codewright.code.Code;
import org.codewright.code.Isometry;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;

/**
 * A group that may be far too large to list, as a source of small subgroups.
 *
 * @param generators with the kernel, which they leave invariant, they generate the group
 */
record BinarySymmetry(int n, List<Isometry> generators, Subspace kernel) {
  private static final int MAX_WORDS = 1 << 9;
  private static final int MAX_NEIGHBOURS = 1 << 11;
  private static final int MAX_ENUMERATED_BITS = 14;
  private static final int MAX_SUBGROUP = 200;
  private static final int SAMPLES = 4;

  /** The permutations that keep a kernel, as far as they can be found quickly. */
  static BinarySymmetry of(int n, Subspace kernel, Effort effort) {
    if (Math.min(kernel.dimension(), n - kernel.dimension()) > MAX_ENUMERATED_BITS) {
      return new BinarySymmetry(n, List.of(), kernel);
    }
    Code code = LinearCode.generatedBy(Matrix.of(Field.of(2), n, words(n, kernel.rows())));
    return new BinarySymmetry(n, search(Equivalence.PERMUTATION, code, effort), kernel);
  }

  /**
   * The symmetry group of a code that holds zero and has its whole kernel. Of a large code it is
   * what the known group generates, with those symmetries of the lightest words that keep the code.
   */
  static BinarySymmetry of(BinaryCode code, int d, Effort effort) {
    int n = code.group().n();
    Subspace kernel = code.group().kernel();
    if (code.cosets().length == 1) {
      return of(n, kernel, effort);
    }
    List<Isometry> generators = new ArrayList<>(code.group().toGroup().generators());
    if (code.size() <= MAX_WORDS) {
      Code listed = OrbitCode.of(words(n, kernel.rows()), List.of(), code.words());
      generators.addAll(search(Equivalence.ISOMETRY, listed, effort));
    } else {
      Code lightest = OrbitCode.ofWords(words(n, lightest(code, d, effort)));
      for (Isometry map : search(Equivalence.PERMUTATION, lightest, effort)) {
        if (code.isKeptBy(AffineMap.of(map), effort)) {
          generators.add(map);
        }
      }
    }
    return new BinarySymmetry(n, generators, kernel);
  }

  private static List<Isometry> search(Equivalence equivalence, Code code, Effort effort) {
    effort.charge(50_000);
    return equivalence
        .symmetry(code, effort.budget())
        .<List<Isometry>>map(symmetry -> symmetry.generators())
        .orElse(List.of());
  }

  private static List<Word> words(int n, long[] words) {
    return Arrays.stream(words).mapToObj(word -> Word.ofBits(n, word)).toList();
  }

  /** Zero and the words of weight d; or zero alone, if those are too many. */
  private static long[] lightest(BinaryCode code, int d, Effort effort) {
    Subspace kernel = code.group().kernel();
    double cost = kernel.countSums(d) * code.cosets().length;
    if (cost > 1 << 22) {
      return new long[1];
    }
    effort.charge(3 * (long) cost);
    long[] sums = kernel.sums(d);
    long[] light =
        Arrays.stream(code.cosets())
            .flatMap(coset -> Arrays.stream(sums).map(sum -> sum ^ coset))
            .filter(word -> Long.bitCount(word) <= d)
            .limit(MAX_NEIGHBOURS + 1)
            .toArray();
    return light.length > MAX_NEIGHBOURS ? new long[1] : light;
  }

  /** Enlarges a subgroup by a random element, if one of a few keeps it small. */
  BinaryGroup enlarge(BinaryGroup subgroup, Effort effort) {
    for (int tries = 0; tries < SAMPLES && !generators.isEmpty(); tries++) {
      Optional<AffineMap> element = element(effort).filter(map -> isTame(map, subgroup, effort));
      if (element.isPresent()) {
        BinaryGroup larger = subgroup.with(List.of(element.get()), effort);
        if (larger.elements().size() > subgroup.elements().size()
            && larger.elements().size() <= MAX_SUBGROUP) {
          return larger;
        }
      }
    }
    return subgroup;
  }

  /** A quick guess at whether the map and the subgroup generate few permutations. */
  private static boolean isTame(AffineMap map, BinaryGroup subgroup, Effort effort) {
    effort.charge(1000);
    long bound = 2 * map.period() * subgroup.elements().size();
    return subgroup.generators().stream()
        .allMatch(
            g -> bound % g.then(map).period() == 0 && bound % g.then(map).then(map).period() == 0);
  }

  private Optional<AffineMap> element(Effort effort) {
    AffineMap map = AffineMap.of(Isometries.randomElement(generators, effort));
    for (int steps = effort.geometric(); steps > 0 && map.period() > 1; steps--) {
      AffineMap power = map.power(effort.pick(Isometries.primeFactors(map.period())));
      map = power.period() > 1 ? power : map;
    }
    return map.period() == 1
        ? Optional.empty()
        : Optional.of(map.plus(kernel.random(effort.random())));
  }

  /** A random subgroup with few permutations, and the least kernel that they allow. */
  BinaryGroup subgroup(Effort effort) {
    BinaryGroup subgroup = BinaryGroup.trivial(n);
    for (int count = effort.oneIn(8) ? 0 : 1 + effort.random().nextInt(3); count > 0; count--) {
      subgroup = enlarge(subgroup, effort);
    }
    return subgroup;
  }
}
