package org.codewright.construct;

import static org.assertj.core.api.Assertions.assertThat;

import org.codewright.algebra.Field;
import org.codewright.code.Parameters;
import org.codewright.evidence.Witness;
import org.codewright.verify.WitnessChecker;
import org.codewright.work.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartingPointsTest {
  private static long checkedSize(Parameters cell) {
    Witness witness = StartingPoints.best(cell, Budget.unlimited());
    WitnessChecker.check(cell, witness.code());
    return witness.size().longValue();
  }

  @ParameterizedTest
  @CsvSource({"2,20", "3,12", "4,8", "6,4", "9,10"})
  void everyCellGetsACodeThatPassesTheChecker(int q, int maxN) {
    for (int n = 1; n <= maxN; n++) {
      for (int d = 1; d <= n + 1; d++) {
        long size = checkedSize(Parameters.of(q, n, d));
        if (Field.exists(q)) {
          assertThat(checkedSize(Parameters.linear(q, n, d))).isBetween(1L, size);
        }
      }
    }
  }

  @Test
  void soDoesEveryCellOfConstantWeight() {
    for (int n = 1; n <= 9; n++) {
      for (int d = 1; d <= n + 1; d++) {
        for (int w = 0; w <= n; w++) {
          assertThat(checkedSize(Parameters.constantWeight(n, d, w))).isPositive();
        }
      }
    }
    assertThat(checkedSize(Parameters.constantWeight(24, 8, 8))).isEqualTo(759);
  }

  @ParameterizedTest
  @CsvSource({
    "2,12,3,256",
    "2,15,5,256",
    "2,13,6,32",
    "2,9,4,20",
    "2,20,7,512",
    "2,25,12,52",
    "2,22,12,12",
    "2,32,8,65536",
    "2,64,28,4096",
    "3,12,6,729",
    "4,6,4,64",
    "6,30,30,6",
    "10,12,1,1000000000000"
  })
  void drawsOnTheFamilies(int q, int n, int d, long size) {
    assertThat(checkedSize(Parameters.of(q, n, d))).isGreaterThanOrEqualTo(size);
  }
}
