package org.codewright.verify;

import com.google.common.collect.ImmutableSet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.codewright.code.Parameters;

/**
 * Schrijver's semidefinite constraints. Move the code by a random isometry that takes a codeword to
 * a fixed word, and let x(u, v) be the chance that u and v are then in the code: this matrix is
 * positive semidefinite. So is the one for isometries that take any other word there.
 */
final class Triples {
  private final Set<Integer> allowed;

  private Triples(List<Integer> distances) {
    allowed = ImmutableSet.<Integer>builder().add(0).addAll(distances).build();
  }

  static List<Block> blocks(Parameters cell, List<Integer> distances) {
    Triples triples = new Triples(distances);
    List<Block> blocks = new ArrayList<>();
    for (Terwilliger.Part part : Terwilliger.parts(cell.space())) {
      blocks.add(
          Block.of(
              "in-" + part.name(),
              part.rows().stream().filter(triples.allowed::contains).toList(),
              (i, j) -> triples.inside(part, i, j)));
      // Words of odd weight add nothing to Delsarte's inequalities for a code of even weights.
      blocks.add(
          Block.of(
              "out-" + part.name(),
              part.rows().stream()
                  .filter(i -> i > 0 && (i % 2 == 0 || !HammingScheme.isEven(cell)))
                  .toList(),
              (i, j) -> triples.outside(part, i, j)));
    }
    return blocks;
  }

  private Map<Orbit, BigInteger> inside(Terwilliger.Part part, int i, int j) {
    Map<Orbit, BigInteger> entry = new LinkedHashMap<>();
    for (Terwilliger.Pairs pairs : part.entry().apply(i, j)) {
      if (allowed.contains(pairs.apart())) {
        entry.merge(
            Orbit.triple(i, j, pairs.apart(), pairs.shape()), pairs.coefficient(), BigInteger::add);
      }
    }
    return entry;
  }

  /** The chance that u and v are codewords, less the chance that the fixed word is one as well. */
  private Map<Orbit, BigInteger> outside(Terwilliger.Part part, int i, int j) {
    Map<Orbit, BigInteger> entry = new LinkedHashMap<>();
    for (Terwilliger.Pairs pairs : part.entry().apply(i, j)) {
      if (allowed.contains(pairs.apart())) {
        entry.merge(Orbit.pair(pairs.apart()), pairs.coefficient(), BigInteger::add);
        if (allowed.contains(i) && allowed.contains(j)) {
          Orbit triple = Orbit.triple(i, j, pairs.apart(), pairs.shape());
          entry.merge(triple, pairs.coefficient().negate(), BigInteger::add);
        }
      }
    }
    return entry;
  }
}
