package org.codewright.search.orbit;

import com.google.common.collect.ImmutableList;
import com.google.common.math.IntMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;

/** Random generators of the large permutation groups of finite geometry, and of their products. */
final class ClassicalGroups {
  private static final int MATHIEU_PRIME = 23;

  /** Permutations of one set of points, and the name of a group that holds them. */
  record Named(String name, ImmutableList<int[]> generators) {
    int degree() {
      return generators.get(0).length;
    }
  }

  /** The vectors of a dimension over a field, numbered by their digits. */
  private record Vectors(int order, int dimension) {
    int count() {
      return IntMath.pow(order, dimension);
    }

    int lines() {
      return (count() - 1) / (order - 1);
    }

    String name(String prefix) {
      return prefix + "(" + dimension + "," + order + ")";
    }
  }

  private ClassicalGroups() {}

  /** A number of points for a group that is to act on n: a few more or less, or a fraction. */
  private static int degreeNear(int n, Effort effort) {
    int copies = effort.oneIn(3) ? 2 + effort.geometric() % 3 : 1;
    return Math.max(2, n / copies + (effort.oneIn(4) ? 1 + effort.geometric() : 0));
  }

  /** The translations of an affine space, and some semilinear maps. */
  static Named affine(int n, Effort effort) {
    return affineOn(degreeNear(n, effort), effort);
  }

  private static Named affineOn(int degree, Effort effort) {
    Vectors space = choose(degree, 1, effort);
    Field field = Field.of(space.order());
    List<int[]> maps = new ArrayList<>();
    for (int unit = 1; unit < space.count(); unit *= field.characteristic()) {
      int shift = unit;
      // The sum of two vectors is that of their digits over the prime field.
      maps.add(map(space.count(), x -> field.add(x, shift)));
    }
    for (int count = 1 + effort.random().nextInt(2); count > 0; count--) {
      maps.add(somePower(semilinear(space, effort), effort));
    }
    return new Named(space.name("AGammaL"), ImmutableList.copyOf(maps));
  }

  /** Semilinear maps on the points of a projective space. */
  static Named projective(int n, Effort effort) {
    return projectiveOn(degreeNear(n, effort), effort);
  }

  private static Named projectiveOn(int degree, Effort effort) {
    Vectors space = choose(Math.max(3, degree), 2, effort);
    Field field = Field.of(space.order());
    int[] pointOf = new int[space.count()];
    Arrays.fill(pointOf, -1);
    int[] leaders = new int[space.lines()];
    for (int x = 1, points = 0; x < space.count(); x++) {
      if (pointOf[x] < 0) {
        for (int scalar = 1; scalar < field.order(); scalar++) {
          pointOf[times(field, scalar, x)] = points;
        }
        leaders[points++] = x;
      }
    }
    List<int[]> maps = new ArrayList<>();
    for (int count = 2 + effort.random().nextInt(2); count > 0; count--) {
      int[] linear = somePower(semilinear(space, effort), effort);
      maps.add(map(leaders.length, point -> pointOf[linear[leaders[point]]]));
    }
    return new Named(space.name("PGammaL"), ImmutableList.copyOf(maps));
  }

  /** One of the largest spaces with at most so many points: vectors, or lines from dimension 2. */
  private static Vectors choose(int degree, int leastDimension, Effort effort) {
    List<Vectors> spaces = new ArrayList<>();
    for (int points = degree; points >= 2; points--) {
      for (int order = 2; order <= points; order++) {
        for (int k = leastDimension; IntMath.pow(order, k - 1) < points; k++) {
          Vectors space = new Vectors(order, k);
          if ((leastDimension == 1 ? space.count() : space.lines()) == points
              && Field.exists(order)) {
            spaces.add(space);
          }
        }
      }
      if (!spaces.isEmpty() && effort.oneIn(3)) {
        break;
      }
    }
    effort.charge(5000);
    return effort.pick(spaces);
  }

  /** A random invertible matrix, sometimes after an automorphism of the field. */
  private static int[] semilinear(Vectors space, Effort effort) {
    Field field = Field.of(space.order());
    int twists = effort.oneIn(3) ? effort.random().nextInt(field.degree()) : 0;
    int exponent = IntMath.pow(field.characteristic(), twists);
    int[] images = new int[space.count()];
    boolean[] spanned = new boolean[images.length];
    spanned[0] = true;
    for (int known = 1; known < images.length; known *= field.order()) {
      int row = 0;
      while (spanned[row]) {
        row = effort.random().nextInt(images.length);
      }
      for (int digit = 1; digit < field.order(); digit++) {
        int step = times(field, field.power(digit, exponent), row);
        for (int lower = 0; lower < known; lower++) {
          images[digit * known + lower] = field.add(images[lower], step);
          spanned[images[digit * known + lower]] = true;
        }
      }
    }
    effort.charge(30L * images.length);
    return images;
  }

  private static int times(Field field, int scalar, int vector) {
    int product = 0;
    for (int place = 1; place <= vector; place *= field.order()) {
      product += place * field.multiply(scalar, vector / place % field.order());
    }
    return product;
  }

  /** M24: the projective line over GF(23), and Conway's map that cubes. */
  static Named mathieu() {
    Field field = Field.of(MATHIEU_PRIME);
    int infinity = MATHIEU_PRIME;
    IntUnaryOperator cube =
        x -> field.multiply(field.power(x, 3), field.log(x) % 2 == 0 ? field.inverse(9) : 9);
    IntUnaryOperator invert = x -> field.negate(field.inverse(x));
    return new Named(
        "M24",
        ImmutableList.of(
            map(infinity + 1, x -> x == infinity ? x : field.add(x, 1)),
            map(infinity + 1, x -> x == infinity ? 0 : x == 0 ? infinity : invert.applyAsInt(x)),
            map(infinity + 1, x -> x == infinity || x == 0 ? x : cube.applyAsInt(x))));
  }

  /** Two groups on the rows and columns of a grid, or side by side with linked generators. */
  static Named product(int n, Effort effort) {
    boolean grid = effort.oneIn(2);
    int most = grid ? (int) Math.sqrt(n) + 1 : n / 2;
    Named first = factor(2 + effort.random().nextInt(Math.max(1, most - 1)), effort);
    int a = first.degree();
    Named second = factor(Math.max(2, grid ? n / a : n - a), effort);
    int b = second.degree();
    List<int[]> maps = new ArrayList<>();
    int count = Math.max(first.generators().size(), second.generators().size());
    for (int i = 0; i < count; i++) {
      int[] left = first.generators().get(i % first.generators().size());
      int[] right = second.generators().get(i % second.generators().size());
      if (grid) {
        // The rows and the columns come too, as further orbits to choose from.
        maps.add(onGrid(left, map(b, x -> x)));
        maps.add(onGrid(map(a, x -> x), right));
      } else {
        maps.add(map(a + b, x -> x < a ? left[x] : a + right[x - a]));
      }
    }
    return new Named(first.name() + " x " + second.name(), ImmutableList.copyOf(maps));
  }

  private static int[] onGrid(int[] rows, int[] columns) {
    int b = columns.length;
    int cells = rows.length * b;
    int sides = cells + rows.length;
    return map(
        sides + b,
        x ->
            x < cells
                ? b * rows[x / b] + columns[x % b]
                : x < sides ? cells + rows[x - cells] : sides + columns[x - sides]);
  }

  private static Named factor(int degree, Effort effort) {
    return switch (effort.random().nextInt(3)) {
      case 0 -> affineOn(degree, effort);
      case 1 -> projectiveOn(degree, effort);
      default -> new Named("C" + degree, ImmutableList.of(map(degree, x -> (x + 1) % degree)));
    };
  }

  /** The permutation itself half of the time, and otherwise a power of it. */
  private static int[] somePower(int[] permutation, Effort effort) {
    return effort.oneIn(2)
        ? permutation
        : Isometries.power(
            permutation, 1 + effort.random().nextLong(Isometries.order(permutation)));
  }

  private static int[] map(int degree, IntUnaryOperator image) {
    return IntStream.range(0, degree).map(image).toArray();
  }
}
