package org.codewright.search.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Polynomial;

/**
 * A group of linear maps of a small space, acting on its points: the columns that a generator or
 * parity-check matrix can have, up to multiples.
 *
 * <p>The space is a sum of rings GF(q)[x] / f^e, with f^e dividing x^m - a. The first generator
 * multiplies by x, and every cyclic group is of this kind. A second may be a power of the Frobenius
 * map, or multiply each ring by its own power of x.
 */
final class PointGroup {
  /** A vector is its own index in a bit set, so it may take no more bits than this. */
  static final int MAX_BITS = 24;

  private final Packing packing;
  private final int dimension;
  private final List<long[]> generators;
  private final String description;

  private PointGroup(Packing packing, int dimension, List<long[]> generators, String description) {
    this.packing = packing;
    this.dimension = dimension;
    this.generators = generators;
    this.description = description;
  }

  static PointGroup trivial(int q, int dimension) {
    return new PointGroup(Packing.of(q), dimension, List.of(), "the trivial group");
  }

  static double points(int q, int dimension) {
    return (Math.pow(q, dimension) - 1) / (q - 1);
  }

  /** A random group of at least about the given order, for a code of length n; or none. */
  static Optional<PointGroup> draw(int q, int dimension, int n, double minOrder, Trial trial) {
    if (minOrder <= 1 && trial.oneIn(12)) {
      return Optional.of(trivial(q, dimension));
    }
    int m = 2 + trial.below(Math.max(1, n / (1 + trial.below(4)) - 1));
    Binomial binomial = Binomial.random(q, m, trial);
    List<Polynomial> blocks = blocks(binomial, dimension, trial);
    trial.charge(1000);
    if (blocks.stream().mapToInt(Polynomial::degree).sum() != dimension) {
      return Optional.empty();
    }
    Packing packing = Packing.of(q);
    Polynomial x = Polynomial.monomial(packing.field, 1, 1);
    if (IntStream.range(1, m).anyMatch(j -> m % j == 0 && isScalar(x, j, blocks))) {
      return Optional.empty();
    }
    List<long[]> generators = new ArrayList<>();
    generators.add(map(packing, blocks, block -> g -> g.times(x)));
    String name =
        "a map of order "
            + m
            + " with blocks of dimension "
            + blocks.stream().map(Polynomial::degree).sorted().toList();
    int order = m;
    int degree = blocks.stream().mapToInt(Polynomial::degree).max().orElseThrow();
    int step = 1 + trial.below(degree);
    if (binomial.multiplicity() == 1 && step < degree && degree % step == 0 && trial.oneIn(2)) {
      int exponent = (int) Math.round(Math.pow(q, step));
      generators.add(map(packing, blocks, block -> g -> power(g, exponent, block)));
      name += ", and a Frobenius map of order " + degree / step;
      order *= degree / step;
    } else if (blocks.size() > 1 && m * m <= 2 * n && trial.oneIn(4)) {
      generators.add(
          map(
              packing,
              blocks,
              block -> {
                Polynomial factor = Polynomial.monomial(packing.field, 1, trial.below(m));
                return factor::times;
              }));
      name += ", and a second that commutes with it";
      order *= m;
    }
    trial.charge(500L * dimension * generators.size());
    return order < minOrder
        ? Optional.empty()
        : Optional.of(new PointGroup(packing, dimension, generators, name));
  }

  /** Random powers of factors, the large ones more often, up to the dimension. */
  private static List<Polynomial> blocks(Binomial binomial, int dimension, Trial trial) {
    List<Polynomial> blocks = new ArrayList<>();
    int left = dimension;
    for (int i = 0; i < 4 * dimension && left > 0; i++) {
      Polynomial factor = trial.pick(binomial.factors());
      Polynomial rival = trial.pick(binomial.factors());
      factor = rival.degree() > factor.degree() && rival.degree() <= left ? rival : factor;
      int most = Math.min(binomial.multiplicity(), left / factor.degree());
      if (most > 0) {
        Polynomial block = factor;
        for (int e = Math.max(1, most - trial.geometric()); e > 1; e--) {
          block = block.times(factor);
        }
        blocks.add(block);
        left -= block.degree();
      }
    }
    return blocks;
  }

  private static boolean isScalar(Polynomial x, int exponent, List<Polynomial> blocks) {
    List<Polynomial> powers =
        blocks.stream().map(block -> power(x, exponent, block).mod(block)).distinct().toList();
    return powers.size() == 1 && powers.get(0).degree() == 0;
  }

  private static Polynomial power(Polynomial base, int exponent, Polynomial modulus) {
    if (exponent == 1) {
      return base;
    }
    Polynomial half = power(base, exponent / 2, modulus);
    Polynomial square = half.times(half).mod(modulus);
    return exponent % 2 == 0 ? square : square.times(base).mod(modulus);
  }

  /** The images of the unit vectors under a map that acts on each ring by itself. */
  private static long[] map(
      Packing packing,
      List<Polynomial> blocks,
      Function<Polynomial, UnaryOperator<Polynomial>> actions) {
    long[] images = new long[blocks.stream().mapToInt(Polynomial::degree).sum()];
    int start = 0;
    for (Polynomial block : blocks) {
      UnaryOperator<Polynomial> action = actions.apply(block);
      for (int i = 0; i < block.degree(); i++) {
        Polynomial image = action.apply(Polynomial.monomial(packing.field, 1, i)).mod(block);
        for (int j = 0; j <= image.degree(); j++) {
          images[start + i] |= packing.single(start + j, image.coefficient(j));
        }
      }
      start += block.degree();
    }
    return images;
  }

  /** The same group, acting on the hyperplanes. */
  PointGroup transposed() {
    List<long[]> maps =
        generators.stream().map(map -> LinearMap.transpose(packing, map, dimension)).toList();
    return new PointGroup(packing, dimension, maps, description);
  }

  /** All orbits, each point as its multiple that starts with 1. */
  List<int[]> orbits(Trial trial) {
    LinearMap[] maps =
        generators.stream().map(map -> new LinearMap(packing, map)).toArray(LinearMap[]::new);
    long end = 1L << (dimension * packing.width);
    long[] seen = new long[(int) (end / 64 + 1)];
    List<int[]> orbits = new ArrayList<>();
    int[] orbit = new int[64];
    for (long start = 1; start < end; start = packing.successor(start)) {
      if ((seen[(int) start >> 6] >>> start & 1) != 0
          || packing.symbolAt(start, packing.leadingShift(start)) != 1) {
        continue;
      }
      seen[(int) start >> 6] |= 1L << start;
      orbit[0] = (int) start;
      int size = 1;
      for (int i = 0; i < size; i++) {
        for (LinearMap map : maps) {
          int image = (int) packing.normalised(map.apply(orbit[i]));
          if ((seen[image >> 6] >>> image & 1) == 0) {
            seen[image >> 6] |= 1L << image;
            orbit = size < orbit.length ? orbit : Arrays.copyOf(orbit, 2 * size);
            orbit[size++] = image;
          }
        }
      }
      orbits.add(Arrays.copyOf(orbit, size));
      trial.charge(20 + 6L * size * packing.stepCost() * Math.max(1, maps.length));
    }
    return orbits;
  }

  /** The weight of each message on at most 127 columns. */
  byte[] weights(int[] columns, int[] messages, Trial trial) {
    byte[] weights = new byte[messages.length];
    for (int from = 0; from < columns.length; from += packing.lanes) {
      int to = Math.min(columns.length, from + packing.lanes);
      long[] part = Arrays.stream(columns, from, to).asLongStream().toArray();
      LinearMap encoder = new LinearMap(packing, LinearMap.transpose(packing, part, dimension));
      for (int i = 0; i < messages.length; i++) {
        weights[i] = (byte) (weights[i] + packing.weight(encoder.apply(messages[i])));
      }
      trial.charge(encoder.cost() + 4L * part.length * dimension + 3L * messages.length);
    }
    return weights;
  }

  /** The matrix with the points as its columns. */
  Matrix matrix(int[] points) {
    return Matrix.generate(
        packing.field,
        dimension,
        points.length,
        (i, j) -> packing.symbolAt(points[j], i * packing.width));
  }

  @Override
  public String toString() {
    return description;
  }
}
