package org.codewright.search.exhaustive;

import com.google.common.math.IntMath;
import java.util.function.IntUnaryOperator;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.code.LinearCode;

/** The vectors of GF(q)^r as numbers in base q, and tables of coset weights over them. */
final class Syndromes {
  final Field field;
  final int r;
  final int size;

  /** Tables over the low and the high digits stand in for one over all vectors. */
  private final int lowSize;

  private final boolean addsByXor;

  Syndromes(Field field, int r) {
    this.field = field;
    this.r = r;
    this.size = IntMath.checkedPow(field.order(), r);
    this.lowSize = IntMath.pow(field.order(), r / 2);
    this.addsByXor = field.characteristic() == 2;
  }

  /** The columns of the identity matrix. */
  int[] units() {
    int[] units = new int[r];
    for (int i = 0; i < r; i++) {
      units[i] = IntMath.pow(field.order(), i);
    }
    return units;
  }

  int add(int a, int b) {
    if (addsByXor) {
      return a ^ b;
    }
    int q = field.order();
    int sum = 0;
    for (int x = a, y = b, unit = 1; x + y > 0; x /= q, y /= q, unit *= q) {
      sum += unit * field.add(x % q, y % q);
    }
    return sum;
  }

  int times(int factor, int vector) {
    int q = field.order();
    int product = 0;
    for (int x = vector, unit = 1; x > 0; x /= q, unit *= q) {
      product += unit * field.multiply(factor, x % q);
    }
    return product;
  }

  /** The nonzero multiples. */
  int[] multiples(int vector) {
    int[] multiples = new int[field.order() - 1];
    for (int i = 0; i < multiples.length; i++) {
      multiples[i] = i == 0 ? vector : times(i + 1, vector);
    }
    return multiples;
  }

  /** The linear map with these images of the unit vectors. */
  IntUnaryOperator linearMap(int[] images) {
    int[] low = span(images, 0, lowSize);
    int[] high = span(images, r / 2, size / lowSize);
    int shift = Integer.numberOfTrailingZeros(lowSize);
    return addsByXor
        ? x -> low[x & (lowSize - 1)] ^ high[x >>> shift]
        : x -> add(low[x % lowSize], high[x / lowSize]);
  }

  private int[] span(int[] basis, int first, int count) {
    int[] sums = new int[count];
    for (int done = 1, i = first; done < count; i++) {
      int block = done;
      for (int multiple : multiples(basis[i])) {
        for (int x = 0; x < block; x++) {
          sums[done++] = add(sums[x], multiple);
        }
      }
    }
    return sums;
  }

  /** The weight of each vector: its coset weight when the columns are the unit vectors. */
  byte[] weights() {
    byte[] weights = new byte[size];
    for (int block = 1; block < size; block *= field.order()) {
      for (int x = block; x < block * field.order(); x++) {
        weights[x] = (byte) (x < 2 * block ? weights[x - block] + 1 : weights[x - block]);
      }
    }
    return weights;
  }

  /** The coset weights once the column has joined those that gave the table. */
  byte[] withColumn(byte[] weights, int column) {
    byte[] next = weights.clone();
    for (int multiple : multiples(column)) {
      if (addsByXor) {
        for (int x = 0; x < size; x++) {
          next[x] = (byte) Math.min(next[x], weights[x ^ multiple] + 1);
        }
        continue;
      }
      int[] low = new int[lowSize];
      for (int x = 0; x < lowSize; x++) {
        low[x] = add(x, multiple % lowSize);
      }
      for (int start = 0; start < size; start += lowSize) {
        int shifted = add(start, multiple - multiple % lowSize);
        for (int x = 0; x < lowSize; x++) {
          next[start + x] = (byte) Math.min(next[start + x], weights[shifted + low[x]] + 1);
        }
      }
    }
    return next;
  }

  /** The code that the columns check. The first r of them are the unit vectors. */
  LinearCode code(int[] columns) {
    int q = field.order();
    int n = columns.length;
    int[] units = units();
    IntUnaryOperator negate = q == 2 ? x -> x : field::negate;
    return 2 * r < n
        ? LinearCode.checkedBy(
            Matrix.generate(field, r, n, (i, j) -> digit(columns[j], i, units[i])))
        : LinearCode.generatedBy(
            Matrix.generate(
                field,
                n - r,
                n,
                (i, j) ->
                    j < r
                        ? negate.applyAsInt(digit(columns[r + i], j, units[j]))
                        : j == r + i ? 1 : 0));
  }

  private int digit(int vector, int index, int unit) {
    return field.order() == 2 ? vector >>> index & 1 : vector / unit % field.order();
  }
}
