package org.codewright.bound;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.verify.ProofChecker;
import org.codewright.work.Budget;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchrijverBoundTest {
  private static Proof solve(Parameters cell) {
    Context context = new Prover().context(Budget.unlimited());
    BigInteger ceiling = DelsarteBound.plain(cell, context).orElseThrow().atMost().add(ONE);
    Proof proof = SchrijverBound.below(ceiling, cell, context).orElseThrow();
    new ProofChecker().check(proof);
    return proof;
  }

  /** The values of Schrijver (2005), and of Gijswijt, Schrijver and Tanaka (2006). */
  @ParameterizedTest
  @CsvSource({"2,19,6,,1280", "2,19,8,,142", "2,22,10,,87", "4,7,4,,169", "2,17,6,7,228"})
  void reachesThePublishedValues(int q, int n, int d, Integer w, int atMost) {
    Proof proof = solve(w == null ? Parameters.of(q, n, d) : Parameters.constantWeight(n, d, w));
    assertThat(proof.atMost().intValue()).isBetween(atMost - 2, atMost);
  }

  /** Here the optimum is an integer that a code attains, and the program is degenerate. */
  @ParameterizedTest
  @CsvSource({"2,8,4,,16", "2,16,6,,256", "3,4,3,,9", "4,6,4,,64", "2,12,4,6,132"})
  void stopsAtAnOptimalCode(int q, int n, int d, Integer w, int size) {
    Proof proof = solve(w == null ? Parameters.of(q, n, d) : Parameters.constantWeight(n, d, w));
    assertThat(proof.atMost()).isEqualTo(size);
  }
}
