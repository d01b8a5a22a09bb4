package org.codewright.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;
import org.codewright.support.Combinatorics;
import org.codewright.work.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldTest {
  @Test
  void everyFieldUpTo256ObeysTheAxioms() {
    Random random = new Random(1);
    for (int q : IntStream.rangeClosed(2, 256).filter(Field::exists).toArray()) {
      Field f = Field.of(q);
      assertThat(IntStream.range(0, q - 1).map(f::exp).distinct().count()).isEqualTo(q - 1);
      for (int i = 0; i < 50; i++) {
        int a = random.nextInt(q);
        int b = 1 + random.nextInt(q - 1);
        int c = random.nextInt(q);
        assertThat(f.multiply(a, f.add(b, c))).isEqualTo(f.add(f.multiply(a, b), f.multiply(a, c)));
        assertThat(f.multiply(f.divide(a, b), b)).isEqualTo(a);
        assertThat(f.add(f.subtract(a, c), c)).isEqualTo(a);
        assertThat(f.power(a, q)).isEqualTo(a);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "8,x^3+x+1",
    "9,x^2+2x+2",
    "25,x^2+4x+2",
    "64,x^6+x^4+x^3+x+1",
    "256,x^8+x^4+x^3+x^2+1",
    "7,x+4"
  })
  void thePrimitiveElementIsARootOfTheConwayPolynomial(int q, String conway) {
    Field field = Field.of(q);
    assertThat(Polynomial.minimal(field, field.exp(1), Field.of(field.characteristic())))
        .hasToString(conway);
  }

  @ParameterizedTest
  @CsvSource({"4,3", "9,2", "8,4", "3,5"})
  void aSubfieldEmbedsAdditively(int q, int degree) {
    Field small = Field.of(q);
    Field large = small.extension(degree);
    for (int a = 0; a < q; a++) {
      for (int b = 0; b < q; b++) {
        assertThat(large.restrict(small, large.add(large.embed(small, a), large.embed(small, b))))
            .isEqualTo(small.add(a, b));
      }
    }
  }

  @Test
  void sixIsNoField() {
    assertThatThrownBy(() -> Field.of(6))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("6");
  }

  @Test
  void polynomialDivisionIsUndoneByMultiplication() {
    Random random = new Random(2);
    for (int q : new int[] {2, 4, 5, 9}) {
      Field field = Field.of(q);
      for (int i = 0; i < 50; i++) {
        Polynomial a = Polynomial.of(field, random.ints(9, 0, q).toArray());
        Polynomial b = Polynomial.of(field, random.ints(4, 1, q).toArray());
        Polynomial.Division division = a.divide(b);
        assertThat(division.quotient().times(b).plus(division.remainder())).isEqualTo(a);
        assertThat(division.remainder().degree()).isLessThan(b.degree());
      }
    }
  }

  @Test
  void krawtchoukValuesFollowTheirDefinition() {
    for (int q = 2; q <= 4; q++) {
      for (int k = 0; k <= 7; k++) {
        for (int x = 0; x <= 7; x++) {
          BigInteger sum = BigInteger.ZERO;
          for (int j = 0; j <= k; j++) {
            sum =
                sum.add(
                    Combinatorics.power(-1, j)
                        .multiply(Combinatorics.power(q - 1, k - j))
                        .multiply(Combinatorics.binomial(x, j))
                        .multiply(Combinatorics.binomial(7 - x, k - j)));
          }
          assertThat(Combinatorics.krawtchouk(q, 7, k, x)).isEqualTo(sum);
        }
      }
    }
  }

  @Test
  void logarithmsAreExactAtPowers() {
    for (int base : new int[] {2, 3, 10, 256}) {
      for (int k : new int[] {1, 2, 40, 1000}) {
        BigInteger power = Combinatorics.power(base, k);
        assertThat(Combinatorics.floorLog(base, power)).isEqualTo(k);
        assertThat(Combinatorics.floorLog(base, power.subtract(BigInteger.ONE))).isEqualTo(k - 1);
      }
    }
  }
}
