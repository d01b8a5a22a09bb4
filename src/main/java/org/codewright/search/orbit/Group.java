package org.codewright.search.orbit;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.Isometry;
import org.codewright.code.OrbitCode;

/**
 * A group of isometries, by its generators.
 *
 * @param kernel a basis, over the prime field, of further translations; the generators map its span
 *     to itself
 */
public record Group(ImmutableList<Isometry> generators, ImmutableList<Word> kernel) {
  public static final Group TRIVIAL = of(List.of());

  /** The group without a kernel. */
  public static Group of(List<Isometry> generators) {
    return new Group(ImmutableList.copyOf(generators), ImmutableList.of());
  }

  /** The generators, and the translations by the kernel's basis. */
  ImmutableList<Isometry> allGenerators() {
    List<Isometry> all = new ArrayList<>(generators);
    kernel.forEach(word -> all.add(Isometry.translation(word)));
    return ImmutableList.copyOf(all);
  }

  /** The union of the orbits of the words, of which there is at least one. */
  public OrbitCode orbits(List<Word> words) {
    return hasLinearKernel()
        ? OrbitCode.of(kernel, generators, words)
        : OrbitCode.of(List.of(), allGenerators(), words);
  }

  /** Whether the kernel, which is closed under addition, is closed under scalars too. */
  boolean hasLinearKernel() {
    if (kernel.isEmpty()) {
      return true;
    }
    Field field = Field.of(kernel.get(0).q());
    return field.degree() == 1
        || Matrix.of(field, kernel.get(0).length(), kernel).rank() * field.degree()
            == kernel.size();
  }

  /** A hash that is wide enough to stand for the group's description. */
  long fingerprint() {
    long hash = 1;
    for (Isometry generator : generators) {
      for (int image : generator.pairs()) {
        hash = mix(hash, image);
      }
    }
    for (Word word : kernel) {
      hash = mix(hash, word.hashCode());
    }
    return hash >>> 1;
  }

  private static long mix(long hash, int value) {
    return (Long.rotateLeft(hash, 23) + value) * 0x9e3779b97f4a7c15L;
  }
}
