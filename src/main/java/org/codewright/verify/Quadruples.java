package org.codewright.verify;

import static java.math.BigInteger.ONE;

import com.google.common.collect.ImmutableSet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.codewright.code.Parameters;

/**
 * Semidefinite constraints of Gijswijt, Mittelmann and Schrijver (2012) for binary codes. Fix two
 * words at distance m, and let x(u, v) be the unknown of these two together with u and v: this
 * matrix is positive semidefinite.
 *
 * <p>The isometries that fix both words permute the m positions where they differ and the n - m
 * others, so the blocks are products of two of Schrijver's. Exchanging the two words splits each
 * block once more, into the sums and the differences of mirrored rows.
 */
final class Quadruples {
  /** The words with so many ones among the m positions, and so many among the others. */
  private record Row(int inside, int outside) {}

  private final int n;
  private final int m;
  private final Set<Integer> allowed;
  private final Terwilliger algebra;

  private Quadruples(int n, int m, Set<Integer> allowed, Terwilliger algebra) {
    this.n = n;
    this.m = m;
    this.allowed = allowed;
    this.algebra = algebra;
  }

  static List<Block> blocks(Parameters cell, List<Integer> distances) {

    Set<Integer> allowed = ImmutableSet.<Integer>builder().add(0).addAll(distances).build();
    Terwilliger algebra = new Terwilliger(cell.n());
    List<Block> blocks = new ArrayList<>();
    for (int m : distances) {
      Quadruples pair = new Quadruples(cell.n(), m, allowed, algebra);
      for (int k = 0; 2 * k <= m; k++) {
        for (int l = 0; 2 * l <= cell.n() - m; l++) {
          blocks.add(pair.block(k, l, 1));
          blocks.add(pair.block(k, l, -1));
        }
      }
    }
    return blocks;
  }

  private Block block(int k, int l, int sign) {
    List<Row> rows = new ArrayList<>();
    for (int i = k; 2 * i <= m; i++) {
      for (int j = l; j <= n - m - l; j++) {
        // The middle rows are their own mirror images, and the two fixed words have equal rows.
        boolean vanishes = sign < 0 && (2 * i == m || i + j == 0);
        if (allowed.contains(i + j) && allowed.contains(m - i + j) && !vanishes) {
          rows.add(new Row(i, j));
        }
      }
    }
    return Block.of(
        "pair-" + m + "-" + k + "-" + l + (sign > 0 ? "+" : "-"),
        rows,
        (u, v) -> {
          Map<Orbit, BigInteger> entry = new LinkedHashMap<>();
          add(entry, k, l, u, v, ONE);
          add(entry, k, l, u, new Row(m - v.inside(), v.outside()), BigInteger.valueOf(sign));
          return entry;
        });
  }

  /** The words u and v share t ones among the m positions, and s among the others. */
  private void add(Map<Orbit, BigInteger> entry, int k, int l, Row u, Row v, BigInteger sign) {
    int inside = u.inside() + v.inside();
    int outside = u.outside() + v.outside();
    for (int t = Math.max(0, inside - m); t <= Math.min(u.inside(), v.inside()); t++) {
      for (int s = Math.max(0, outside - n + m); s <= Math.min(u.outside(), v.outside()); s++) {
        if (allowed.contains(inside + outside - 2 * (t + s))) {
          int[] alone = {t, m - inside + t, u.outside() - s, v.outside() - s};
          int[] paired = {s, v.inside() - t, u.inside() - t};
          BigInteger coefficient =
              algebra
                  .beta(m, k, u.inside(), v.inside(), t)
                  .multiply(algebra.beta(n - m, l, u.outside(), v.outside(), s));
          entry.merge(Orbit.quadruple(alone, paired), coefficient.multiply(sign), BigInteger::add);
        }
      }
    }
  }
}
