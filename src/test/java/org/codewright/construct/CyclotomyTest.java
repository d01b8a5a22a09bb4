package org.codewright.construct;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.codewright.algebra.Field;
import org.codewright.algebra.Polynomial;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CyclotomyTest {
  @ParameterizedTest
  @CsvSource({
    "2,1,1,1",
    "2,7,1,3",
    "2,47,1,3",
    "2,28,1,12",
    "2,255,1,35",
    "3,11,1,3",
    "3,10,2,3",
    "4,21,2,7",
    "4,6,2,2",
    "9,8,1,8"
  })
  void splitsIntoAsManyFactorsAsTheRootsHaveOrbits(int q, int n, int a, int count) {
    Field field = Field.of(q);
    List<Polynomial> factors = Cyclotomy.factors(field, n, a);
    assertThat(factors).hasSize(count).allMatch(factor -> factor.degree() > 0);
    assertThat(factors.stream().reduce(Polynomial::times))
        .contains(Polynomial.monomial(field, 1, n).minus(Polynomial.of(field, a)));
  }
}
