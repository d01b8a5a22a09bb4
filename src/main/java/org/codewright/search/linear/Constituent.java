package org.codewright.search.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Polynomial;

/**
 * A small module of a group, given by one vector v that generates it: how a basis is spun from v,
 * and the relations that close it. The vectors that meet the relations modulo an invariant code
 * form a space, and each of them extends the code by a copy of the module.
 *
 * @param tree makes each basis vector after v from an earlier one
 * @param endomorphisms the dimension of the space of vectors that generate one and the same copy
 */
record Constituent(List<Link> tree, List<Relation> relations, int endomorphisms) {
  /** The image of a basis vector under a generator of the group. */
  record Link(int from, Monomial map) {}

  /** Says that the image plus this combination of the basis is zero. */
  record Relation(Link image, List<Integer> coefficients) {}

  /** The module GF(q)[x] / f of the cyclic group of the map, for a monic irreducible f. */
  static Constituent cyclic(Monomial map, Polynomial f) {
    int e = f.degree();
    List<Link> tree = IntStream.range(0, e - 1).mapToObj(i -> new Link(i, map)).toList();
    List<Integer> coefficients = IntStream.range(0, e).mapToObj(f::coefficient).toList();
    return new Constituent(tree, List.of(new Relation(new Link(e - 1, map), coefficients)), e);
  }

  int dimension() {
    return tree.size() + 1;
  }

  /** The basis of the copy that the vector generates. */
  long[][] spin(long[] vector, Trial trial) {
    long[][] rows = new long[dimension()][];
    rows[0] = vector;
    for (int i = 1; i < rows.length; i++) {
      Link link = tree.get(i - 1);
      rows[i] = link.map().apply(rows[link.from()]);
      trial.charge(2L * link.map().length());
    }
    return rows;
  }

  /** For each relation, the map that takes v to its left side. */
  List<Endomorphism> conditions(Trial trial) {
    Packing packing = relations.get(0).image().map().packing;
    Field field = packing.field;
    int n = relations.get(0).image().map().length();
    long[][][] images = new long[relations.size()][n][packing.limbs(n)];
    // Spun from a unit vector, each basis vector has a single nonzero symbol.
    int[] positions = new int[dimension()];
    int[] symbols = new int[dimension()];
    for (int start = 0; start < n; start++) {
      positions[0] = start;
      symbols[0] = 1;
      for (int i = 1; i < positions.length; i++) {
        Link link = tree.get(i - 1);
        positions[i] = link.map().target(positions[link.from()]);
        symbols[i] =
            field.multiply(symbols[link.from()], link.map().factor(positions[link.from()]));
      }
      for (int r = 0; r < images.length; r++) {
        Link link = relations.get(r).image();
        int at = positions[link.from()];
        long[] sum = images[r][start];
        packing.add(
            sum,
            link.map().target(at),
            field.multiply(symbols[link.from()], link.map().factor(at)));
        for (int i = 0; i < positions.length; i++) {
          packing.add(
              sum,
              positions[i],
              field.multiply(symbols[i], relations.get(r).coefficients().get(i)));
        }
      }
    }
    trial.charge((long) n * images.length * (10 + 4L * positions.length));
    List<Endomorphism> conditions = new ArrayList<>();
    for (long[][] matrix : images) {
      conditions.add(new Endomorphism(packing, matrix));
    }
    return conditions;
  }

  /** A basis of the vectors in the span of the domain that meet all conditions modulo the code. */
  static List<long[]> solve(
      List<Endomorphism> conditions, Basis code, List<long[]> domain, Trial trial) {
    List<long[]> space = domain;
    for (int i = 0; i < conditions.size() && !space.isEmpty(); i++) {
      space = conditions.get(i).preimage(code, space, trial);
    }
    return space;
  }
}
